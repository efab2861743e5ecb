package io.proviso.pdf.content;

import io.proviso.pdf.text.Rect;
import io.proviso.pdf.text.Style;
import java.awt.geom.AffineTransform;
import java.io.IOException;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.Set;
import org.apache.pdfbox.cos.COSArray;
import org.apache.pdfbox.cos.COSBase;
import org.apache.pdfbox.cos.COSDictionary;
import org.apache.pdfbox.cos.COSName;
import org.apache.pdfbox.cos.COSNumber;
import org.apache.pdfbox.cos.COSStream;
import org.apache.pdfbox.pdmodel.common.PDRectangle;
import org.apache.pdfbox.util.Matrix;
import org.jspecify.annotations.Nullable;

/** Runs a content stream onto a canvas. It decodes no image and no colour profile. */
final class Interpreter {
    private static final int MAX_SAVED_STATES = 4096;
    private static final int TOLERATED_UNKNOWN_OPERATORS = 8;
    /** In points. */
    private static final int NARROWEST_OVERLAY = 15;

    private static final int MOST_OVERLAYS = 20;
    private static final Set<String> IGNORED = Set.of(
            "ET", "G", "RG", "K", "CS", "SC", "SCN", "J", "j", "M", "d", "ri", "i", "d0", "d1", "MP", "DP", "BX", "EX",
            "true", "false", "null");

    private final Resources shared;
    private final Canvas canvas;
    private final Rect page;
    private final Runnable clock;
    private final @Nullable COSDictionary resources;
    private final int depth;
    private final PathBuilder outline;
    private final TextCursor pen;
    private final Deque<GraphicsState> saved = new ArrayDeque<>();
    private GraphicsState state;
    private int unknownOperators;
    private int inlineStart;

    /** Bytes of this stream and of those that enclose it. */
    private long held;

    private MarkedSections marks;

    Interpreter(
            Resources shared, Canvas canvas, GraphicsState state, @Nullable COSDictionary resources, Runnable clock) {
        this(shared, canvas, state.clip, state, resources, clock, 0);
    }

    private Interpreter(
            Resources shared,
            Canvas canvas,
            Rect page,
            GraphicsState state,
            @Nullable COSDictionary resources,
            Runnable clock,
            int depth) {
        this.shared = shared;
        this.canvas = canvas;
        this.page = page;
        this.state = state;
        this.resources = resources;
        this.clock = clock;
        this.depth = depth;
        outline = new PathBuilder(canvas);
        pen = new TextCursor(canvas, page);
        marks = new MarkedSections(canvas, false, false);
    }

    void run(byte[] content) throws IOException {
        held += content.length;
        if (held > Limits.STREAM_BYTES) {
            throw Limits.streamTooLarge();
        }
        Lexer in = new Lexer(content);
        int count = 0;
        for (String operator = in.next(); operator != null; operator = in.next()) {
            if (count++ % 1024 == 0) {
                clock.run();
            }
            boolean known =
                    path(operator, in) || text(operator, in) || graphics(operator, in) || IGNORED.contains(operator);
            unknownOperators += known ? 0 : 1;
        }
        if (unknownOperators > Math.max(Math.min(TOLERATED_UNKNOWN_OPERATORS, count / 2), count / 200)) {
            throw new IOException("The content stream is corrupt");
        }
    }

    /** Draws a form XObject after a further transform. */
    void form(COSStream form, AffineTransform placement) throws IOException {
        if (depth == Limits.NESTING) {
            throw new PageLimitException("Its drawings are nested more than " + Limits.NESTING + " deep.");
        }
        GraphicsState inner = state.copy();
        inner.concatenate(placement);
        inner.concatenate(matrixOf(form));
        inner.blended |= state.fillAlpha < 1;
        COSArray bounds = form.getCOSArray(COSName.BBOX);
        if (bounds != null) {
            PDRectangle box = new PDRectangle(bounds);
            inner.clip = inner.clip.intersection(
                    inner.shown(box.getLowerLeftX(), box.getLowerLeftY(), box.getWidth(), box.getHeight()));
        }
        COSDictionary own = form.getCOSDictionary(COSName.RESOURCES);
        Interpreter nested =
                new Interpreter(shared, canvas, page, inner, own == null ? resources : own, clock, depth + 1);
        nested.marks = new MarkedSections(canvas, hidden() || switchedOff(form), marks.watermark());
        nested.held = held;
        nested.run(Streams.decode(form));
    }

    boolean switchedOff(COSDictionary drawing) {
        return shared.switchedOff(drawing.getDictionaryObject(COSName.OC));
    }

    static AffineTransform matrixOf(COSStream form) {
        return Matrix.createMatrix(form.getDictionaryObject(COSName.MATRIX)).createAffineTransform();
    }

    private boolean path(String operator, Lexer in) {
        switch (operator) {
            case "m" -> outline.moveTo(state, in.number(0), in.number(1));
            case "l" -> outline.lineTo(state, in.number(0), in.number(1));
            case "c", "v", "y" -> outline.curve(state, in);
            case "re" -> outline.rectangle(state, in.number(0), in.number(1), in.number(2), in.number(3));
            case "h" -> outline.close();
            case "W", "W*" -> outline.clip();
            case "n" -> outline.paint(state, false, false);
            case "f", "F", "f*" -> outline.paint(state, !hidden(), false);
            case "S" -> outline.paint(state, false, !hidden());
            case "B", "B*" -> outline.paint(state, !hidden(), !hidden());
            case "s", "b", "b*" -> {
                outline.close();
                outline.paint(state, !hidden() && !operator.equals("s"), !hidden());
            }
            default -> {
                return false;
            }
        }
        return true;
    }

    private boolean text(String operator, Lexer in) throws IOException {
        switch (operator) {
            case "BT" -> pen.place(new AffineTransform());
            case "Tm" -> pen.place(matrix(in));
            case "Td" -> pen.move(in.number(0), in.number(1));
            case "TD" -> {
                state.leading = -in.number(1);
                pen.move(in.number(0), in.number(1));
            }
            case "T*" -> pen.move(0, -state.leading);
            case "Tc" -> state.characterSpacing = in.number(0);
            case "Tw" -> state.wordSpacing = in.number(0);
            case "Tz" -> state.stretch = in.number(0) / 100;
            case "TL" -> state.leading = in.number(0);
            case "Ts" -> state.rise = in.number(0);
            case "Tr" -> state.textMode = (int) in.number(0);
            case "Tf" -> {
                state.typeface = shared.typeface(Resources.find(resources, COSName.FONT, in.name()));
                state.fontSize = in.number(0);
            }
            case "Tj", "TJ" -> show(in);
            case "'", "\"" -> {
                if (in.count() == 2) {
                    state.wordSpacing = in.number(0);
                    state.characterSpacing = in.number(1);
                }
                pen.move(0, -state.leading);
                show(in);
            }
            default -> {
                return false;
            }
        }
        return true;
    }

    private boolean graphics(String operator, Lexer in) throws IOException {
        switch (operator) {
            case "q" -> {
                if (saved.size() == MAX_SAVED_STATES) {
                    saved.removeLast();
                }
                saved.push(state.copy());
            }
            case "Q" -> state = saved.isEmpty() ? state : saved.pop();
            case "cm" -> state.concatenate(matrix(in));
            case "w" -> state.lineWidth = in.number(0);
            case "g", "rg", "k" -> {
                state.fillIsDevice = true;
                state.setFill(in);
            }
            case "cs" -> {
                state.fillIsDevice = Resources.deviceSpace(resources, in.name());
                state.fill = state.fillIsDevice ? 0 : Style.UNKNOWN_COLOUR;
            }
            case "sc", "scn" -> state.setFill(in);
            case "gs" -> parameters(Resources.find(resources, COSName.EXT_G_STATE, in.name()));
            case "sh" -> canvas.paint(state.clip, Style.UNKNOWN_COLOUR, false);
            case "Do" -> object(Resources.find(resources, COSName.XOBJECT, in.name()));
            case "BI" -> inlineStart = in.position() - operator.length();
            case "ID" -> {
                in.skipImageData();
                picture(null, in.source(inlineStart));
                inlineStart = in.position();
            }
            case "BMC", "BDC" ->
                marks.begin(
                        in.dictionary(), shared.switchedOff(Resources.find(resources, COSName.PROPERTIES, in.name())));
            case "EMC" -> marks.end();
            default -> {
                return false;
            }
        }
        return true;
    }

    private void show(Lexer in) throws IOException {
        if (state.typeface == null) {
            state.typeface = shared.typeface(null);
        }
        pen.show(state, in.strings(), hidden(), marks.watermark());
    }

    private boolean hidden() {
        return marks.hidden();
    }

    private void parameters(@Nullable COSBase found) throws IOException {
        if (!(found instanceof COSDictionary parameters)) {
            return;
        }
        state.fillAlpha = parameters.getFloat(COSName.CA_NS, state.fillAlpha);
        state.strokeAlpha = parameters.getFloat(COSName.CA, state.strokeAlpha);
        state.lineWidth = parameters.getFloat(COSName.LW, state.lineWidth);
        COSBase mode = parameters.getDictionaryObject(COSName.BM);
        state.blended |= (mode != null && !COSName.NORMAL.equals(mode))
                || parameters.getCOSDictionary(COSName.SMASK) != null
                || parameters.getBoolean(COSName.OP_NS, false);
        COSArray font = parameters.getCOSArray(COSName.FONT);
        if (font != null && font.size() == 2 && font.getObject(1) instanceof COSNumber size) {
            state.typeface = shared.typeface(font.getObject(0));
            state.fontSize = size.floatValue();
        }
    }

    private void object(@Nullable COSBase found) throws IOException {
        if (found instanceof COSStream stream) {
            if (COSName.IMAGE.equals(stream.getCOSName(COSName.SUBTYPE))) {
                picture(stream, new byte[0]);
            } else if (COSName.FORM.equals(stream.getCOSName(COSName.SUBTYPE))) {
                form(stream, new AffineTransform());
            }
        } else {
            canvas.lacksDrawing = true;
        }
    }

    private void picture(@Nullable COSStream stream, byte[] inline) {
        Rect place = state.shown(0, 0, 1, 1).intersection(state.clip);
        if (hidden() || place.area() == 0 || (stream != null && switchedOff(stream))) {
            return;
        }
        canvas.inlineBytes += inline.length;
        if (canvas.inlineBytes > Limits.STREAM_BYTES) {
            throw Limits.streamTooLarge();
        }
        canvas.paint(place, Style.UNKNOWN_COLOUR, false);
        Picture picture = new Picture(place, state.transform, stream, inline, resources);
        Canvas.keep(canvas.pictures, picture);
        if (!canvas.glyphs.isEmpty() && state.paintsWholeRectangles() && !picture.cutOut()) {
            Canvas.keep(canvas.covers, new Cover(picture, canvas.glyphs.size()));
        }
        if ((picture.seeThrough() || !state.paintsWholeRectangles())
                && place.width() > NARROWEST_OVERLAY
                && canvas.overlays.size() < MOST_OVERLAYS
                && canvas.glyphs.stream()
                        .anyMatch(glyph -> place.holdsCentreOf(glyph.area(glyph.along, glyph.end())))) {
            canvas.overlays.add(picture);
        }
    }

    private static AffineTransform matrix(Lexer in) {
        return in.count() < 6
                ? new AffineTransform()
                : new AffineTransform(
                        in.number(0), in.number(1), in.number(2), in.number(3), in.number(4), in.number(5));
    }
}
