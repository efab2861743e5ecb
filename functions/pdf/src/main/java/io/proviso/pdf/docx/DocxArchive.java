package io.proviso.pdf.docx;

import io.proviso.document.FileKind;
import io.proviso.document.UnreadableException;
import io.proviso.pdf.content.Limits;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Stream;
import java.util.zip.CRC32;
import javax.xml.stream.XMLInputFactory;
import javax.xml.stream.XMLStreamConstants;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;
import org.apache.commons.compress.archivers.zip.ZipArchiveEntry;
import org.apache.commons.compress.archivers.zip.ZipFile;
import org.apache.commons.compress.utils.SeekableInMemoryByteChannel;

/** The parts of a DOCX, unpacked as they are needed and within the caps. Nothing outside the file can be reached. */
final class DocxArchive implements AutoCloseable {
    private static final int XML_BYTES = 32 << 20;
    private static final int MOST_ELEMENTS = 600_000;
    private static final int DEEPEST = 100;

    private final ZipFile zip;
    private final Map<String, ZipArchiveEntry> entries = new HashMap<>();
    private final Map<String, XmlElement> parsed = new HashMap<>();
    private long unpacked;
    private long xmlBytes;
    private int elements;

    DocxArchive(byte[] file) throws IOException {
        zip = ZipFile.builder()
                .setSeekableByteChannel(new SeekableInMemoryByteChannel(file))
                .get();
        zip.getEntries()
                .asIterator()
                .forEachRemaining(entry -> entries.put(entry.getName().toLowerCase(Locale.ROOT), entry));
    }

    /** The part that another refers to by this id; empty if it is outside the file, or missing. */
    Optional<String> target(String from, String id) {
        return related(from, link -> link.attribute("Id").equals(id)).findFirst();
    }

    /** The part of a type, such as {@code styles}, that belongs to another. The file's root is the empty name. */
    Optional<String> ofType(String from, String type) {
        return allOfType(from, type).findFirst();
    }

    Stream<String> allOfType(String from, String type) {
        return related(from, link -> link.attribute("Type").endsWith("/" + type));
    }

    private Stream<String> related(String from, Predicate<XmlElement> wanted) {
        String folder = from.substring(0, from.lastIndexOf('/') + 1);
        String links = folder + "_rels/" + from.substring(folder.length()) + ".rels";
        return (entries.containsKey(links) ? xml(links) : XmlElement.NONE)
                .children().stream()
                        .filter(wanted)
                        .filter(link -> !link.attribute("TargetMode").equals("External"))
                        .map(link -> resolve(folder, link.attribute("Target")))
                        .filter(entries::containsKey);
    }

    private static String resolve(String folder, String target) {
        Deque<String> path = new ArrayDeque<>();
        for (String step : ((target.startsWith("/") ? "" : folder) + target).split("/", -1)) {
            if (step.equals("..")) {
                path.pollLast();
            } else if (!step.matches("\\.?")) {
                path.add(step);
            }
        }
        return String.join("/", path).toLowerCase(Locale.ROOT);
    }

    byte[] bytes(String part) throws IOException {
        byte[] content = read(part, Limits.STREAM_BYTES - unpacked, Limits.STREAM_BYTES >> 20, "MB of pictures");
        unpacked += content.length;
        return content;
    }

    /** The sizes that an archive states are not believed. */
    private byte[] read(String part, long room, int limit, String unit) throws IOException {
        ZipArchiveEntry entry = Objects.requireNonNull(entries.get(part));
        try (InputStream in = zip.getInputStream(entry)) {
            byte[] content = in.readNBytes((int) room + 1);
            if (content.length > room) {
                throw UnreadableException.over(limit, unit + " when unpacked");
            }
            CRC32 checksum = new CRC32();
            checksum.update(content);
            if (checksum.getValue() != entry.getCrc()) {
                throw new IOException("A part fails its checksum");
            }
            return content;
        }
    }

    XmlElement xml(String part) {
        return parsed.computeIfAbsent(part, this::parse);
    }

    private XmlElement parse(String part) {
        XMLInputFactory factory = XMLInputFactory.newDefaultFactory();
        factory.setProperty(XMLInputFactory.SUPPORT_DTD, false);
        factory.setProperty(XMLInputFactory.IS_SUPPORTING_EXTERNAL_ENTITIES, false);
        try {
            byte[] content = read(part, XML_BYTES - xmlBytes, XML_BYTES >> 20, "MB of XML");
            xmlBytes += content.length;
            XMLStreamReader reader = factory.createXMLStreamReader(new ByteArrayInputStream(content));
            while (reader.next() != XMLStreamConstants.START_ELEMENT) {
                if (reader.getEventType() == XMLStreamConstants.DTD) {
                    throw new UnreadableException(
                            "damaged_file",
                            "The Word document declares XML entities or a DTD, which Word never writes.");
                }
            }
            return element(reader, 1);
        } catch (IOException | XMLStreamException e) {
            throw FileKind.DOCX.damaged();
        }
    }

    private XmlElement element(XMLStreamReader reader, int depth) throws XMLStreamException {
        if (depth >= DEEPEST) {
            throw UnreadableException.over(DEEPEST, "levels of nested XML");
        }
        if (++elements > MOST_ELEMENTS) {
            throw UnreadableException.over(MOST_ELEMENTS, "XML elements");
        }
        String name = reader.getLocalName();
        Map<String, String> attributes = new HashMap<>();
        for (int at = 0; at < reader.getAttributeCount(); at++) {
            String key = reader.getAttributeLocalName(at);
            boolean link = String.valueOf(reader.getAttributeNamespace(at)).endsWith("/relationships");
            if (!key.startsWith("rsid")) {
                attributes.put(link ? "r:" + key : key, reader.getAttributeValue(at));
            }
        }
        List<XmlElement> children = new ArrayList<>();
        StringBuilder text = new StringBuilder();
        while (reader.next() != XMLStreamConstants.END_ELEMENT) {
            if (reader.isStartElement()) {
                children.add(element(reader, depth + 1));
            } else if (reader.isCharacters()) {
                text.append(reader.getText());
            }
        }
        return new XmlElement(
                name, Map.copyOf(attributes), List.copyOf(children), text.isEmpty() ? "" : text.toString());
    }

    @Override
    public void close() throws IOException {
        zip.close();
    }
}
