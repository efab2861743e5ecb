package io.proviso.pdf.table;

import io.proviso.pdf.text.Line;
import io.proviso.pdf.text.Lines;
import io.proviso.pdf.text.PageWord;
import io.proviso.pdf.text.Rect;
import java.util.List;

/** What the frame around some text shows, and what stands on it. */
final class Frames {
    /** In points. */
    private static final float CAPTION_HEIGHT = 12;

    private Frames() {}

    /** The areas to read by themselves, if a frame holds labels and values or an address, and may have other text beside it. */
    static List<Rect> panel(Rect frame, List<Lattice.Room> rooms, List<PageWord> tokens, Rect page) {
        List<Line> lines = rooms.stream().flatMap(room -> room.lines().stream()).toList();
        if (lines.size() < 2 || frame.width() >= 0.7f * page.width()) {
            return List.of();
        }
        long labelled = lines.stream()
                .filter(line -> line.labelled() && line.tokens().size() < 10)
                .count();
        if (lines.size() > 2
                && (rooms.stream().anyMatch(room -> !room.gutters().isEmpty()) || labelled > 0.6 * lines.size())) {
            return List.of(frame);
        }
        if (lines.size() >= 8 || lines.stream().noneMatch(Line::endsAddress)) {
            return List.of();
        }
        List<Line> captions = captions(frame, tokens);
        return captions.isEmpty() ? List.of(frame) : List.of(Rect.around(captions, Line::rect), frame);
    }

    /** The rules of one more row, if a name in bold stands on each column of a frame. */
    static Rules headerAbove(Rect frame, List<Lattice.Room> rooms, List<PageWord> tokens) {
        List<Rect> columns = rooms.stream()
                .filter(room -> room.slot().row() == 0)
                .map(Lattice.Room::area)
                .toList();
        List<Line> names = columns.size() < 2 ? List.of() : captions(frame, tokens);
        boolean named = !names.isEmpty()
                && names.size() == columns.size()
                && names.stream().allMatch(name -> name.bold() && !name.text().matches(".*[\\d:].*"))
                && columns.stream().allMatch(column -> names.stream().anyMatch(name -> over(name, column)));
        if (!named) {
            return Rules.NONE;
        }
        float top = frame.top() - 1.5f * CAPTION_HEIGHT;
        return new Rules(
                List.of(new Rect(frame.left(), top, frame.right(), top)),
                columns.stream()
                        .map(column -> new Rect(column.left(), top, column.left(), frame.top()))
                        .toList());
    }

    /** The phrases that stand on a frame; none if one runs on past its sides. */
    private static List<Line> captions(Rect frame, List<PageWord> tokens) {
        Rect strip = new Rect(-Float.MAX_VALUE, frame.top() - CAPTION_HEIGHT, Float.MAX_VALUE, frame.top());
        List<Line> above = Lines.phrases(Lines.within(strip, tokens)).stream()
                .filter(line -> line.rect().sharedWidth(frame) > 0)
                .toList();
        return above.stream().allMatch(line -> over(line, frame)) ? above : List.of();
    }

    private static boolean over(Line line, Rect area) {
        return line.rect().sharedWidth(area) > line.rect().width() - Rules.TOLERANCE;
    }
}
