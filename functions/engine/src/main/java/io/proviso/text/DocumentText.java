package io.proviso.text;

import io.proviso.base.Lazy;
import io.proviso.document.Cell;
import io.proviso.document.Document;
import io.proviso.document.Word;
import io.proviso.language.Span;
import io.proviso.report.Citation;
import io.proviso.schema.Vocabulary;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.TreeMap;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Supplier;
import java.util.stream.Stream;

/**
 * All that is known of one document's text. It is immutable, is passed as an argument, and serves every agent and both
 * readers. The words are numbered in one run, and all else points into that run:
 *
 * <ul>
 *   <li>{@link #sections}: sentences, titles and cells with their tokens, nested as the document nests them
 *   <li>{@link #pieces}: the same text in the portions that a model is shown
 *   <li>{@link #lines}: the same words by their place on the page, as a form is read
 *   <li>{@link #quotes}, {@link #standings} and {@link #origin}: where words stand, how much they count, and the locale
 *   <li>{@link #tickBoxes} and {@link #questions}: what a form has chosen, and what it answers with yes or no
 * </ul>
 */
public final class DocumentText {
    private static final int TALLEST_CELL = 40;

    private final Document document;
    private final List<Integer> withheldPages;
    private final Sections sections;
    private final PieceIndex pieces;
    private final Lazy<PageLines> lines;
    private final Lazy<Quotes> quotes;
    private final Lazy<NavigableMap<Integer, Passage>> passages;
    private final Map<Map.Entry<Class<?>, Vocabulary>, Lazy<Object>> worked;
    private final Vocabulary vocabulary;
    private final Lazy<Standings> standings = new Lazy<>(() -> new Standings(this));
    private final Lazy<TickBoxes> tickBoxes = new Lazy<>(() -> new TickBoxes(this));
    private final Lazy<List<PrintedQuestion>> questions = new Lazy<>(() -> YesOrNo.in(this));
    private final Lazy<Origin> origin = new Lazy<>(() -> new Origin(this));

    private DocumentText(MachineOrders.Screened screened) {
        document = screened.document();
        withheldPages = screened.pages();
        sections = new Sections(document);
        pieces = new PieceIndex(document, sections);
        lines = new Lazy<>(() -> new PageLines(screened.document()));
        quotes = new Lazy<>(() -> new Quotes(this));
        passages = new Lazy<>(this::passagesByFirstWord);
        worked = new ConcurrentHashMap<>();
        vocabulary = Vocabulary.BUILT_IN;
    }

    private DocumentText(DocumentText same, Vocabulary vocabulary) {
        document = same.document;
        withheldPages = same.withheldPages;
        sections = same.sections;
        pieces = same.pieces;
        lines = same.lines;
        quotes = same.quotes;
        passages = same.passages;
        worked = same.worked;
        this.vocabulary = vocabulary;
    }

    public static DocumentText of(Document document) {
        return new DocumentText(MachineOrders.screen(document));
    }

    /** The same text, with the words that a schema adds for examples, riders, endorsements and countries. */
    public DocumentText under(Vocabulary other) {
        return other.equals(vocabulary) ? this : new DocumentText(this, other);
    }

    /** A further immutable part, which a later layer works out from this text and its vocabulary alone. All agents share it. */
    public <T> T once(Class<T> type, Supplier<T> work) {
        return type.cast(worked.computeIfAbsent(Map.entry(type, vocabulary), key -> new Lazy<>(work::get))
                .get());
    }

    public Document document() {
        return document;
    }

    /** The pages on which orders to a machine reader were left out. */
    public List<Integer> withheldPages() {
        return withheldPages;
    }

    public Sections sections() {
        return sections;
    }

    public PageLines lines() {
        return lines.get();
    }

    public Quotes quotes() {
        return quotes.get();
    }

    public Standings standings() {
        return standings.get();
    }

    public Origin origin() {
        return origin.get();
    }

    public TickBoxes tickBoxes() {
        return tickBoxes.get();
    }

    public List<PrintedQuestion> questions() {
        return questions.get();
    }

    public Vocabulary vocabulary() {
        return vocabulary;
    }

    public List<Piece> pieces() {
        return pieces.all();
    }

    public List<Piece> piecesOf(int block) {
        return pieces.ofBlock(block);
    }

    public List<Piece> piecesOf(Span span) {
        return pieces().subList(
                        pieceAt(span.from()).index(), pieceAt(span.to() - 1).index() + 1);
    }

    public Piece pieceAt(int word) {
        return pieces.at(word);
    }

    /** The piece in which a passage begins. */
    public Piece pieceOf(Passage passage) {
        return pieceAt(numberOf(passage.words().get(0)));
    }

    public Piece pieceOf(Match match) {
        return pieceAt(match.main().from());
    }

    /** The header rows of the table that a row is in, or its first row if none is marked. */
    public List<Piece> headerOf(Piece row) {
        List<Piece> rows = piecesOf(row.slice().block());
        List<Piece> marked = rows.stream().takeWhile(Piece::header).toList();
        return marked.isEmpty() ? rows.subList(0, 1) : marked;
    }

    /** The merged cells that reach down into a row from above. */
    public List<Span> cellsOver(Piece row) {
        List<Span> cells = new ArrayList<>();
        List<Piece> rows = piecesOf(row.slice().block());
        int at = row.index() - rows.get(0).index();
        for (Piece above : rows.subList(Math.max(0, at - TALLEST_CELL), at)) {
            int start = above.span().from();
            for (Cell cell : above.cells()) {
                if (above.slice().from() + cell.rowSpan() > row.slice().from()
                        && !cell.words().isEmpty()) {
                    cells.add(new Span(start, start + cell.words().size()));
                }
                start += cell.words().size();
            }
        }
        return cells;
    }

    public Span all() {
        return new Span(0, pieces.words().size());
    }

    public List<Word> words(Span span) {
        return pieces.words().subList(span.from(), span.to());
    }

    public Word word(int index) {
        return pieces.words().get(index);
    }

    /** The number of one of the document's words, also of a trimmed copy of it; -1 for any other word. */
    public int numberOf(Word word) {
        return pieces.numberOf(word);
    }

    /** The sentence or cell that a match is about: in a row its last cell, and in prose the one at its middle. */
    public Passage passageOf(Span span) {
        Piece piece = pieceAt(span.from());
        int word = piece.row() ? span.to() - 1 : (span.from() + span.to()) / 2;
        int block = pieceAt(word).slice().block();
        return Stream.of(passages.get().floorEntry(word), passages.get().ceilingEntry(word))
                .filter(entry -> entry != null && entry.getValue().block() == block)
                .map(Map.Entry::getValue)
                .findFirst()
                .orElseGet(() -> new Passage(Passage.Kind.SENTENCE, block, words(span), Passage.Setting.NONE));
    }

    /** The tokens of a passage that a run of words covers. */
    public Span tokensOf(Passage passage, Span span) {
        List<Integer> numbers = passage.words().stream().map(this::numberOf).toList();
        return passage.tokensOf(
                (int) numbers.stream().filter(word -> word < span.from()).count(),
                (int) numbers.stream().filter(word -> word < span.to()).count());
    }

    /** Where runs of this document's own words stand, with the first as the main one; empty if any word is another's. */
    public Optional<Match> place(List<List<Word>> runs) {
        List<Span> spans = new ArrayList<>();
        for (int run = runs.size() - 1; run >= 0; run--) {
            int before = spans.size();
            for (Word word : runs.get(run)) {
                int number = numberOf(word);
                if (number < 0) {
                    return Optional.empty();
                }
                Span last = spans.isEmpty() ? null : spans.get(spans.size() - 1);
                boolean goesOn =
                        last != null && spans.size() > before && number >= last.to() - 1 && number <= last.to();
                spans.add(new Span(goesOn ? spans.remove(spans.size() - 1).from() : number, number + 1));
            }
        }
        return spans.isEmpty() ? Optional.empty() : Optional.of(new Match(List.copyOf(spans), true));
    }

    public boolean startsCell(int word) {
        return pieces.startsCell(word);
    }

    /** The words that are evidence, with a bar between cells. */
    public String text(Span span) {
        return pieces.text(span);
    }

    public boolean endsSentence(int word) {
        return Sentences.endsAt(
                words(pieceAt(word).span()), word - pieceAt(word).span().from());
    }

    /** The span, grown to whole sentences, or in a table to whole rows. */
    public Span sentences(Span span) {
        Piece first = pieceAt(span.from());
        Piece last = pieceAt(span.to() - 1);
        int from = span.from();
        while (from > first.span().from() && (first.row() || !endsSentence(from - 1))) {
            from--;
        }
        int to = span.to();
        while (to < last.span().to() && (last.row() || !endsSentence(to - 1))) {
            to++;
        }
        return new Span(from, to);
    }

    public List<Citation> citations(Match match) {
        return Citation.of(
                match.spans().stream().flatMap(span -> words(span).stream()).toList());
    }

    private NavigableMap<Integer, Passage> passagesByFirstWord() {
        NavigableMap<Integer, Passage> byWord = new TreeMap<>();
        sections.passages()
                .forEach(passage -> byWord.put(numberOf(passage.words().get(0)), passage));
        return byWord;
    }
}
