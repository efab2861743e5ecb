package io.proviso.text;

import io.proviso.language.Span;
import org.jspecify.annotations.Nullable;

/**
 * Something that a form asks to be answered with yes or no.
 *
 * @param subject the words that ask
 * @param whole those, and the answers with their boxes
 * @param answer null if no box is ticked, or both are
 * @param boxed whether it is answered by ticks, and not in words
 */
public record PrintedQuestion(
        Span subject, Span whole, @Nullable Boolean answer, boolean boxed) {}
