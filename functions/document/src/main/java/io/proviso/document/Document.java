package io.proviso.document;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * A PDF as read.
 *
 * @param blocks in reading order; running headers, footers and watermarks follow the body
 */
public record Document(@Nullable String title, List<Page> pages, List<Block> blocks) {
    private static final Pattern PAGE_NUMBER = Pattern.compile("(?i)\\b(page|of|\\d{1,4})\\b|[\\s\\p{Punct}]");

    public boolean portfolio() {
        return pages.stream().anyMatch(page -> page.opens() != Page.Opens.NOTHING);
    }

    public List<Integer> unreadPages() {
        return pages.stream()
                .filter(page -> page.origin() == Page.Origin.UNREAD)
                .map(Page::number)
                .toList();
    }

    /** Indexes of the running headers, footers and watermarks, leaving out repeats that differ only in a page number. */
    public List<Integer> distinctRunningBlocks() {
        Set<String> seen = new HashSet<>(Set.of(""));
        List<Integer> distinct = new ArrayList<>();
        for (int index = 0; index < blocks.size(); index++) {
            Block block = blocks.get(index);
            if (!block.body() && seen.add(PAGE_NUMBER.matcher(block.text()).replaceAll(""))) {
                distinct.add(index);
            }
        }
        return distinct;
    }

    /** The blocks that start on the given pages (both included). Pages keep their numbers. */
    public Document part(int first, int last) {
        return new Document(
                title,
                pages.stream()
                        .filter(page -> page.number() >= first && page.number() <= last)
                        .toList(),
                blocks.stream()
                        .filter(block -> block.firstPage() >= first && block.firstPage() <= last)
                        .toList());
    }
}
