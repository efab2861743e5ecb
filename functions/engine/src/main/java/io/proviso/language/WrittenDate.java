package io.proviso.language;

import java.time.LocalDate;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * A date in a text. The two readings differ only for digits such as 03/04/2025.
 *
 * @param shortYear whether its year has two digits, so that its century is a guess
 * @param end offset after its last character
 */
public record WrittenDate(LocalDate dayFirst, LocalDate monthFirst, boolean shortYear, int start, int end) {
    private static final Set<String> MONTH_FIRST = Set.of("US", "PH", "PR", "GU", "FM", "MH", "PW", "BZ");

    public boolean ambiguous() {
        return !dayFirst.equals(monthFirst);
    }

    /** The same day in the twentieth century for one in the twenty-first, and the other way round, if it is not written. */
    public WrittenDate inOtherCentury() {
        int years = !shortYear ? 0 : dayFirst.getYear() < 2000 ? 100 : -100;
        return new WrittenDate(dayFirst.plusYears(years), monthFirst.plusYears(years), shortYear, start, end);
    }

    /** Whether either reading is this date. */
    public boolean mayBe(LocalDate date) {
        return dayFirst.equals(date) || monthFirst.equals(date);
    }

    /** The date as an ISO 3166 country writes it; empty if it is ambiguous and the country (or Canada) leaves it so. */
    public Optional<LocalDate> settle(@Nullable String country) {
        if (!ambiguous()) {
            return Optional.of(dayFirst);
        }
        if (country == null || country.equals("CA")) {
            return Optional.empty();
        }
        return Optional.of(MONTH_FIRST.contains(country) ? monthFirst : dayFirst);
    }
}
