package io.proviso.pdf.docx;

import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.w3c.dom.Element;

/**
 * Sets a paragraph as lines of HTML. They are measured and broken here, at spaces only: HTML has no tab stops, and its
 * layout would break a date at a slash, or an amount where the type changes.
 */
final class ParagraphWriter {
    private static final double USUAL_TAB = 36;
    private static final double LEAST_GAP = 2;
    private static final double MOST_SPACING = 48;
    private static final double LEAST_SCALE = 0.35;
    /** For the layout's rounding. */
    private static final double SLACK = 1;
    /** A longer one, such as a line of underscores or an address, may be broken. */
    private static final int LONGEST_WORD = 40;

    private static final Pattern PIECE = Pattern.compile(" +|[^ ]+");

    private final HtmlFlow flow;
    private final DejaVu font;
    private final Cascade style;
    private final Element parent;
    private final double size;
    private final double right;
    private final double left;
    private final double first;
    private final NavigableMap<Double, String> stops = new TreeMap<>();
    private double scale = 1;
    private Element block;
    private Element line;
    private double x;
    /** The letters at the line's end, which become one span. */
    private Fragment.@Nullable Letters pending;

    /** @param size of the paragraph's type, which gives an empty line its height */
    ParagraphWriter(HtmlFlow flow, DejaVu font, Cascade style, Element parent, double width, double size) {
        this.flow = flow;
        this.font = font;
        this.style = style;
        this.parent = parent;
        this.size = size;
        right = width - SLACK;
        XmlElement indent = style.within("ind").having("left", "start");
        XmlElement opening = style.within("ind").having("hanging", "firstLine");
        double wanted = indent.points("left", indent.points("start", 0));
        left = within(wanted, width * 0.7);
        first = within(wanted - opening.points("hanging", -opening.points("firstLine", 0)), width * 0.7);
        style.within("tabs").layers().stream()
                .flatMap(tabs -> tabs.children("tab"))
                .forEach(tab -> stops.putIfAbsent(tab.points("pos", 0), tab.value()));
        stops.values().removeIf(kind -> kind.matches("clear|bar"));
        stops.putIfAbsent(left, "left");
        block = block(style.get("pageBreakBefore").on());
        line = line(first);
    }

    private static double within(double value, double most) {
        return Math.max(0, Math.min(value, most));
    }

    void write(List<Fragment> fragments, double pageHeight) {
        List<Fragment> pieces =
                fragments.stream().flatMap(ParagraphWriter::wordsAndSpaces).toList();
        // An amount that is broken in a narrow cell would be read as two, so the type shrinks instead.
        double widest = IntStream.range(0, pieces.size())
                .mapToDouble(at -> wordAt(pieces, at))
                .max()
                .orElse(0);
        scale = Math.max(LEAST_SCALE, Math.min(1, (right - Math.max(left, first) - SLACK) / Math.max(1, widest)));
        for (int at = 0; at < pieces.size(); at++) {
            Fragment piece = pieces.get(at);
            if (piece instanceof Fragment.Letters letters) {
                makeRoom(wordAt(pieces, at));
                letters(letters);
                continue;
            }
            flush();
            if (piece instanceof Fragment.Room room) {
                room(room, pageHeight);
            } else if (piece == Fragment.Gap.TAB) {
                double gap = within(tab(pieces.subList(at + 1, pieces.size())), right - x);
                HtmlFlow.add(line, "span", "display:inline-block;width:%.2fpt", gap);
                x += gap;
            } else {
                block = piece == Fragment.Gap.PAGE ? block(true) : block;
                line = line(left);
            }
        }
        flush();
    }

    private static Stream<Fragment> wordsAndSpaces(Fragment fragment) {
        return fragment instanceof Fragment.Letters letters
                ? PIECE.matcher(letters.text())
                        .results()
                        .map(piece -> new Fragment.Letters(piece.group(), letters.lettering()))
                : Stream.of(fragment);
    }

    private static boolean ofWord(Fragment piece) {
        return piece instanceof Fragment.Letters letters && !letters.text().startsWith(" ");
    }

    /** The width of the word that begins with this piece; 0 if none does, or if it may be broken. */
    private double wordAt(List<Fragment> pieces, int start) {
        if (start > 0 && ofWord(pieces.get(start - 1))) {
            return 0;
        }
        double width = 0;
        int length = 0;
        for (int at = start; at < pieces.size() && ofWord(pieces.get(at)); at++) {
            width += widthOf(pieces.get(at));
            length += ((Fragment.Letters) pieces.get(at)).text().length();
        }
        return length > LONGEST_WORD ? 0 : width;
    }

    private void makeRoom(double width) {
        if (width > 0 && x + width > right && x > left) {
            flush();
            line = line(left);
        }
    }

    private void letters(Fragment.Letters letters) {
        if (x + widthOf(letters) <= right) {
            append(letters);
        } else if (ofWord(letters)) {
            letters.text().codePoints().forEach(code -> {
                Fragment.Letters one = new Fragment.Letters(Character.toString(code), letters.lettering());
                makeRoom(widthOf(one));
                append(one);
            });
        } else {
            x = right;
        }
    }

    private void append(Fragment.Letters letters) {
        if (pending != null && !pending.lettering().equals(letters.lettering())) {
            flush();
        }
        pending = new Fragment.Letters((pending == null ? "" : pending.text()) + letters.text(), letters.lettering());
        x += widthOf(letters);
    }

    private void flush() {
        if (pending == null) {
            return;
        }
        RunStyle lettering = pending.lettering();
        String css = "font-size:%.2fpt"
                + (lettering.bold() ? ";font-weight:bold" : "")
                + (lettering.italic() ? ";font-style:italic" : "")
                + (lettering.raised() ? ";vertical-align:super" : "")
                + switch (lettering.mark()) {
                    case NONE -> "";
                    case STRUCK_OUT -> ";text-decoration:line-through";
                    case INVISIBLE -> ";color:#fff";
                };
        boolean lacking = lettering.evidence() && pending.text().contains(SymbolFonts.UNKNOWN);
        Element span = HtmlFlow.add(
                line, lacking ? "a" : "span", css, Math.max(lettering.evidence() ? 2 : 1, lettering.points() * scale));
        span.setTextContent(pending.text());
        if (lacking) {
            flow.mark(span, Spot.Loss.of("characters that the font lacks or that run from right to left"));
        }
        pending = null;
    }

    private void room(Fragment.Room room, double pageHeight) {
        double fit = Math.min(1, Math.min((right - left) / room.width(), pageHeight * 0.9 / room.height()));
        makeRoom(room.width() * fit);
        String css = "display:inline-block;width:%.2fpt;height:%.2fpt"
                + (room.spot() instanceof Spot.Loss ? ";background:#ccc" : "");
        flow.mark(
                HtmlFlow.add(line, "a", css, Math.max(1, room.width() * fit), Math.max(1, room.height() * fit)),
                room.spot());
        x += room.width() * fit;
    }

    private Element block(boolean newPage) {
        Cascade spacing = style.within("spacing");
        String align = switch (style.get("jc").value()) {
            case "center" -> "center";
            case "right", "end" -> "right";
            default -> "left";
        };
        return HtmlFlow.add(
                parent,
                "div",
                "font-size:%.1fpt;min-height:%.1fpt;margin:%.1fpt 0 %.1fpt;text-align:" + align
                        + (newPage ? ";page-break-before:always" : ""),
                size,
                size,
                within(spacing.having("before").points("before", 0), MOST_SPACING),
                // Without a gap, the parser could not tell one paragraph from the next.
                Math.max(size * 0.4, within(spacing.having("after").points("after", 0), MOST_SPACING)));
    }

    private Element line(double indent) {
        x = indent;
        return HtmlFlow.add(block, "div", indent == 0 ? "" : "margin-left:%.1fpt", indent);
    }

    private double tab(List<Fragment> rest) {
        Map.Entry<Double, String> stop = stops.higherEntry(x);
        double to = stop == null ? (Math.floor(x / USUAL_TAB) + 1) * USUAL_TAB : stop.getKey();
        double next = rest.stream()
                .takeWhile(each -> !(each instanceof Fragment.Gap))
                .mapToDouble(this::widthOf)
                .sum();
        return switch (stop == null ? "left" : stop.getValue()) {
            case "right", "end", "decimal" -> Math.max(3 * LEAST_GAP, Math.min(to, right - SLACK) - next - x);
            case "center" -> Math.max(3 * LEAST_GAP, to - next / 2 - x);
            // A value stays on the line of its label, if it can.
            default -> Math.max(LEAST_GAP, (next < right / 3 ? Math.min(to, right - SLACK - next) : to) - x);
        };
    }

    private double widthOf(Fragment fragment) {
        return fragment instanceof Fragment.Letters letters
                ? font.width(letters.text(), letters.lettering()) * scale
                : fragment instanceof Fragment.Room room ? room.width() : 0;
    }
}
