package io.proviso.language;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * A number, amount or duration in a text.
 *
 * @param number in plain units: 2 lakh is 200000, and $40 CR is -40
 * @param currency an ISO 4217 code, or "$" for dollars of no named country
 * @param start offset of its first character, with any currency sign
 * @param end offset after its last character, with any unit
 * @param otherReadings what else the spelling may mean: "1.250" as 1250, "(40)" as -40, "2 million" as 2
 */
public record Quantity(
        BigDecimal number, Unit unit, @Nullable String currency, int start, int end, List<BigDecimal> otherReadings) {
    private static final BigDecimal TOLERANCE = new BigDecimal("0.005");

    /**
     * The number in another unit, or empty if it counts something else. A bare number fits every unit. A month is 30
     * days, and days become whole years, so that an age of 90 days is 0.
     */
    public Optional<BigDecimal> in(Unit wanted) {
        return convert(number, wanted);
    }

    /** Whether this spells the value in the given unit, by any of its readings. */
    public boolean states(BigDecimal value, Unit wanted) {
        if (unit == Unit.MONTHS && wanted == Unit.YEARS && close(divide(number, 12, 0), value) && value.signum() == 0) {
            return true;
        }
        return Stream.concat(
                        Stream.of(number),
                        otherReadings.stream().filter(reading -> wanted == Unit.NONE || !shrunk(reading)))
                .flatMap(reading -> convert(reading, wanted).stream())
                .anyMatch(reading -> close(reading, value));
    }

    /** Whether a figure in a retelling is this one. Prose gives a sum's sign in words: "a credit of $40". */
    public boolean retoldAs(Quantity figure) {
        return states(figure.number, figure.unit)
                || (number.signum() < 0 && states(figure.number.negate(), figure.unit));
    }

    /** Whether another reading leaves out the scale, as 2 does for "2 million" and 0.8 for "80%". */
    public boolean shrunk(BigDecimal reading) {
        return reading.signum() > 0 && reading.movePointRight(2).compareTo(number) <= 0;
    }

    /** Whether only a slash stands between this and the next, as in "$1M/$2M". */
    public boolean slashedTo(Quantity next, String text) {
        return end <= next.start && text.substring(end, next.start).strip().equals("/");
    }

    private static boolean close(BigDecimal reading, BigDecimal value) {
        // Only a third of a year and its like are rounded; written digits must agree exactly.
        return reading.compareTo(value) == 0
                || (reading.scale() == 6 && reading.subtract(value).abs().compareTo(TOLERANCE) < 0);
    }

    private Optional<BigDecimal> convert(BigDecimal amount, Unit wanted) {
        if (wanted == unit || wanted == Unit.NONE || unit == Unit.NONE) {
            return Optional.of(amount);
        }
        if (!unit.time() || !wanted.time()) {
            return Optional.empty();
        }
        if (unit == Unit.YEARS && wanted == Unit.MONTHS) {
            return Optional.of(amount.multiply(BigDecimal.valueOf(12)));
        }
        if (unit == Unit.MONTHS && wanted == Unit.YEARS) {
            return Optional.of(divide(amount, 12, 6));
        }
        BigDecimal hours = amount.multiply(BigDecimal.valueOf(hoursIn(unit)));
        if (wanted == Unit.MONTHS
                && hours.remainder(BigDecimal.valueOf(hoursIn(Unit.YEARS))).signum() == 0) {
            return Optional.of(divide(hours, hoursIn(Unit.YEARS) / 12, 6));
        }
        return Optional.of(divide(hours, hoursIn(wanted), wanted == Unit.YEARS ? 0 : 6));
    }

    private static BigDecimal divide(BigDecimal amount, int by, int places) {
        BigDecimal result = amount.divide(BigDecimal.valueOf(by), places, RoundingMode.DOWN);
        return result.multiply(BigDecimal.valueOf(by)).compareTo(amount) == 0 ? Numerals.plain(result) : result;
    }

    private static int hoursIn(Unit unit) {
        return switch (unit) {
            case YEARS -> 365 * 24;
            case MONTHS -> 30 * 24;
            case WEEKS -> 7 * 24;
            case DAYS -> 24;
            default -> 1;
        };
    }
}
