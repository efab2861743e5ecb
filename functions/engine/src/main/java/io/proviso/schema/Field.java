package io.proviso.schema;

import com.fasterxml.jackson.databind.JsonNode;
import io.proviso.language.Analyzer;
import io.proviso.language.Tokens;
import io.proviso.language.Unit;
import io.proviso.language.Values;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * One node of a schema, with references resolved. Every field may be null in {@code data}.
 *
 * @param path such as {@code eligibility.entry_age_max} or {@code exclusions[].description}; empty for the root
 * @param required whether an empty value deserves a follow-up and a review ({@code x-required})
 * @param options the values of an enum
 * @param format such as {@code date}, {@code country} or {@code currency}
 * @param unit of a number ({@code x-unit}): {@code years}, {@code months}, {@code days}, {@code money} or
 *     {@code percent}
 * @param children the properties of an object
 * @param item the element of an array
 * @param cues its {@code x-cues}; empty if there are none
 * @param constraints keywords such as {@code minimum} and {@code pattern}; a missing node if there are none
 */
public record Field(
        String name,
        String path,
        Type type,
        String description,
        boolean required,
        List<JsonNode> options,
        @Nullable String format,
        @Nullable String unit,
        Support support,
        Envelope envelope,
        List<Field> children,
        @Nullable Field item,
        Cues cues,
        JsonNode constraints) {

    private static final Pattern DESCRIBED_UNIT = Pattern.compile(
            "(?i)(?:^|\\b(?:in|of|many|as a(?= percent)) )((?:hour|day|week|month|year)s|percent(?:age)?)\\b");

    public enum Type {
        OBJECT,
        ARRAY,
        STRING,
        NUMBER,
        INTEGER,
        BOOLEAN
    }

    /** What a quote must do for the value ({@code x-support}). */
    public enum Support {
        /** Spell it out, in any usual form. The default for numbers, dates and text. */
        STATED,
        /** Say the same in more or other words. */
        SUMMARY,
        /** Give grounds for it. The default for enums, booleans and ISO codes. */
        INFERRED
    }

    /** Which of the values that differ by option goes into {@code data} ({@code x-envelope}). */
    public enum Envelope {
        /** The one value, if there is only one. */
        ONLY,
        /** The one that the reader gives as the main one, for a person to confirm. */
        FIRST,
        MIN,
        MAX,
        /** True if any option says so; for a list, all that any option offers. */
        ANY
    }

    /** Whether this has one entry in the report's {@code fields}: a scalar, or a list of scalars. */
    public boolean leaf() {
        return type != Type.OBJECT && (item == null || item.leaf());
    }

    /** This field and all beneath it. */
    public Stream<Field> walk() {
        Stream<Field> below = item == null ? children.stream() : Stream.of(item);
        return Stream.concat(Stream.of(this), below.flatMap(Field::walk));
    }

    /** The element of a list, or the field itself if it is none. */
    public Field element() {
        return item == null ? this : item;
    }

    /** The leaves and the lists of objects at or beneath this field, without going into those lists. */
    public List<Field> slots() {
        return type == Type.OBJECT
                ? children.stream().flatMap(child -> child.slots().stream()).toList()
                : List.of(this);
    }

    public boolean numeric() {
        return type == Type.NUMBER || type == Type.INTEGER;
    }

    /** Whether it is the element of a list, or stands beneath one. */
    public boolean inList() {
        return FieldPath.of(path).inList();
    }

    /** A list that has no fixed set of members, so that no search can know when it is whole. */
    public boolean openList() {
        return item != null && item.options().isEmpty();
    }

    /** Text in the reader's own words. */
    public boolean freeText() {
        return type == Type.STRING && support != Support.STATED && options.isEmpty() && format == null;
    }

    /** Its name as cues see it. */
    public Tokens nameTokens() {
        return new Tokens(Analyzer.spelled(name));
    }

    /** Whether both values can be true. A name may be given in full or in short, and two retellings never clash. */
    public boolean compatible(JsonNode one, JsonNode other) {
        if (Values.same(one, other) || freeText()) {
            return true;
        }
        if (!one.isTextual() || !options.isEmpty() || format != null) {
            return false;
        }
        List<String> first = Analyzer.words(one.asText());
        List<String> second = Analyzer.words(other.asText());
        List<String> longer = first.size() > second.size() ? first : second;
        List<String> shorter = first.size() > second.size() ? second : first;
        return longer.stream().filter(Analyzer::number).allMatch(shorter::contains)
                && Collections.indexOfSubList(longer, shorter) >= 0;
    }

    /** What a number counts: its {@code x-unit}, or what a name such as {@code waiting_days} or "in days" in its description says. */
    public Unit measure() {
        if (unit != null || !cues.unit.isEmpty()) {
            return Unit.named(unit == null ? cues.unit : unit);
        }
        List<String> words = Analyzer.words(Analyzer.spelled(name));
        Stream<String> named = words.size() > 1 ? Stream.of(words.get(words.size() - 1), words.get(0)) : Stream.empty();
        return Stream.concat(
                        named,
                        DESCRIBED_UNIT
                                .matcher(description)
                                .results()
                                .map(found -> found.group(1).toLowerCase(Locale.ROOT)))
                .map(Unit::spelled)
                .filter(found -> found != Unit.NONE)
                .findFirst()
                .orElse(Unit.NONE);
    }
}
