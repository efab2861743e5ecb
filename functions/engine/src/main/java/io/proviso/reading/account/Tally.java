package io.proviso.reading.account;

import io.proviso.base.Lazy;
import io.proviso.language.Analyzer;
import io.proviso.language.Phrases;
import io.proviso.language.Span;
import io.proviso.language.Tokens;
import io.proviso.reading.verify.Proof;
import io.proviso.reading.verify.VerifiedClaims;
import io.proviso.schema.Field;
import io.proviso.schema.Vocabulary;
import io.proviso.text.DocumentText;
import io.proviso.text.Passage;
import io.proviso.text.Piece;
import io.proviso.text.Sections.Part;
import io.proviso.text.Standings;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** One count of one list: what the agent's claims took from the page, and the entries that were found open. */
final class Tally {
    private static final int OPENING_WORDS = 14;
    /** A few words may stand in a longer text by chance: that text may be only so many times as long. */
    private static final int CHANCE = 3;

    private static final int FEW_WORDS = 4;
    /** The share of a sentence's words that an item must have to be the same thing. */
    private static final double RETOLD = 0.6;

    final DocumentText document;
    final Field list;
    final Vocabulary vocabulary;

    private final boolean takesAsides;
    private final List<Integer> starts;
    private final Map<Piece, List<Proof>> cited = new HashMap<>();
    private final Lazy<List<Tokens>> items;
    private final Lazy<List<Set<String>>> itemStems;
    private final Lazy<List<Set<String>>> citedStems;
    private final Map<Piece, OpenItem> open = new HashMap<>();

    Tally(DocumentText document, Vocabulary vocabulary, Field list, VerifiedClaims verified) {
        this.document = document;
        this.vocabulary = vocabulary;
        this.list = list;
        takesAsides = list.cues().asides || (list.cues().isEmpty() && vocabulary.asksForAsides(list));
        starts = verified.starts(list);
        verified.proofs()
                .forEach(proof -> piecesOf(proof)
                        .forEach(piece -> cited.computeIfAbsent(piece, key -> new ArrayList<>())
                                .add(proof)));
        items = new Lazy<>(() -> (list.leaf()
                        ? verified.entry(list).proofs().stream().map(Stream::of)
                        : verified.items(list).accepted().stream().map(VerifiedClaims::proofs))
                .map(proofs -> new Tokens(proofs.map(this::said).collect(Collectors.joining(" "))))
                .toList());
        itemStems = new Lazy<>(() ->
                items.get().stream().map(item -> Analyzer.stemSet(item.text())).toList());
        citedStems = new Lazy<>(() -> cited.keySet().stream().map(this::stems).toList());
    }

    boolean listIsEmpty() {
        return starts.isEmpty();
    }

    /** For each item of the list, the piece in which it begins. */
    List<Piece> starts() {
        return starts.stream().map(document::pieceAt).toList();
    }

    /** The values, of any field of the agent, that rest on a piece. */
    List<Proof> proofsIn(Piece piece) {
        return cited.getOrDefault(piece, List.of());
    }

    boolean gave(List<Piece> pieces) {
        return pieces.stream().anyMatch(cited::containsKey);
    }

    /** Whether an item's values or quotes have one of some phrases. */
    boolean mentions(Phrases phrases) {
        return phrases.inAny(items.get());
    }

    /** Whether one item's values and quotes have a share of these stems. */
    boolean hasItemWith(Set<String> stems, double share) {
        return itemStems.get().stream().anyMatch(item -> has(item, stems, share));
    }

    /** Whether an item says much the same as a sentence. */
    boolean retold(Passage sentence) {
        return hasItemWith(Analyzer.stemSet(sentence.text()), RETOLD);
    }

    /** Whether an entry says again what gave a value elsewhere. One word of its own may be what it is about. */
    boolean repeats(Piece entry) {
        Set<String> stems = stems(entry);
        return citedStems.get().stream()
                .anyMatch(other -> other.containsAll(stems)
                        && (stems.size() > FEW_WORDS || other.size() <= CHANCE * stems.size()));
    }

    /** Whether a passage is an example's or a rider's, which the list does not ask for. */
    boolean aside(Passage passage) {
        Span opening = new Span(0, Math.min(2 * FEW_WORDS, passage.tokens().size()));
        Standings standings = document.standings();
        return !takesAsides
                && Stream.of(standings.example(passage, opening), standings.rider(passage, opening))
                        .anyMatch(likelihood -> likelihood.compareTo(Standings.Likelihood.LIKELY) >= 0);
    }

    List<Piece> own(Part part) {
        return document.piecesOf(part.index());
    }

    /** A part with all that stands beneath it. */
    List<Piece> whole(Part part) {
        return Stream.concat(Stream.of(part), document.sections().beneath(part).stream())
                .flatMap(each -> own(each).stream())
                .toList();
    }

    String opening(Piece piece) {
        return opening(document.text(piece.span()));
    }

    static String opening(String text) {
        List<String> words = List.of(text.split(" "));
        return words.size() <= OPENING_WORDS ? text : String.join(" ", words.subList(0, OPENING_WORDS)) + " …";
    }

    void leaveOpen(List<Piece> pieces, OpenItem.Evidence evidence) {
        leaveOpen(pieces, opening(pieces.get(0)), evidence);
    }

    /** An entry that is found in two ways is named once, with the stronger evidence. */
    void leaveOpen(List<Piece> pieces, String words, OpenItem.Evidence evidence) {
        open.merge(
                pieces.get(0),
                new OpenItem(list.path(), pieces, pieces.get(0).page(), words, evidence),
                (old, next) -> next.evidence().compareTo(old.evidence()) > 0 ? next : old);
    }

    /** In the document's order, without those that are part of another. */
    List<OpenItem> open() {
        Set<Piece> named = new HashSet<>();
        List<OpenItem> items = new ArrayList<>();
        for (OpenItem item : open.values().stream()
                .sorted(Comparator.comparingInt(each -> each.pieces().get(0).index()))
                .toList()) {
            if (!named.contains(item.pieces().get(0))) {
                items.add(item);
                named.addAll(item.evidence() == OpenItem.Evidence.HINT ? List.of() : item.pieces());
            }
        }
        return items;
    }

    /** Without its bullet or number. */
    private Set<String> stems(Piece piece) {
        Part part = document.sections().partOf(piece.slice().block());
        String text = document.text(piece.span());
        return Analyzer.stemSet(
                part != null && text.startsWith(part.marker())
                        ? text.substring(part.marker().length())
                        : text);
    }

    private Stream<Piece> piecesOf(Proof proof) {
        return Stream.concat(Stream.of(proof.match()), proof.further().stream())
                .flatMap(match -> match.spans().stream())
                .map(document::piecesOf)
                .flatMap(pieces -> skips(proof) ? withoutGaps(pieces, proof) : pieces.stream())
                .distinct();
    }

    /** What "first … last" skips gave nothing, unless the value retells it or it is a sub-item of the first. */
    private Stream<Piece> withoutGaps(List<Piece> pieces, Proof proof) {
        if (pieces.size() <= 2) {
            return pieces.stream();
        }
        Set<String> said = Analyzer.stemSet(proof.value().asText() + " " + quotes(proof));
        Part first = document.sections().partOf(pieces.get(0).slice().block());
        List<Piece> item = first == null || first.marker().isEmpty() || first.heading() ? List.of() : whole(first);
        return pieces.stream()
                .filter(piece -> piece.equals(pieces.get(0))
                        || piece.equals(pieces.get(pieces.size() - 1))
                        || item.contains(piece)
                        || has(said, stems(piece), RETOLD));
    }

    private static boolean skips(Proof proof) {
        String quotes = quotes(proof);
        return proof.claim().fromModel() && (quotes.contains("…") || quotes.contains("..."));
    }

    private static String quotes(Proof proof) {
        return proof.claim().further().stream()
                .map(quote -> " " + quote.words())
                .collect(Collectors.joining("", proof.claim().quote(), ""));
    }

    private static boolean has(Set<String> words, Set<String> stems, double share) {
        return stems.stream().filter(words::contains).count() >= share * stems.size();
    }

    /** A value with its quote, and with the label that the quote stands under. */
    private String said(Proof proof) {
        return Stream.of(
                        Stream.of(proof.value().asText()),
                        skips(proof)
                                ? Stream.of(quotes(proof))
                                : proof.match().spans().stream().map(document::text),
                        proof.passage().labels().stream().limit(1).map(Passage::text))
                .flatMap(texts -> texts)
                .collect(Collectors.joining(" "));
    }
}
