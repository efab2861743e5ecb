package io.proviso.pdf.docx;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.Locale;
import java.util.regex.Pattern;

/** Follows the fields of a story. Of most, the result that Word stored is shown, and never the code. */
final class FieldCodes {
    /** Word draws these from their code, and stores no result. */
    private static final Pattern DRAWN = Pattern.compile("(?i)\\s*(SYMBOL|EQ)\\s");

    private final Deque<OpenField> open = new ArrayDeque<>();
    private final int page;
    private final int pages;
    private boolean paged;

    private static final class OpenField {
        private final StringBuilder code = new StringBuilder();
        private XmlElement form = XmlElement.NONE;
        private boolean showing;
        private boolean separated;
    }

    /** Both are 0 for the body, whose pages are not known yet. */
    FieldCodes(int page, int pages) {
        this.page = page;
        this.pages = pages;
    }

    /** Whether any field has given a page's number. */
    boolean paged() {
        return paged;
    }

    /** Whether text at this point is part of a code, or of a result that is out of date. */
    boolean silent() {
        return open.stream().anyMatch(field -> !field.showing);
    }

    void addCode(String text) {
        if (!open.isEmpty()) {
            open.element().code.append(text);
        }
    }

    /** Takes a field's beginning, separator or end, and gives the text that stands there. */
    String step(XmlElement character) {
        String type = character.attribute("fldCharType");
        if (type.equals("begin")) {
            open.push(new OpenField());
            open.element().form = character.child("ffData");
        }
        if (type.equals("begin") || open.isEmpty()) {
            return "";
        }
        OpenField field = open.pop();
        String result = field.separated || silent() ? "" : result(field.code.toString(), field.form);
        if (type.equals("separate")) {
            field.separated = true;
            field.showing = result.isEmpty();
            open.push(field);
        } else if (!field.separated && !silent() && DRAWN.matcher(field.code).lookingAt()) {
            return SymbolFonts.UNKNOWN;
        }
        return result;
    }

    /** A code that is never ended must not swallow the rest of the document. */
    void endParagraph() {
        open.removeIf(field -> !field.showing);
    }

    /** Empty if the stored result stands. */
    String result(String code, XmlElement form) {
        XmlElement box = form.child("checkBox");
        if (box.exists()) {
            return box.child(box.child("checked").exists() ? "checked" : "default")
                            .on()
                    ? " ☒ "
                    : " ☐ ";
        }
        XmlElement list = form.child("ddList");
        if (list.exists()) {
            int chosen =
                    list.child("result").number("val", list.child("default").number("val", 0));
            return list.children("listEntry")
                    .skip(Math.max(0, chosen))
                    .findFirst()
                    .orElse(XmlElement.NONE)
                    .value();
        }
        String name = code.strip().replaceFirst("(?s)\\s.*", "").toUpperCase(Locale.ROOT);
        if (page == 0 || !(name.equals("PAGE") || name.equals("NUMPAGES"))) {
            return "";
        }
        paged = true;
        return String.valueOf(name.equals("PAGE") ? page : pages);
    }
}
