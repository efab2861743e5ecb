package io.proviso.reading.rules.find;

import com.fasterxml.jackson.databind.JsonNode;
import io.proviso.language.Span;
import io.proviso.reading.verify.Claim;
import io.proviso.reading.verify.Claims;
import io.proviso.schema.Cues;
import io.proviso.schema.Field;
import io.proviso.schema.Schema;
import io.proviso.schema.Vocabulary;
import io.proviso.text.DocumentText;
import io.proviso.text.Passage;
import io.proviso.text.Sections;
import io.proviso.text.Standings;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** One agent's reading of a document, or of one list item in it. It belongs to one thread. */
public final class Reading {
    private static final int FRONT_PAGES = 2;
    private static final double DOUBTED = 0.18;
    private static final double AVOIDED = 0.65;
    private static final double AVOIDED_TITLE = 0.3;
    private static final double SURE_ASIDE = 0.7;
    private static final double LIKELY_ASIDE = 0.45;

    private final Whole whole;
    private final List<Passage> passages;
    private final @Nullable Passage title;
    private final Map<String, Claims> read = new HashMap<>();
    private final Map<String, List<Clue>> clues = new HashMap<>();

    /** What all the readings of one document share. */
    private record Whole(
            Schema schema,
            DocumentText text,
            Map<String, Finder> finders,
            Map<String, Cues> cues,
            Map<Class<?>, Object> worked,
            GuessedCues guesses) {}

    public Reading(Schema schema, DocumentText text, Map<String, Finder> finders) {
        whole = new Whole(
                schema,
                text,
                finders,
                new HashMap<>(),
                new HashMap<>(),
                new GuessedCues(schema, text.sections(), schema.vocabulary()));
        passages = text.sections().passages();
        title = null;
    }

    private Reading(Whole whole, List<Passage> passages, @Nullable Passage title) {
        this.whole = whole;
        this.passages = passages;
        this.title = title;
    }

    /** A reading of some passages only, such as one item of a list. */
    public Reading within(List<Passage> some, @Nullable Passage itemTitle) {
        return new Reading(whole, some, itemTitle);
    }

    /** Works a thing out once for this reading of this document. No other document's reading can see it. */
    public <T> T once(Class<T> type, Supplier<T> work) {
        Object known = whole.worked().get(type);
        if (known == null) {
            known = work.get();
            whole.worked().put(type, known);
        }
        return type.cast(known);
    }

    public Schema schema() {
        return whole.schema();
    }

    public DocumentText text() {
        return whole.text();
    }

    public Standings standings() {
        return text().standings();
    }

    public Sections sections() {
        return text().sections();
    }

    public Vocabulary vocabulary() {
        return schema().vocabulary();
    }

    /** The passages to read: those of the document, or of the item. */
    public List<Passage> passages() {
        return passages;
    }

    /** The item's title, if this is the reading of an item that has one. */
    public @Nullable Passage title() {
        return title;
    }

    /** Whether a passage is on the first pages, or runs along the edge of each. */
    boolean front(Passage passage) {
        return passage.page() - passages.get(0).page() < FRONT_PAGES || passage.kind() == Passage.Kind.MARGIN;
    }

    /** From 0 to 1: how well the words of a label fit a field under some name, or else its description. */
    public double likeness(Field field, String name, List<String> label) {
        return guesses().likeness(field, name, guesses().content(label));
    }

    /** What {@link #once} has worked out, if it has. */
    public <T> Optional<T> known(Class<T> type) {
        return Optional.ofNullable(whole.worked().get(type)).map(type::cast);
    }

    private GuessedCues guesses() {
        return whole.guesses();
    }

    /** The field's own cues, or else cues guessed from its name. */
    public Cues cues(Field field) {
        return field.cues().isEmpty()
                ? whole.cues()
                        .computeIfAbsent(
                                field.path(), path -> new Cues(List.of(guesses().cues(field)), vocabulary()))
                : field.cues();
    }

    /** The claims at and beneath a field. */
    public Claims read(Field field) {
        Claims claims = read.get(field.path());
        if (claims == null) {
            // Fields whose cues refer to each other find nothing here, and so do not recur for ever.
            read.put(field.path(), new Claims());
            claims = new Claims();
            if (field.cues().finder.isEmpty() && field.type() == Field.Type.OBJECT) {
                field.children().stream().map(this::read).forEach(claims::addAll);
            } else {
                String name = field.cues().finder;
                Finder finder = whole.finders()
                        .get(whole.finders().containsKey(name) ? name : Finders.usual(field, cues(field)));
                claims = Objects.requireNonNull(finder).find(field, this);
            }
            read.put(field.path(), claims);
        }
        return claims;
    }

    /** A field's clues, gathered once though other fields lean on them. */
    List<Clue> clues(Field field, Supplier<List<Clue>> gather) {
        return clues.computeIfAbsent(field.path(), path -> gather.get());
    }

    /** What is claimed for another field, the best first, or as the members of a list. */
    public List<Claim> claims(String path) {
        return schema().field(path).stream()
                .filter(Field::leaf)
                .flatMap(field -> read(field).of(field).stream())
                .toList();
    }

    /** The text of what is claimed for another field; empty if nothing is. */
    public String value(String path) {
        return claims(path).stream()
                .map(claim -> claim.value().asText())
                .findFirst()
                .orElse("");
    }

    /** A clue at a span, whose score is adjusted for its surroundings. */
    Clue clue(Cues cues, JsonNode value, double score, Passage passage, Span span) {
        return Clue.at(value, score + adjustment(cues, passage, span), passage, span);
    }

    /**
     * What a passage's surroundings add to a match's score, or take from it: the field's {@code support}, {@code
     * sections}, {@code doubt} and {@code avoid}, worked examples, and asides such as riders.
     */
    public double adjustment(Cues cues, Passage passage, Span span) {
        List<Passage> labels = passage.labels();
        double sum = cues.support.in(passage) ? Weights.STEP : 0;
        sum += cues.sections.inAny(labels)
                ? Weights.LARGE_STEP
                : cues.sections.inAny(passage.headings()) ? Weights.SMALL_STEP : 0;
        boolean avoided =
                cues.avoid.in(passage) || cues.avoid.inAny(passage.row()) || cues.avoid.inAny(passage.column());
        sum -= avoided ? AVOIDED : cues.avoid.inAny(passage.titles()) ? AVOIDED_TITLE : 0;
        sum -= cues.doubt.in(passage) || cues.doubt.inAny(labels) ? DOUBTED : 0;
        return cues.asides
                ? sum
                : sum
                        - penalty(standings().example(passage, span))
                        - penalty(standings().rider(passage, span));
    }

    private static double penalty(Standings.Likelihood aside) {
        return switch (aside) {
            case SURE -> SURE_ASIDE;
            case LIKELY -> LIKELY_ASIDE;
            case POSSIBLE -> Weights.STEP;
            case MENTIONED -> Weights.TINY_STEP;
            case NONE -> 0;
        };
    }
}
