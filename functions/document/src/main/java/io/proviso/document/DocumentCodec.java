package io.proviso.document;

import java.io.BufferedInputStream;
import java.io.BufferedOutputStream;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.DataInputStream;
import java.io.DataOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.zip.Deflater;
import java.util.zip.DeflaterOutputStream;
import java.util.zip.InflaterInputStream;
import org.jspecify.annotations.Nullable;

/**
 * The stored form of a document: a version byte, then deflated binary. Enums are stored by position, so their
 * constants may only be added to at the end.
 */
public final class DocumentCodec {
    private static final int VERSION = 1;
    private static final int HAS_TAIL = 0x40;
    private static final int UNCERTAIN = 0x20;
    private static final int MARK = 0x1f;

    private DocumentCodec() {}

    public static byte[] encode(Document document) {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        bytes.write(VERSION);
        Deflater deflater = new Deflater(Deflater.BEST_SPEED);
        try (var out = new DataOutputStream(new BufferedOutputStream(new DeflaterOutputStream(bytes, deflater)))) {
            writeText(out, document.title());
            writeAll(out, document.pages(), DocumentCodec::writePage);
            writeAll(out, document.blocks(), DocumentCodec::writeBlock);
            for (Page page : document.pages()) {
                writeAll(out, page.unread(), DocumentCodec::writeBox);
                out.writeByte(page.opens().ordinal());
            }
            for (Page page : document.pages()) {
                writeAll(out, page.markings(), DocumentCodec::writeBox);
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        } finally {
            deflater.end();
        }
        return bytes.toByteArray();
    }

    public static Document decode(byte[] stored) {
        if (stored.length == 0 || stored[0] != VERSION) {
            throw new IllegalArgumentException("The stored document is in a format that this release does not know.");
        }
        var bytes = new ByteArrayInputStream(stored, 1, stored.length - 1);
        try (var in = new DataInputStream(new BufferedInputStream(new InflaterInputStream(bytes)))) {
            String title = readText(in);
            List<Page> pages = readAll(in, DocumentCodec::readPage);
            List<Block> blocks = readAll(in, DocumentCodec::readBlock);
            return new Document(title, withLaterFields(in, pages), blocks);
        } catch (IOException e) {
            throw new UncheckedIOException("The stored document is damaged.", e);
        }
    }

    /** Unread boxes, a portfolio's seams and markings stand last, where the first release neither writes nor looks. */
    private static List<Page> withLaterFields(DataInputStream in, List<Page> pages) throws IOException {
        if (atEnd(in)) {
            return pages;
        }
        List<Page> boxed = new ArrayList<>();
        for (Page page : pages) {
            boxed.add(new Page(
                    page.number(),
                    page.width(),
                    page.height(),
                    page.origin(),
                    page.problem(),
                    readAll(in, DocumentCodec::readBox),
                    Page.Opens.values()[in.readByte()]));
        }
        for (int at = 0; at < boxed.size() && !atEnd(in); at++) {
            boxed.set(at, boxed.get(at).withMarkings(readAll(in, DocumentCodec::readBox)));
        }
        return List.copyOf(boxed);
    }

    private static boolean atEnd(DataInputStream in) throws IOException {
        in.mark(1);
        boolean end = in.read() < 0;
        in.reset();
        return end;
    }

    private static void writePage(DataOutputStream out, Page page) throws IOException {
        out.writeInt(page.number());
        out.writeFloat(page.width());
        out.writeFloat(page.height());
        out.writeByte(page.origin().ordinal());
        writeText(out, page.problem());
    }

    private static Page readPage(DataInputStream in) throws IOException {
        return new Page(
                in.readInt(), in.readFloat(), in.readFloat(), Page.Origin.values()[in.readByte()], readText(in));
    }

    private static void writeBlock(DataOutputStream out, Block block) throws IOException {
        out.writeByte(block.kind().ordinal());
        if (block.kind() == Block.Kind.TABLE) {
            writeAll(out, block.rows(), DocumentCodec::writeRow);
        } else {
            out.writeByte(block.level());
            writeAll(out, block.words(), DocumentCodec::writeWord);
        }
    }

    private static Block readBlock(DataInputStream in) throws IOException {
        Block.Kind kind = Block.Kind.values()[in.readByte()];
        return kind == Block.Kind.TABLE
                ? Block.table(readAll(in, DocumentCodec::readRow))
                : Block.of(kind, in.readByte(), readAll(in, DocumentCodec::readWord));
    }

    private static void writeRow(DataOutputStream out, Row row) throws IOException {
        out.writeBoolean(row.header());
        out.writeInt(row.cells().size());
        for (Cell cell : row.cells()) {
            out.writeInt(cell.column());
            out.writeInt(cell.columnSpan());
            out.writeInt(cell.rowSpan());
            writeAll(out, cell.words(), DocumentCodec::writeWord);
        }
    }

    private static Row readRow(DataInputStream in) throws IOException {
        return new Row(in.readBoolean(), readAll(in, DocumentCodec::readCell));
    }

    private static Cell readCell(DataInputStream in) throws IOException {
        return new Cell(in.readInt(), in.readInt(), in.readInt(), readAll(in, DocumentCodec::readWord));
    }

    private static void writeWord(DataOutputStream out, Word word) throws IOException {
        Box tail = word.tail();
        out.writeByte(word.mark().ordinal() | (tail == null ? 0 : HAS_TAIL) | (word.certainty() == 1 ? 0 : UNCERTAIN));
        writeText(out, word.text());
        out.writeShort(word.page());
        writeBox(out, word.box());
        if (tail != null) {
            writeBox(out, tail);
        }
        if (word.certainty() != 1) {
            out.writeFloat(word.certainty());
        }
    }

    private static Word readWord(DataInputStream in) throws IOException {
        int flags = in.readByte();
        return new Word(
                Objects.requireNonNull(readText(in)),
                in.readUnsignedShort(),
                readBox(in),
                (flags & HAS_TAIL) == 0 ? null : readBox(in),
                Word.Mark.values()[flags & MARK],
                (flags & UNCERTAIN) == 0 ? 1 : in.readFloat());
    }

    private static void writeBox(DataOutputStream out, Box box) throws IOException {
        out.writeFloat(box.left());
        out.writeFloat(box.top());
        out.writeFloat(box.width());
        out.writeFloat(box.height());
    }

    private static Box readBox(DataInputStream in) throws IOException {
        return new Box(in.readFloat(), in.readFloat(), in.readFloat(), in.readFloat());
    }

    private static void writeText(DataOutputStream out, @Nullable String text) throws IOException {
        byte[] bytes = text == null ? new byte[0] : text.getBytes(StandardCharsets.UTF_8);
        out.writeInt(text == null ? -1 : bytes.length);
        out.write(bytes);
    }

    private static @Nullable String readText(DataInputStream in) throws IOException {
        int length = in.readInt();
        return length < 0 ? null : new String(in.readNBytes(length), StandardCharsets.UTF_8);
    }

    private static <T> void writeAll(DataOutputStream out, List<T> items, ItemWriter<T> writer) throws IOException {
        out.writeInt(items.size());
        for (T item : items) {
            writer.write(out, item);
        }
    }

    private static <T> List<T> readAll(DataInputStream in, ItemReader<T> reader) throws IOException {
        List<T> items = new ArrayList<>();
        for (int left = in.readInt(); left > 0; left--) {
            items.add(reader.read(in));
        }
        return List.copyOf(items);
    }

    private interface ItemWriter<T> {
        void write(DataOutputStream out, T item) throws IOException;
    }

    private interface ItemReader<T> {
        T read(DataInputStream in) throws IOException;
    }
}
