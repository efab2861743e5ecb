package io.proviso.local.batch;

import static org.assertj.core.api.Assertions.assertThat;

import io.proviso.local.pipeline.Policies;
import io.proviso.local.pipeline.TestPipeline;
import io.proviso.pdf.PdfParser;
import io.proviso.pdf.TestPortfolio;
import io.proviso.report.Report;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.PrintStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class StoredReportsTest {
    private final TestPipeline pipeline = new TestPipeline();
    private final StoredReports stored = new StoredReports(null, pipeline.extractions, pipeline.results, null);

    @TempDir
    Path folder;

    private Input extracted(byte[] file) throws IOException {
        pipeline.submit(file, pipeline.requests.named("life", false));
        pipeline.drain();
        pipeline.elapse();
        return new Input(Files.write(folder.resolve("papers.pdf"), file), "papers");
    }

    @Test
    void aPortfoliosFirstReportIsUsedAgainAndThatIsSaid() throws IOException {
        Input input = extracted(TestPortfolio.of(Policies.withGrace(31), Policies.withGrace(14)));
        ByteArrayOutputStream said = new ByteArrayOutputStream();

        Report report = stored.newest(input).orElseThrow();
        input.noteOtherParts(report, new ProgressBar(new PrintStream(said, true, StandardCharsets.UTF_8), false));

        assertThat(Policies.grace(report)).isEqualTo(31);
        assertThat(said.toString(StandardCharsets.UTF_8)).contains("papers.pdf: only the portfolio's first document");
    }

    @Test
    void anOlderReportOfItsCoverDoesNotStandInForAPartialOne() throws IOException {
        byte[] portfolio = TestPortfolio.of(Policies.withGrace(31), Policies.withGrace(14), new byte[9]);
        String id = pipeline.documents.add(portfolio);
        pipeline.documents.saveConversion(id, Policies.withGrace(7));
        assertThat(stored.newest(extracted(portfolio))).map(Policies::grace).contains(7);

        pipeline.documents.saveConversion(
                id, new PdfParser().convert(portfolio, null).orElseThrow());

        assertThat(stored.newest(extracted(portfolio))).isEmpty();
    }
}
