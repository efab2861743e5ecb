package io.proviso.local.pipeline;

import static org.assertj.core.api.Assertions.assertThat;

import io.proviso.pdf.TestPdf;
import io.proviso.pdf.TestPortfolio;
import io.proviso.report.Citation;
import io.proviso.report.Classification;
import io.proviso.report.Issue;
import io.proviso.report.Report;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class SplitTest {
    private final TestPipeline pipeline = new TestPipeline();
    private final byte[] bundle = TestPdf.of(policy("Quillon", "QL-100200", 31), policy("Marrowby", "MB-300400", 14));

    @Test
    void eachDocumentOfABundleGetsItsOwnReportWithTheFilesPageNumbers() {
        String id = pipeline.submit(bundle, pipeline.requests.named("auto", true));
        pipeline.drain();
        pipeline.elapse();

        Report first = pipeline.reportAt("reports/api/" + id + ".json");
        Report second = pipeline.reportAt("reports/api/" + id + ".part-2.json");
        assertThat(Stream.of(first, second).map(Policies::grace)).containsExactly(31, 14);
        assertThat(second.document().part()).isEqualTo(new Classification.Part(2, 2));
        assertThat(second.fields().get(Policies.GRACE).citations())
                .extracting(Citation::page)
                .containsOnly(2);
        assertThat(pipeline.tracker.of(id).parts()).containsExactly(second.id());
        assertThat(pipeline.parses).hasValue(1);
    }

    @Test
    void withoutTheRequestItIsReadWholeAndTheReportSaysThatItIsABundle() {
        Report report = pipeline.extract(bundle, "auto");

        assertThat(report.issues()).extracting(Issue::code).contains("bundle");
        assertThat(pipeline.rows("extractions")).isOne();
    }

    private static String policy(String insurer, String number, int graceDays) {
        return "# " + insurer + " Life Insurance Company Limited\n\nPolicy document\n\nPolicy number: " + number
                + "\n\n" + Policies.text(graceDays).replace("Quillon", insurer) + "\nPage 1 of 1\n";
    }

    @Test
    void thePoliciesOfAPortfolioAreNeverReadAsOneAndAnEndorsementStaysWithItsOwn() {
        byte[] endorsement = TestPdf.of(
                "# Endorsement\n\nThis endorsement changes the policy. The grace period is changed to 45 days.");
        String id = pipeline.submit(
                TestPortfolio.of(
                        TestPdf.of("Dear customer, here are your papers."),
                        Policies.withGrace(31),
                        endorsement,
                        Policies.withGrace(14)),
                pipeline.requests.named("auto", false));
        pipeline.drain();
        pipeline.elapse();

        Report first = pipeline.reportAt("reports/api/" + id + ".json");
        assertThat(first.classification().parts())
                .containsExactly(new Classification.Part(1, 3), new Classification.Part(4, 4));
        assertThat(Policies.grace(first)).isEqualTo(45);
        assertThat(Policies.grace(pipeline.reportAt("reports/api/" + id + ".part-2.json")))
                .isEqualTo(14);
    }

    @Test
    void aFileThatIsNotReadMakesEveryReportOfItsPortfolioPartial() {
        String id = pipeline.submit(
                TestPortfolio.of(Policies.withGrace(31), new byte[9], Policies.withGrace(14)),
                pipeline.requests.named("auto", false));
        pipeline.drain();
        pipeline.elapse();

        assertThat(Stream.of(".json", ".part-2.json").map(end -> pipeline.reportAt("reports/api/" + id + end)))
                .allSatisfy(report -> {
                    assertThat(report.status()).isEqualTo(Report.Status.PARTIAL);
                    assertThat(report.document().unreadPages()).containsExactly(3);
                    assertThat(report.issues())
                            .anyMatch(issue -> issue.message().contains("file-2"));
                });
    }
}
