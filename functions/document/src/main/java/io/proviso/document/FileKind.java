package io.proviso.document;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.util.EnumSet;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** What a file is, told by its content. */
public enum FileKind {
    PDF("a PDF", "application/pdf"),
    DOCX("a Word document", "application/vnd.openxmlformats-officedocument.wordprocessingml.document"),
    PNG("a PNG picture", "image/png"),
    JPEG("a JPEG picture", "image/jpeg"),
    TIFF("a TIFF picture", "image/tiff"),
    DOC("an old Word document (.doc)"),
    XLS("an old Excel workbook (.xls)"),
    XLSX("an Excel workbook (XLSX)"),
    PPTX("a PowerPoint presentation (PPTX)"),
    OUTLOOK("an Outlook message (.msg)"),
    ENCRYPTED_OFFICE("an encrypted Office document, such as a DOCX with a password"),
    OLD_OFFICE("an old Office file, such as a .doc"),
    OPEN_DOCUMENT("an OpenDocument or EPUB file"),
    RTF("a Rich Text (RTF) document"),
    ZIP("a zip archive"),
    HEIC("a HEIC or AVIF picture"),
    GIF("a GIF picture"),
    WEBP("a WebP picture"),
    BIG_TIFF("a BigTIFF picture"),
    WEB_PAGE("a web page"),
    UNKNOWN("of an unknown kind");

    /** How much of a file tells its kind, unless it is a zip or an old Office file. */
    public static final int HEAD = 1024;

    private static final int ZIP_ENTRY = 46;
    private static final int ZIP_END = 22;
    private static final int OFFICE_ENTRY = 128;

    private final String description;
    private final @Nullable String mediaType;

    FileKind(String description) {
        this(description, null);
    }

    FileKind(String description, @Nullable String mediaType) {
        this.description = description;
        this.mediaType = mediaType;
    }

    public boolean readable() {
        return mediaType != null;
    }

    public boolean needsConversion() {
        return readable() && this != PDF;
    }

    public String mediaType() {
        return mediaType == null ? "application/octet-stream" : mediaType;
    }

    /** Why a file of this kind does not open as a PDF. */
    public UnreadableException notAPdf() {
        return new UnreadableException(
                "not_a_pdf",
                (this == UNKNOWN ? "The file is not a PDF." : "The file is " + description + ", not a PDF.")
                        + " Proviso reads PDF, DOCX, PNG, JPEG and TIFF.");
    }

    public UnreadableException damaged() {
        return new UnreadableException("damaged_file", "The file is " + description + " that is cut off or damaged.");
    }

    public static FileKind of(byte[] file) {
        String head = new String(file, 0, Math.min(file.length, HEAD), StandardCharsets.ISO_8859_1);
        // A signature at the very start comes first: an archive may begin with a PDF inside it.
        return switch (head.substring(0, Math.min(4, head.length()))) {
            case "\211PNG" -> PNG;
            case "II*\0", "MM\0*" -> TIFF;
            case "II+\0", "MM\0+" -> BIG_TIFF;
            case "GIF8" -> GIF;
            case "{\\rt" -> RTF;
            case "PK\3\4", "PK\5\6" -> ofZip(file, head);
            case "\320\317\21\340" -> ofOffice(file);
            default -> ofHead(head);
        };
    }

    private static FileKind ofHead(String head) {
        if (head.startsWith("\377\330\377")) {
            return JPEG;
        }
        if (head.contains("%PDF-")) {
            return PDF;
        }
        if (head.matches("(?s).{4}ftyp(he..|m[is]f1|avi[fs]).*")) {
            return HEIC;
        }
        if (head.matches("(?s)RIFF.{4}WEBP.*")) {
            return WEBP;
        }
        return head.matches("(?is).*<(!doctype html|html).*") ? WEB_PAGE : UNKNOWN;
    }

    /** By the names in the archive's directory, so that nothing is unpacked. */
    private static FileKind ofZip(byte[] file, String head) {
        ByteBuffer zip = ByteBuffer.wrap(file).order(ByteOrder.LITTLE_ENDIAN);
        int end = file.length - ZIP_END;
        while (end >= 0 && zip.getInt(end) != 0x06054b50) {
            end--;
        }
        int at = end < 0 ? -1 : zip.getInt(end + 16);
        if (at < 0) {
            // Cut off, or with 64-bit offsets.
            boolean word = new String(file, StandardCharsets.ISO_8859_1).contains("\0word/");
            return word ? DOCX : ZIP;
        }
        Set<FileKind> found = EnumSet.of(head.startsWith("mimetype", 30) ? OPEN_DOCUMENT : ZIP);
        while (at >= 0 && at <= end - ZIP_ENTRY && zip.getInt(at) == 0x02014b50) {
            int length = Math.min(zip.getChar(at + 28), end - at - ZIP_ENTRY);
            String name = new String(file, at + ZIP_ENTRY, length, StandardCharsets.ISO_8859_1);
            Map.of("word", DOCX, "xl", XLSX, "ppt", PPTX).forEach((folder, kind) -> {
                if (name.startsWith(folder) && name.matches("[a-z]+[/\\\\][^/]+\\.xml")) {
                    found.add(kind);
                }
            });
            at += ZIP_ENTRY + length + zip.getChar(at + 30) + zip.getChar(at + 32);
        }
        return found.iterator().next();
    }

    /** By the name of a stream: each begins an entry of the file's directory. */
    private static FileKind ofOffice(byte[] file) {
        Map<String, FileKind> streams = Map.of(
                "EncryptedPackage",
                ENCRYPTED_OFFICE,
                "WordDocument",
                DOC,
                "Workbook",
                XLS,
                "__nameid_version",
                OUTLOOK);
        for (int at = 0; at + OFFICE_ENTRY <= file.length; at += OFFICE_ENTRY) {
            FileKind kind = streams.get(new String(file, at, 32, StandardCharsets.UTF_16LE).replace("\0", ""));
            if (kind != null) {
                return kind;
            }
        }
        return OLD_OFFICE;
    }
}
