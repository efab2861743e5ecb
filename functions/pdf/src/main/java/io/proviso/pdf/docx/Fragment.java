package io.proviso.pdf.docx;

/** A part of a paragraph. */
sealed interface Fragment {
    record Letters(String text, RunStyle lettering) implements Fragment {}

    /** Room that is kept for a picture, or for something that is lost. */
    record Room(double width, double height, Spot spot) implements Fragment {}

    enum Gap implements Fragment {
        TAB,
        LINE,
        PAGE
    }
}
