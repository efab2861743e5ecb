package io.proviso.pdf.text;

import io.proviso.document.Word;
import java.util.List;

/**
 * What layout needs of a page, in its {@link Frame}.
 *
 * @param rules visible straight lines, each with no width or no height
 * @param shades areas with a coloured background
 */
public record PageElements(Frame frame, List<PageWord> tokens, List<Rect> rules, List<Rect> shades) {

    /** The words that a reader sees as the page's text. */
    public List<PageWord> seen() {
        return tokens.stream()
                .filter(token -> token.word().mark() != Word.Mark.INVISIBLE && token.pose() != PageWord.Pose.WATERMARK)
                .toList();
    }

    public List<PageWord> hidden() {
        return tokens.stream()
                .filter(token -> token.word().mark() == Word.Mark.INVISIBLE)
                .toList();
    }

    public PageElements with(List<PageWord> others) {
        return new PageElements(frame, others, rules, shades);
    }
}
