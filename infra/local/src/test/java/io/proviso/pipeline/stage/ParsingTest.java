package io.proviso.pipeline.stage;

import static org.assertj.core.api.Assertions.assertThat;

import io.proviso.document.Document;
import io.proviso.document.Ocr;
import io.proviso.document.Parser;
import io.proviso.local.pipeline.TestPipeline;
import io.proviso.model.Models;
import io.proviso.pdf.PdfParser;
import io.proviso.pdf.TestPdf;
import io.proviso.platform.storage.Keys;
import java.util.Optional;
import java.util.function.BiConsumer;
import org.junit.jupiter.api.Test;

class ParsingTest {
    private final TestPipeline pipeline = new TestPipeline();
    private int splits;

    @Test
    void aPdfIsSplitOnlyWhileOneOfItsPagesIsMissing() {
        byte[] pdf = TestPdf.of("The first page.", "The second page.");
        String id = pipeline.documents.add(pdf);
        Parsing parsing = new Parsing(new Pdfs(new CountingSplits(), null, null), pipeline.documents, pipeline.store);
        parsing.parse(id, pdf, Models.NONE);

        parsing.storePages(id, pdf);
        parsing.storePages(id, pdf);
        assertThat(splits).isOne();

        pipeline.store.delete(Keys.page(id, 2));
        parsing.storePages(id, pdf);
        assertThat(pipeline.store.info(Keys.page(id, 2))).isPresent();
    }

    private final class CountingSplits implements Parser {
        private final Parser parser = new PdfParser();

        @Override
        public Document parse(byte[] pdf, String password, Ocr ocr) {
            return parser.parse(pdf, password, ocr);
        }

        @Override
        public Optional<byte[]> convert(byte[] file, String password) {
            return parser.convert(file, password);
        }

        @Override
        public void check(byte[] pdf, String password) {
            parser.check(pdf, password);
        }

        @Override
        public void split(byte[] pdf, String password, BiConsumer<Integer, byte[]> pages) {
            splits++;
            parser.split(pdf, password, pages);
        }
    }
}
