package io.proviso.reading.rules.pc;

import com.fasterxml.jackson.databind.JsonNode;
import io.proviso.language.Tokens;
import io.proviso.language.Unit;
import io.proviso.reading.rules.find.Clue;
import io.proviso.reading.rules.find.Reading;
import io.proviso.reading.rules.find.Scalars;
import io.proviso.reading.rules.find.Weighing;
import io.proviso.reading.rules.find.Weights;
import io.proviso.reading.rules.pc.EntryReader.Entry;
import io.proviso.reading.rules.pc.EntryReader.Kind;
import io.proviso.reading.rules.pc.FormLabels.Label;
import io.proviso.reading.rules.pc.FormLabels.Place;
import io.proviso.reading.rules.pc.FormLabels.Slot;
import io.proviso.reading.verify.Claim;
import io.proviso.schema.Cues;
import io.proviso.schema.Field;
import io.proviso.schema.Schema;
import io.proviso.text.PageLines;
import io.proviso.text.Passage;
import io.proviso.text.Segment;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;

/** Reads one value from the declarations by its label, and from each endorsement that changes it. */
final class DeclaredFinder {
    // Scores, by what shows a value to be the field's.
    private static final double LABELLED = 0.95;
    private static final double HINTED = 0.7;
    private static final double COLUMN_TOTAL = 0.65;
    private static final double ADDRESSEE = 0.56;
    // Gains.
    private static final double SUPPORTED = 0.1;
    private static final double GRAND_TOTAL = 0.6;
    private static final double REPEATED = 0.02;
    private static final double TENFOLD_TOTAL = 0.02;
    // Losses.
    private static final double SPARE_WORD = 0.04;

    private static final double OUTSIDE_DECLARATIONS = 0.15;
    private static final double IN_ENDORSEMENT = 0.3;
    private static final double FIGURE_IN_ENDORSEMENT = 0.51;

    /** The most tokens between a label and "is changed". */
    private static final int VERB_REACH = 6;

    private final Field field;
    private final Cues cues;
    private final Reading reading;
    private final PageLines lines;
    private final Declarations declarations;
    private final FormLabels labels;
    private final EntryReader entries;

    DeclaredFinder(Field field, Cues cues, Reading reading) {
        this.field = field;
        this.cues = cues;
        this.reading = reading;
        lines = reading.text().lines();
        declarations = Declarations.of(reading);
        labels = declarations.labels;
        entries = new EntryReader(field, cues, reading);
    }

    static List<Claim> find(Field field, Reading reading) {
        return new DeclaredFinder(field, reading.cues(field), reading).claims();
    }

    List<Claim> claims() {
        List<Clue> clues = new ArrayList<>();
        Passage item = reading.title();
        for (int page : item == null ? lines.pages() : Set.of(item.page())) {
            labels.on(page, cues.labels)
                    .forEach(label -> answer(field.measure() == Unit.MONEY ? label.widened() : label, true)
                            .ifPresent(clues::add));
            Stream.of(cues.hints, cues.subjects)
                    .flatMap(hints -> labels.on(page, hints).stream())
                    .forEach(label -> answer(label, false).ifPresent(clues::add));
            if (declarations.pages.contains(page)) {
                clues.addAll(columnTotals(page));
                if (!cues.period.isEmpty()) {
                    new Periods(reading).on(page).forEach(period -> clues.add(dayOf(period)));
                }
            }
        }
        if (cues.total) {
            favourGrandTotal(clues);
        }
        addressee().ifPresent(clues::add);
        addressUnderName().ifPresent(clues::add);
        if (field.type() == Field.Type.ARRAY) {
            return clues.stream().map(clue -> clue.claim(Weights.PICKED_OUT)).toList();
        }
        Stream<Claim> changes = reading.standings().endorsements().stream()
                .flatMap(endorsement -> endorsement.passages().stream())
                .flatMap(this::changes);
        return Stream.concat(firstOfSeveral(clues).orElseGet(() -> Weighing.vote(clues, REPEATED)).stream(), changes)
                .toList();
    }

    /** A loss run over several policies has a number and a period for each. A vote would take each value from another one. */
    private Optional<List<Claim>> firstOfSeveral(List<Clue> clues) {
        List<Clue> stated =
                clues.stream().filter(clue -> clue.score() >= Weighing.ENOUGH).toList();
        if (stated.isEmpty() || reading.title() != null) {
            return Optional.empty();
        }
        boolean rivals = stated.stream().map(Clue::value).distinct().count() > 1;
        // A policy's own loss history stands further back, and does not put its number in doubt.
        boolean several = cues.severalIn.stream()
                .map(this::ofItems)
                .anyMatch(values -> values.stream().map(Claim::value).distinct().count() > 1
                        && (rivals
                                || values.get(0).words().get(0).get(0).page()
                                        <= stated.get(0).passage().page()));
        return stated.stream()
                .filter(any -> several)
                .min(Comparator.comparingInt(
                        clue -> reading.text().numberOf(clue.quotes().get(0).get(0))))
                .map(
                        first -> List.of(
                                first.claim(Weights.PICKED_OUT)
                                        .doubted(
                                                "The document covers several policies or terms. This is the first one's, and each item has its own.")));
    }

    /** What is claimed for one field in all the items of its list. */
    private List<Claim> ofItems(String path) {
        Schema schema = reading.schema();
        return schema.field(path).stream()
                .flatMap(leaf -> schema.root()
                        .walk()
                        .filter(list ->
                                list.item() != null && list.element().children().contains(leaf))
                        .flatMap(list -> reading.read(list).itemsOf(list).stream())
                        .flatMap(item -> item.of(leaf).stream()))
                .toList();
    }

    private Optional<Clue> answer(Label label, boolean sure) {
        Segment segment = label.segment();
        boolean inItem = reading.title() != null;
        // A proposal's cover says for whom and by whom it was prepared.
        boolean cover = segment.page() == 1 && DeclarationWords.FILE.leadIns.in(segment);
        boolean declared = inItem || cover || declarations.pages.contains(segment.page());
        if (declarations.foreign(segment)
                || cues.avoid.in(segment)
                || (entries.kind == Kind.NAME
                        && reading.vocabulary().detailsOfNames.in(segment))
                || (inItem
                        && reading.passages().stream()
                                .noneMatch(
                                        own -> own.block() == segment.passage().block()))
                // Outside the declarations, the words of a label are mostly a heading or a defined term.
                || !(declared || (label.marked() && sure && entries.kind != Kind.NUMBER))) {
            return Optional.empty();
        }
        double score = (sure ? LABELLED : HINTED)
                - SPARE_WORD * label.spare()
                - (declared ? 0 : OUTSIDE_DECLARATIONS)
                + (cues.support.in(segment) ? SUPPORTED : 0);
        return labels.slots(label, shaped() ? FormLabels.DEEP : FormLabels.NEAR).stream()
                .filter(slot -> switch (slot.place()) {
                    case AFTER -> afterCounts(label);
                    case BESIDE -> besideCounts(label, declared);
                    case UNDER -> declared && underCounts(slot, sure);
                })
                .flatMap(this::withNextLine)
                .flatMap(slot -> filled(slot, score).stream())
                // The subject of a letter is the insured only if it is a company.
                .filter(clue -> !cues.subjects.in(segment)
                        || reading.vocabulary()
                                .legalForms
                                .in(new Tokens(clue.value().asText())))
                .findFirst();
    }

    /** Under "Prepared by", a person's name may come before that of the company that is wanted. */
    private Stream<Slot> withNextLine(Slot slot) {
        Optional<Slot> next = lines.below(slot.value(), FormLabels.NEXT_LINE)
                .filter(line -> !cues.needs.isEmpty()
                        && DeclarationWords.FILE.leadIns.in(slot.label().segment()))
                .map(line -> new Slot(slot.label(), line, Place.UNDER));
        return Stream.concat(Stream.of(slot), next.stream());
    }

    /** Whether the value's own shape tells it from a label. */
    private boolean shaped() {
        return entries.kind == Kind.DATE || entries.kind == Kind.CODE;
    }

    /** "Additional Insured – Vendors" is a title, and names nobody. */
    private boolean afterCounts(Label label) {
        boolean title = label.segment().inHeading() && label.segment().text().matches(".*[–—-]");
        // In "NAMED INSURED Dana Field", the change of case does what a colon would.
        boolean recased = label.rest() != null && capitals(label.segment()) != capitals(label.rest());
        return (label.marked() && !title)
                || recased
                || DeclarationWords.FILE.leadIns.in(label.segment())
                || shaped()
                || entries.kind == Kind.NUMBER;
    }

    private static boolean capitals(Segment words) {
        return words.text().matches("\\P{Ll}*");
    }

    /** On a blank form, and in a row of column headings, what stands beside a label is the next label. */
    private boolean besideCounts(Label label, boolean declared) {
        Segment own = label.segment();
        if (entries.kind != Kind.TEXT) {
            return declared || !capitals(own);
        }
        return declared
                && (label.marked()
                        || lines.right(own).size() == 1
                        || lines.below(own, FormLabels.NEAR)
                                .map(labels::caption)
                                .orElse(true));
    }

    /** The first of a column of sums is one coverage's, whatever the heading above it says. */
    private boolean underCounts(Slot slot, boolean sure) {
        if (entries.kind != Kind.NUMBER) {
            // One word under a label is mostly the rest of a heading that wraps.
            return entries.kind == Kind.NAME ? slot.value().size() > 1 : sure || !shaped();
        }
        return (sure || slot.label().segment().size() > 1)
                && !slot.value().prose()
                && lines.below(slot.value(), FormLabels.NEAR)
                        .filter(next -> next.size() <= 2 && next.hasAmount())
                        .isEmpty();
    }

    private Optional<Clue> filled(Slot slot, double score) {
        Segment label = slot.label().segment();
        boolean after = slot.place() == Place.AFTER;
        return entries.read(slot.value(), after).map(entry -> {
            // Of two totals that are labelled alike, the smaller is a subtotal.
            double size = cues.total
                    ? TENFOLD_TOTAL * Math.log10(Math.max(1, entry.value().asDouble()))
                    : 0;
            List<Segment> quotes = after ? List.of(label.plus(entry.segment())) : List.of(entry.segment(), label);
            return clue(entry.value(), score + size, label, quotes);
        });
    }

    /** A bare "Total" at the foot of a column takes its meaning from the column's heading. */
    private List<Clue> columnTotals(int page) {
        List<Segment> headings = lines.segments(page).stream()
                .filter(line -> cues.column.in(line) && !line.prose())
                .toList();
        return labels.on(page, reading.vocabulary().totals).stream()
                .filter(label -> label.segment().tokens().size() == 1)
                .flatMap(label -> labels.slots(label, 0).stream())
                .filter(slot -> headings.stream()
                        .anyMatch(heading -> PageLines.under(heading, slot.value(), Float.MAX_VALUE)
                                || (cues.labels.in(heading)
                                        && PageLines.under(heading, slot.label().segment(), Float.MAX_VALUE))))
                .flatMap(slot -> filled(slot, COLUMN_TOTAL).stream())
                .toList();
    }

    /** Where several lines of business each have a total, the largest is that of them all, however theirs are labelled. */
    private void favourGrandTotal(List<Clue> totals) {
        if (PcFinders.classifier(reading).lines().size() > 1) {
            totals.stream()
                    .max(Comparator.comparingDouble(clue -> clue.value().asDouble()))
                    .ifPresent(grand -> totals.add(grand.plus(GRAND_TOTAL)));
        }
    }

    private Clue dayOf(Periods.Period period) {
        Periods.Day day = cues.period.equals("start") ? period.start() : period.end();
        return clue(Scalars.date(day.date(), reading), period.score(), day.segment(), period.quotes(day));
    }

    private Optional<Clue> addressee() {
        return declarations.pages.stream()
                .findFirst()
                .filter(page -> !cues.addressee.isEmpty())
                .flatMap(page -> declarations.entries.addressee(page, cues.addressee))
                .map(name -> unlabelled(Entry.of(name), ADDRESSEE));
    }

    private Optional<Clue> addressUnderName() {
        return reading.claims(cues.beneath).stream()
                .limit(1)
                .flatMap(name -> lines.segments(name.words().get(0).get(0).page()).stream())
                .filter(segment -> segment.text().contains(reading.value(cues.beneath)))
                .findFirst()
                .flatMap(name -> lines.below(name, FormLabels.NEXT_LINE))
                .flatMap(street -> entries.address(street, false))
                .map(address -> unlabelled(address, Weights.PICKED_OUT));
    }

    /** "The named insured is amended to read: ..." */
    private Stream<Claim> changes(Passage sentence) {
        return reading.vocabulary().changes.find(sentence).stream()
                .filter(verb -> cues.labels.find(sentence).stream()
                        .anyMatch(label -> label.to() <= verb.from() && verb.from() - label.to() <= VERB_REACH))
                .filter(verb -> !cues.avoid.in(sentence))
                .flatMap(verb -> Amendments.newValue(Segment.of(sentence), verb, reading.vocabulary()).stream())
                .flatMap(words -> entries.read(words, true).stream())
                .map(entry -> Claim.of(entry.value(), Weights.COPIED, sentence.words()));
    }

    /** An endorsement's own date and premium are not the policy's. */
    private Clue clue(JsonNode value, double score, Segment at, List<Segment> quotes) {
        boolean endorsed = reading.standings().endorsementOf(at.passage()).isPresent();
        boolean figure = entries.kind == Kind.DATE || entries.kind == Kind.NUMBER;
        double aside = !endorsed ? 0 : figure ? FIGURE_IN_ENDORSEMENT : IN_ENDORSEMENT;
        return new Clue(
                value,
                score - aside,
                at.passage(),
                quotes.stream().map(Segment::words).toList(),
                "");
    }

    private static Clue unlabelled(Entry entry, double score) {
        return Clue.citing(
                entry.value(), score, entry.segment().passage(), entry.segment().words());
    }
}
