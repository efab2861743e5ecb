package io.proviso.pdf.docx;

import io.proviso.document.Word;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;

/** Reads one paragraph into fragments, and notes the text boxes and notes that hang on it. */
final class ParagraphReader {
    final List<Attached> textBoxes = new ArrayList<>();
    /** References to footnotes, endnotes and comments. */
    final List<Attached> notes = new ArrayList<>();

    private final Docx docx;
    private final FieldCodes fields;
    private final Cascade runStyles;
    private final String noteLabel;
    private final Fragments fragments = new Fragments();

    record Attached(XmlElement element, Word.Mark mark) {}

    /** @param noteLabel the number of the note that the paragraph is in, if it is in one */
    ParagraphReader(Docx docx, FieldCodes fields, Cascade runStyles, String noteLabel) {
        this.docx = docx;
        this.fields = fields;
        this.runStyles = runStyles;
        this.noteLabel = noteLabel;
    }

    List<Fragment> read(XmlElement paragraph, ListNumbers.ListLevel level, Surroundings around) {
        XmlElement end = paragraph.child("pPr").child("rPr");
        Cascade ofEnd = Cascade.of(end).over(runStyles);
        boolean gone = end.child("del").exists()
                || end.child("moveFrom").exists()
                || ofEnd.get("vanish").on();
        paragraph.children().forEach(child -> inline(child, around));
        fields.endParagraph();
        List<Fragment> content = fragments.finished();
        List<RunStyle> letterings = content.stream()
                .flatMap(each -> each instanceof Fragment.Letters letters
                                && !letters.text().isBlank()
                        ? Stream.of(letters.lettering())
                        : Stream.empty())
                .toList();
        // A deleted item takes no number from those after it.
        if (!level.format().exists()
                || ((gone || around.mark() != Word.Mark.NONE)
                        && letterings.stream().noneMatch(RunStyle::evidence))) {
            return content;
        }
        Cascade ofLabel = Cascade.of(level.format().child("rPr")).over(ofEnd);
        RunStyle lettering = RunStyle.of(ofLabel, around.mark(), false);
        String label = docx.font.settable(SymbolFonts.decoded(docx.lists.next(level), fontOf(ofLabel)), lettering);
        if (level.format().child("numFmt").value().equals("bullet") && label.matches("o|" + SymbolFonts.UNKNOWN)) {
            label = "•";
        }
        Fragment first = new Fragment.Letters(label + " ", lettering);
        docx.count(first);
        boolean tab = level.format().child("suff").value().matches("|tab");
        return Stream.concat(tab ? Stream.of(first, Fragment.Gap.TAB) : Stream.of(first), content.stream())
                .toList();
    }

    private void inline(XmlElement element, Surroundings outer) {
        Surroundings around = outer.inside(element);
        XmlElement box = element.child("sdtPr").child("checkbox");
        String computed =
                element.name().equals("fldSimple") ? fields.result(element.attribute("instr"), XmlElement.NONE) : "";
        if (box.exists() || !computed.isEmpty()) {
            XmlElement run = element.find("r").findFirst().orElse(XmlElement.NONE);
            String text = !box.exists() ? computed : box.child("checked").on() ? " ☒ " : " ☐ ";
            letters(text, RunStyle.of(styleOf(run), outer.mark(), false));
            return;
        }
        switch (element.name()) {
            case "pPr", "sdtPr", "sdtEndPr" -> {}
            case "r" -> {
                Cascade style = styleOf(element);
                RunStyle lettering = RunStyle.of(style, around.mark(), around.onPaper());
                element.children().forEach(child -> inRun(child, style, lettering, around));
            }
            case "oMath" -> room(Drawings.lost("an equation"), around.mark());
            case "subDoc" -> room(Drawings.lost("a link to another document"), around.mark());
            default -> element.content().forEach(child -> inline(child, around));
        }
    }

    private Cascade styleOf(XmlElement run) {
        XmlElement own = run.child("rPr");
        return Cascade.of(own)
                .over(docx.styles
                        .chain("character", own.child("rStyle").value())
                        .within("rPr"))
                .over(runStyles);
    }

    private static String fontOf(Cascade style) {
        return style.within("rFonts").having("ascii", "asciiTheme").attribute("ascii");
    }

    private void inRun(XmlElement element, Cascade style, RunStyle lettering, Surroundings around) {
        switch (element.name()) {
            case "rPr" -> {}
            case "t", "delText" -> {
                String text = SymbolFonts.decoded(element.text(), fontOf(style));
                String[] tabbed = (style.get("caps").on() ? text.toUpperCase(Locale.ROOT) : text).split("\t", -1);
                for (int at = 0; at < tabbed.length; at++) {
                    if (at > 0) {
                        gap(Fragment.Gap.TAB, lettering);
                    }
                    letters(fields.silent() ? "" : tabbed[at], lettering);
                }
            }
            case "sym" -> {
                String code = element.attribute("char");
                String symbol = code.matches("\\p{XDigit}{1,4}")
                        ? Character.toString(Integer.parseInt(code, 16))
                        : SymbolFonts.UNKNOWN;
                letters(SymbolFonts.decoded(symbol, element.attribute("font")), lettering);
            }
            case "noBreakHyphen" -> letters("-", lettering);
            case "tab", "ptab" -> gap(Fragment.Gap.TAB, lettering);
            case "br", "cr" ->
                gap(element.attribute("type").equals("page") ? Fragment.Gap.PAGE : Fragment.Gap.LINE, lettering);
            case "instrText" -> fields.addCode(element.text());
            case "fldChar" -> letters(fields.step(element), lettering);
            case "footnoteRef", "endnoteRef" -> letters(noteLabel + " ", lettering.asRaised());
            case "footnoteReference", "endnoteReference" -> {
                if (lettering.evidence()
                        && !element.attribute("customMarkFollows").matches("1|true|on")) {
                    letters(
                            docx.noteLabel(element.name().replace("Reference", ""), element.attribute("id")),
                            lettering.asRaised());
                }
                notes.add(new Attached(element, lettering.mark()));
            }
            case "commentReference" -> notes.add(new Attached(element, Word.Mark.INVISIBLE));
            case "drawing", "pict", "object" -> drawing(element, lettering, around);
            case "ruby" -> inline(element.child("rubyBase"), around);
            default -> element.content().forEach(child -> inRun(child, style, lettering, around));
        }
    }

    private void drawing(XmlElement element, RunStyle lettering, Surroundings around) {
        boolean hidden = element.find("docPr")
                .limit(1)
                .anyMatch(shape -> shape.attribute("hidden").matches("1|true"));
        Word.Mark mark = hidden ? Word.Mark.INVISIBLE : lettering.mark();
        Drawings drawing = new Drawings(docx, around.part(), element);
        drawing.rooms.forEach(room -> room(room, mark));
        drawing.slogans.stream().filter(text -> !text.isBlank()).forEach(text -> letters(" " + text + " ", lettering));
        drawing.textBoxes.forEach(box -> textBoxes.add(new Attached(box, mark)));
    }

    /** A deleted or hidden picture is left out, or OCR would make evidence of it. */
    private void room(Fragment.Room room, Word.Mark mark) {
        if (mark == Word.Mark.NONE) {
            add(room);
        }
    }

    private void gap(Fragment.Gap gap, RunStyle lettering) {
        add(lettering.mark() == Word.Mark.INVISIBLE ? new Fragment.Letters(" ", lettering) : gap);
    }

    private void letters(String text, RunStyle lettering) {
        if (!text.isEmpty()) {
            docx.count(new Fragment.Letters(text, lettering));
            fragments.add(new Fragment.Letters(docx.font.settable(text, lettering), lettering));
        }
    }

    private void add(Fragment fragment) {
        docx.count(fragment);
        fragments.add(fragment);
    }
}
