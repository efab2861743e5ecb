package io.proviso.pdf.docx;

import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** An element of a Word document, by its local name. A missing child is {@link #NONE}, so that paths need no checks. */
record XmlElement(String name, Map<String, String> attributes, List<XmlElement> children, String text) {
    static final XmlElement NONE = new XmlElement("", Map.of(), List.of(), "");
    private static final Pattern MEASURE = Pattern.compile("(-?\\d{1,12}(?:\\.\\d+)?)(pt|in|cm|mm|px|)");

    boolean exists() {
        return !name.isEmpty();
    }

    XmlElement child(String wanted) {
        for (XmlElement child : children) {
            if (child.name.equals(wanted)) {
                return child;
            }
        }
        return NONE;
    }

    Stream<XmlElement> children(String wanted) {
        return children.stream().filter(child -> child.name.equals(wanted));
    }

    /** The outermost elements of this name, at any depth. */
    Stream<XmlElement> find(String wanted) {
        return children.stream().flatMap(child -> child.name.equals(wanted) ? Stream.of(child) : child.find(wanted));
    }

    /** The children that count: of the alternatives for newer and older programs, only one. */
    List<XmlElement> content() {
        if (!name.equals("AlternateContent")) {
            return children;
        }
        boolean known = child("Choice").attribute("Requires").matches("wp[sgc]|wp14|w14");
        return child(known || !child("Fallback").exists() ? "Choice" : "Fallback").children;
    }

    String attribute(String key) {
        return attributes.getOrDefault(key, "");
    }

    String value() {
        return attribute("val");
    }

    /** A switch is on by being there, unless it says otherwise. */
    boolean on() {
        return exists() && !Set.of("0", "false", "off", "none").contains(value());
    }

    int number(String key, int otherwise) {
        return attribute(key).matches("-?\\d{1,9}") ? Integer.parseInt(attribute(key)) : otherwise;
    }

    /** A length in points. Without a unit it is in twentieths of one. */
    double points(String key, double otherwise) {
        return length(attribute(key), otherwise);
    }

    static double length(String written, double otherwise) {
        Matcher measure = MEASURE.matcher(written);
        if (!measure.matches()) {
            return otherwise;
        }
        return Double.parseDouble(measure.group(1))
                * switch (measure.group(2)) {
                    case "pt" -> 1;
                    case "in" -> 72;
                    case "cm" -> 72 / 2.54;
                    case "mm" -> 72 / 25.4;
                    case "px" -> 0.75;
                    default -> 0.05;
                };
    }
}
