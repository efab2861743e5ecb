package io.proviso.pdf.file;

import io.proviso.pdf.content.Limits;
import io.proviso.pdf.content.PageContent;
import io.proviso.pdf.content.Resources;
import io.proviso.pdf.text.PageWord;
import java.io.IOException;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** The page that a portfolio or a dynamic form shows in a viewer that cannot show its real content. */
public final class ViewerNotice {
    private static final int MOST_WORDS = 150;
    private static final Pattern WORDS =
            Pattern.compile("(?i)\\b(acrobat|adobe reader|pdf (viewer|portfolio|package))\\b");

    private static final Pattern FIGURE = Pattern.compile("\\p{Sc}|\\d{3}|\\d/\\d");

    private static final int FEWEST_WORDS = 5;
    private static final Pattern WAIT = Pattern.compile("(?i)\\b(please wait|loading|viewer|adobe|acrobat|xfa)\\b");
    private static final Pattern SUM = Pattern.compile("\\p{Sc} ?\\d|\\d,\\d{3}");

    private ViewerNotice() {}

    /** Whether the file's own pages are nothing but that one. */
    public static boolean isAllOf(PdfFile file) {
        return textOf(file).isPresent();
    }

    /** The same, and with no sum, date or reference beside it: a short letter may mention a viewer too. */
    public static boolean isAllOfAndStatesNothing(PdfFile file) {
        return textOf(file).filter(text -> !FIGURE.matcher(text).find()).isPresent();
    }

    /**
     * For a form that asks to be drawn by the viewer: whether its pages state no sum, and are all but blank or ask to wait,
     * in one language or two.
     */
    static boolean isPlaceholder(PdfFile file) {
        return onlyPage(file)
                .filter(page -> {
                    int words = page.sheet().tokens().size();
                    String text = text(page);
                    return !SUM.matcher(text).find()
                            && (words < FEWEST_WORDS
                                    ? page.pictures().isEmpty()
                                            || WAIT.matcher(text).find()
                                    : words <= 2 * MOST_WORDS
                                            && WAIT.matcher(text).find());
                })
                .isPresent();
    }

    private static Optional<String> textOf(PdfFile file) {
        return onlyPage(file)
                .filter(page -> page.sheet().tokens().size() <= MOST_WORDS)
                .map(ViewerNotice::text)
                .filter(text -> WORDS.matcher(text).find());
    }

    private static String text(PageContent page) {
        return page.sheet().tokens().stream().map(PageWord::text).collect(Collectors.joining(" "));
    }

    private static Optional<PageContent> onlyPage(PdfFile file) {
        try {
            return file.pageCount() > 1
                    ? Optional.empty()
                    : Optional.of(PageContent.read(
                            file.page(1), 1, new Resources(file.document()), Limits.DEFAULT.startClock()));
        } catch (IOException | RuntimeException e) {
            // The parser meets the same fault, and reports the page.
            return Optional.empty();
        }
    }
}
