package io.proviso.local.batch;

import static org.assertj.core.api.Assertions.assertThat;

import io.proviso.local.pipeline.Policies;
import io.proviso.local.pipeline.TestPipeline;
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
    @Test
    void aPortfoliosFirstReportIsUsedAgainAndThatIsSaid(@TempDir Path folder) throws IOException {
        TestPipeline pipeline = new TestPipeline();
        byte[] portfolio = TestPortfolio.of(Policies.withGrace(31), Policies.withGrace(14));
        Input input = new Input(Files.write(folder.resolve("papers.pdf"), portfolio), "papers");
        pipeline.submit(portfolio, pipeline.requests.named("life", false));
        pipeline.drain();
        pipeline.elapse();
        ByteArrayOutputStream said = new ByteArrayOutputStream();

        Report report = new StoredReports(null, pipeline.extractions, pipeline.results, null)
                .newest(input)
                .orElseThrow();
        input.noteOtherParts(report, new ProgressBar(new PrintStream(said, true, StandardCharsets.UTF_8), false));

        assertThat(Policies.grace(report)).isEqualTo(31);
        assertThat(said.toString(StandardCharsets.UTF_8)).contains("papers.pdf: only the portfolio's first document");
    }
}
