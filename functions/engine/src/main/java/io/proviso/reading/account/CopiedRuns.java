package io.proviso.reading.account;

import io.proviso.language.Analyzer;
import io.proviso.reading.account.OpenItem.Evidence;
import io.proviso.schema.Field;
import io.proviso.text.Passage;
import io.proviso.text.Piece;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;

/**
 * Counts the tables whose headers name a list's columns, and the tables and numbered lists that the list copies. It
 * matches headers by itself, and not as {@code reading.table.guess} does, so that a table which that misses is still counted.
 */
final class CopiedRuns {
    /** So many in a row from the start, and a list is copying the run, not picking from it. */
    private static final int STREAK = 5;
    /** The rows before such a streak may be a header that was not seen as one. */
    private static final int LEAD_IN = 2;

    /** In cells. Such a table after a schedule is its summary. */
    private static final int LABELLED_VALUE = 2;

    private static final int FEWEST_UNITS = 3;
    private static final int LONG_RUN = 20;
    /** The fewest letters of a word that a header cuts short, as in "Veh." */
    private static final int ABBREVIATION = 3;

    private final Tally tally;
    private final Set<Piece> starts;

    private CopiedRuns(Tally tally) {
        this.tally = tally;
        starts = new HashSet<>(tally.starts());
    }

    /** Returns whether any table has the list's columns. */
    static boolean count(Tally tally, List<PrintedList> printed, boolean byColumns) {
        CopiedRuns runs = new CopiedRuns(tally);
        List<List<Passage>> fitting = printed.stream()
                .map(PrintedList::header)
                .filter(header -> byColumns && runs.fits(header))
                .toList();
        List<String> section = null;
        for (PrintedList run : printed) {
            // Notes between the rows cut a table into several, of which only the first has the header.
            Piece first = run.units().get(0).get(0);
            boolean goesOn =
                    run.header().isEmpty() && first.row() && first.headings().equals(section);
            boolean fits = fitting.contains(run.header())
                    || (byColumns && fitting.isEmpty() && runs.namesFigure(run.header()));
            runs.count(run, fits || (goesOn && first.cells().size() > LABELLED_VALUE));
            section = fits || goesOn ? first.headings() : null;
        }
        return !fitting.isEmpty();
    }

    private void count(PrintedList run, boolean fits) {
        List<Boolean> gave = run.units().stream()
                .map(unit -> unit.stream().anyMatch(starts::contains))
                .toList();
        boolean copied = copied(gave);
        if (copied) {
            leaveOpen(run, run.units(), gave.size() >= LONG_RUN ? Evidence.COUNTED : Evidence.LISTED, false);
        } else if (fits) {
            leaveOpen(run, owed(run), Evidence.LISTED, tally.list.walk().anyMatch(Field::numeric));
        } else if (gave.contains(true)
                && tally.list.cues().isEmpty()
                && !run.units().get(0).get(0).row()) {
            leaveOpen(run, owed(run), Evidence.HINT, false);
        }
    }

    private void leaveOpen(PrintedList run, List<List<Piece>> owed, Evidence evidence, boolean figures) {
        Set<String> given =
                run.units().stream().filter(tally::gave).map(this::text).collect(Collectors.toSet());
        for (List<Piece> unit : owed) {
            Piece first = unit.get(0);
            // Where a list has figures, a row without any is a further header, or a blank form's.
            boolean blank = figures && text(unit).chars().noneMatch(Character::isDigit);
            boolean leadIn = unit.size() == 1 && !first.row() && text(unit).endsWith(":");
            if (!blank
                    && !leadIn
                    && !tally.gave(unit)
                    && !(first.row() ? given.contains(text(unit)) : tally.repeats(first))) {
                tally.leaveOpen(unit, evidence);
            }
        }
    }

    private String text(List<Piece> unit) {
        return tally.document.text(unit.get(0).span());
    }

    private static boolean copied(List<Boolean> gave) {
        int count = Collections.frequency(gave, true);
        int streak = Collections.indexOfSubList(gave, Collections.nCopies(STREAK, true));
        return gave.size() >= FEWEST_UNITS
                && ((count >= 2 && count * 2 >= gave.size()) || (streak >= 0 && streak <= LEAD_IN));
    }

    /** A list that picks the rows that bear its name, such as one line of a statement, owes nothing for the others. */
    private List<List<Piece>> owed(PrintedList run) {
        List<List<Piece>> given = run.units().stream()
                .filter(unit -> unit.stream().anyMatch(starts::contains))
                .toList();
        Set<String> name = new HashSet<>(Analyzer.stemSet(Analyzer.spelled(tally.list.name())));
        given.forEach(unit -> name.retainAll(Analyzer.stemSet(text(unit))));
        return run.units().stream()
                .filter(unit -> given.isEmpty() || Analyzer.stemSet(text(unit)).containsAll(name))
                .toList();
    }

    /** Where no table fits better, a column of one of its figures is enough for a list without cues. */
    private boolean namesFigure(List<Passage> header) {
        return tally.list.cues().isEmpty()
                && tally.list
                        .walk()
                        .filter(Field::numeric)
                        .anyMatch(
                                column -> header.stream().anyMatch(cell -> names(cell, column) && !tally.aside(cell)));
    }

    /** Whether a header names half of the list's columns or of its own, and two where there are two. */
    private boolean fits(List<Passage> header) {
        if (header.isEmpty() || tally.aside(header.get(0))) {
            return false;
        }
        List<Field> columns =
                tally.list.leaf() ? List.of(tally.list) : tally.list.element().slots();
        List<Field> labelled = columns.stream()
                .filter(column -> !column.cues().labels.isEmpty() && !column.cues().shared)
                .toList();
        List<Field> known =
                new ArrayList<>(labelled.isEmpty() || tally.list.cues().isEmpty() ? columns : labelled);
        if (tally.list.cues().isEmpty() && !tally.list.leaf()) {
            // The column of the items' names is often headed with the list's.
            known.add(tally.list);
        }
        long named = Math.min(
                known.stream()
                        .filter(column -> header.stream().anyMatch(cell -> names(cell, column)))
                        .count(),
                header.stream()
                        .filter(cell -> known.stream().anyMatch(column -> names(cell, column)))
                        .count());
        return named >= Math.max(Math.min(2, columns.size()), (Math.min(columns.size(), header.size()) + 1) / 2);
    }

    private static boolean names(Passage cell, Field column) {
        if (!column.cues().labels.isEmpty()) {
            return column.cues().labels.in(cell);
        }
        List<String> name = Analyzer.stems(Analyzer.spelled(column.name()));
        List<String> words = Analyzer.stems(cell.text());
        long shared = words.stream()
                .filter(word -> name.stream()
                        .anyMatch(own -> own.equals(word) || (word.length() >= ABBREVIATION && own.startsWith(word))))
                .count();
        return shared > 0 && 2 * shared >= words.size();
    }
}
