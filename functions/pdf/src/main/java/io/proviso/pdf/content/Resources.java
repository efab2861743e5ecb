package io.proviso.pdf.content;

import java.io.IOException;
import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.IntStream;
import org.apache.pdfbox.cos.COSArray;
import org.apache.pdfbox.cos.COSBase;
import org.apache.pdfbox.cos.COSDictionary;
import org.apache.pdfbox.cos.COSName;
import org.apache.pdfbox.cos.COSObject;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.pdmodel.graphics.optionalcontent.PDOptionalContentGroup;
import org.apache.pdfbox.pdmodel.graphics.optionalcontent.PDOptionalContentProperties;
import org.jspecify.annotations.Nullable;

/** What the pages of one open document share: fonts and layers. For one thread. */
public final class Resources {
    private static final int FONTS_KEPT = 256;
    private static final Set<String> DEVICE_SPACES =
            Set.of("DeviceGray", "DeviceRGB", "DeviceCMYK", "ICCBased", "CalGray", "CalRGB");

    private final Map<COSDictionary, Typeface> typefaces = new IdentityHashMap<>();
    private final COSDictionary standardFont = new COSDictionary();
    private final @Nullable PDOptionalContentProperties layers;

    public Resources(PDDocument document) {
        layers = document.getDocumentCatalog().getOCProperties();
        standardFont.setItem(COSName.TYPE, COSName.FONT);
        standardFont.setItem(COSName.SUBTYPE, COSName.TYPE1);
        standardFont.setName(COSName.BASE_FONT, "Helvetica");
        standardFont.setItem(COSName.ENCODING, COSName.WIN_ANSI_ENCODING);
    }

    /** @throws IOException if the name is listed but its object is lost */
    static @Nullable COSBase find(@Nullable COSDictionary resources, COSName kind, String name) throws IOException {
        COSDictionary named = resources == null ? null : resources.getCOSDictionary(kind);
        COSBase item = named == null ? null : named.getItem(name);
        if (item instanceof COSObject reference) {
            if (reference.getObject() == null && (COSName.FONT.equals(kind) || COSName.XOBJECT.equals(kind))) {
                throw new IOException("A resource is missing");
            }
            return reference.getObject();
        }
        return item;
    }

    /** Viewers draw a font that is not listed as Helvetica. */
    Typeface typeface(@Nullable COSBase font) throws IOException {
        COSDictionary dictionary = font instanceof COSDictionary listed ? listed : standardFont;
        Typeface typeface = typefaces.get(dictionary);
        if (typeface == null) {
            if (typefaces.size() == FONTS_KEPT) {
                typefaces.clear();
            }
            typeface = new Typeface(dictionary);
            typefaces.put(dictionary, typeface);
        }
        return typeface;
    }

    /** Takes a layer, or a membership dictionary that makes what is shown depend on several. */
    boolean switchedOff(@Nullable COSBase layer) {
        if (layers == null || !(layer instanceof COSDictionary dictionary)) {
            return false;
        }
        if (COSName.OCG.equals(dictionary.getCOSName(COSName.TYPE))) {
            return !layers.isGroupEnabled(new PDOptionalContentGroup(dictionary));
        }
        COSArray expression = dictionary.getCOSArray(COSName.VE);
        if (expression != null) {
            return !holds(expression, new ArrayList<>());
        }
        COSBase groups = dictionary.getDictionaryObject(COSName.OCGS);
        List<Boolean> on = groups instanceof COSArray list
                ? states(list, 0, new ArrayList<>())
                : groups == null ? List.of() : List.of(holds(groups, new ArrayList<>()));
        return !on.isEmpty()
                && switch (dictionary.getNameAsString(COSName.P, "AnyOn")) {
                    case "AllOn" -> on.contains(false);
                    case "AnyOff" -> !on.contains(false);
                    case "AllOff" -> on.contains(true);
                    default -> !on.contains(true);
                };
    }

    /** @param entered the expressions met so far, counted because one may contain itself */
    private boolean holds(COSBase term, List<COSArray> entered) {
        if (!(term instanceof COSArray expression) || expression.size() < 2 || entered.size() == Limits.NESTING) {
            return !(term instanceof COSDictionary group
                    && COSName.OCG.equals(group.getCOSName(COSName.TYPE))
                    && switchedOff(group));
        }
        entered.add(expression);
        List<Boolean> on = states(expression, 1, entered);
        return switch (expression.getName(0, "")) {
            case "And" -> !on.contains(false);
            case "Not" -> !on.contains(true);
            default -> on.contains(true);
        };
    }

    private List<Boolean> states(COSArray terms, int from, List<COSArray> entered) {
        return IntStream.range(from, terms.size())
                .mapToObj(terms::getObject)
                .filter(Objects::nonNull)
                .map(term -> holds(term, entered))
                .toList();
    }

    /** Whether components in this colour space mean grey, RGB or CMYK, and not an ink's tint or an index. */
    static boolean deviceSpace(@Nullable COSDictionary resources, String name) throws IOException {
        COSBase space = find(resources, COSName.COLORSPACE, name);
        if (space instanceof COSArray array && array.size() > 0) {
            space = array.getObject(0);
        }
        return DEVICE_SPACES.contains(space instanceof COSName family ? family.getName() : name);
    }
}
