package io.proviso.reading.rules.find;

import io.proviso.language.Phrases;
import io.proviso.language.Span;
import io.proviso.reading.verify.Claims;
import io.proviso.schema.Cues;
import io.proviso.schema.Field;
import io.proviso.text.Passage;
import io.proviso.text.Sections;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Reads a list whose entries each have a titled section or a table row of their own, as benefits do. */
final class TopicFinder {

    private static final int MOST_CELLS = 3;

    /** How many of a section's first sentences may say that something is paid. */
    private static final int OPENING = 4;

    private static final double TITLED = 0.7;
    private static final double PER_SPARE_WORD = 0.03;

    private record Entry(ItemFinder.Item item, double score) {}

    private final Cues cues;
    private final Reading reading;
    private final Map<String, Entry> entries = new LinkedHashMap<>();

    private TopicFinder(Cues cues, Reading reading) {
        this.cues = cues;
        this.reading = reading;
    }

    static Claims find(Field field, Reading reading) {
        TopicFinder topics = new TopicFinder(reading.cues(field), reading);
        for (Sections.Part part : reading.sections().parts()) {
            Passage title = part.title();
            if (part.grid() != null) {
                part.grid().lines().forEach(line -> topics.row(line.passages()));
            } else if (title != null && topics.name(title) != null) {
                topics.consider(title, topics.name(title), topics.section(part), TITLED);
            }
        }
        topics.addStatements();
        List<ItemFinder.Item> items = topics.entries.values().stream()
                .map(Entry::item)
                .sorted(Comparator.comparingInt(item -> item.passages().get(0).block()))
                .toList();
        return ItemFinder.read(field, items, reading);
    }

    /** A row's first cell is its title. A wide row is one of rates or of plans, and describes nothing. */
    private void row(List<Passage> cells) {
        if (!cells.isEmpty() && cells.size() <= MOST_CELLS) {
            Passage label = cells.get(0);
            Passage title = new Passage(
                    Passage.Kind.TITLE,
                    label.block(),
                    label.words(),
                    new Passage.Setting(label.row(), label.column(), label.titles(), label.headings()));
            consider(
                    title,
                    name(label),
                    Stream.concat(Stream.of(title), cells.stream().skip(1)).toList(),
                    Weights.POSSIBLE);
        }
    }

    private List<Passage> section(Sections.Part opening) {
        List<Passage> passages = new ArrayList<>(opening.passages());
        for (Sections.Part part : reading.sections().beneath(opening)) {
            Passage title = part.title();
            if (title != null && part.marker().length() != 1 && (name(title) != null || cues.ends.in(title))) {
                break;
            }

            // One variant's "no benefit is payable" does not describe what the others pay.
            if (!part.passages().stream().allMatch(cues.denies::in)) {
                passages.addAll(part.passages());
            }
        }
        return passages;
    }

    /** Of the sections with one title, such as a summary, a definition and the clause itself, the fullest is kept. */
    private void consider(Passage title, @Nullable Span name, List<Passage> passages, double base) {
        List<Passage> body = passages.stream()
                .filter(passage -> passage.kind() != Passage.Kind.TITLE)
                .toList();
        if (name == null || body.isEmpty()) {
            return;
        }
        if (cues.defines.in(body.get(0))
                || body.stream().limit(OPENING).noneMatch(it -> cues.needs.in(it) && !cues.denies.in(it))) {
            return;
        }

        double score = base
                + reading.adjustment(cues, title, name)
                + (cues.support.inAny(body) ? Weights.STEP : 0)
                - PER_SPARE_WORD * (title.tokens().size() - name.length());
        // "Death benefit" and "Death cover" are one entry.
        List<Span> common = cues.common.find(title);
        String key = IntStream.range(name.from(), name.to())
                .filter(at -> common.stream().noneMatch(new Span(at, at + 1)::overlaps))
                .mapToObj(title.tokens()::get)
                .collect(Collectors.joining(" "));
        offer(key, title, passages, score);
    }

    /** The words of a title that name an entry. Right under a title of the list, they need not be known ones. */
    private @Nullable Span name(Passage title) {
        List<Span> known = cues.titles.find(title);
        boolean listed = title.rightUnder(cues.sections) && !cues.sections.in(title) && !cues.never.in(title);
        if (!known.isEmpty()) {
            return new Span(listed ? 0 : known.get(0).from(), known.get(0).to());
        }
        return listed && (cues.hints.in(title) || !title.column().isEmpty())
                ? new Span(0, title.tokens().size())
                : null;
    }

    private void offer(String key, Passage title, List<Passage> passages, double score) {
        if (score >= Weighing.ENOUGH) {
            entries.merge(
                    key,
                    new Entry(new ItemFinder.Item(title, passages), score),
                    (old, next) -> next.score() > old.score() ? next : old);
        }
    }

    /** A kind that has no section may still have a sentence. */
    private void addStatements() {
        for (Map.Entry<String, Phrases> statements : cues.statementsByKind.entrySet()) {
            String kind = statements.getKey();
            Phrases titled = cues.kinds.getOrDefault(kind, Phrases.NONE);
            if (entries.values().stream()
                    .anyMatch(entry -> entry.item().title() != null
                            && titled.in(entry.item().title()))) {
                continue;
            }
            for (Passage passage : reading.passages()) {
                for (Span span : statements.getValue().find(passage)) {
                    if (!reading.vocabulary().negated(passage, span)) {
                        double score = Weights.POSSIBLE + reading.adjustment(cues, passage, span);
                        offer("said " + kind, passage.with(passage.around(span, 0)), List.of(passage), score);
                    }
                }
            }
        }
    }
}
