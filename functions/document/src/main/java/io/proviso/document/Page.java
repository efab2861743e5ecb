package io.proviso.document;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A page as shown, in points.
 *
 * @param problem why the page is unread, as a plain sentence
 * @param unread where its unread writing stands; empty if the page was read, or if the fault is the whole page's
 * @param markings where a stamp, handwriting or other ink stands that may say more than the words do
 */
public record Page(
        int number,
        float width,
        float height,
        Origin origin,
        @Nullable String problem,
        List<Box> unread,
        Opens opens,
        List<Box> markings) {
    /** What begins on a page of a portfolio. */
    public enum Opens {
        NOTHING,
        FILE,
        /** The page is blank, and stands for a file that could not be read. */
        UNREAD_FILE,
        /** The same, for want of its password. */
        LOCKED_FILE
    }

    public Page(int number, float width, float height, Origin origin, @Nullable String problem) {
        this(number, width, height, origin, problem, List.of());
    }

    public Page(int number, float width, float height, Origin origin, @Nullable String problem, List<Box> unread) {
        this(number, width, height, origin, problem, unread, Opens.NOTHING);
    }

    public Page(
            int number,
            float width,
            float height,
            Origin origin,
            @Nullable String problem,
            List<Box> unread,
            Opens opens) {
        this(number, width, height, origin, problem, unread, opens, List.of());
    }

    public Page withMarkings(List<Box> boxes) {
        return new Page(number, width, height, origin, problem, unread, opens, boxes);
    }

    public boolean standsForFile() {
        return opens == Opens.UNREAD_FILE || opens == Opens.LOCKED_FILE;
    }

    /** The problem, with its place if only part of the page is unread. */
    public String whyUnread() {
        return problem
                + unread.stream()
                        .reduce(Box::union)
                        .map(box -> " The place is " + box.inWords() + ".")
                        .orElse("");
    }

    /** Where the page's words came from. */
    public enum Origin {
        TEXT,
        OCR,
        /** Blank, or a picture with nothing to read. */
        EMPTY,
        /** It has content, and nothing could read all of it. */
        UNREAD
    }
}
