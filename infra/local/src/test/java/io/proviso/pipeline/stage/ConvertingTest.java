package io.proviso.pipeline.stage;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.proviso.document.Block;
import io.proviso.document.Document;
import io.proviso.local.pipeline.TestPipeline;
import io.proviso.model.Models;
import io.proviso.pdf.PdfParser;
import io.proviso.pdf.TestDocx;
import io.proviso.pdf.TestPdf;
import io.proviso.pdf.TestPortfolio;
import io.proviso.platform.storage.Keys;
import org.junit.jupiter.api.Test;

class ConvertingTest {
    private final TestPipeline pipeline = new TestPipeline();

    private Document read(byte[] file, String password) {
        Pdfs pdfs = new Pdfs(new PdfParser(), password, null);
        String id = pipeline.documents.add(file);
        byte[] pdf = new Converting(pdfs, pipeline.documents, pipeline.store).pdfOf(id, file);
        return new Parsing(pdfs, pipeline.documents, pipeline.store).parse(id, pdf, Models.NONE);
    }

    @Test
    void aFileIsConvertedOnlyOnceAndHasNoPdfBefore() {
        byte[] docx = TestDocx.of("Today's layout.");
        String id = pipeline.documents.add(docx);
        assertThatThrownBy(() -> pipeline.documents.pdf(id)).hasMessageContaining("No PDF has been made");

        pipeline.documents.saveConversion(id, TestPdf.of("An earlier layout."));

        assertThat(read(docx, null).blocks()).map(Block::text).containsExactly("An earlier layout.");
    }

    @Test
    void aPasswordGivenLaterOpensTheRestOfAPortfolioForThoseWhoHaveIt() {
        byte[] portfolio = TestPortfolio.of(
                new TestPdf()
                        .page()
                        .text(60, 100, "Private.")
                        .password("sesame")
                        .bytes(),
                TestPdf.of("Open."));

        assertThat(read(portfolio, null).unreadPages()).containsExactly(2);
        assertThat(read(portfolio, "sesame").blocks()).map(Block::text).containsExactly("Open.", "Private.");
        assertThatThrownBy(() -> read(portfolio, "wrong")).hasMessageContaining("password");
        assertThatThrownBy(() -> read(portfolio, null)).hasMessageContaining("password");
    }

    @Test
    void aDocumentThatIsDeletedWhileItIsConvertedLeavesNoCopy() {
        String id = pipeline.documents.add(TestDocx.of("Private."));
        pipeline.deletion.delete(id);

        pipeline.documents.saveConversion(id, TestPdf.of("Private."));

        assertThat(pipeline.store.list(Keys.derivedFrom(id))).isEmpty();
    }

    @Test
    void aPortfolioOfWhichOnlyTheCoverWasStoredIsReadAnew() {
        byte[] portfolio = TestPortfolio.of(TestPdf.of("Inside."));
        Document cover = new PdfParser().parse(TestPdf.of("The cover."), null, null);
        pipeline.documents.saveParse(pipeline.documents.add(portfolio), cover, "none");

        assertThat(read(portfolio, null).blocks()).map(Block::text).containsExactly("Inside.");
    }
}
