package io.proviso.language;

import java.math.BigDecimal;
import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;

/** The words and signs that spell numbers, their scale, their unit and their currency. */
final class Lexicon {
    static final Map<String, Integer> CARDINALS = counted(
            "zero one two three four five six seven eight nine ten eleven twelve thirteen fourteen fifteen sixteen"
                    + " seventeen eighteen nineteen twenty",
            "thirty forty fifty sixty seventy eighty ninety");
    static final Map<String, Integer> ORDINALS = counted(
            "zeroth first second third fourth fifth sixth seventh eighth ninth tenth eleventh twelfth thirteenth"
                    + " fourteenth fifteenth sixteenth seventeenth eighteenth nineteenth twentieth",
            "thirtieth fortieth fiftieth sixtieth seventieth eightieth ninetieth");
    static final Map<String, Integer> FRENCH = table(Map.ofEntries(
            Map.entry(1, "un une"),
            Map.entry(2, "deux"),
            Map.entry(3, "trois"),
            Map.entry(4, "quatre"),
            Map.entry(5, "cinq"),
            Map.entry(6, "six"),
            Map.entry(7, "sept"),
            Map.entry(8, "huit"),
            Map.entry(9, "neuf"),
            Map.entry(10, "dix"),
            Map.entry(11, "onze"),
            Map.entry(12, "douze"),
            Map.entry(13, "treize"),
            Map.entry(14, "quatorze"),
            Map.entry(15, "quinze"),
            Map.entry(16, "seize"),
            Map.entry(20, "vingt vingts"),
            Map.entry(30, "trente"),
            Map.entry(40, "quarante"),
            Map.entry(50, "cinquante"),
            Map.entry(60, "soixante"),
            Map.entry(100, "cent cents")));

    static final Map<String, BigDecimal> SCALES = table(Map.of(
            BigDecimal.TEN.pow(2), "hundred 百",
            BigDecimal.TEN.pow(3), "thousand thousands हजार हज़ार 千",
            BigDecimal.TEN.pow(4), "萬 万",
            BigDecimal.TEN.pow(5), "lakh lakhs lac lacs लाख",
            BigDecimal.TEN.pow(6), "million millions mn mil mio millionen",
            BigDecimal.TEN.pow(7), "crore crores cr crs करोड़ करोड",
            BigDecimal.TEN.pow(8), "億 亿",
            BigDecimal.TEN.pow(9), "billion billions bn",
            BigDecimal.TEN.pow(12), "trillion"));
    /** Letters that are scales only in an amount of money. */
    static final Map<String, BigDecimal> SHORT_SCALES = table(Map.of(
            BigDecimal.TEN.pow(3), "k",
            BigDecimal.TEN.pow(5), "l",
            BigDecimal.TEN.pow(6), "m mm",
            BigDecimal.TEN.pow(9), "b"));

    static final Map<String, Unit> UNITS = table(Map.of(
            Unit.HOURS, "hour hours hr hrs stunden heures horas",
            Unit.DAYS, "day days tage tagen jour jours día días dias दिन दिनों 日 天",
            Unit.WEEKS, "week weeks wochen semaine semaines semanas सप्ताह 週 周",
            Unit.MONTHS, "month months mth mths monat monate monaten mois meses माह महीने महीनों 月",
            Unit.YEARS,
                    "year years yr yrs birthday jahr jahre jahren ans année années año años anos वर्ष वर्षों साल 年 歲 岁",
            Unit.PERCENT, "% ％ percent प्रतिशत",
            Unit.TIMES, "times x ×"));
    /** Words that may stand between a number and its unit of time. */
    static final Set<String> FILLERS = Set.of(
            "consecutive",
            "complete",
            "completed",
            "full",
            "calendar",
            "continuous",
            "clear",
            "working",
            "business",
            "successive",
            "whole",
            "個",
            "个",
            "曆",
            "历");

    static final Map<String, String> CURRENCY_SIGNS = Map.of(
            "₹", "INR", "`", "INR", "₨", "INR", "rs", "INR", "रु", "INR", "£", "GBP", "€", "EUR", "¥", "JPY", "$", "$",
            "rm", "MYR");
    static final Map<String, String> DOLLARS = Map.of(
            "us", "USD", "hk", "HKD", "s", "SGD", "sg", "SGD", "a", "AUD", "au", "AUD", "c", "CAD", "ca", "CAD", "nz",
            "NZD", "nt", "TWD");
    static final Map<String, String> CURRENCY_NAMES = table(Map.of(
            "INR",
            "rupee rupees रुपये रुपए",
            "GBP",
            "pound pounds",
            "EUR",
            "euro euros",
            "JPY",
            "yen",
            "MYR",
            "ringgit",
            "ZAR",
            "rand",
            "$",
            "dollar dollars"));
    static final Set<String> CURRENCY_CODES =
            Set.of(("inr usd gbp eur hkd sgd aud cad nzd chf jpy cny rmb myr aed sar zar"
                            + " idr thb vnd krw twd mop sek nok dkk pln brl mxn ngn kes lkr pkr bdt npr qar php")
                    .split(" "));

    private Lexicon() {}

    static boolean known(String word) {
        return Stream.of(CARDINALS, ORDINALS, SCALES, UNITS).anyMatch(table -> table.containsKey(word));
    }

    private static Map<String, Integer> counted(String toTwenty, String tens) {
        Map<String, Integer> numbers = new HashMap<>();
        for (String word : toTwenty.split(" ", -1)) {
            numbers.put(word, numbers.size());
        }
        int value = 20;
        for (String word : tens.split(" ", -1)) {
            value += 10;
            numbers.put(word, value);
        }
        return Map.copyOf(numbers);
    }

    private static <T> Map<String, T> table(Map<T, String> spellings) {
        Map<String, T> table = new HashMap<>();
        spellings.forEach((meaning, words) ->
                Arrays.stream(words.split(" ")).forEach(word -> table.put(Token.folded(word), meaning)));
        return Map.copyOf(table);
    }
}
