package io.proviso.language;

import static org.assertj.core.api.Assertions.assertThatCode;

import java.math.BigDecimal;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.Random;
import org.junit.jupiter.api.Test;

/** What must hold of the readers of numbers and dates for any text. {@code scripts/fuzz numbers} gives the same target to Jazzer. */
public class NumberFuzzTest {
    private static final String[] PARTS =
            ("1 0 12 000 250 .50 , . ( ) [ ] - − – / : | $ € R Rs CR lakh hundred trillion and a half two first"
                            + " vingt year % 十 萬 k M US ' st ¹ * ½ ३ 𝟗 \u00a0 \u202f 03/21/58 March 2025 年 99999999999999999999")
                    .split(" ");

    /** Far beyond any sum, and well within a double. */
    private static final BigDecimal LARGEST = BigDecimal.TEN.pow(100);

    /** Each byte below 128 is itself, and each other one a word or sign of numbers, which chance would never spell. */
    public static void fuzzerTestOneInput(byte[] data) {
        StringBuilder worded = new StringBuilder();
        for (byte code : data) {
            worded.append(code >= 0 ? String.valueOf((char) code) : PARTS[(code & 127) % PARTS.length]);
        }
        check(worded.toString());
        check(new String(data, StandardCharsets.UTF_8));
    }

    private static void check(String text) {
        int last = 0;
        for (Quantity quantity : Quantities.in(text)) {
            require(
                    last <= quantity.start() && quantity.start() < quantity.end() && quantity.end() <= text.length(),
                    "Quantities lie in the text, one after another");
            require(quantity.number().abs().compareTo(LARGEST) < 0, "Numbers are finite");
            require(quantity.otherReadings().size() <= 8, "Readings are few");
            require(quantity.states(quantity.number(), quantity.unit()), "A quantity states its own number");
            Arrays.stream(Unit.values()).forEach(unit -> quantity.in(unit).ifPresent(Values::number));
            last = quantity.end();
        }
        last = 0;
        for (WrittenDate date : Dates.in(text)) {
            require(
                    last <= date.start() && date.start() < date.end() && date.end() <= text.length(),
                    "Dates lie in the text, one after another");
            require(date.dayFirst().getYear() == date.monthFirst().getYear(), "Both readings have one year");
            require(Dates.in(date.dayFirst().toString()).get(0).mayBe(date.dayFirst()), "A date reads back");
            last = date.end();
        }
    }

    private static void require(boolean holds, String property) {
        if (!holds) {
            throw new AssertionError(property);
        }
    }

    @Test
    void holdsForSeededMixesOfSignsAndWords() {
        Random random = new Random(7);
        for (int round = 0; round < 8000; round++) {
            StringBuilder text = new StringBuilder();
            random.ints(12, 0, PARTS.length)
                    .forEach(part -> text.append(PARTS[part]).append(random.nextBoolean() ? " " : ""));
            assertThatCode(() -> check(text.toString())).as("%s", text).doesNotThrowAnyException();
        }
    }
}
