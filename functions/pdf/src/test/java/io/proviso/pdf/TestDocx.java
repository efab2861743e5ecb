package io.proviso.pdf;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;

/** Builds Word documents for tests. Their XML is written without the prefix {@code w:}. */
public final class TestDocx {
    private static final String LINKS = "http://schemas.openxmlformats.org/officeDocument/2006/relationships";
    private static final String SPACES =
            " xmlns='http://schemas.openxmlformats.org/wordprocessingml/2006/main' xmlns:r='" + LINKS + "'";

    private final Map<String, byte[]> files = new LinkedHashMap<>();
    private final StringBuilder links = new StringBuilder();

    /** A paragraph for each line, of which the first is a title. */
    public static byte[] of(String title, String... lines) {
        return new TestDocx()
                .body("<p>" + run("<b/><sz val='36'/>", title) + "</p>"
                        + Stream.of(lines).map(TestDocx::paragraph).collect(Collectors.joining()));
    }

    public static String run(String properties, String text) {
        return "<r><rPr>" + properties + "</rPr><t>" + text + "</t></r>";
    }

    public static String run(String text) {
        return run("", text);
    }

    public static String paragraph(String text) {
        return "<p>" + run(text) + "</p>";
    }

    /** A part such as {@code styles}, whose relationship has its name for an id. */
    public TestDocx part(String name, String content) {
        return link(name, "Target='" + name + ".xml'").file("word/" + name + ".xml", xml(name, content));
    }

    public TestDocx link(String name, String target) {
        links.append("<Relationship Id='%s' Type='%s/%s' %s/>".formatted(name, LINKS, name, target));
        return this;
    }

    public TestDocx file(String name, byte[] content) {
        files.put(name, content);
        return this;
    }

    public byte[] body(String content) {
        return document(xml("document", "<body>" + content + "</body>"));
    }

    public byte[] document(byte[] xml) {
        String main = "<Relationship Id='main' Type='" + LINKS + "/officeDocument' Target='word/document.xml'/>";
        return file("_rels/.rels", xml("Relationships", main))
                .file("word/_rels/document.xml.rels", xml("Relationships", links.toString()))
                .file("word/document.xml", xml)
                .zip();
    }

    public byte[] zip() {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (ZipOutputStream zip = new ZipOutputStream(bytes)) {
            for (Map.Entry<String, byte[]> file : files.entrySet()) {
                zip.putNextEntry(new ZipEntry(file.getKey()));
                zip.write(file.getValue());
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return bytes.toByteArray();
    }

    private static byte[] xml(String root, String content) {
        return ("<" + root + SPACES + ">" + content + "</" + root + ">").getBytes(StandardCharsets.UTF_8);
    }
}
