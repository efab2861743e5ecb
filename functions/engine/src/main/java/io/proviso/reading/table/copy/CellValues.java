package io.proviso.reading.table.copy;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.TextNode;
import io.proviso.language.Tokens;
import io.proviso.language.WrittenDate;
import io.proviso.reading.rules.find.Reading;
import io.proviso.reading.rules.find.Scalars;
import io.proviso.report.Placeholders;
import io.proviso.schema.Field;
import io.proviso.schema.Vocabulary;
import io.proviso.text.Passage;
import io.proviso.text.Segment;
import io.proviso.text.ValueKind;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Turns the words of a cell, or those after a label, into a value of a field. It never takes part of a cell for all of it. */
public final class CellValues {

    private static final Pattern EDGES = Pattern.compile("^[\\s;|/,:]*(.*?)[\\s;|/,]*$");
    private static final Pattern NOTHING = Pattern.compile("[\\p{Pd}_.\\s]*");

    private final Reading reading;
    private final Vocabulary.TableWords words;
    private final Map<String, Nature> natures = new HashMap<>();

    /** What a field holds, by its type or else by its name. */
    public enum Nature {
        NUMBER,
        DATE,
        /** An identifier. */
        CODE,
        /** Sentences. */
        NARRATIVE,
        TEXT
    }

    public CellValues(Reading reading) {
        this.reading = reading;
        words = reading.vocabulary().tables;
    }

    /** The fields of a list's items that a cell can fill. */
    public static List<Field> fieldsOf(Field list) {
        return list.element().slots().stream()
                .filter(field -> field.item() == null)
                .toList();
    }

    public Nature nature(Field field) {
        return natures.computeIfAbsent(field.path(), path -> {
            Tokens name = field.nameTokens();
            if (field.numeric()) {
                return Nature.NUMBER;
            }
            if ("date".equals(field.format()) || (field.type() == Field.Type.STRING && words.dateFields.in(name))) {
                return Nature.DATE;
            }
            return words.codeFields.in(name)
                    ? Nature.CODE
                    : field.freeText() || words.narrativeFields.in(name) ? Nature.NARRATIVE : Nature.TEXT;
        });
    }

    /** Whether a field's value may have several lines of its own. */
    public boolean runsOn(Field field) {
        return nature(field) != Nature.TEXT || words.addressFields.in(field.nameTokens());
    }

    /** Whether the field takes only a figure. */
    public boolean typed(Field field) {
        return nature(field) == Nature.NUMBER || nature(field) == Nature.DATE;
    }

    /** Whether some words say that there is no value. */
    public boolean blank(Field field, String text) {
        Tokens tokens = new Tokens(text);
        boolean choice = field.type() == Field.Type.BOOLEAN || !field.options().isEmpty();
        return NOTHING.matcher(text).matches()
                || (!choice && words.blanks.in(tokens))
                || (!choice && !pointer(text) && Placeholders.is(field, TextNode.valueOf(text)))
                || (nature(field) == Nature.DATE
                        && reading.vocabulary().negations.lengthAt(tokens, 0) > 0);
    }

    /**
     * Empty if the words are blank.
     *
     * @param header what stands over them, which may name their unit
     */
    public Optional<CopiedValue> of(Field field, Segment cell, List<Segment> header) {
        Matcher bare = EDGES.matcher(cell.text());
        Optional<Segment> cut =
                !bare.matches() || bare.group(1).length() == cell.text().length()
                        ? Optional.of(cell)
                        : cell.cut(bare.start(1), bare.end(1));
        return cut.filter(text -> !blank(field, text.text())).map(text -> {
            if (pointer(text.text())) {
                return unusable(text, "Its cell points elsewhere, and no value was found there.");
            }
            return nature(field) == Nature.DATE ? date(field, text) : value(field, text, header);
        });
    }

    /** "See below" is one, and Mr See Wong is none. */
    private boolean pointer(String text) {
        return words.pointers.in(new Tokens(text));
    }

    private CopiedValue date(Field field, Segment text) {
        List<WrittenDate> dates = text.passage().dates();
        boolean end = reading.vocabulary().endFields.in(field.nameTokens());
        if (dates.isEmpty()) {
            return field.format() == null && text.text().chars().anyMatch(Character::isDigit)
                    ? sure(text, TextNode.valueOf(text.text()))
                    : unusable(text, "Its cell holds no date.");
        }
        WrittenDate date = dates.get(end ? dates.size() - 1 : 0);
        boolean whole = field.format() == null
                && dates.size() == 1
                && text.kind() == ValueKind.DATE
                && !text.text().endsWith(".");
        Segment printed = whole ? text : text.cut(date.start(), date.end()).orElse(text);
        CopiedValue value = sure(
                printed,
                "date".equals(field.format()) ? Scalars.date(field, date, reading) : TextNode.valueOf(printed.text()));
        boolean period =
                dates.size() == 2 && (end || reading.vocabulary().startFields.in(field.nameTokens()));
        return period || (dates.size() == 1 && text.kind() == ValueKind.DATE)
                ? value
                : value.doubted("Its cell holds more than this date.");
    }

    private CopiedValue value(Field field, Segment text, List<Segment> header) {
        Passage cell = new Passage(
                Passage.Kind.CELL,
                text.passage().block(),
                text.words(),
                new Passage.Setting(
                        List.of(), header.stream().map(Segment::passage).toList(), List.of(), List.of()));
        boolean plain = field.type() == Field.Type.STRING && field.options().isEmpty() && field.format() == null;
        JsonNode value = plain ? TextNode.valueOf(text.text()) : Scalars.parse(field, cell, reading);
        if (value == null) {
            return unusable(text, "Its cell holds no value of this field's kind.");
        }
        boolean mixed = field.numeric()
                && (cell.quantities().size() > 1
                        || Character.isLowerCase(text.text().charAt(0)));
        return mixed ? sure(text, value).doubted("Its cell holds more than this number.") : sure(text, value);
    }

    private static CopiedValue sure(Segment text, JsonNode value) {
        return new CopiedValue(text, value, "", true);
    }

    private static CopiedValue unusable(Segment text, String why) {
        return new CopiedValue(text, TextNode.valueOf(text.text()), why, false);
    }
}
