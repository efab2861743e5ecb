package io.proviso.pdf.docx;

import java.util.List;
import java.util.stream.Stream;

/** The properties of a paragraph or a run: its own first, then those of each style that it rests on. */
record Cascade(List<XmlElement> layers) {
    static final Cascade NONE = new Cascade(List.of());

    static Cascade of(XmlElement own) {
        return new Cascade(List.of(own));
    }

    Cascade over(Cascade others) {
        return new Cascade(Stream.concat(layers.stream(), others.layers.stream())
                .filter(XmlElement::exists)
                .toList());
    }

    /** The cascade of one child of each layer, such as the {@code rPr} of styles. */
    Cascade within(String name) {
        return new Cascade(layers.stream()
                .map(layer -> layer.child(name))
                .filter(XmlElement::exists)
                .toList());
    }

    XmlElement get(String name) {
        for (XmlElement layer : layers) {
            if (layer.child(name).exists()) {
                return layer.child(name);
            }
        }
        return XmlElement.NONE;
    }

    /** The first layer that has one of these attributes, which are inherited one by one. */
    XmlElement having(String... keys) {
        return layers.stream()
                .filter(layer -> Stream.of(keys).anyMatch(layer.attributes()::containsKey))
                .findFirst()
                .orElse(XmlElement.NONE);
    }

    boolean shaded() {
        XmlElement shading = get("shd");
        return !shading.attribute("fill").matches("(?i)|auto|ffffff")
                || !shading.value().matches("|clear|nil");
    }
}
