package io.proviso.pdf.content;

import io.proviso.pdf.text.Markers;
import io.proviso.pdf.text.Rect;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** Gives every tick box one of two signs, however it was made. On a page where none is ticked, squares are bullets or decoration. */
final class BoxSigns {

    private static final Set<String> TICKED = Set.of(Markers.TICKED, "☑", "⊠", "◉", "⦿");
    private static final Set<String> HOLLOW = Set.of(Markers.UNTICKED, "□", "❑", "❒", "◻");
    private static final Map<String, String> HOLLOW_OF = Map.of("■", "□", "●", "○", "◉", "○", "⦿", "○");
    private static final int MOST = 500;

    /** In ems: how far apart the two boxes of a question may be. */
    private static final float PAIR = 12;

    private BoxSigns() {}

    static void add(Canvas canvas) {
        List<Glyph> shapes = canvas.glyphs.stream()
                .filter(glyph -> !glyph.text.isEmpty() && glyph.text.charAt(0) > 0x2200 && glyph.inked())
                .toList();
        List<Glyph> hollow = among(shapes, HOLLOW);
        if (!canvas.squares.isEmpty() || !hollow.isEmpty()) {
            List<Glyph> marks = canvas.glyphs.stream()
                    .filter(glyph -> Markers.isTickMark(glyph.text) && glyph.inked())
                    .toList();
            hollow.stream().filter(box -> ticked(area(box), marks, canvas)).forEach(box -> {
                canvas.glyphs.removeAll(inside(area(box), marks));
                box.text = Markers.TICKED;
            });
            addDrawn(canvas, marks);
        }
        pairFilledShapes(shapes);
        List<Glyph> ticked = among(shapes, TICKED);
        if (!ticked.isEmpty()) {
            among(shapes, HOLLOW).forEach(box -> box.text = Markers.UNTICKED);
            ticked.stream().filter(box -> !box.text.equals("☑")).forEach(box -> box.text = Markers.TICKED);
        }
    }

    private static void addDrawn(Canvas canvas, List<Glyph> marks) {
        List<Rect> squares = canvas.squares.stream().distinct().limit(MOST).toList();
        if (squares.stream().noneMatch(square -> ticked(square, marks, canvas))) {
            return;
        }
        List<Glyph> signs = new ArrayList<>();
        Set<Glyph> used = new HashSet<>();
        for (Rect square : squares) {
            List<Glyph> written = inside(square, canvas.glyphs);
            boolean marked = written.size() == 1 && marks.contains(written.get(0));
            if ((written.isEmpty() || marked) && squares.stream().noneMatch(other -> adjoins(square, other))) {
                String sign = ticked(square, marks, canvas) ? Markers.TICKED : Markers.UNTICKED;
                signs.add(Glyph.sign(sign, square, Integer.MAX_VALUE));
                used.addAll(written);
            }
        }
        if (signs.stream().anyMatch(sign -> sign.text.equals(Markers.TICKED))) {
            canvas.glyphs.removeAll(used);
            signs.forEach(canvas::add);
        }
    }

    /** Squares in a close row take one character each. */
    private static boolean adjoins(Rect square, Rect other) {
        return square.sharedHeight(other) > square.height() / 2 && Math.abs(square.sharedWidth(other)) < 3;
    }

    /** "● Yes ○ No": a filled shape is a tick where its hollow twin stands beside it. */
    private static void pairFilledShapes(List<Glyph> shapes) {
        List<Glyph> hollow = among(shapes, Set.copyOf(HOLLOW_OF.values()));
        for (Glyph filled : among(shapes, HOLLOW_OF.keySet())) {
            String twin = HOLLOW_OF.get(filled.text);
            boolean radio = TICKED.contains(filled.text);
            List<Glyph> others = hollow.stream()
                    .filter(other -> other.text.equals(twin))
                    .filter(other -> radio
                            || (Math.abs(other.across - filled.across) < 1
                                    && Math.abs(other.along - filled.along) < PAIR * filled.size()))
                    .toList();
            others.forEach(other -> other.text = Markers.UNTICKED);
            filled.text = others.isEmpty() ? filled.text : Markers.TICKED;
        }
    }

    private static boolean ticked(Rect box, List<Glyph> marks, Canvas canvas) {
        return canvas.ticks.stream().filter(box::holdsCentreOf).count() >= 2
                || !inside(box, marks).isEmpty();
    }

    private static List<Glyph> inside(Rect box, List<Glyph> glyphs) {
        return glyphs.stream().filter(glyph -> box.holdsCentreOf(area(glyph))).toList();
    }

    private static List<Glyph> among(List<Glyph> glyphs, Set<String> signs) {
        return glyphs.stream()
                .filter(glyph -> signs.contains(glyph.text))
                .limit(MOST)
                .toList();
    }

    private static Rect area(Glyph glyph) {
        return glyph.area(glyph.along, glyph.end());
    }
}
