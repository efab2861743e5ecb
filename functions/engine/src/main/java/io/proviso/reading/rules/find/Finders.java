package io.proviso.reading.rules.find;

import io.proviso.reading.verify.Claims;
import io.proviso.schema.Cues;
import io.proviso.schema.Field;
import java.util.Map;

/** The finders that serve any schema, by the names that {@code x-cues} calls them. */
public final class Finders {
    public static final Map<String, Finder> ALL = Map.ofEntries(
            Map.entry("number", Finder.leaf(NumberFinder::find)),
            Map.entry("fact", Finder.leaf(FactFinder::find)),
            Map.entry("options", Finder.leaf(OptionFinder::find)),
            Map.entry("first", Finder.leaf(OptionFinder::first)),
            Map.entry("labelled", Finder.leaf(LabelFinder::find)),
            Map.entry("code", Finder.leaf(CodeFinder::find)),
            Map.entry("name", Finder.leaf(NameFinder::find)),
            Map.entry("summary", Finder.leaf(SummaryFinder::best)),
            Map.entry("text", Finder.leaf(SummaryFinder::item)),
            Map.entry("items", ItemFinder::find),
            Map.entry("topics", TopicFinder::find),
            Map.entry("none", (field, reading) -> new Claims()));

    private Finders() {}

    /** The finder for a field whose cues name none. */
    static String usual(Field field, Cues cues) {
        if (!field.leaf()) {
            return !cues.sections.isEmpty() ? "items" : "rows";
        }
        if (!cues.options.isEmpty()) {
            return "options";
        }
        return switch (field.type()) {
            case NUMBER, INTEGER -> "number";
            case BOOLEAN -> "fact";
            default -> field.support() == Field.Support.SUMMARY ? "summary" : "labelled";
        };
    }
}
