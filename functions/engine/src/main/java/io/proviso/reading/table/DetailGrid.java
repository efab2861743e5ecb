package io.proviso.reading.table;

import io.proviso.text.Segment;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;

/**
 * A small table of sums among a row's details, such as "Paid" and "Reserve" beside "Medical" and "Total".
 *
 * @param sums under the words of their row and their column; several if the record has several grids
 * @param rest the row's other details
 */
public record DetailGrid(Map<String, List<Segment>> sums, List<TableEntry.Detail> rest) {
    public static DetailGrid in(List<TableEntry.Detail> details) {
        Map<String, List<Segment>> sums = new LinkedHashMap<>();
        List<TableEntry.Detail> rest = new ArrayList<>();
        TextLine head = null;
        for (TableEntry.Detail detail : details) {
            TextLine line = detail.line();
            if (head != null && under(head, line)) {
                TextLine labels = head;
                rest.removeIf(other -> other.line().equals(labels));
                for (int at = 0; at < head.size(); at++) {
                    sums.computeIfAbsent(
                                    line.first().text() + " "
                                            + head.segments().get(at).text(),
                                    words -> new ArrayList<>())
                            .add(line.segments().get(at + 1));
                }
            } else {
                rest.add(detail);
                head = line.size() > 1 && !line.hasFigure() && !line.labelled() ? line : null;
            }
        }
        return new DetailGrid(sums, rest);
    }

    static boolean under(TextLine head, TextLine line) {
        return line.size() == head.size() + 1
                && !line.first().kind().figure()
                && IntStream.range(0, head.size())
                        .allMatch(at -> line.segments().get(at + 1).kind().figure()
                                && line.segments()
                                                .get(at + 1)
                                                .overlap(head.segments().get(at))
                                        > 0);
    }
}
