package io.proviso.pdf.docx;

import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;

/** The styles of a Word document. */
final class NamedStyles {
    private static final int LONGEST_CHAIN = 20;

    private final Map<String, XmlElement> byId = new HashMap<>();
    private final Map<String, String> usual = new HashMap<>();
    private final Cascade defaults;

    NamedStyles(XmlElement styles) {
        styles.children("style").forEach(style -> {
            byId.put(style.attribute("styleId"), style);
            if (style.attribute("default").matches("1|true|on")) {
                usual.put(style.attribute("type"), style.attribute("styleId"));
            }
        });
        defaults = new Cascade(styles.child("docDefaults").children());
    }

    Cascade defaults() {
        return defaults;
    }

    /** A style and those that it is based on; the usual one of its type if there is none with the id. */
    Cascade chain(String type, String id) {
        return new Cascade(Stream.iterate(
                        byId.get(byId.containsKey(id) ? id : usual.get(type)),
                        Objects::nonNull,
                        style -> byId.get(style.child("basedOn").value()))
                .limit(LONGEST_CHAIN)
                .toList());
    }
}
