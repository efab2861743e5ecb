package io.proviso.reading.verify;

import io.proviso.language.Span;
import io.proviso.text.DocumentText;
import io.proviso.text.Match;
import io.proviso.text.Passage;
import io.proviso.text.Piece;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * The document's own words at and around a quote. Support is judged on these, never on what the model typed.
 *
 * @param further the other passages that a summary rests on
 * @param cued whether the schema's cues led to these words, which shows them to be about the field
 */
record QuoteContext(DocumentText document, Match match, List<Match> further, boolean cued) {

    Piece piece() {
        return document.pieceOf(match);
    }

    /** This quote, and each further one on its own. */
    Stream<QuoteContext> each() {
        return Stream.concat(Stream.of(match), further.stream())
                .map(place -> new QuoteContext(document, place, List.of(), cued));
    }

    /** As if its whole sentences or rows were quoted. */
    QuoteContext widened() {
        return new QuoteContext(
                document,
                new Match(
                        match.spans().stream()
                                .map(document::sentences)
                                .distinct()
                                .toList(),
                        match.exact()),
                further,
                cued);
    }

    String quoted() {
        return joined(match.spans().stream().sorted(Comparator.comparingInt(Span::from)));
    }

    /** The quoted words, less those that have an empty tick box. */
    String chosen() {
        return match.spans().stream()
                .sorted(Comparator.comparingInt(Span::from))
                .map(document.tickBoxes()::chosenText)
                .collect(Collectors.joining(" | "));
    }

    /** The whole sentences or rows, and the cells that reach down into such a row. */
    String sentences() {
        Stream<Span> labels = piece().row() ? document.cellsOver(piece()).stream() : Stream.empty();
        return joined(Stream.concat(
                labels, match.spans().stream().map(document::sentences).distinct()));
    }

    /** What the quote stands under: its table's header, its row's labels, its list's introduction, and its headings. */
    String labels() {
        Passage passage = document.passageOf(match.main());
        Stream<String> header = piece().row()
                ? document.headerOf(piece()).stream().map(row -> document.text(row.span()))
                : Stream.empty();
        return Stream.concat(
                        header,
                        Stream.concat(passage.labels().stream(), passage.headings().stream())
                                .distinct()
                                .map(Passage::text))
                .collect(Collectors.joining(" | "));
    }

    /** The header rows above the quote's row; empty outside a table. */
    String header() {
        return piece().row()
                ? joined(document.headerOf(piece()).stream()
                        .filter(row -> row.index() < piece().index())
                        .map(Piece::span))
                : "";
    }

    /** The quote's pieces, so many before and after them, and the labels. */
    String around(int before, int after) {
        List<Piece> pieces = document.pieces();
        int from = Math.max(0, piece().index() - before);
        int to = Math.min(
                pieces.size() - 1, document.pieceAt(match.main().to() - 1).index() + after);
        return joined(pieces.subList(from, to + 1).stream().map(Piece::span)) + " | " + sentences() + " | " + labels();
    }

    private String joined(Stream<Span> spans) {
        return spans.map(document::text).collect(Collectors.joining(" | "));
    }
}
