package io.proviso.document;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.StringJoiner;
import java.util.function.Function;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** Writes a document, or part of a block, as Markdown. */
public final class Markdown {
    /** Stands in a cell that is merged with the one to its left. */
    public static final String MERGED_LEFT = "←";

    /** Stands in a cell that is merged with the one above. */
    public static final String MERGED_UP = "↑";

    private static final Pattern BULLET = Pattern.compile("[^\\p{L}\\d*✓✔✗✘☐☑☒]");
    private static final Pattern NUMBERED = Pattern.compile("\\d{1,3}[.)]");
    private static final Pattern MARKUP = Pattern.compile("<(?=[A-Za-z/!?])|(?<=])\\(|\\\\|~(?=~)");

    private Markdown() {}

    /** The whole document. Comments mark pages and invisible text; running text follows the body, once each. */
    public static String of(Document document) {
        StringBuilder out = new StringBuilder();
        List<Page> pages = document.pages();
        Set<String> running = new LinkedHashSet<>();
        int next = 0;
        for (Block block : document.blocks()) {
            if (!block.body()) {
                continue;
            }
            while (next < pages.size() && pages.get(next).number() <= block.firstPage()) {
                out.append(marker(pages.get(next++)));
            }
            out.append(write(block, 0, size(block), Markdown::marked)).append("\n\n");
        }
        pages.subList(next, pages.size()).forEach(page -> out.append(marker(page)));
        for (int index : document.distinctRunningBlocks()) {
            running.add(marked(document.blocks().get(index).words()));
        }
        if (!running.isEmpty()) {
            out.append("---\n\n<!-- running headers, footers and watermarks -->\n\n");
            running.forEach(text -> out.append(text).append("\n\n"));
        }
        return out.toString().stripTrailing() + "\n";
    }

    /** The evidence in some rows of a table, under its header, or in some words of any other block. */
    public static String evidence(Block block, int from, int to) {
        return write(block, from, to, Word::join);
    }

    private static int size(Block block) {
        return block.kind() == Block.Kind.TABLE
                ? block.rows().size()
                : block.words().size();
    }

    private static String marker(Page page) {
        String problem = page.origin() == Page.Origin.UNREAD ? " is unread: " + page.whyUnread() : "";
        return "<!-- page " + page.number() + problem + " -->\n\n"
                + page.markings().stream()
                        .map(box -> "<!-- stamp, handwriting or other ink: " + box.inWords() + " -->\n\n")
                        .collect(Collectors.joining());
    }

    private static String write(Block block, int from, int to, Function<List<Word>, String> spell) {
        if (block.kind() == Block.Kind.TABLE) {
            return table(block.rows(), from, to, spell);
        }
        List<Word> words = block.words().subList(from, to);
        String text = spell.apply(words);
        if (text.isEmpty() || from > 0) {
            return text;
        }
        return switch (block.kind()) {
            case HEADING -> "#".repeat(Math.min(6, Math.max(1, block.level()))) + " " + text;
            case LIST_ITEM -> "  ".repeat(Math.max(0, block.level() - 1)) + item(words, text, spell);
            default -> text.startsWith("#") ? "\\" + text : text;
        };
    }

    private static String item(List<Word> words, String text, Function<List<Word>, String> spell) {
        String marker = words.get(0).text();
        if (BULLET.matcher(marker).matches()) {
            return "- " + spell.apply(words.subList(1, words.size()));
        }
        return NUMBERED.matcher(marker).matches() ? text : "- " + text;
    }

    private static String table(List<Row> rows, int from, int to, Function<List<Word>, String> spell) {
        int columns = 1;
        for (Row row : rows) {
            for (Cell cell : row.cells()) {
                columns = Math.max(columns, cell.column() + cell.columnSpan());
            }
        }
        int header = 0;
        while (header < rows.size() && rows.get(header).header()) {
            header++;
        }
        List<String> lines = new ArrayList<>();
        if (header == 0) {
            lines.add("|" + " |".repeat(columns));
        }
        lines.addAll(lines(rows, 0, header, columns, spell));
        lines.add(1, "|" + "---|".repeat(columns));
        lines.addAll(lines(rows, Math.max(from, header), Math.max(to, header), columns, spell));
        return String.join("\n", lines);
    }

    /** A cell that reaches down from a row before the first is spelt out again, so that its rows keep their label. */
    private static List<String> lines(
            List<Row> rows, int from, int to, int columns, Function<List<Word>, String> spell) {
        String[][] grid = new String[to - from][columns];
        Arrays.stream(grid).forEach(line -> Arrays.fill(line, ""));
        for (int row = 0; row < to; row++) {
            for (Cell cell : rows.get(row).cells()) {
                int first = Math.max(row, from);
                int end = Math.min(row + cell.rowSpan(), to);
                String text = first < end ? spell.apply(cell.words()).replace("|", "\\|") : "";
                for (int covered = first; covered < end && !text.isEmpty(); covered++) {
                    String[] line = grid[covered - from];
                    Arrays.fill(line, cell.column(), cell.column() + cell.columnSpan(), MERGED_LEFT);
                    line[cell.column()] = covered == first ? text : MERGED_UP;
                }
            }
        }
        return Arrays.stream(grid)
                .map(line -> "| " + String.join(" | ", line) + " |")
                .toList();
    }

    private static String marked(List<Word> words) {
        StringJoiner out = new StringJoiner(" ");
        for (int at = 0; at < words.size(); ) {
            Word.Mark mark = words.get(at).mark();
            StringJoiner run = new StringJoiner(" ");
            while (at < words.size() && words.get(at).mark() == mark) {
                run.add(words.get(at++).text());
            }
            String text = MARKUP.matcher(run.toString()).replaceAll("\\\\$0");
            out.add(
                    switch (mark) {
                        case NONE -> text;
                        case STRUCK_OUT -> "~~" + text + "~~";
                        case INVISIBLE -> "<!-- invisible: " + text.replace(">", "&gt;") + " -->";
                    });
        }
        return out.toString();
    }
}
