package io.proviso.pdf.file;

import io.proviso.pdf.content.Limits;
import io.proviso.pdf.content.PageContent;
import io.proviso.pdf.content.Resources;
import io.proviso.pdf.text.PageWord;
import java.io.IOException;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;

/** The page that a portfolio or a dynamic form shows in a viewer that cannot show its real content. */
public final class ViewerNotice {
    private static final int MOST_WORDS = 150;
    private static final Pattern WORDS =
            Pattern.compile("(?i)\\b(acrobat|adobe reader|pdf (viewer|portfolio|package))\\b");

    private static final Pattern FIGURE = Pattern.compile("\\p{Sc}|\\d{3}|\\d/\\d");

    private ViewerNotice() {}

    /** Whether the file's own pages are nothing but that one. */
    public static boolean isAllOf(PdfFile file) {
        return textOf(file).isPresent();
    }

    /** The same, and with no sum, date or reference beside it: a short letter may mention a viewer too. */
    public static boolean isAllOfAndStatesNothing(PdfFile file) {
        return textOf(file).filter(text -> !FIGURE.matcher(text).find()).isPresent();
    }

    private static Optional<String> textOf(PdfFile file) {
        if (file.pageCount() > 1) {
            return Optional.empty();
        }
        try {
            PageContent page =
                    PageContent.read(file.page(1), 1, new Resources(file.document()), Limits.DEFAULT.startClock());
            List<String> words =
                    page.sheet().tokens().stream().map(PageWord::text).toList();
            return Optional.of(String.join(" ", words))
                    .filter(text ->
                            words.size() <= MOST_WORDS && WORDS.matcher(text).find());
        } catch (IOException | RuntimeException e) {
            // The parser meets the same fault, and reports the page.
            return Optional.empty();
        }
    }
}
