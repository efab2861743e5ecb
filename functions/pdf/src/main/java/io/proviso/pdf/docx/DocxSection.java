package io.proviso.pdf.docx;

import io.proviso.document.FileKind;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * Blocks that share a paper size, headers and footers.
 *
 * @param margins the parts that hold its headers and footers, by names such as {@code header first}
 */
record DocxSection(List<XmlElement> blocks, XmlElement properties, Map<String, String> margins) {
    private static final double SMALLEST_PAPER = 288;
    private static final double LARGEST_PAPER = 1584;
    private static final double LEAST_MARGIN = 18;

    /** A section that starts no new page, as one does for columns, is part of the one before. */
    static List<DocxSection> of(Docx docx) {
        XmlElement body = docx.archive.xml(docx.main).child("body");
        if (!body.exists()) {
            throw FileKind.DOCX.damaged();
        }
        List<DocxSection> sections = new ArrayList<>();
        List<XmlElement> blocks = new ArrayList<>();
        Map<String, String> margins = new HashMap<>();
        for (Iterator<XmlElement> rest = flat(body).iterator(); rest.hasNext(); ) {
            XmlElement block = rest.next();
            blocks.add(block);
            XmlElement end =
                    block.name().equals("sectPr") ? block : block.child("pPr").child("sectPr");
            if (end.exists() || !rest.hasNext()) {
                Stream.of("header", "footer")
                        .forEach(kind -> end.children(kind + "Reference")
                                .forEach(link -> margins.put(
                                        kind + " " + link.attribute("type"),
                                        docx.archive
                                                .target(docx.main, link.attribute("r:id"))
                                                .orElseThrow(FileKind.DOCX::damaged))));
                DocxSection section = new DocxSection(blocks, end, Map.copyOf(margins));
                if (!sections.isEmpty() && section.goesOnFrom(sections.get(sections.size() - 1))) {
                    sections.get(sections.size() - 1).blocks.addAll(blocks);
                } else {
                    sections.add(section);
                }
                blocks = new ArrayList<>();
            }
        }
        return sections;
    }

    /** A content control may hold whole sections. */
    private static Stream<XmlElement> flat(XmlElement holder) {
        return holder.children().stream()
                .flatMap(block -> block.name().equals("sdt")
                                && !block.child("sdtPr").child("showingPlcHdr").on()
                        ? flat(block.child("sdtContent"))
                        : Stream.of(block));
    }

    private boolean goesOnFrom(DocxSection before) {
        return properties.child("type").value().equals("continuous")
                && width() == before.width()
                && margins.equals(before.margins);
    }

    double width() {
        return paper("w", 612);
    }

    double height() {
        return paper("h", 792);
    }

    private double paper(String side, double usual) {
        return Math.max(
                SMALLEST_PAPER, Math.min(LARGEST_PAPER, properties.child("pgSz").points(side, usual)));
    }

    double margin(String side) {
        double stated = properties.child("pgMar").points(side, side.endsWith("er") ? 36 : 72);
        return Math.max(LEAST_MARGIN, Math.min(Math.abs(stated), Math.min(width(), height()) / 6));
    }

    double textWidth() {
        return width() - margin("left") - margin("right");
    }

    /** The part that holds the {@code header} or {@code footer} of a page. */
    Optional<String> part(String kind, boolean firstPage, boolean evenPage) {
        String type = firstPage && properties.child("titlePg").on() ? "first" : evenPage ? "even" : "default";
        return Optional.ofNullable(margins.get(kind + " " + type));
    }
}
