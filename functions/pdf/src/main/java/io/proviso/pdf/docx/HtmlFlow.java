package io.proviso.pdf.docx;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import javax.xml.parsers.DocumentBuilderFactory;
import javax.xml.parsers.ParserConfigurationException;
import org.w3c.dom.Element;

/** The HTML that is laid out. Only text, numbers and our own names go into it, and never an address. */
final class HtmlFlow {
    static final String SPOT = "spot:";

    final Element body;
    final List<Spot> spots = new ArrayList<>();

    HtmlFlow() {
        try {
            var document = DocumentBuilderFactory.newDefaultInstance()
                    .newDocumentBuilder()
                    .newDocument();
            Element html = document.createElement("html");
            document.appendChild(html);
            add(html, "head", "");
            body = add(html, "body", "");
        } catch (ParserConfigurationException e) {
            throw new IllegalStateException(e);
        }
    }

    /** @param style CSS, with {@code %.1f} for each length */
    static Element add(Element parent, String name, String style, Object... lengths) {
        Element child = parent.getOwnerDocument().createElement(name);
        if (!style.isEmpty()) {
            child.setAttribute("style", String.format(Locale.ROOT, style, lengths));
        }
        parent.appendChild(child);
        return child;
    }

    /** A link, because the layout tells the page and the place of each. */
    void mark(Element link, Spot spot) {
        link.setAttribute("href", SPOT + spots.size());
        spots.add(spot);
    }
}
