package io.proviso.reading.account;

import io.proviso.report.Issue;
import io.proviso.schema.Field;
import java.util.List;
import java.util.stream.Collectors;

/**
 * Something printed, such as a count or a total, that a list does not agree with.
 *
 * @param words a clause that says what and where
 * @param falls whether the list falls short of it
 */
public record Mismatch(String words, boolean falls) {

    private static final int MOST_NAMED = 10;

    public static Issue issue(Field list, List<Mismatch> all) {
        return new Issue(
                ListAccount.CODE,
                list.path(),
                (all.stream().anyMatch(Mismatch::falls) ? "The list is short: " : "The list may be wrong: ")
                        + all.stream().limit(MOST_NAMED).map(Mismatch::words).collect(Collectors.joining("; "))
                        + (all.size() > MOST_NAMED ? "; and more." : "."));
    }
}
