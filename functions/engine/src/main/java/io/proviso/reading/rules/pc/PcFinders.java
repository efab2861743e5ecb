package io.proviso.reading.rules.pc;

import com.fasterxml.jackson.databind.node.TextNode;
import io.proviso.document.Word;
import io.proviso.language.Quantity;
import io.proviso.language.Span;
import io.proviso.reading.plan.Classifier;
import io.proviso.reading.plan.Decision;
import io.proviso.reading.rules.find.Clue;
import io.proviso.reading.rules.find.Finder;
import io.proviso.reading.rules.find.ItemFinder;
import io.proviso.reading.rules.find.Reading;
import io.proviso.reading.rules.find.Weighing;
import io.proviso.reading.rules.find.Weights;
import io.proviso.reading.verify.Claim;
import io.proviso.schema.Cues;
import io.proviso.schema.Field;
import io.proviso.text.Passage;
import io.proviso.text.Segment;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** The finders for declarations, quotes and certificates, by the names that {@code x-cues} calls them. */
public final class PcFinders {
    public static final Map<String, Finder> ALL = Map.ofEntries(
            Map.entry("declared", Finder.leaf(DeclaredFinder::find)),
            Map.entry("trading_name", Finder.leaf(PcFinders::tradingName)),
            Map.entry("declared_rows", Declarations::rows),
            Map.entry("carrier", Finder.leaf(CarrierFinder::find)),
            Map.entry("agency", Finder.leaf(CarrierFinder::agency)),
            Map.entry("currency", Finder.leaf(PcFinders::currency)),
            Map.entry("document_type", Finder.leaf(PcFinders::documentType)),
            Map.entry("policy_types", Finder.leaf(PcFinders::policyTypes)),
            Map.entry("listed", Finder.leaf(PcFinders::listed)),
            Map.entry("forms", FormNumberFinder::find),
            Map.entry("limits", LimitFinder::find),
            Map.entry("endorsements", EndorsementFinder::find),
            Map.entry("form_number", Finder.leaf((field, item) -> EndorsementFinder.formNumber(item.passages(), item))),
            Map.entry("item_date", Finder.leaf(EndorsementFinder::date)),
            Map.entry("charges", ChargeFinder::declared),
            Map.entry("fees", ChargeFinder::worded),
            Map.entry("contacts", ContactFinder::find),
            Map.entry("vehicles", VehicleFinder::find),
            Map.entry("scope", Finder.leaf(SectionFinder::scope)),
            Map.entry("outline", SectionFinder::find));

    private static final double REPEATED = 0.1;

    private PcFinders() {}

    /** The commonest currency of its amounts. A bare dollar sign is the country's dollar. */
    private static List<Claim> currency(Field field, Reading reading) {
        String dollar = reading.text()
                .origin()
                .country()
                .map(reading.cues(field).dollars::get)
                .orElse(null);
        List<Clue> clues = new ArrayList<>();
        for (Passage passage : reading.passages()) {
            for (Quantity amount : passage.quantities()) {
                boolean bare = "$".equals(amount.currency());
                String code = bare ? dollar : amount.currency();
                if (code != null) {
                    Span span = passage.tokens().span(amount.start(), amount.end());
                    clues.add(
                            Clue.at(TextNode.valueOf(code), bare ? Weights.PICKED_OUT : Weights.COPIED, passage, span));
                }
            }
        }
        return Weighing.vote(clues, REPEATED);
    }

    private static List<Claim> documentType(Field field, Reading reading) {
        return claims(List.of(classifier(reading).documentType()));
    }

    private static List<Claim> policyTypes(Field field, Reading reading) {
        return claims(classifier(reading).lines());
    }

    static Classifier classifier(Reading reading) {
        return reading.once(Classifier.class, () -> new Classifier(reading.text()));
    }

    private static List<Claim> claims(List<Decision> decisions) {
        return decisions.stream()
                .filter(each -> !each.grounds().isEmpty())
                .map(each -> Claim.of(each.value(), each.confidence(), each.grounds())
                        .workedOut())
                .toList();
    }

    /** Under a label of its own, or after the insured's name in the same line: "Acme LLC dba Acme Foods". */
    private static List<Claim> tradingName(Field field, Reading reading) {
        Cues cues = reading.cues(field);
        String name = reading.value(cues.of);
        for (Segment line :
                name.isEmpty() ? List.<Segment>of() : Declarations.of(reading).segments()) {
            for (Span label : cues.labels.find(line)) {
                if (label.to() < line.tokens().size()
                        && (label.from() == 0 || line.text().contains(name))) {
                    String rest = line.tokens().between(label.to() - 1, Integer.MAX_VALUE);
                    return List.of(Claim.of(Entries.bare(rest), Weights.COPIED, line.words()));
                }
            }
        }
        return DeclaredFinder.find(field, reading);
    }

    /** Each item under a heading or an introduction, as one text. */
    private static List<Claim> listed(Field field, Reading reading) {
        Set<Integer> pages = Declarations.of(reading).pages;
        return ItemFinder.of(reading.cues(field), reading).stream()
                .map(item -> Passage.wordsOf(item.passages()))
                .filter(words -> pages.contains(words.get(0).page())
                        || pages.contains(words.get(0).page() - 1))
                .map(words -> Claim.of(Word.join(words), Weights.COPIED, words))
                .toList();
    }
}
