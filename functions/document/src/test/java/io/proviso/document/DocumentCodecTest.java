package io.proviso.document;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.util.Arrays;
import java.util.Base64;
import java.util.List;
import java.util.Random;
import java.util.zip.InflaterInputStream;
import org.junit.jupiter.api.Test;

class DocumentCodecTest {
    private static final Box BOX = new Box(0.5f, 0.25f, 0.125f, 0.0625f);
    private static final Word WORD = new Word("₹5", 2, BOX, BOX, Word.Mark.STRUCK_OUT, 0.5f);
    private static final Document SMALL = new Document(
            "Plan",
            List.of(new Page(2, 600, 800, Page.Origin.UNREAD, "It is damaged.")),
            List.of(
                    Block.of(Block.Kind.LIST_ITEM, 3, List.of(WORD)),
                    Block.table(List.of(new Row(true, List.of(new Cell(1, 2, 3, List.of(WORD))))))));

    @Test
    void aDocumentComesBackAsItWas() {
        Document document = TestDocuments.of(RandomPages.page(new Random(1), 60), "");

        assertThat(DocumentCodec.decode(DocumentCodec.encode(document))).isEqualTo(document);
    }

    @Test
    void whatTheFirstFormatStoredStaysReadable() {
        assertThat(
                        DocumentCodec.decode(
                                Base64.getDecoder()
                                        .decode(
                                                "AXgBY2BgYAnIScxjYGBgBGImFzEGBhcPBgZmIIfPs0Qhs1ghJTE3MT01RQ8kzQQSZ0wEEiyPmnaaMjDZA5l2DUAMpG2BNDY+C1COEWQ6DDMB2eQYBAC0URU6")))
                .isEqualTo(SMALL);
    }

    @Test
    void anUnknownVersionIsRefused() {
        byte[] stored = DocumentCodec.encode(SMALL);
        stored[0] = 99;

        assertThatThrownBy(() -> DocumentCodec.decode(stored)).hasMessageContaining("does not know");
    }

    @Test
    void unreadBoxesAndMarkingsComeBack() {
        Document document = new Document(
                null,
                List.of(new Page(2, 600, 800, Page.Origin.UNREAD, "OCR is off.", List.of(BOX))
                        .withMarkings(List.of(BOX, BOX))),
                SMALL.blocks());

        assertThat(DocumentCodec.decode(DocumentCodec.encode(document))).isEqualTo(document);
    }

    @Test
    void aPortfoliosSeamsStandWhereTheFirstReleaseDoesNotLook() throws IOException {
        Page seam = new Page(2, 600, 800, Page.Origin.UNREAD, "It is damaged.", List.of(), Page.Opens.FILE);
        byte[] portfolio = inflated(new Document("Plan", List.of(seam), SMALL.blocks()));
        byte[] plain = inflated(SMALL);

        assertThat(Arrays.mismatch(portfolio, plain)).isEqualTo(plain.length - 1 - Integer.BYTES);
    }

    private static byte[] inflated(Document document) throws IOException {
        byte[] stored = DocumentCodec.encode(document);
        return new InflaterInputStream(new ByteArrayInputStream(stored, 1, stored.length - 1)).readAllBytes();
    }
}
