package io.proviso.pdf.docx;

import java.awt.geom.Rectangle2D;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** Finds what a drawing holds: pictures, text boxes, lettering, and things that cannot be drawn. */
final class Drawings {
    private static final double EMU_TO_A_POINT = 12_700;
    private static final Pattern SIDE = Pattern.compile("(?:^|;)\\s*(width|height):([^;]+)");

    final List<Fragment.Room> rooms = new ArrayList<>();
    final List<XmlElement> textBoxes = new ArrayList<>();
    /** Of a watermark, other WordArt, or shapes pasted from another program. */
    final List<String> slogans = new ArrayList<>();

    private final Docx docx;
    private final String part;

    Drawings(Docx docx, String part, XmlElement drawing) {
        this.docx = docx;
        this.part = part;
        walk(drawing, 0, 0);
    }

    static Fragment.Room lost(String thing) {
        return new Fragment.Room(60, 8, Spot.Loss.of(thing));
    }

    private void walk(XmlElement element, double outerWidth, double outerHeight) {
        Map<String, Double> sides = new HashMap<>(Map.of("width", outerWidth, "height", outerHeight));
        SIDE.matcher(element.attribute("style"))
                .results()
                .filter(side -> side.group(2).matches(".*[a-z]"))
                .forEach(side -> sides.put(side.group(1), XmlElement.length(side.group(2), 0)));
        XmlElement extent = element.child("extent");
        double width = extent.exists() ? extent.number("cx", 0) / EMU_TO_A_POINT : sides.getOrDefault("width", 0.0);
        double height = extent.exists() ? extent.number("cy", 0) / EMU_TO_A_POINT : sides.getOrDefault("height", 0.0);
        switch (element.name()) {
            case "txbxContent" -> textBoxes.add(element);
            case "textpath" -> slogans.add(element.attribute("string"));
            case "txBody" ->
                element.children("p")
                        .forEach(line ->
                                slogans.add(line.find("t").map(XmlElement::text).collect(Collectors.joining())));
            case "blipFill" ->
                picture(element.child("blip").attribute("r:embed"), width, height, shown(element.child("srcRect")));
            case "imagedata" -> {
                if (element.attributes().keySet().stream().anyMatch(key -> key.matches("r:.*|src"))) {
                    picture(element.attribute("r:id"), width, height, shown(XmlElement.NONE));
                }
            }
            case "chart" -> rooms.add(lost("a chart"));
            case "relIds" -> rooms.add(lost("a SmartArt diagram"));
            case "OLEObject", "objectEmbed", "control" -> rooms.add(lost("an embedded file or control"));
            case "contentPart" -> rooms.add(lost("handwriting"));
            default -> element.content().forEach(child -> walk(child, width, height));
        }
    }

    private void picture(String id, double width, double height, Rectangle2D shown) {
        Optional<String> target = docx.archive.target(part, id);
        rooms.add(target.flatMap(docx::picture)
                .map(picture -> {
                    // Its own proportions, since the size may be that of a group around it.
                    double across = picture.width() * shown.getWidth();
                    double down = picture.height() * shown.getHeight();
                    double scale = width > 0 && height > 0 ? Math.min(width / across, height / down) : 0.75;
                    return new Fragment.Room(across * scale, down * scale, new Spot.Figure(picture, shown));
                })
                .orElseGet(() -> lost(
                        target.isPresent()
                                ? "a picture that is damaged or in a format such as EMF"
                                : "a link to a picture outside the file")));
    }

    private static Rectangle2D shown(XmlElement crop) {
        double left = crop.number("l", 0) / 1e5;
        double bottom = crop.number("b", 0) / 1e5;
        return new Rectangle2D.Double(
                left,
                bottom,
                Math.max(0.01, 1 - left - crop.number("r", 0) / 1e5),
                Math.max(0.01, 1 - bottom - crop.number("t", 0) / 1e5));
    }
}
