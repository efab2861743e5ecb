package io.proviso.pdf;

import io.proviso.document.Ocr;
import io.proviso.document.Page;
import io.proviso.pdf.content.Limits;
import io.proviso.pdf.content.PageContent;
import io.proviso.pdf.content.PageLimitException;
import io.proviso.pdf.content.Resources;
import io.proviso.pdf.file.PdfFile;
import io.proviso.pdf.layout.PageDraft;
import io.proviso.pdf.scan.Scans;
import io.proviso.pdf.scan.TextGap;
import io.proviso.pdf.scan.TextGaps;
import io.proviso.pdf.text.Frame;
import io.proviso.pdf.text.PageElements;
import java.io.IOException;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Reads the pages of one open file. Whatever is wrong with a page costs that page only. For one thread. */
final class PageReader {

    private static final int SHAPES_PER_WORD = 6;

    /** @param words the memory it takes, counted in words */
    record Result(Page page, PageDraft draft, int words) {}

    private final PdfFile file;
    private final Limits limits;
    private final Resources resources;
    private final TextGaps gaps;
    private final Scans scans;

    PageReader(PdfFile file, @Nullable Ocr ocr, Limits limits) {
        this.file = file;
        this.limits = limits;
        resources = new Resources(file.document());
        gaps = new TextGaps(file, limits);
        scans = new Scans(file, ocr, limits);
    }

    Result read(int number) {
        PageElements sheet = new PageElements(new Frame(number, 612, 792, 0), List.of(), List.of(), List.of());
        PageContent content;
        TextGap gap;
        try {
            sheet = new PageElements(PageContent.frameOf(file.page(number), number), List.of(), List.of(), List.of());
            content = PageContent.read(file.page(number), number, resources, limits.startClock());
            sheet = content.sheet();
            gap = gaps.in(content);
        } catch (PageLimitException e) {
            return result(Scans.Reading.unread(sheet, String.valueOf(e.getMessage())));
        } catch (IOException | RuntimeException | StackOverflowError e) {
            return result(Scans.Reading.unread(sheet, "It is damaged."));
        } catch (OutOfMemoryError e) {
            // An image decoder believes the sizes in its own data, and asks for it all at once.
            return result(Scans.Reading.unread(sheet, "It needs more memory than there is."));
        }
        // Outside the guard: a failed model call must stop the document, not pass for a bad page.
        return result(scans.read(content, gap));
    }

    private static Result result(Scans.Reading reading) {
        PageElements sheet = reading.sheet();
        Frame frame = sheet.frame();
        PageDraft draft = PageDraft.of(sheet);
        return new Result(
                new Page(
                                frame.page(),
                                frame.width(),
                                frame.height(),
                                reading.origin(),
                                reading.problem(),
                                reading.unread())
                        .withMarkings(reading.markings()),
                draft,
                sheet.tokens().size()
                        + (draft.rules().across().size()
                                        + draft.rules().down().size()
                                        + draft.shades().size())
                                / SHAPES_PER_WORD);
    }
}
