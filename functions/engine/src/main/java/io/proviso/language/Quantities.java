package io.proviso.language;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Finds the numbers, amounts and durations in a text, in any usual spelling. Time is linear in the text's length. */
public final class Quantities {
    private static final Set<String> ORDINAL_ENDS = Set.of("st", "nd", "rd", "th");
    private static final Set<String> LINKS =
            Set.of("to", "-", "–", "—", "and", "or", ",", "/", "&", ", or", ", and", "至");

    private final String text;
    private final List<Token> tokens;
    private final List<Quantity> found = new ArrayList<>();
    private final List<BigDecimal> scales = new ArrayList<>();
    private int at;

    private Quantities(String text) {
        this.text = text;
        tokens = Token.split(NumberSpacing.settled(text));
        joinFractions();
    }

    /** "$.71" and " .5" have lost their zero; "Rs.71" and a row of dots have not. */
    private void joinFractions() {
        for (int index = 1; index < tokens.size(); index++) {
            Token digits = get(index);
            Token point = get(index - 1);
            Token before = get(index - 2);
            boolean currency = currencyAt(index - 2) != null;
            if (digits.kind() == Token.Kind.DIGITS
                    && point.is(".")
                    && point.touches(digits)
                    && digits.text().matches("\\d+")
                    && (currency ? before.kind() == Token.Kind.SIGN : !before.touches(point) && !before.is("."))) {
                tokens.set(index - 1, new Token(Token.Kind.DIGITS, "0." + digits.text(), point.start(), digits.end()));
                tokens.remove(index);
            }
        }
    }

    /** In the order of the text. Digits inside a code, such as 101N182, are no quantity. */
    public static List<Quantity> in(String text) {
        Quantities scan = new Quantities(text);
        while (scan.at < scan.tokens.size()) {
            int from = scan.at;
            scan.read();
            scan.at = Math.max(scan.at, from + 1);
        }
        scan.shareUnits();
        return List.copyOf(scan.found);
    }

    /** Whether the text spells the value, in the unit that a schema's {@code x-unit} names or one that converts to it. */
    public static boolean states(String text, BigDecimal value, @Nullable String unit) {
        Unit wanted = Unit.named(unit);
        return in(text).stream().anyMatch(quantity -> quantity.states(value, wanted));
    }

    private Token get(int index) {
        return index >= 0 && index < tokens.size() ? tokens.get(index) : Token.NONE;
    }

    private void read() {
        int first = at;
        int signAt = currencyStart(first);
        String currency = signAt < first ? currencyAt(signAt) : null;
        List<BigDecimal> readings = get(at).kind() == Token.Kind.DIGITS ? digits(currency) : words();
        if (readings.isEmpty()) {
            return;
        }
        BigDecimal number = readings.get(0);
        List<BigDecimal> others = new ArrayList<>(readings.subList(1, readings.size()));

        number = withHalf(number);
        skipRepetition(number);
        boolean credit = credit(currency, number);
        // In "$1M/2M" the currency holds for both.
        if (currency == null
                && afterSlash(first)
                && Lexicon.SHORT_SCALES.containsKey(get(at).text())
                && get(first).touches(get(at))) {
            currency = found.get(found.size() - 1).currency();
        }
        BigDecimal scale = credit && get(at).is("cr") ? BigDecimal.ONE : scale(currency != null);
        if (!scale.equals(BigDecimal.ONE) && currency == null) {
            others.add(number);
        }
        if (currency == null) {
            currency = currencyAfter();
        }
        Unit unit = currency == null ? unit() : Unit.MONEY;
        if (unit == Unit.PERCENT) {
            others.add(number.movePointLeft(2));
        }
        BigDecimal value = Numerals.plain(number.multiply(scale));
        Quantity size = new Quantity(
                value, unit, currency, get(signAt).start(), get(at - 1).end(), List.copyOf(others));
        boolean second = follows(signAt - 1)
                || spelledBefore(value)
                || Lexicon.CURRENCY_NAMES.containsKey(get(signAt - 2).text());
        found.add(Polarity.of(Polarity.Written.in(text, size, credit, second)).give(size));
        scales.add(scale);
    }

    /** Whether the last quantity ends just before a token. */
    private boolean follows(int index) {
        return !found.isEmpty()
                && found.get(found.size() - 1).end() == get(index - 1).end();
    }

    /** Whether the last quantity is this sum, or its cents, in words. */
    private boolean spelledBefore(BigDecimal sum) {
        Quantity last = found.isEmpty() ? null : found.get(found.size() - 1);
        return last != null
                && text.substring(last.start(), last.end()).chars().noneMatch(Character::isDigit)
                && (last.number().compareTo(sum) == 0
                        || last.number().compareTo(sum.remainder(BigDecimal.ONE).movePointRight(2)) == 0);
    }

    private boolean afterSlash(int index) {
        return get(index - 1).is("/") && follows(index - 1);
    }

    /** Only rupees come in crores. A credit of rupees, or of no named currency, is in capitals and has its two decimals. */
    private boolean credit(@Nullable String currency, BigDecimal number) {
        if (currency != null && !currency.equals("INR")) {
            return true;
        }
        boolean crore = get(at).is("cr") && !text.startsWith("CR", get(at).start());
        return !crore && number.scale() == 2 && number.precision() > (currency == null ? 3 : 4);
    }

    private List<BigDecimal> digits(@Nullable String currency) {
        Token digits = get(at);
        Token before = get(at - 1);
        Token after = get(at + 1);
        boolean inCode = (currency == null
                        && before.kind() == Token.Kind.WORD
                        && before.touches(digits)
                        && before.text().length() < 3)
                || (after.kind() == Token.Kind.WORD
                        && digits.touches(after)
                        && after.touches(get(at + 2))
                        && get(at + 2).kind() == Token.Kind.DIGITS);
        if (inCode) {
            return List.of();
        }
        boolean euros = "EUR".equals(currency) || "EUR".equals(currencyAt(at + 1));
        List<BigDecimal> readings = Numerals.readings(digits.text(), euros);
        if (readings.isEmpty() && digits.text().contains(",")) {
            splitAtCommas(digits);
            return digits(currency);
        }
        at += digits.touches(after) && ORDINAL_ENDS.contains(after.text()) ? 2 : 1;
        return readings;
    }

    /** "5,10,15" is a list. */
    private void splitAtCommas(Token digits) {
        List<Token> parts = new ArrayList<>();
        int start = digits.start();
        for (String part : digits.text().split(",", -1)) {
            parts.add(new Token(Token.Kind.DIGITS, part, start, start + part.length()));
            start += part.length() + 1;
        }
        tokens.remove(at);
        tokens.addAll(at, parts);
    }

    private List<BigDecimal> words() {
        String word = get(at).text();
        if ((word.equals("a") || word.equals("an")) && countsOne(get(at + 1).text())) {
            at++;
            return List.of(BigDecimal.ONE);
        }
        Numerals.Read french = Numerals.french(tokens, at);
        // Some of these words are English too, so they count only before a unit of time.
        Numerals.Read read = french != null && unitAt(french.next()).time()
                ? french
                : get(at).kind() == Token.Kind.WORD ? Numerals.spelled(tokens, at) : Numerals.han(tokens, at);
        if (read == null) {
            return List.of();
        }
        // In "the first two years", "first" counts nothing.
        if (Lexicon.ORDINALS.containsKey(word) && !timeAt(read.next())) {
            return List.of();
        }
        at = read.next();
        return List.of(read.number());
    }

    private static boolean countsOne(String word) {
        return Lexicon.SCALES.containsKey(word)
                || Set.of("year", "month", "week").contains(word);
    }

    private BigDecimal withHalf(BigDecimal number) {
        int length = get(at).is("½")
                ? 1
                : get(at).is("and") && get(at + 1).is("a") && get(at + 2).is("half") ? 3 : 0;
        at += length;
        return length == 0 ? number : number.add(new BigDecimal("0.5"));
    }

    /** "thirty (30) days" and "30 (thirty) days" are one quantity, and so is "[30] days". */
    private void skipRepetition(BigDecimal number) {
        if (get(at).is("(")) {
            Numerals.Read again = Numerals.spelled(tokens, at + 1);
            int close = again == null ? at + 2 : again.next();
            boolean same = again == null
                    ? Numerals.readings(get(at + 1).text(), false).contains(number)
                    : again.number().compareTo(number) == 0;
            at = same && get(close).is(")") ? close + 1 : at;
        } else if ((get(at).is("]") || get(at).is(")")) && get(at - 2).text().matches("[(\\[]") && timeAt(at + 1)) {
            at++;
        }
    }

    private BigDecimal scale(boolean money) {
        BigDecimal scale = BigDecimal.ONE;
        for (int words = 0; words < 2 && Lexicon.SCALES.containsKey(get(at).text()); words++) {
            scale = scale.multiply(Lexicon.SCALES.getOrDefault(get(at++).text(), BigDecimal.ONE));
        }
        BigDecimal letter = Lexicon.SHORT_SCALES.get(get(at).text());
        boolean touching = get(at - 1).touches(get(at));
        if (letter != null && (money ? touching || get(at).is("l") : touching && get(at).is("k"))) {
            at++;
            return scale.multiply(letter);
        }
        return scale;
    }

    private int currencyStart(int number) {
        Token mark = get(number - 1);
        boolean signed = mark.touches(get(number))
                && (mark.is("(") ? bracketsSum(number) : Polarity.MINUSES.contains(mark.text()));
        int last = signed ? number - 2 : number - 1;
        int sign = get(last).is(".") && get(last - 1).kind() == Token.Kind.WORD ? last - 1 : last;
        if (taken(sign) || (currencyAt(sign) == null && !get(sign).is("rupees"))) {
            return number;
        }
        boolean country = get(sign).is("$") && get(sign - 1).touches(get(sign)) && currencyAt(sign - 1) != null;
        return country && !taken(sign - 1) ? sign - 1 : sign;
    }

    /** In "Premium in Rs. (2)" the brackets number a column or a note. */
    private boolean bracketsSum(int number) {
        return get(number + 1).is(")")
                && (get(number).text().length() > 2
                        || Set.of("$", "£", "€").contains(get(number - 2).text()));
    }

    /** Whether a token is part of the last quantity. */
    private boolean taken(int index) {
        return !found.isEmpty()
                && found.get(found.size() - 1).end() > get(index).start();
    }

    private @Nullable String currencyAt(int index) {
        Token token = get(index);
        if (Lexicon.CURRENCY_CODES.contains(token.text())) {
            return token.is("rmb") ? "CNY" : token.text().toUpperCase(Locale.ROOT);
        }
        if (get(index + 1).is("$") && token.touches(get(index + 1))) {
            return Lexicon.DOLLARS.get(token.text());
        }
        return token.is("rupees") ? "INR" : rand(index) ? "ZAR" : Lexicon.CURRENCY_SIGNS.get(token.text());
    }

    /** An R also begins many a code, so its number must be written or placed as money is. */
    private boolean rand(int index) {
        Token sign = get(index);
        String digits = get(index + 1).text();
        if (!sign.is("r")
                || text.charAt(sign.start()) != 'R'
                || (get(index - 1).touches(sign) && !get(index - 1).text().matches("[(/−–-]"))) {
            return false;
        }
        String next = get(index + 2).text();
        return digits.matches("\\d{1,3}(?:[,\u00a0]\\d{3}){1,4}(?:[.,]\\d\\d)?|\\d+[.,]\\d\\d")
                || (digits.matches("[\\d.,]{1,5}")
                        && (next.matches("per|pm|million|billion|m|k")
                                || get(index - 1).text().matches("of|is")));
    }

    private @Nullable String currencyAfter() {
        String named = Lexicon.CURRENCY_NAMES.get(get(at).text());
        // A sign before further digits belongs to them.
        boolean leads = get(at + 1).kind() == Token.Kind.DIGITS
                || !(get(at).is("€") || Lexicon.CURRENCY_CODES.contains(get(at).text()));
        String currency = named != null || leads ? named : currencyAt(at);
        at += currency == null ? 0 : 1;
        return currency;
    }

    /** Besides the known fillers, one word of the trade may say what kind of year or month it is. */
    private int afterFillers(int from) {
        int index = get(from).is("-") || get(from).is("‑") ? from + 1 : from;
        boolean spare = index == from;
        while (index < from + 4 && (Lexicon.FILLERS.contains(get(index).text()) || (spare && noun(get(index))))) {
            spare &= Lexicon.FILLERS.contains(get(index++).text());
        }
        return index;
    }

    private static boolean noun(Token token) {
        String word = token.text();
        return token.kind() == Token.Kind.WORD
                && word.length() > 5
                && !Lexicon.known(word)
                && !Analyzer.stems(word).isEmpty();
    }

    /** "An" is a French year only after "un" or 1. */
    private Unit unitAt(int index) {
        return get(index).is("an") && get(index - 1).text().matches("un|1")
                ? Unit.YEARS
                : Lexicon.UNITS.getOrDefault(get(index).text(), Unit.NONE);
    }

    private boolean timeAt(int index) {
        return unitAt(afterFillers(index)).time();
    }

    private Unit unit() {
        if (get(at).is("per") && get(at + 1).is("cent")) {
            at += 2;
            return Unit.PERCENT;
        }
        int index = timeAt(at) ? afterFillers(at) : at;
        Unit unit = unitAt(index);
        at = unit == Unit.NONE ? at : index + 1;
        return unit;
    }

    /** In "18 to 65 years" and "Rs. 2 to 5 lakh", the last number's unit and scale hold for those before it. */
    private void shareUnits() {
        for (int i = found.size() - 2; i >= 0; i--) {
            Quantity left = found.get(i);
            Quantity right = found.get(i + 1);
            if (right.start() < left.end()
                    || !LINKS.contains(
                            text.substring(left.end(), right.start()).strip().toLowerCase(Locale.ROOT))) {
                continue;
            }
            BigDecimal scale = scales.get(i + 1);
            BigDecimal scaled = Numerals.plain(left.number().multiply(scale));
            boolean shares = !scale.equals(BigDecimal.ONE)
                    && scales.get(i).equals(BigDecimal.ONE)
                    && (left.unit() == Unit.NONE || left.unit() == Unit.MONEY)
                    && scaled.compareTo(right.number()) < 0;
            scales.set(i, shares ? scale : scales.get(i));
            boolean bare =
                    left.unit() == Unit.NONE && right.unit() != Unit.TIMES && (right.unit() != Unit.MONEY || shares);
            found.set(
                    i,
                    new Quantity(
                            shares ? scaled : left.number(),
                            bare ? right.unit() : left.unit(),
                            bare ? right.currency() : left.currency(),
                            left.start(),
                            left.end(),
                            left.otherReadings()));
        }
    }
}
