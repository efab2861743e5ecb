package io.proviso.text;

import io.proviso.base.Lazy;
import io.proviso.language.Phrases;
import io.proviso.language.Tokenized;
import io.proviso.language.Tokens;
import io.proviso.language.WrittenDate;
import io.proviso.schema.Field;
import io.proviso.schema.Vocabulary;
import java.time.LocalDate;
import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Which country a document is from, as far as its money, regulators and addresses agree, and how it writes dates. */
public final class Origin {
    private static final Pattern ZIP_CODE = Pattern.compile("\\b(A[KLRZ]|C[AOT]|D[CE]|FL|GA|HI|I[ADLN]|K[SY]|LA"
            + "|M[ADEINOST]|N[CDEHJMVY]|O[HKR]|P[AR]|RI|S[CD]|T[NX]|UT|V[AT]|W[AIVY]),? \\d{5}(-\\d{4})?\\b");
    private static final int ZIP_VOTES = 2;
    /** No clock is asked, so that a document reads the same on any day. */
    private static final int EARLIEST_PRESENT = 2029;

    private static final Pattern DIGITS_ONLY = Pattern.compile("\\d\\d? ?[./-] ?\\d\\d? ?[./-].*");
    private static final Phrases COUNTRY_NAMES = new Phrases(
            Arrays.stream(Locale.getISOCountries()).collect(Collectors.toMap(code -> code, Origin::spellings)),
            term -> "");

    private final Vocabulary vocabulary;
    private final Lazy<Optional<String>> country;
    private final Lazy<Optional<String>> dateStyle;
    private final Lazy<Integer> present;

    Origin(DocumentText text) {
        vocabulary = text.vocabulary();
        country = new Lazy<>(() -> leader(text.sections().passages()));
        dateStyle = new Lazy<>(() -> dateStyle(text.sections().passages()));
        present = new Lazy<>(() -> present(text.sections().passages()));
    }

    /** Its ISO 3166 code. */
    public Optional<String> country() {
        return country.get();
    }

    /** Empty if day and month could be swapped, and neither the document's other dates nor its country tell. */
    public Optional<LocalDate> settle(WrittenDate date) {
        return date.settle(date.ambiguous() ? dateStyle.get().or(this::country).orElse(null) : null);
    }

    /** A date of birth, or another that lies in the past, is not later than the document: 03/21/58 is in 1958. */
    public WrittenDate inCenturyOf(Field field, WrittenDate date) {
        boolean future =
                date.shortYear() && vocabulary.past(field) && date.dayFirst().getYear() > present.get();
        return future ? date.inOtherCentury() : date;
    }

    /** The day that a field takes. Day first if nothing settles the order, which the verifier then doubts. */
    public LocalDate dayOf(Field field, WrittenDate printed) {
        WrittenDate date = inCenturyOf(field, printed);
        return settle(date).orElse(date.dayFirst());
    }

    /** The middle one of the years that are written in full. */
    private static int present(List<Passage> passages) {
        int[] years = passages.stream()
                .flatMap(passage -> passage.dates().stream())
                .filter(date -> !date.shortYear())
                .mapToInt(date -> date.dayFirst().getYear())
                .sorted()
                .toArray();
        return years.length < 3 ? EARLIEST_PRESENT : Math.max(EARLIEST_PRESENT, years[(years.length - 1) / 2]);
    }

    /** The countries that a text names, or names something of that only they have. */
    public Set<String> named(Tokenized text) {
        return named(text.tokens(), Phrases.NONE);
    }

    /** A name inside a sign, as in "New Mexico", is no country's, and "u/s" is not "U.S.". */
    private Set<String> named(Tokens tokens, Phrases doubtful) {
        List<Phrases.Hit> signs = vocabulary.countrySigns.hits(tokens);
        Stream<Phrases.Hit> names = COUNTRY_NAMES.hits(tokens).stream()
                .filter(name -> Character.isUpperCase(tokens.text(name.span()).charAt(0)))
                .filter(name -> signs.stream().noneMatch(sign -> sign.span().overlaps(name.span())))
                .filter(name -> doubtful.lengthAt(tokens, name.span().from()) == 0);
        Set<String> named = new HashSet<>(ZIP_CODE.matcher(tokens.text()).find() ? Set.of("US") : Set.of());
        Stream.concat(signs.stream(), names)
                .filter(hit -> !tokens.text(hit.span()).contains("/"))
                .forEach(hit -> named.add(hit.tag()));
        return named;
    }

    private Optional<String> leader(List<Passage> passages) {
        Map<String, Integer> votes = new HashMap<>();
        for (Passage passage : passages) {
            Set<String> suggested = named(passage.tokens(), vocabulary.namesakes);
            vocabulary.countries.hits(passage).forEach(hit -> suggested.add(hit.tag()));
            int american = ZIP_CODE.matcher(passage.text()).find() ? ZIP_VOTES : 1;
            suggested.forEach(code -> votes.merge(code, code.equals("US") ? american : 1, Integer::sum));
        }
        // A schema's vocabulary may have any key.
        votes.keySet().retainAll(COUNTRY_NAMES.tags());
        return votes.keySet().stream()
                .filter(code -> votes.entrySet().stream()
                        .allMatch(other ->
                                other.getKey().equals(code) || votes.getOrDefault(code, 0) > 2 * other.getValue()))
                .findAny();
    }

    /** A country that writes dates as the document does, if those such as 25/03/2025 all agree. */
    private static Optional<String> dateStyle(List<Passage> passages) {
        Set<String> styles = new HashSet<>();
        for (Passage passage : passages) {
            for (WrittenDate date : passage.dates()) {
                String written = passage.text().substring(date.start(), date.end());
                int day = date.dayFirst().getDayOfMonth();
                if (day > 12 && DIGITS_ONLY.matcher(written).matches()) {
                    styles.add(written.startsWith(String.valueOf(day)) ? "GB" : "US");
                }
            }
        }
        return styles.size() == 1 ? styles.stream().findAny() : Optional.empty();
    }

    /** "Indian" speaks for India, and "Indiana" does not. */
    private static List<String> spellings(String code) {
        String name = new Locale("", code).getDisplayCountry(Locale.ENGLISH);
        return name.length() <= 2 ? List.of() : name.endsWith("a") ? List.of(name, name + "n") : List.of(name);
    }
}
