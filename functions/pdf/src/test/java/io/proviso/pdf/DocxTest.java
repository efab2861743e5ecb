package io.proviso.pdf;

import static io.proviso.pdf.TestDocx.paragraph;
import static io.proviso.pdf.TestDocx.run;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.proviso.document.Document;
import io.proviso.document.Markdown;
import io.proviso.document.Page;
import io.proviso.document.Word;
import java.awt.image.BufferedImage;
import java.io.IOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.net.SocketTimeoutException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class DocxTest {
    private static final String NEW_PAGE = "<p><r><br type='page'/></r></p>";

    private static Document read(byte[] docx) {
        return new PdfParser().parse(docx, null, null);
    }

    private static Document read(String body) {
        return read(new TestDocx().body(body));
    }

    private static String evidence(Document document) {
        return Word.join(document.blocks().stream()
                .flatMap(block -> block.words().stream())
                .toList());
    }

    private static List<String> marked(Document document, Word.Mark mark) {
        return document.blocks().stream()
                .flatMap(block -> block.words().stream())
                .filter(word -> word.mark() == mark)
                .map(Word::text)
                .toList();
    }

    private static String cell(String properties, String text) {
        return "<tc><tcPr>" + properties + "</tcPr>" + paragraph(text) + "</tc>";
    }

    private static String picture(String link, String crop) {
        return "<p><r><drawing><inline><extent cx='2540000' cy='2540000'/><pic><blipFill><blip r:%s/>%s</blipFill></pic></inline></drawing></r></p>"
                .formatted(link, crop);
    }

    @Test
    void aTableKeepsItsMergedCells() {
        Document document = read("<tbl><tr>" + cell("", "Cover") + cell("<gridSpan val='2'/>", "Limits") + "</tr><tr>"
                + cell("<vMerge val='restart'/>", "Flood") + cell("", "Each loss") + cell("", "$40,000")
                + "</tr><sdt><sdtContent><tr>"
                + cell("<vMerge/>", "") + cell("", "Each year") + cell("", "$90,000")
                + "</tr></sdtContent></sdt></tbl>");

        assertThat(Markdown.of(document))
                .contains("| Cover | Limits | ← |", "| Flood | Each loss | $40,000 |", "| ↑ | Each year | $90,000 |");
    }

    @Test
    void aLongTableLosesNoRowAndANarrowCellBreaksNoAmount() {
        String rows = IntStream.range(100, 220)
                .mapToObj(n -> "<tr>" + cell("", "Site " + n) + cell("", "$7,654," + n) + "</tr>")
                .collect(Collectors.joining());
        Document document = read("<tbl><tblGrid><gridCol w='8600'/><gridCol w='700'/></tblGrid>" + rows + "</tbl>");

        assertThat(document.pages()).hasSizeGreaterThan(2);
        assertThat(Markdown.of(document))
                .contains(IntStream.range(100, 220)
                        .mapToObj(n -> "| Site " + n + " | $7,654," + n + " |")
                        .toList());
    }

    @Test
    void listsAreNumberedAsWordNumbersThem() {
        String item = "<p><pPr><numPr><ilvl val='%d'/><numId val='%d'/></numPr>%s</pPr>%s</p>";
        byte[] docx = new TestDocx()
                .part(
                        "styles",
                        "<style type='paragraph' styleId='Part'><pPr><numPr><numId val='1'/></numPr></pPr></style>")
                .part("numbering", """
                        <abstractNum abstractNumId='7'>
                        <lvl ilvl='0'><start val='4'/><numFmt val='upperRoman'/><lvlText val='%1.'/></lvl>
                        <lvl ilvl='1'><start val='1'/><numFmt val='lowerLetter'/><lvlText val='%1(%2)'/></lvl></abstractNum>
                        <num numId='1'><abstractNumId val='7'/></num>
                        <num numId='2'><abstractNumId val='7'/><lvlOverride ilvl='0'><startOverride val='9'/></lvlOverride></num>""")
                .body("<p><pPr><pStyle val='Part'/></pPr>" + run("Perils") + "</p>"
                        + item.formatted(1, 1, "", run("Fire"))
                        + item.formatted(1, 1, "<rPr><del/></rPr>", "<del><r><delText>Riot</delText></r></del>")
                        + item.formatted(1, 1, "", run("Hail"))
                        + item.formatted(0, 1, "", run("Claims"))
                        + item.formatted(1, 1, "", run("Notice"))
                        + item.formatted(0, 2, "", run("Law")));

        assertThat(evidence(read(docx))).isEqualTo("IV. Perils IV(a) Fire IV(b) Hail V. Claims V(a) Notice IX. Law");
    }

    @Test
    void deletedStruckAndHiddenTextIsKeptAndIsNoEvidence() {
        Document document = read(new TestDocx()
                .part("styles", "<style type='character' styleId='Quiet'><rPr><vanish/></rPr></style>")
                .part("comments", "<comment id='1'>" + paragraph("negotiable") + "</comment>")
                .body("<p>" + run("The limit is $1,") + "<del><r><delText>0</delText></r></del><ins>" + run("5")
                        + "</ins>" + run("00,000 for ")
                        + run("<strike/>", "30") + run("45 days.") + run("<rStyle val='Quiet'/>", "secret")
                        + "<r><commentReference id='1'/></r></p>"
                        + "<p>" + run("<color val='FFFFFF'/>", "white") + "<moveFrom>" + run("moved")
                        + "</moveFrom></p>"
                        + "<tbl><tr>" + cell("<shd fill='000080'/>", "Kept") + cell("", "row")
                        + "</tr><tr><trPr><del/></trPr>"
                        + cell("<shd fill='000080'/>", "Gone") + cell("", "1") + "</tr></tbl>"));

        assertThat(evidence(document)).isEqualTo("The limit is $1,500,000 for 45 days. Kept row");
        assertThat(marked(document, Word.Mark.STRUCK_OUT)).containsExactly("0", "30", "moved", "Gone", "1");
        assertThat(marked(document, Word.Mark.INVISIBLE)).containsExactlyInAnyOrder("secret", "negotiable", "white");
        assertThat(document.unreadPages()).isEmpty();
    }

    @Test
    void controlsFieldsAndSymbolsShowTheirState() {
        String field =
                "<r><fldChar fldCharType='begin'><ffData>%s</ffData></fldChar></r><r><instrText>CODE</instrText></r>%s<r><fldChar fldCharType='end'/></r>";
        Document document = read("<p><sdt><sdtPr><checkbox><checked val='1'/></checkbox></sdtPr><sdtContent>" + run("x")
                + "</sdtContent></sdt>"
                + run("Flood") + field.formatted("<checkBox><default val='1'/><checked val='0'/></checkBox>", "")
                + run("Quake ")
                + "<r><sym font='Wingdings' char='F0FD'/></r>" + run(" Theft ")
                + field.formatted(
                        "<ddList><result val='1'/><listEntry val='monthly'/><listEntry val='yearly'/></ddList>", "")
                + field.formatted("", "<r><fldChar fldCharType='separate'/></r>" + run(" for "))
                + "<sdt><sdtContent>" + run("Łucja ₹５") + "</sdtContent></sdt>"
                + "<sdt><sdtPr><showingPlcHdr/></sdtPr><sdtContent>" + run(" Click here") + "</sdtContent></sdt></p>");

        assertThat(evidence(document)).isEqualTo("☒ Flood ☐ Quake ☒ Theft yearly for Łucja ₹5");
    }

    @Test
    void headersFootersNotesAndTextBoxesAreCarriedOver() {
        String box = "<txbxContent>" + paragraph("Boxed words.") + "</txbxContent>";
        Document document = read(new TestDocx()
                .part("cover", paragraph("Letterhead"))
                .part("header", paragraph("Policy QX-41"))
                .part(
                        "footer",
                        "<p>" + run("Sheet ") + "<fldSimple instr='PAGE'>" + run("9") + "</fldSimple>" + run("/")
                                + "<fldSimple instr='NUMPAGES'/></p>")
                .part(
                        "footnotes",
                        "<footnote id='5'><p><r><footnoteRef/></r>" + run("Or the next working day.")
                                + "</p></footnote>")
                .body("<p>" + run("Pay within 30") + "<r><footnoteReference id='5'/></r>" + run(" days.") + "</p>"
                        + NEW_PAGE
                        + "<p><r><AlternateContent><Choice Requires='wps'><drawing>" + box
                        + "</drawing></Choice><Fallback><pict>" + box
                        + "</pict></Fallback></AlternateContent></r></p>"
                        + "<p><pPr><sectPr><titlePg/><headerReference type='first' r:id='cover'/><headerReference type='default' r:id='header'/>"
                        + "<footerReference type='default' r:id='footer'/></sectPr></pPr></p>"
                        + paragraph("Wide page.") + "<sectPr><pgSz w='15840' h='12240'/></sectPr>"));

        assertThat(evidence(document))
                .contains("Pay within 30 ¹ days.", "Or the next working day.", "Policy QX-41", "Sheet 2/3", "Sheet 3/3")
                .containsOnlyOnce("Boxed words.")
                .containsOnlyOnce("Letterhead");
        assertThat(document.pages()).extracting(Page::width).containsExactly(612f, 612f, 792f);
    }

    @Test
    void tabStopsKeepColumnsApart() {
        String line =
                "<p><pPr><tabs><tab val='left' pos='4000'/><tab val='right' pos='9360'/></tabs></pPr><r><t>%s</t><tab/><t>%s</t><tab/><t>%s</t></r></p>";
        Document document = read(line.formatted("Building", "$250,000", "$910")
                + line.formatted("Stock in trade", "$8,000", "$75")
                + line.formatted("Signs", "$500", "$1,200"));

        assertThat(Markdown.of(document)).contains("| Stock in trade | $8,000 | $75 |", "| Signs | $500 | $1,200 |");
    }

    @Test
    void hangingAndFirstLineIndentsPushNoWordOffThePage() {
        String text = "Each notice must be given in writing to the address that the schedule shows. "
                .repeat(3)
                .strip();
        String item = "<p><pPr><ind left='2880' %s/></pPr><r><tab/><t>A.</t><tab/><t>" + text + "</t></r></p>";
        Document document = read(item.formatted("hanging='2880'") + item.formatted("firstLine='1440'"));

        assertThat(evidence(document)).isEqualTo("A. " + text + " A. " + text);
        assertThat(document.unreadPages()).isEmpty();
    }

    @Test
    void noLineBreaksInsideADateOrAnAmount() {
        String values = run("05/01/2031 ") + run("<b/>", "$") + run("12,500 AB-7719-C ");

        assertThat(evidence(read("<p>" + values.repeat(40) + "</p>")))
                .isEqualTo("05/01/2031 $12,500 AB-7719-C ".repeat(40).strip());
    }

    @Test
    void aPictureIsDrawnAsItIsCropped() {
        byte[] png = TestPictures.file(TestPictures.cornered(100, 100, BufferedImage.TYPE_INT_RGB), "png");
        byte[] docx = new TestDocx()
                .link("image", "Target='media/a.png'")
                .file("word/media/a.png", png)
                .body(picture("embed='image'", "<srcRect r='25000' b='25000'/>"));

        BufferedImage page = TestPdf.images(new PdfParser().convert(docx, null).orElseThrow())
                .get(0);
        double point = page.getWidth() / 612.0;
        // The black part is two thirds of the 200 points that are shown.
        assertThat(page.getRGB((int) (195 * point), (int) (195 * point)) & 0xff).isZero();
        assertThat(page.getRGB((int) (215 * point), (int) (195 * point)) & 0xff).isEqualTo(0xff);
    }

    @Test
    void whatCannotBeCarriedOverMakesItsPageUnreadAndIsNamed() {
        Document document = read(new TestDocx()
                .link("image", "Target='a.emf'")
                .file("word/a.emf", new byte[90])
                .body(paragraph("All here.") + NEW_PAGE + paragraph("Insured: 山田") + NEW_PAGE
                        + picture("embed='image'", "")
                        + "<tbl><tr><tc><p><r><drawing><chart/></drawing></r></p></tc></tr></tbl><altChunk/>"));

        assertThat(document.unreadPages()).containsExactly(2, 3);
        assertThat(document.pages().get(1).problem()).contains("characters that the font lacks");
        assertThat(document.pages().get(2).problem()).contains("EMF", "a chart", "an imported document");
        assertThat(evidence(document)).contains("All here.", "Insured:");
    }

    @Test
    void nothingOutsideTheFileIsFetched(@TempDir Path folder) throws IOException {
        Path outside = Files.write(
                folder.resolve("a.png"),
                TestPictures.file(TestPictures.cornered(9, 9, BufferedImage.TYPE_INT_RGB), "png"));
        try (ServerSocket server = new ServerSocket(0, 1, InetAddress.getLoopbackAddress())) {
            String address = "http://127.0.0.1:" + server.getLocalPort() + "/a";
            Document linked = read(new TestDocx()
                    .link("web", "Target='" + address + "' TargetMode='External'")
                    .link("disk", "Target='" + outside.toUri() + "'")
                    .body(picture("link='web'", "") + NEW_PAGE + picture("embed='disk'", "")));
            String entity =
                    "<!DOCTYPE d SYSTEM '%1$s' [<!ENTITY e SYSTEM '%1$s'>]><document><body>%2$s</body></document>"
                            .formatted(address, paragraph("&e;"));

            assertThat(linked.pages())
                    .hasSize(2)
                    .allMatch(page -> page.problem().contains("outside the file"));
            assertThatThrownBy(() -> read(new TestDocx().document(entity.getBytes(StandardCharsets.UTF_8))))
                    .hasMessageContaining("XML entities");
            server.setSoTimeout(1);
            assertThatThrownBy(server::accept).isInstanceOf(SocketTimeoutException.class);
        }
    }

    @Test
    void theSameFileGivesTheSamePdf() {
        byte[] docx = TestDocx.of("Title", "Text.");

        assertThat(new PdfParser().convert(docx, null).orElseThrow())
                .isEqualTo(new PdfParser().convert(docx, null).orElseThrow());
    }

    @Test
    void whiteTextIsSeenOnAPatternAndOnAShapeThatHangsInTheHeader() {
        String white = run("<color val='FFFFFF'/>", "Premium $700");
        byte[] letterhead = new TestDocx()
                .part("header", "<p><r><drawing><anchor/></drawing></r></p>")
                .body("<p>" + white + "</p><sectPr><headerReference type='default' r:id='header'/></sectPr>");

        assertThat(evidence(read(letterhead))).isEqualTo("Premium $700");
        assertThat(evidence(read("<p><pPr><shd val='pct80' fill='auto'/></pPr>" + white + "</p>")))
                .isEqualTo("Premium $700");
    }

    @Test
    void thePastedShapesTextIsReadAndAFieldThatWordDrawsIsReported() {
        Document document = read("<p><r><drawing><lockedCanvas><txSp><txBody><p>" + run("Limit $5") + run("00")
                + "</p></txBody></txSp></lockedCanvas></drawing></r></p><p><r><fldChar fldCharType='begin'/>"
                + "<instrText> EQ \\f(1,2) </instrText><fldChar fldCharType='end'/></r></p>");

        assertThat(evidence(document)).contains("Limit $500");
        assertThat(document.unreadPages()).containsExactly(1);
    }
}
