package io.proviso.pdf.text;

import java.util.List;

/** Framed boxes whose contents are read each by itself, one box after the other. */
public record Panels(List<List<Placed>> boxes, Rect rect) implements Placed {

    @Override
    public List<PageWord> tokens() {
        return boxes.stream().flatMap(box -> Lines.tokens(box).stream()).toList();
    }
}
