package io.proviso.pdf;

import static org.assertj.core.api.Assertions.assertThat;

import io.proviso.chunk.Chunker;
import io.proviso.chunk.Chunking;
import io.proviso.document.Document;
import io.proviso.document.RandomPages;
import io.proviso.document.TestDocuments;
import io.proviso.document.Word;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.apache.pdfbox.pdmodel.common.PDRectangle;
import org.junit.jupiter.api.Test;

class LayoutTest {
    private static final String[] LEFT = {
        "If you miss a payment we give you some",
        "more time in which to make it, and your",
        "cover goes on for all of that time as it",
        "did before the payment fell due to us."
    };
    private static final String[] RIGHT = {
        "If you change your mind you may send the",
        "policy back to us within two weeks, and we",
        "will then give back all that you have paid",
        "less the cost of any tests that we arranged."
    };

    private final TestPdf pdf = new TestPdf().page();

    @Test
    void columnsAreReadOneAfterTheOtherBetweenFullWidthText() {
        String wide = "This sentence is long enough to run from the first column over into the second one of them.";
        pdf.lines(320, 200, RIGHT).lines(60, 200, LEFT).text(60, 170, wide).text(60, 290, wide);

        assertThat(Parsed.texts(pdf)).containsExactly(wide, String.join(" ", LEFT), String.join(" ", RIGHT), wide);
    }

    @Test
    void columnsDrawnLineByLineAcrossThePageAreStillColumns() {
        for (int line = 0; line < LEFT.length; line++) {
            pdf.text(60, 200 + 12 * line, LEFT[line]).text(320, 200 + 12 * line, RIGHT[line]);
        }

        assertThat(Parsed.texts(pdf)).containsExactly(String.join(" ", LEFT), String.join(" ", RIGHT));
    }

    @Test
    void aSidebarIsNotMixedIntoTheTextBesideIt() {
        pdf.lines(60, 200, LEFT).frame(390, 185, 120, 50).lines(400, 200, "Questions? Call", "our help desk.");

        assertThat(Parsed.texts(pdf)).containsExactly(String.join(" ", LEFT), "Questions? Call our help desk.");
    }

    @Test
    void theLeftPageOfASpreadComesFirstThoughTheRightStartsHigher() {
        pdf.edit((document, page) -> page.setMediaBox(new PDRectangle(1200, 840)))
                .lines(660, 180, RIGHT)
                .lines(60, 200, LEFT);

        assertThat(Parsed.texts(pdf)).containsExactly(String.join(" ", LEFT), String.join(" ", RIGHT));
    }

    @Test
    void aSentenceGoesOnOverAPageBreakPastItsFootnote() {
        pdf.lines(60, 700, LEFT[0], LEFT[1])
                .text(60, 780, 7, false, "*Not for single premiums.")
                .page()
                .lines(60, 100, LEFT[2], LEFT[3]);

        assertThat(Parsed.document(pdf).blocks())
                .extracting(block -> block.kind() + " " + block.text())
                .containsExactly("PARAGRAPH " + String.join(" ", LEFT), "FOOTNOTE *Not for single premiums.");
    }

    @Test
    void headingsNestBySizeAndByNumber() {
        pdf.text(60, 100, 18, true, "Family Plan");
        float y = 140;
        for (String heading : List.of("1. Benefits", "1.1 Death", "1.2 Maturity", "2. Premiums")) {
            pdf.text(60, y, 10, true, heading).lines(60, y + 16, LEFT);
            y += 100;
        }

        assertThat(Parsed.markdown(pdf).lines().filter(line -> line.startsWith("#")))
                .containsExactly(
                        "# Family Plan", "## 1. Benefits", "### 1.1 Death", "### 1.2 Maturity", "## 2. Premiums");
    }

    @Test
    void listsNestByIndentWhetherTheirBulletsAreTypedOrDrawn() {
        pdf.text(60, 100, "(a)")
                .lines(90, 100, "War, or any act of a foreign enemy, whether", "declared or not;")
                .fill(java.awt.Color.BLACK, 92, 119, 3, 3)
                .text(104, 124, "riot;")
                .text(60, 136, "(b)")
                .text(90, 136, "Suicide.");

        assertThat(Parsed.markdown(pdf))
                .isEqualTo(
                        "- (a) War, or any act of a foreign enemy, whether declared or not;\n  - riot;\n- (b) Suicide.\n");
    }

    @Test
    void linesOfLabelsAndValuesAreNotRunTogether() {
        pdf.lines(60, 100, "Age at entry: from 18 years to 55 years", "Maturity age: 60 years", "Term: 5 years");

        assertThat(Parsed.texts(pdf)).hasSize(3);
    }

    @Test
    void runningTextIsKeptApartAndBodyTextBesideItIsNotLost() {
        for (int page = 1; page <= 3; page++) {
            (page == 1 ? pdf : pdf.page())
                    .text(60, 30, "Acme Plan")
                    .text(60, 44, "Limit " + 7 * page + " days.")
                    .text(60, 400, "The same on each page.")
                    .text(290, 820, "" + page);
        }

        assertThat(Parsed.document(pdf).blocks())
                .extracting(block -> block.kind() + " " + block.text())
                .contains(
                        "PARAGRAPH Limit 7 days.",
                        "PARAGRAPH Limit 21 days.",
                        "PARAGRAPH The same on each page.",
                        "HEADER Acme Plan",
                        "FOOTER 2")
                .doesNotContain("PARAGRAPH Acme Plan");
    }

    @Property(tries = 12, seed = "3")
    void everyWordOfARotatedDocumentReachesTheChunksOnceAndInOrder(
            @ForAll long seed, @ForAll @IntRange(max = 3) int turns) throws IOException {
        Random random = new Random(seed);
        String[] pages = {RandomPages.page(random, 40), RandomPages.page(random, 40)};
        ByteArrayOutputStream turned = new ByteArrayOutputStream();
        try (var file = org.apache.pdfbox.Loader.loadPDF(TestPdf.of(pages))) {
            file.getPages().forEach(page -> page.setRotation(90 * turns));
            file.save(turned);
        }

        Document document = new PdfParser().parse(turned.toByteArray(), null, null);

        assertThat(Chunker.cut(document, new Chunking(Chunking.Strategy.SECTION, 400, 0)).stream()
                        .flatMap(chunk -> chunk.words(document).stream())
                        .map(Word::text))
                .containsExactlyElementsOf(Parsed.words(TestDocuments.of(pages)).stream()
                        .map(Word::text)
                        .toList());
    }

    @Property(tries = 60, seed = "4")
    void wordsAndRulesStrewnAtRandomLoseNothingAndEveryBoxIsOnItsPage(@ForAll long seed) {
        Random random = new Random(seed);
        TestPdf strewn = new TestPdf().page();
        List<String> written = new ArrayList<>();
        for (int place = 0; place < 12 * 60; place++) {
            float x = place % 12 * 51;
            float y = 5 + place / 12 * 14;
            if (random.nextInt(4) == 0) {
                written.add((random.nextBoolean() ? "W" : "w") + place);
                strewn.text(
                        x + random.nextInt(6),
                        y,
                        7 + random.nextInt(4),
                        random.nextBoolean(),
                        written.get(written.size() - 1));
            } else if (random.nextInt(25) == 0) {
                strewn.frame(x - 2, y + 3, 52 * (1 + random.nextInt(5)), 14 * (1 + random.nextInt(12)));
            }
        }

        List<Word> words = Parsed.words(Parsed.document(strewn));

        assertThat(words.stream().map(Word::text).sorted())
                .containsExactlyElementsOf(written.stream().sorted().toList());
        assertThat(words)
                .extracting(Word::box)
                .allMatch(box ->
                        box.left() >= 0 && box.top() >= 0 && box.right() <= 1 && box.bottom() <= 1 && box.width() > 0);
    }

    @Test
    void aReferenceToAClauseMayWrapBeforeItsLetterOrItsTitle() {
        TestPdf letters = new TestPdf()
                .page()
                .text(40, 200, "We also insure anyone who answers for a person under a. or")
                .text(40, 213, "b. above.");
        assertThat(Parsed.texts(letters)).hasSize(1);

        for (List<String> parts : List.of(List.of("B.2.", "Hired Boats"), List.of("Part II", "– Boats"))) {
            String start = "This change applies only to the cover that is given by ";
            TestPdf pdf = new TestPdf().page().text(40, 200, 10, false, start);
            pdf.text(40 + pdf.width(start, 10, false), 200, 10, true, parts.get(0))
                    .text(40, 212, 10, true, parts.get(1));
            pdf.text(44 + pdf.width(parts.get(1), 10, true), 212, 10, false, "is");

            assertThat(Parsed.texts(pdf)).as(parts.get(1)).hasSize(1);
        }
    }
}
