package io.proviso.pdf.docx;

import java.util.HashMap;
import java.util.HashSet;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Works out the numbers and bullets of lists, which a Word document does not store. */
final class ListNumbers {
    private static final int LEVELS = 9;
    private static final int LARGEST_IN_LETTERS = 3999;
    private static final Pattern PLACE = Pattern.compile("%([1-9])");

    private final Map<String, XmlElement> lists = new HashMap<>();
    private final Map<String, XmlElement> definitions = new HashMap<>();
    private final NamedStyles styles;
    /** By definition and level: lists that share a definition go on from each other. */
    private final Map<String, Map<Integer, Integer>> counters = new HashMap<>();

    private final Set<String> begun = new HashSet<>();

    /** One level of one list. Its format is {@link XmlElement#NONE} for a paragraph that is in none. */
    record ListLevel(String list, int depth, XmlElement format) {}

    ListNumbers(XmlElement numbering, NamedStyles styles) {
        this.styles = styles;
        numbering.children("num").forEach(list -> lists.put(list.attribute("numId"), list));
        numbering.children("abstractNum").forEach(each -> definitions.put(each.attribute("abstractNumId"), each));
    }

    ListLevel levelOf(Cascade paragraph) {
        Cascade numbering = paragraph.within("numPr");
        String list = numbering.get("numId").value();
        String style = paragraph.get("pStyle").value();
        int ofStyle = definition(list)
                .children("lvl")
                .filter(level ->
                        !style.isEmpty() && level.child("pStyle").value().equals(style))
                .mapToInt(level -> level.number("ilvl", 0))
                .findFirst()
                .orElse(0);
        int depth = numbering.get("ilvl").number("val", ofStyle);
        return new ListLevel(list, depth, format(list, depth));
    }

    /** Counts a paragraph, and gives its label. */
    String next(ListLevel level) {
        String list = level.list();
        int depth = level.depth();
        Map<Integer, Integer> counts =
                counters.computeIfAbsent(definition(list).attribute("abstractNumId"), id -> new HashMap<>());
        if (begun.add(list + " " + depth)
                && override(list, depth).child("startOverride").exists()) {
            counts.remove(depth);
        }
        counts.merge(depth, start(list, depth), (last, first) -> last + 1);
        for (int other = 0; other < LEVELS; other++) {
            if (other < depth) {
                counts.putIfAbsent(other, start(list, other));
            } else if (other > depth
                    && depth < format(list, other).child("lvlRestart").number("val", LEVELS)) {
                counts.remove(other);
            }
        }
        return PLACE.matcher(level.format().child("lvlText").value()).replaceAll(place -> {
            int of = Integer.parseInt(place.group(1)) - 1;
            String style = level.format().child("isLgl").on()
                    ? "decimal"
                    : format(list, of).child("numFmt").value();
            return written(counts.getOrDefault(of, start(list, of)), style);
        });
    }

    private int start(String list, int depth) {
        return override(list, depth)
                .child("startOverride")
                .number("val", format(list, depth).child("start").number("val", 0));
    }

    private XmlElement format(String list, int depth) {
        XmlElement own = override(list, depth).child("lvl");
        return own.exists() ? own : at(definition(list).children("lvl"), depth);
    }

    private XmlElement override(String list, int depth) {
        return at(lists.getOrDefault(list, XmlElement.NONE).children("lvlOverride"), depth);
    }

    private static XmlElement at(Stream<XmlElement> levels, int depth) {
        return levels.filter(level -> level.number("ilvl", 0) == depth)
                .findFirst()
                .orElse(XmlElement.NONE);
    }

    private XmlElement definition(String list) {
        XmlElement own = named(list);
        XmlElement link = own.child("numStyleLink");
        return link.exists()
                ? named(styles.chain("numbering", link.value())
                        .within("pPr")
                        .within("numPr")
                        .get("numId")
                        .value())
                : own;
    }

    private XmlElement named(String list) {
        return definitions.getOrDefault(
                lists.getOrDefault(list, XmlElement.NONE).child("abstractNumId").value(), XmlElement.NONE);
    }

    /** A number in one of Word's formats. Those that spell it out, or use another script, give digits. */
    static String written(int number, String format) {
        String text = switch (number < 1 || number > LARGEST_IN_LETTERS ? "" : format) {
            case "lowerLetter", "upperLetter" ->
                Character.toString('a' + (number - 1) % 26).repeat((number + 25) / 26);
            case "lowerRoman", "upperRoman" -> roman(number);
            case "decimalZero" -> (number < 10 ? "0" : "") + number;
            default -> format.equals("none") ? "" : String.valueOf(number);
        };
        return format.startsWith("upper") ? text.toUpperCase(Locale.ROOT) : text;
    }

    private static String roman(int number) {
        return "i"
                .repeat(number)
                .replace("iiiii", "v")
                .replace("vv", "x")
                .replace("xxxxx", "l")
                .replace("ll", "c")
                .replace("ccccc", "d")
                .replace("dd", "m")
                .replace("viiii", "ix")
                .replace("iiii", "iv")
                .replace("lxxxx", "xc")
                .replace("xxxx", "xl")
                .replace("dcccc", "cm")
                .replace("cccc", "cd");
    }
}
