package io.proviso.document;

import java.awt.image.BufferedImage;
import java.util.List;

/** Reads a page, or regions of one, whose embedded text is missing or useless. */
public interface Ocr {

    /** The page in the two forms that engines take; each is made only when asked for. */
    interface Scan {
        int page();

        BufferedImage image(int dpi);

        byte[] pdf();

        /** The lines of writing to read, outside which the page is blanked. Empty if the whole page is to be read. */
        default List<Box> regions() {
            return List.of();
        }

        /** How the regions' writing runs: 0 rightwards, 1 down, 2 leftwards, 3 up. */
        default int turns() {
            return 0;
        }
    }

    /** Stored with a document that has unread pages, which an engine of another name parses again. Never change one. */
    default String name() {
        return "unnamed";
    }

    /**
     * The words on the page, with boxes as a viewer shows it.
     *
     * @throws UnreadableException if this page cannot be read; any other exception stops the whole document
     */
    List<Word> read(Scan scan);
}
