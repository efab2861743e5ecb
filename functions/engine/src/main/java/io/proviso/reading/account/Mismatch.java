package io.proviso.reading.account;

import io.proviso.report.Issue;
import io.proviso.schema.Field;
import java.util.List;
import java.util.stream.Collectors;

/**
 * Something printed, such as a count or a total, that a list does not agree with.
 *
 * @param words a clause that says what and where
 * @param fallsShort whether the list has less than is printed, which makes the report partial
 */
public record Mismatch(String words, boolean fallsShort) {

    private static final int MOST_NAMED = 10;

    public static Issue issue(Field list, List<Mismatch> all) {
        return new Issue(
                ListAccount.CODE,
                list.path(),
                (all.stream().anyMatch(Mismatch::fallsShort) ? "The list is short: " : "The list may be wrong: ")
                        + all.stream().limit(MOST_NAMED).map(Mismatch::words).collect(Collectors.joining("; "))
                        + (all.size() > MOST_NAMED ? "; and more." : "."));
    }
}
