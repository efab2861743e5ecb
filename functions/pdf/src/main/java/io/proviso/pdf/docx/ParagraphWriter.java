package io.proviso.pdf.docx;

import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;
import java.util.regex.Pattern;
import org.w3c.dom.Element;

/** Sets a paragraph's fragments as HTML. That has no tab stops, so each tab is measured and becomes a space. */
final class ParagraphWriter {
    private static final double USUAL_TAB = 36;
    private static final double LEAST_GAP = 2;
    private static final double MOST_SPACING = 48;
    /** For the layout's rounding. */
    private static final double SLACK = 2;

    private static final Pattern ENDLESS_WORD = Pattern.compile("[^ ]{150}");

    private final HtmlFlow flow;
    private final DejaVu font;
    private final Cascade style;
    private final double width;
    private final double left;
    private final double first;
    private final NavigableMap<Double, String> stops = new TreeMap<>();
    private double scale = 1;

    ParagraphWriter(HtmlFlow flow, DejaVu font, Cascade style, double width) {
        this.flow = flow;
        this.font = font;
        this.style = style;
        this.width = width;
        XmlElement indent = style.within("ind").having("left", "start");
        XmlElement line = style.within("ind").having("hanging", "firstLine");
        double wanted = indent.points("left", indent.points("start", 0));
        left = within(wanted, width * 0.7);
        first = within(wanted - line.points("hanging", -line.points("firstLine", 0)), width * 0.7);
        style.within("tabs").layers().stream()
                .flatMap(tabs -> tabs.children("tab"))
                .forEach(tab -> stops.putIfAbsent(tab.points("pos", 0), tab.value()));
        stops.values().removeIf(kind -> kind.matches("clear|bar"));
        stops.putIfAbsent(left, "left");
    }

    private static double within(double value, double most) {
        return Math.max(0, Math.min(value, most));
    }

    /** @param size of the paragraph's type, which gives an empty one its height */
    void write(List<Fragment> fragments, Element parent, double size, double pageHeight) {
        // An amount that is broken in a narrow cell would be read as two, so the type shrinks instead.
        scale = Math.max(
                0.35, Math.min(1, (width - Math.max(left, first) - SLACK) / Math.max(1, widestWord(fragments))));
        Element block = block(parent, size, style.get("pageBreakBefore").on());
        double x = first;
        for (int at = 0; at < fragments.size(); at++) {
            Fragment fragment = fragments.get(at);
            if (fragment instanceof Fragment.Letters letters) {
                letters(block, letters);
                x += widthOf(letters);
            } else if (fragment instanceof Fragment.Room room) {
                double fit =
                        Math.min(1, Math.min((width - left - SLACK) / room.width(), pageHeight * 0.9 / room.height()));
                Element link = HtmlFlow.add(
                        block,
                        "a",
                        "display:inline-block;width:%.1fpt;height:%.1fpt"
                                + (room.spot() instanceof Spot.Loss ? ";background:#ccc" : ""),
                        Math.max(1, room.width() * fit),
                        Math.max(1, room.height() * fit));
                flow.mark(link, room.spot());
                x += room.width() * fit;
            } else if (fragment == Fragment.Gap.TAB) {
                double gap = tab(x, fragments.subList(at + 1, fragments.size()));
                HtmlFlow.add(block, "span", "display:inline-block;width:%.1fpt", gap);
                x += gap;
            } else if (fragment == Fragment.Gap.LINE) {
                HtmlFlow.add(block, "br", "");
                x = left;
            } else {
                block = block(parent, size, true);
                x = first;
            }
        }
    }

    private Element block(Element parent, double size, boolean newPage) {
        Cascade spacing = style.within("spacing");
        String align = switch (style.get("jc").value()) {
            case "center" -> "center";
            case "right", "end" -> "right";
            default -> "left";
        };
        Element block = HtmlFlow.add(
                parent,
                "div",
                "font-size:%.1fpt;min-height:%.1fpt;margin:%.1fpt 0 %.1fpt %.1fpt;text-align:" + align
                        + (newPage ? ";page-break-before:always" : ""),
                size * scale,
                size,
                within(spacing.having("before").points("before", 0), MOST_SPACING),
                // Without a gap, the parser could not tell one paragraph from the next.
                Math.max(size * 0.4, within(spacing.having("after").points("after", 0), MOST_SPACING)),
                left);
        // The layout misplaces a line with a negative text-indent, and its end falls off the page.
        return first == left ? block : HtmlFlow.add(block, "span", "margin-left:%.1fpt", first - left);
    }

    private void letters(Element block, Fragment.Letters letters) {
        Lettering lettering = letters.lettering();
        String css = "font-size:%.1fpt"
                + (lettering.bold() ? ";font-weight:bold" : "")
                + (lettering.italic() ? ";font-style:italic" : "")
                + (lettering.raised() ? ";vertical-align:super" : "")
                + switch (lettering.mark()) {
                    case NONE -> "";
                    case STRUCK_OUT -> ";text-decoration:line-through";
                    case INVISIBLE -> ";color:#fff";
                };
        boolean lacking = lettering.evidence() && letters.text().contains(SymbolFonts.UNKNOWN);
        Element span = HtmlFlow.add(
                block, lacking ? "a" : "span", css, Math.max(lettering.evidence() ? 2 : 1, lettering.points() * scale));
        span.setTextContent(ENDLESS_WORD.matcher(letters.text()).replaceAll("$0 "));
        if (lacking) {
            flow.mark(span, Spot.Loss.of("characters that the font lacks or that run from right to left"));
        }
    }

    private double tab(double x, List<Fragment> rest) {
        Map.Entry<Double, String> stop = stops.higherEntry(x);
        double to = stop == null ? (Math.floor(x / USUAL_TAB) + 1) * USUAL_TAB : stop.getKey();
        double next = rest.stream()
                .takeWhile(each -> !(each instanceof Fragment.Gap))
                .mapToDouble(this::widthOf)
                .sum();
        double start = switch (stop == null ? "left" : stop.getValue()) {
            case "right", "end", "decimal" -> Math.min(to, width - SLACK) - next;
            case "center" -> to - next / 2;
            default -> to;
        };
        // Past the first line, where the tab stands is not known.
        return x >= width || start >= width
                ? USUAL_TAB / 3
                : Math.max(start == to ? LEAST_GAP : 3 * LEAST_GAP, start - x);
    }

    private double widthOf(Fragment fragment) {
        return fragment instanceof Fragment.Letters letters
                ? font.width(letters.text(), letters.lettering()) * scale
                : fragment instanceof Fragment.Room room ? room.width() : 0;
    }

    /** A line of underscores or a long address is no word, and may break. */
    private double widestWord(List<Fragment> fragments) {
        double widest = 0;
        double current = 0;
        for (Fragment fragment : fragments) {
            String[] words = fragment instanceof Fragment.Letters letters
                    ? letters.text().split(" ", -1)
                    : new String[] {"", ""};
            for (int at = 0; at < words.length; at++) {
                current = (at == 0 ? current : 0)
                        + (fragment instanceof Fragment.Letters letters
                                ? font.width(words[at], letters.lettering())
                                : 0);
                widest = words[at].length() < 40 ? Math.max(widest, current) : widest;
            }
        }
        return widest;
    }
}
