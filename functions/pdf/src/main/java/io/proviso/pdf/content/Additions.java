package io.proviso.pdf.content;

import io.proviso.pdf.text.Rect;
import java.util.List;

/**
 * What may have been added to a page after it was typed, on the page as shown.
 *
 * @param strokes lines that are neither straight rules nor frames
 * @param strikes those that cross words out
 * @param scrawls those that loop along as joined-up writing does
 * @param overlays pictures over words, which show through them
 * @param annotated where annotations put a stamp or ink
 */
public record Additions(
        List<Rect> strokes, List<Rect> strikes, List<Rect> scrawls, List<Picture> overlays, List<Rect> annotated) {}
