package io.proviso.pdf.convert;

import io.proviso.document.Page;
import io.proviso.document.UnreadableException;
import io.proviso.pdf.content.Limits;
import io.proviso.pdf.content.PageLimitException;
import io.proviso.pdf.file.NewPdf;
import io.proviso.pdf.file.PageNotes;
import io.proviso.pdf.file.PdfFile;
import io.proviso.pdf.file.ViewerNotice;
import java.io.IOException;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.UnaryOperator;
import org.apache.pdfbox.cos.COSArray;
import org.apache.pdfbox.cos.COSBase;
import org.apache.pdfbox.cos.COSDictionary;
import org.apache.pdfbox.cos.COSName;
import org.apache.pdfbox.multipdf.PDFMergerUtility;
import org.apache.pdfbox.pdmodel.PDPage;
import org.apache.pdfbox.pdmodel.common.PDRectangle;
import org.apache.pdfbox.pdmodel.common.filespecification.PDComplexFileSpecification;
import org.apache.pdfbox.pdmodel.encryption.AccessPermission;
import org.apache.pdfbox.pdmodel.encryption.StandardProtectionPolicy;
import org.jspecify.annotations.Nullable;

/**
 * Joins the files of a portfolio into one PDF, and notes where each begins. Those that need the password come after the
 * others, so that giving it later moves no page. Last comes a blank, unread page for each that cannot be read.
 */
final class Portfolio {
    private static final String LOCKED = "password_required";
    private static final int MOST_FILES = 100;
    private static final int MOST_LEVELS = 3;
    private static final int KEY_BITS = 256;
    private static final int LONGEST_NAME = 100;

    private final NewPdf pdf;
    private final @Nullable String password;
    private final UnaryOperator<byte[]> toPdf;
    private final List<Member> locked = new ArrayList<>();
    private final List<Unread> unread = new ArrayList<>();
    private int files;
    private long unpacked;

    @SuppressWarnings("ArrayRecordComponent")
    private record Member(String name, byte[] content, int level) {}

    private record Unread(String code, String sentence) {}

    Portfolio(NewPdf pdf, @Nullable String password, UnaryOperator<byte[]> toPdf) {
        this.pdf = pdf;
        this.password = password;
        this.toPdf = toPdf;
    }

    void add(PdfFile portfolio) throws IOException {
        addFiles(portfolio, 1);
        int open = pdf.document().getNumberOfPages();
        for (int at = 0; at < locked.size(); at++) {
            addMember(locked.get(at), password);
        }
        int pages = pdf.document().getNumberOfPages();
        if (pages == 0) {
            throw unread.isEmpty()
                    ? new UnreadableException("no_readable_text", "The portfolio holds no files.")
                    : new UnreadableException(
                            unread.get(0).code(), unread.get(0).sentence());
        }
        for (Unread file : unread) {
            PDPage page = pdf.addPage(PDRectangle.LETTER.getWidth(), PDRectangle.LETTER.getHeight());
            PageNotes.setOpens(page, file.code().equals(LOCKED) ? Page.Opens.LOCKED_FILE : Page.Opens.UNREAD_FILE);
            PageNotes.addLoss(page, file.sentence());
        }
        // The copy must not open for someone who could not open the original.
        if (password != null && (pages > open || portfolio.document().isEncrypted())) {
            var policy = new StandardProtectionPolicy(password, password, new AccessPermission());
            policy.setEncryptionKeyLength(KEY_BITS);
            pdf.document().protect(policy);
        }
    }

    private void addFiles(PdfFile portfolio, int level) throws IOException {
        if (level > MOST_LEVELS) {
            throw UnreadableException.over(MOST_LEVELS, "portfolios inside one another");
        }
        List<Member> members = new ArrayList<>();
        COSDictionary names =
                portfolio.document().getDocumentCatalog().getCOSObject().getCOSDictionary(COSName.NAMES);
        collect(names == null ? null : names.getCOSDictionary(COSName.EMBEDDED_FILES), level, members, new HashSet<>());
        if (!ViewerNotice.isAllOfAndStatesNothing(portfolio)) {
            append(portfolio);
        }
        for (Member member : members) {
            addMember(member, null);
        }
    }

    private void collect(@Nullable COSBase node, int level, List<Member> members, Set<COSBase> seen) {
        if (!(node instanceof COSDictionary branch) || !seen.add(branch)) {
            return;
        }
        COSArray entries = Objects.requireNonNullElseGet(branch.getCOSArray(COSName.NAMES), COSArray::new);
        for (int at = 1; at < entries.size(); at += 2) {
            if (++files > MOST_FILES) {
                throw UnreadableException.over(MOST_FILES, "files in a portfolio");
            }
            var file =
                    new PDComplexFileSpecification(entries.getObject(at) instanceof COSDictionary found ? found : null);
            String name = Objects.requireNonNullElse(file.getFilename(), "number " + files)
                    .replaceAll("\\p{C}", "");
            unpack(file, name.substring(0, Math.min(name.length(), LONGEST_NAME)), level)
                    .ifPresent(members::add);
        }
        COSArray kids = Objects.requireNonNullElseGet(branch.getCOSArray(COSName.KIDS), COSArray::new);
        for (int at = 0; at < kids.size(); at++) {
            collect(kids.getObject(at), level, members, seen);
        }
    }

    private Optional<Member> unpack(PDComplexFileSpecification file, String name, int level) {
        try {
            var stream = file.getEmbeddedFile() == null ? file.getEmbeddedFileUnicode() : file.getEmbeddedFile();
            if (stream == null) {
                throw new IOException("The file is not embedded");
            }
            byte[] content = stream.toByteArray();
            unpacked += content.length;
            if (unpacked > Limits.STREAM_BYTES) {
                throw Limits.streamTooLarge();
            }
            return Optional.of(new Member(name, content, level));
        } catch (PageLimitException e) {
            throw UnreadableException.over(Limits.STREAM_BYTES >> 20, "MB when unpacked");
        } catch (IOException e) {
            passOver(name, new UnreadableException("damaged_pdf", "Its content is missing or damaged."));
            return Optional.empty();
        }
    }

    private void addMember(Member member, @Nullable String key) throws IOException {
        PdfFile file;
        try {
            byte[] content = toPdf.apply(member.content());
            unpacked += Math.max(0, content.length - member.content().length);
            file = PdfFile.open(content, key);
        } catch (UnreadableException e) {
            if (e.code().equals(LOCKED) && key == null && password != null) {
                locked.add(member);
            } else {
                passOver(member.name(), e);
            }
            return;
        }
        try (file) {
            if (unpacked > Limits.STREAM_BYTES) {
                throw UnreadableException.over(Limits.STREAM_BYTES >> 20, "MB when unpacked");
            }
            if (file.isPortfolio()) {
                addFiles(file, member.level() + 1);
            } else if (file.hasLostPages()) {
                passOver(
                        member.name(),
                        new UnreadableException("damaged_pdf", "The PDF is damaged: pages are missing."));
            } else {
                append(file);
            }
        }
    }

    private void passOver(String name, UnreadableException cause) {
        unread.add(
                new Unread(cause.code(), "The portfolio's file \"" + name + "\" was not read. " + cause.getMessage()));
    }

    /** With its form fields and its hidden layers, which a copy of the pages alone would lose. */
    private void append(PdfFile file) throws IOException {
        pdf.makeRoom(file.pageCount());
        int first = pdf.document().getNumberOfPages();
        COSDictionary catalog = file.document().getDocumentCatalog().getCOSObject();
        Set<COSName> kept = Set.of(COSName.TYPE, COSName.PAGES, COSName.ACRO_FORM, COSName.OCPROPERTIES);
        List.copyOf(catalog.keySet()).stream()
                .filter(key -> !kept.contains(key))
                .forEach(catalog::removeItem);
        Optional.ofNullable(catalog.getCOSDictionary(COSName.ACRO_FORM))
                .ifPresent(form -> form.removeItem(COSName.XFA));

        new PDFMergerUtility().appendDocument(pdf.document(), file.document());
        PageNotes.setOpens(pdf.document().getPage(first), Page.Opens.FILE);
    }
}
