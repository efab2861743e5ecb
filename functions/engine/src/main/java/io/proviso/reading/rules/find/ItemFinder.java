package io.proviso.reading.rules.find;

import io.proviso.language.Span;
import io.proviso.reading.verify.Claims;
import io.proviso.schema.Cues;
import io.proviso.schema.Field;
import io.proviso.text.CellGrid;
import io.proviso.text.Marker;
import io.proviso.text.Passage;
import io.proviso.text.Sections;
import io.proviso.text.Standings;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Reads a list, such as the exclusions, from the whole of its sections: one object for each item, row or paragraph. */
public final class ItemFinder {
    private static final int LONG_LIST = 6;
    private static final int SHORT_LIST = 3;
    // In tokens.

    private static final int LONGEST_LABEL = 8;
    private static final int SHORTEST_CELL = 4;

    /** One entry of a list, with its sub-items and the paragraphs that go on from it. */
    public record Item(@Nullable Passage title, List<Passage> passages) {}

    private final Cues cues;
    private final Reading reading;
    private final Sections text;
    private final List<Item> items = new ArrayList<>();
    private final Set<Integer> taken = new HashSet<>();

    private ItemFinder(Cues cues, Reading reading) {
        this.cues = cues;
        this.reading = reading;
        text = reading.sections();
    }

    static Claims find(Field field, Reading reading) {
        return read(field, of(reading.cues(field), reading), reading);
    }

    /** Reads the fields of a list's element from each item alone. */
    public static Claims read(Field list, List<Item> items, Reading reading) {
        Field element = list.item();
        if (element == null) {
            return new Claims();
        }
        return Claims.ofItems(
                list,
                items.stream()
                        .map(item ->
                                reading.within(item.passages(), item.title()).read(element))
                        .toList());
    }

    /** The items under the cues' {@code sections} and {@code leads}, and their lone {@code statements}, without repeats. */
    public static List<Item> of(Cues cues, Reading reading) {
        ItemFinder finder = new ItemFinder(cues, reading);
        for (Sections.Part part : reading.sections().parts()) {
            if (!finder.taken.contains(part.index())) {
                finder.visit(part);
            }
        }
        Set<List<String>> seen = new HashSet<>();
        return finder.items.stream()
                .filter(item -> !item.passages().isEmpty())
                .filter(item -> seen.add(item.passages().stream()
                        .flatMap(passage -> passage.tokens().all().stream())
                        .toList()))
                .toList();
    }

    private void visit(Sections.Part part) {
        Passage title = part.title();
        boolean titled = title != null && cues.sections.in(title) && wanted(title);
        if (part.grid() != null) {
            part.passages().forEach(this::cell);
        } else if (titled && (single(part) || !part.onlyTitle())) {
            item(part);
        } else if (titled || (leads(part) && wanted(part.last()))) {
            split(part);
        } else {
            statements(part.passages());
        }
    }

    /** A title such as "Suicide" names one item, however many paragraphs it has. */
    private boolean single(Sections.Part part) {
        return part.title() != null && cues.single.in(part.title());
    }

    private boolean leads(Sections.Part part) {
        return cues.leads.in(part.last())
                && text.children(part).stream()
                        .anyMatch(child -> part.introduces() || !child.marker().isEmpty());
    }

    private void statements(List<Passage> passages) {
        passages.stream()
                .filter(passage -> cues.statements.in(passage) && wanted(passage))
                .forEach(passage -> items.add(new Item(null, List.of(passage))));
    }

    private boolean wanted(Passage passage) {
        Span whole = new Span(0, passage.tokens().size());
        return !cues.avoid.in(passage)
                && reading.standings().rider(passage, whole).compareTo(Standings.Likelihood.LIKELY) < 0;
    }

    /** Outside the sections, a table may still give the list a row or a column. */
    private void cell(Passage cell) {
        boolean listed = Stream.concat(cell.row().stream(), cell.column().stream())
                .anyMatch(label -> label.tokens().size() <= LONGEST_LABEL && cues.sections.in(label) && wanted(label));
        if (listed && cell.tokens().size() >= SHORTEST_CELL && !cell.text().endsWith(":")) {
            items.add(new Item(null, List.of(cell)));
        } else {
            statements(List.of(cell));
        }
    }

    /** Each child is an item, unless it only groups further items. The list ends where another subject begins. */
    private void split(Sections.Part section) {
        List<Sections.Part> children = text.children(section);
        boolean listed = children.stream().anyMatch(child -> !child.marker().isEmpty() || groups(child));
        int before = items.size();
        for (Sections.Part child : children) {
            if (text.resumes(section, child) || (ends(child) && child.marker().isEmpty())) {
                return;
            }
            if (!groups(child)) {
                entry(child, listed, items.size() > before);
            } else if (wanted(child.first())) {
                split(child);
            }
            taken.add(child.index());
        }
    }

    private void entry(Sections.Part child, boolean listed, boolean afterItem) {
        Passage first = child.first();
        boolean plain = child.marker().isEmpty() && child.title() == null;
        if (child.grid() != null) {
            rows(child.grid());
        } else if (plain && afterItem && reading.vocabulary().continuations.in(first)) {
            Item last = items.remove(items.size() - 1);
            items.add(new Item(
                    last.title(),
                    Stream.concat(last.passages().stream(), child.passages().stream())
                            .toList()));
        } else if (!cues.notItems.in(first) && (!plain || says(child, listed))) {
            item(child);
        }
    }

    /** Beside a list, a loose paragraph is an item only if it speaks like one; else it is a preface or a note. */
    private boolean says(Sections.Part paragraph, boolean listed) {
        return !cues.announces.in(paragraph.last())
                && (!listed || cues.leads.in(paragraph.first()) || cues.statements.inAny(paragraph.passages()));
    }

    private boolean ends(Sections.Part part) {
        Passage title = part.title();
        return title != null && cues.ends.in(title);
    }

    private boolean groups(Sections.Part part) {
        List<Sections.Part> children = text.children(part);
        if (children.isEmpty() || single(part)) {
            return false;
        }
        if (announcesList(part) || (part.title() != null && announcesList(children.get(0)))) {
            return true;
        }
        boolean subtitled = children.stream().filter(Sections.Part::onlyTitle).count() >= SHORT_LIST;
        return (part.onlyTitle() && (subtitled || cues.groups.in(part.last())))
                || (part.marker().isEmpty() && (leads(part) || children.size() >= LONG_LIST));
    }

    /** "We do not cover any of the following", wherever it stands in a paragraph that has a list beneath it. */
    private boolean announcesList(Sections.Part part) {
        return text.children(part).size() >= SHORT_LIST
                && part.passages().stream().anyMatch(it -> cues.leads.in(it) && cues.announces.in(it));
    }

    private void rows(CellGrid grid) {
        grid.lines().stream()
                .filter(line -> !line.entries().isEmpty() && !line.header())
                .forEach(line -> items.add(new Item(
                        null,
                        line.passages().stream()
                                .filter(cell -> !Marker.is(cell.text()))
                                .toList())));
    }

    private void item(Sections.Part part) {
        List<Passage> passages = new ArrayList<>(part.passages());
        for (Sections.Part inner : text.beneath(part)) {
            // A heading between two numbered items stands beneath the first, and is no part of it.
            boolean heading = inner.heading() && part.marker().length() > 1;
            if (inner.marker().isEmpty() && (heading || ends(inner))) {
                break;
            }
            passages.addAll(inner.passages());
            taken.add(inner.index());
        }
        items.add(new Item(part.title(), passages));
    }
}
