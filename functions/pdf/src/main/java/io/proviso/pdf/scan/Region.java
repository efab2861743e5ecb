package io.proviso.pdf.scan;

import io.proviso.pdf.text.Rect;

/**
 * A phrase that a page shows and its embedded text lacks, in the page's frame.
 *
 * @param ink all that an OCR engine should see of it
 * @param line the room that it would take as typed text
 */
public record Region(Rect ink, Rect line) {}
