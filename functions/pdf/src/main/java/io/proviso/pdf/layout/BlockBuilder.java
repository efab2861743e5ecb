package io.proviso.pdf.layout;

import io.proviso.document.Block;
import io.proviso.document.Row;
import io.proviso.document.Word;
import io.proviso.pdf.text.Line;
import io.proviso.pdf.text.Lines;
import io.proviso.pdf.text.Markers;
import io.proviso.pdf.text.PageWord;
import io.proviso.pdf.text.Style;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.regex.Pattern;

/** Makes the blocks of a document from its pages, joining what runs on from one column or page to the next. */
public final class BlockBuilder {
    private static final Pattern NOTE_MARK = Pattern.compile("[*#^†‡~@$+⁰¹²³⁴⁵⁶⁷⁸⁹]+(\\p{L}.*)?");

    private final Hyphens hyphens;
    private final Tables tables;
    private final Headings headings = new Headings();
    private final List<Block> body = new ArrayList<>();
    private final List<Block> running = new ArrayList<>();

    /** Footnotes and asides, which wait so as not to part the halves of a paragraph or table. */
    private final List<Block> waiting = new ArrayList<>();

    /** The left edges of the list items that are open, outermost first. */
    private final List<Float> indents = new ArrayList<>();

    /** The parts of the block being gathered. */
    private final List<Part> open = new ArrayList<>();

    private Block.Kind openKind = Block.Kind.PARAGRAPH;

    private BlockBuilder(List<PageWord> tokens) {
        hyphens = new Hyphens(tokens);
        tables = new Tables(hyphens);
    }

    public static List<Block> blocks(List<PageDraft> drafts) {
        List<PageWord> tokens = new ArrayList<>();
        drafts.forEach(draft -> tokens.addAll(Lines.tokens(draft.items())));
        BlockBuilder layout = new BlockBuilder(tokens);
        Style usual = tokens.isEmpty() ? new Style(10, false, 0, "") : Style.commonest(tokens);
        RunningText runningText = new RunningText(drafts, usual);
        for (PageDraft draft : drafts) {
            layout.running.addAll(runningText.take(draft));
            layout.addPage(draft, bodyStyle(draft, usual));
        }
        layout.close();
        layout.running.sort(Comparator.comparingInt(Block::firstPage));
        layout.body.addAll(layout.running);
        return List.copyOf(layout.body);
    }

    /** A page with much prose has a body style of its own. */
    private static Style bodyStyle(PageDraft draft, Style usual) {
        List<PageWord> prose = Lines.tokens(draft.items().stream()
                .filter(item -> item instanceof Line && item.tokens().size() > 5)
                .toList());
        return prose.size() > 60 ? Style.commonest(prose) : usual;
    }

    private void addPage(PageDraft draft, Style bodyStyle) {
        boolean first = true;
        boolean typed = Headings.typed(Lines.tokens(draft.items()));
        List<Part> parts = ReadingOrder.of(draft);
        for (int at = 0; at < parts.size(); at++) {
            Part part = parts.get(at);
            if (part instanceof Part.Text text) {
                boolean heading = Headings.isHeading(text, bodyStyle, typed)
                        && !Headings.inAddress(text, parts.subList(at + 1, parts.size()));
                addText(text, bodyStyle, heading, draft);
            } else if (part instanceof Part.Table table) {
                if (open.isEmpty()
                        || !(open.get(0) instanceof Part.Table start)
                        || !first
                        || !Tables.continues(start, table)) {
                    close();
                }
                openKind = Block.Kind.TABLE;
                open.add(table);
            }
            first = false;
        }
        draft.asides().forEach(aside -> waiting.add(Block.of(Block.Kind.PARAGRAPH, 0, words(aside))));
        if (!draft.watermark().isEmpty()) {
            running.add(Block.of(Block.Kind.WATERMARK, 0, words(draft.watermark())));
        }
    }

    private void addText(Part.Text text, Style bodyStyle, boolean allTitle, PageDraft draft) {
        Line first = text.first();
        boolean small = first.size() < 0.92f * bodyStyle.size();
        boolean low = first.rect().top() > 0.8f * draft.frame().bounds().height();
        String mark = first.first().text();
        if ((NOTE_MARK.matcher(mark).matches() && (small || !Markers.isBullet(mark)))
                || (small && low && mark.matches("\\d"))) {
            waiting.add(Block.of(Block.Kind.FOOTNOTE, 0, hyphens.words(text.tokens())));
            return;
        }
        if (runsOn(text)) {
            open.add(text);
            return;
        }
        close();
        List<PageWord> tokens = text.tokens();
        int title = allTitle ? tokens.size() : Headings.runInTitle(text);
        if (title > 0) {
            List<PageWord> heading = tokens.subList(0, title);
            body.add(Block.of(Block.Kind.HEADING, headings.level(Line.of(heading)), hyphens.words(heading)));
            indents.clear();
        }
        if (title < tokens.size()) {
            openKind = title == 0 && first.startsWithMarker() ? Block.Kind.LIST_ITEM : Block.Kind.PARAGRAPH;
            open.add(title == 0 ? text : new Part.Text(after(text.lines(), title)));
        }
    }

    private static List<Line> after(List<Line> lines, int words) {
        List<Line> rest = new ArrayList<>();
        int skip = words;
        for (Line line : lines) {
            if (skip < line.tokens().size()) {
                rest.add(Line.of(
                        line.tokens().subList(Math.max(0, skip), line.tokens().size())));
            }
            skip -= line.tokens().size();
        }
        return rest;
    }

    /** Whether a sentence that the last column or page left unfinished goes on here. */
    private boolean runsOn(Part.Text text) {
        if (open.isEmpty() || !(open.get(open.size() - 1) instanceof Part.Text before)) {
            return false;
        }
        Line last = before.last();
        Line next = text.first();
        int pages = next.first().word().page() - last.first().word().page();
        boolean turned =
                pages == 1 || (pages == 0 && next.rect().top() < last.rect().centreY());
        return turned
                && last.style().sameSize(next.style())
                && !last.endsWithAnyOf(".:;?!")
                && !next.startsWithMarker()
                && (next.startsInLowerCase() || last.endsOpen());
    }

    private void close() {
        if (!open.isEmpty() && open.get(0) instanceof Part.Table first) {
            body.addAll(Tables.blocks(rows(first), first));
        } else if (!open.isEmpty() && open.get(0) instanceof Part.Text first) {
            List<PageWord> tokens = open.stream()
                    .flatMap(part -> ((Part.Text) part).tokens().stream())
                    .toList();
            body.add(Block.of(openKind, listLevel(first.first()), hyphens.words(tokens)));
        }
        open.clear();
        body.addAll(waiting);
        waiting.clear();
    }

    /** A header that is printed again on a later page counts as running text. */
    private List<Row> rows(Part.Table first) {
        List<Part.Table> parts =
                open.stream().skip(1).map(Part.Table.class::cast).toList();
        int header = parts.stream()
                .mapToInt(next -> Tables.repeatedRows(first, next))
                .reduce(first.headerRows(), Math::max);
        List<Row> all = new ArrayList<>(tables.rows(first.grid(), header));
        for (Part.Table next : parts) {
            List<Row> rows = tables.rows(next.grid(), 0);
            int repeated = Tables.repeatedRows(first, next);
            if (repeated > 0) {
                running.add(Block.of(
                        Block.Kind.HEADER,
                        0,
                        Block.table(rows.subList(0, repeated)).words()));
            }
            Tables.append(all, rows.subList(repeated, rows.size()));
        }
        return all;
    }

    private int listLevel(Line first) {
        float left = first.rect().left();
        if (openKind != Block.Kind.LIST_ITEM) {
            indents.removeIf(indent -> indent > left - 3);
            return 0;
        }
        // Right-aligned numbers start a little apart, and a far jump is another column.
        indents.removeIf(indent -> indent > left - 0.8f * first.size() || indent < left - 12 * first.size());
        indents.add(left);
        return indents.size();
    }

    private static List<Word> words(List<PageWord> tokens) {
        return tokens.stream().map(PageWord::word).toList();
    }
}
