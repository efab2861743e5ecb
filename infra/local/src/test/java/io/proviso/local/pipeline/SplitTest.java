package io.proviso.local.pipeline;

import static org.assertj.core.api.Assertions.assertThat;

import io.proviso.pdf.TestPdf;
import io.proviso.pdf.TestPortfolio;
import io.proviso.report.Citation;
import io.proviso.report.Classification;
import io.proviso.report.Issue;
import io.proviso.report.Report;
import io.proviso.report.Reports;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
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

    private static byte[] endorsement(String heading) {
        return TestPdf.of("# Endorsement\n\n" + heading
                + "\n\nThis endorsement changes the life insurance policy. The grace period is changed to 45 days.");
    }

    private static byte[] numbered(String number, int graceDays) {
        return TestPdf.of(policy("Quillon", number, graceDays));
    }

    private List<Report> reportsOf(byte[]... files) {
        String id = pipeline.submit(TestPortfolio.of(files), pipeline.requests.named("life", false));
        pipeline.drain();
        pipeline.elapse();
        return IntStream.rangeClosed(1, 1 + pipeline.tracker.of(id).parts().size())
                .mapToObj(n -> pipeline.reportAt("reports/api/" + id + (n == 1 ? "" : ".part-" + n) + ".json"))
                .toList();
    }

    private static String stray(Report report) {
        return report.status()
                + report.issues().stream()
                        .filter(issue -> issue.code().equals(Reports.STRAY_ENDORSEMENT))
                        .map(issue -> ": " + issue.message())
                        .collect(Collectors.joining());
    }

    @Test
    void anEndorsementThatDoesNotFollowItsPolicyMakesThatReportPartialAndNoOther() {
        List<Report> reports =
                reportsOf(numbered("QL-10001", 31), numbered("QL-10002", 14), endorsement("Policy number: QL-10001"));

        assertThat(stray(reports.get(0))).contains("PARTIAL", "page 3", "was not applied");
        assertThat(stray(reports.get(1))).isEqualTo("COMPLETE");
        assertThat(Policies.grace(reports.get(1))).isEqualTo(14);
    }

    @Test
    void anEndorsementWithoutANumberIsInDoubtForEachPolicyAndOneWithANumberIsNot() {
        List<Report> unsure = reportsOf(numbered("QL-10001", 31), numbered("QL-10002", 14), endorsement("Notice"));
        List<Report> sure =
                reportsOf(numbered("QL-10001", 31), numbered("QL-10002", 14), endorsement("Policy number: QL-10002"));

        assertThat(stray(unsure.get(0))).contains("PARTIAL", "was not applied");
        assertThat(stray(unsure.get(1))).contains("PARTIAL", "may belong to another");
        assertThat(sure).map(SplitTest::stray).containsExactly("COMPLETE", "COMPLETE");
        assertThat(sure).map(Policies::grace).containsExactly(31, 45);
    }

    @Test
    void anotherCustomersEndorsementIsNotAppliedForTheProductsNumber() {
        List<Report> reports = reportsOf(
                TestPdf.of("UIN: 555N001V01\n\n" + policy("Quillon", "QL-10001", 31)),
                endorsement("UIN: 555N001V01\n\nPolicy number: QL-10002"));

        assertThat(Policies.grace(reports.get(0))).isEqualTo(31);
    }
}
