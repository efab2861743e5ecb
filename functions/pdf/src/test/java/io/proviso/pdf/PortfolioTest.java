package io.proviso.pdf;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.proviso.document.Block;
import io.proviso.document.Document;
import io.proviso.document.DocumentCodec;
import io.proviso.document.Page;
import io.proviso.document.Parser;
import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.Test;

class PortfolioTest {
    private static final byte[] OPEN = TestPdf.of("Open one.", "Open two.");
    private static final byte[] LOCKED =
            new TestPdf().page().text(60, 100, "Private.").password("sesame").bytes();

    private final Parser parser = new PdfParser();

    @Test
    void itsFilesAreReadInPlaceOfItsCover() {
        Document document = parser.parse(TestPortfolio.of(OPEN, TestPortfolio.of(TestDocx.of("Nested."))), null, null);

        assertThat(document.blocks()).map(Block::text).containsExactly("Open one.", "Open two.", "Nested.");
        assertThat(DocumentCodec.decode(DocumentCodec.encode(document)).pages())
                .map(Page::opens)
                .containsExactly(Page.Opens.FILE, Page.Opens.NOTHING, Page.Opens.FILE);
    }

    @Test
    void aCoverThatSaysSomethingIsKept() {
        assertThat(parser.parse(
                                TestPortfolio.withCover("Your premium is due.", OPEN)
                                        .bytes(),
                                null,
                                null)
                        .blocks())
                .map(Block::text)
                .startsWith("Your premium is due.", "Open one.");
    }

    @Test
    void eachFileThatCannotBeReadIsAnUnreadPageThatNamesIt() {
        byte[] sheet = new TestDocx().file("xl/workbook.xml", new byte[1]).zip();
        Document document = parser.parse(TestPortfolio.of(LOCKED, Arrays.copyOf(OPEN, 300), OPEN, sheet), null, null);

        assertThat(document.unreadPages()).containsExactly(3, 4, 5);
        assertThat(document.pages().get(2).problem()).contains("file-1", "password");
        assertThat(document.pages().get(3).problem()).contains("file-2", "truncated");
        assertThat(document.pages().get(4).problem()).contains("file-4", "Excel");
    }

    @Test
    void withNoFileToReadItFailsAsItsFirstDoes() {
        assertThatThrownBy(() -> parser.parse(TestPortfolio.of(LOCKED), null, null))
                .hasFieldOrPropertyWithValue("code", "password_required")
                .hasMessageContaining("file-1");
    }

    @Test
    void whatAPasswordOpenedStaysLockedInTheCopy() {
        for (byte[] portfolio : List.of(
                TestPortfolio.of(LOCKED, OPEN),
                TestPortfolio.withCover("A PDF portfolio.", OPEN, TestPdf.of("Private."))
                        .password("sesame")
                        .bytes())) {
            byte[] copy = parser.convert(portfolio, "sesame").orElseThrow();

            assertThat(parser.parse(copy, "sesame", null).blocks())
                    .map(Block::text)
                    .containsExactly("Open one.", "Open two.", "Private.");
            assertThatThrownBy(() -> parser.check(copy, null)).hasFieldOrPropertyWithValue("code", "password_required");
        }
    }

    @Test
    void aCoverThatNamesAViewerAndASumIsKept() {
        byte[] portfolio = TestPortfolio.withCover("You owe $80. Open this in Acrobat 9.", OPEN)
                .bytes();

        assertThat(parser.parse(portfolio, null, null).blocks().get(0).text()).contains("$80");
    }
}
