package io.proviso.reading.verify;

import io.proviso.language.Dates;
import io.proviso.language.Quantities;
import io.proviso.language.Tokens;
import io.proviso.language.WrittenDate;
import io.proviso.schema.Field;
import io.proviso.schema.Vocabulary;
import io.proviso.text.Origin;
import java.time.LocalDate;
import java.util.Arrays;
import java.util.Currency;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Checks dates, countries and currencies, which a document never spells as ISO does. */
final class IsoSupport {
    private static final double INDIRECT = 0.88;
    private static final Verdict UNNAMED = Verdict.unconfirmed("Its quote does not name it.");

    private final FieldWords fieldWords;

    IsoSupport(FieldWords fieldWords) {
        this.fieldWords = fieldWords;
    }

    Verdict date(Field field, LocalDate value, QuoteContext context) {
        Verdict verdict = Verdict.fails("Its quote does not state this date.");
        Origin origin = context.document().origin();
        for (WrittenDate printed : Dates.in(context.quoted())) {
            WrittenDate written = origin.inCenturyOf(field, printed);
            Optional<LocalDate> settled = origin.settle(written);
            if (settled.filter(value::equals).isPresent()) {
                return Verdict.PLAIN;
            }
            if (written.mayBe(value) && !verdict.holds()) {
                verdict = settled.isPresent()
                        ? Verdict.fails(
                                "By this document's order of day and month, its quote says " + settled.get() + ".")
                        : new Verdict(
                                0.55,
                                "The order of day and month is unclear: it is %s or %s."
                                        .formatted(written.dayFirst(), written.monthFirst()));
            } else if (!verdict.holds()
                    && !context.document().vocabulary().past(field)
                    && origin.settle(written.inOtherCentury())
                            .filter(value::equals)
                            .isPresent()) {
                verdict = Verdict.unconfirmed("Its quote does not give the century.");
            }
        }
        return verdict;
    }

    Verdict country(Field field, String code, QuoteContext context) {
        String text = context.sentences();
        Origin origin = context.document().origin();
        if (origin.named(new Tokens(text)).contains(code)
                || fieldWords.cues(field, code, text)
                || hasWord(context.quoted(), code)) {
            return Verdict.PLAIN;
        }
        // An address or a regulator's name gives grounds that no list could hold.
        if (origin.country().filter(code::equals).isPresent()) {
            return origin.named(new Tokens(context.around(1, 1))).contains(code) ? new Verdict(INDIRECT, "") : UNNAMED;
        }
        return origin.named(new Tokens(context.quoted())).isEmpty()
                ? UNNAMED
                : Verdict.fails("Its quote points to another country.");
    }

    Verdict currency(Field field, String code, QuoteContext context) {
        String text = context.sentences() + " | " + context.labels();
        Set<String> seen = currencies(text);
        if (seen.contains(code) || hasWord(text, code) || fieldWords.cues(field, code, text)) {
            return Verdict.PLAIN;
        }
        Optional<String> local = context.document()
                .origin()
                .country()
                .filter(Locale.getISOCountries(Locale.IsoCountryCode.PART1_ALPHA2)::contains)
                .map(country -> Currency.getInstance(new Locale("", country)))
                .map(Currency::getCurrencyCode);
        if (seen.contains("$") && local.filter(code::equals).isPresent()) {
            return new Verdict(INDIRECT, "");
        }
        if (seen.contains("$") && local.isEmpty() && code.endsWith("D")) {
            return Verdict.unconfirmed("The document does not say whose dollars these are.");
        }
        return seen.isEmpty() ? UNNAMED : Verdict.fails("Its quote points to another currency.");
    }

    /** A sign or a name counts without an amount beside it. */
    private static Set<String> currencies(String text) {
        return Stream.concat(
                        Stream.of(text),
                        Arrays.stream(text.split("[\\s()]+")).flatMap(word -> Stream.of(word + "1", "1 " + word)))
                .flatMap(spelling -> Quantities.in(spelling).stream())
                .flatMap(quantity -> Stream.ofNullable(quantity.currency()))
                .collect(Collectors.toSet());
    }

    /** In a text of capitals, "IN" and "ALL" are words. */
    private static boolean hasWord(String text, String code) {
        return Arrays.asList(text.split("[^A-Za-z]+")).contains(code)
                && (code.length() > 2 || text.matches("(?is).*country\\W+" + code + "\\b.*"));
    }

    /** In "1 May 2025 to 1 May 2026", the order speaks for a field that has no cues and is named a start or an end. */
    static Optional<Verdict> inRange(Field field, LocalDate date, String text, Vocabulary vocabulary) {
        Tokens name = field.nameTokens();
        boolean start = vocabulary.startFields.in(name);
        List<WrittenDate> dates = Dates.in(text);
        if (!field.cues().isEmpty() || dates.size() != 2 || !(start || vocabulary.endFields.in(name))) {
            return Optional.empty();
        }
        String link = text.substring(dates.get(0).end(), dates.get(1).start()).strip();
        if (!link.matches("\\p{Pd}") && !vocabulary.rangeLinks.in(new Tokens(link))) {
            return Optional.empty();
        }
        return Optional.of(
                dates.get(start ? 0 : 1).mayBe(date)
                        ? new Verdict(0.95, "")
                        : Verdict.unconfirmed("It stands at the other end of its range."));
    }
}
