package io.proviso.pdf.file;

import io.proviso.document.Page;
import java.util.Objects;
import org.apache.pdfbox.cos.COSDictionary;
import org.apache.pdfbox.cos.COSName;
import org.apache.pdfbox.pdmodel.PDPage;

/** What a conversion has to tell of a page. It stands in the page's dictionary, so that every later parse finds it. */
public final class PageNotes {
    private static final COSName LOSS = COSName.getPDFName("ProvisoLoss");
    private static final COSName OPENS = COSName.getPDFName("ProvisoOpens");

    private PageNotes() {}

    /** @param sentence says what the page lacks of the original */
    public static void addLoss(PDPage page, String sentence) {
        String before = page.getCOSObject().getString(LOSS, "");
        if (!before.contains(sentence)) {
            page.getCOSObject().setString(LOSS, (before + " " + sentence).strip());
        }
    }

    public static void setOpens(PDPage page, Page.Opens opens) {
        page.getCOSObject().setInt(OPENS, opens.ordinal());
    }

    /** The page as read, with what is noted of it. */
    static Page applied(COSDictionary notes, Page read) {
        String loss = notes.getString(LOSS);
        Page.Opens[] kinds = Page.Opens.values();
        return new Page(
                read.number(),
                read.width(),
                read.height(),
                loss == null ? read.origin() : Page.Origin.UNREAD,
                loss == null
                        ? read.problem()
                        : (Objects.requireNonNullElse(read.problem(), "") + " " + loss.replace("\0", "")).strip(),
                read.unread(),
                kinds[Math.floorMod(notes.getInt(OPENS, 0), kinds.length)],
                read.markings());
    }
}
