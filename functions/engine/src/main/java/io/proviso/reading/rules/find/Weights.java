package io.proviso.reading.rules.find;

/** The levels that the finders share. A clue's score runs from {@link Weighing#ENOUGH} to about 1. */
public final class Weights {
    /** The confidence of words that are copied from a place that is surely the field's. */
    public static final double COPIED = 0.85;
    /** The confidence of words that a pattern or a nearby label picked out. */
    public static final double PICKED_OUT = 0.8;
    /** The confidence of a label or a kind that is chosen for want of a better one. */
    public static final double ASSUMED = 0.75;

    /** From this likeness on, a label or a header is taken for a field's. */
    public static final double ALIKE = 0.55;
    /** From this likeness on, it can hardly mean anything else. */
    public static final double SAME = 0.75;

    /** The score of words that can mean nothing else, such as a value in the cell beside its label. */
    static final double SURE = 0.9;
    /** The score of a phrase that states the value outright. */
    static final double STATED = 0.85;
    /** The score of a cue that is usually right. */
    static final double LIKELY = 0.72;
    /** The score of a cue that gives a value only while nothing speaks against it. */
    static final double POSSIBLE = 0.6;
    /** The score of a cue that gives no value without support or repetition. */
    static final double FAINT = 0.4;

    /** The steps by which a circumstance raises or lowers a score. */
    static final double TINY_STEP = 0.05;

    static final double SMALL_STEP = 0.1;
    static final double STEP = 0.15;
    static final double LARGE_STEP = 0.2;

    private Weights() {}
}
