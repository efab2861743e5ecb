package io.proviso.reading.plan;

import io.proviso.document.Page;
import io.proviso.language.Phrases;
import io.proviso.schema.Agent;
import io.proviso.schema.Schema;
import io.proviso.text.DocumentText;
import io.proviso.text.Passage;
import io.proviso.text.Sections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Which pages look to be each agent's, and which agents have none. */
final class PageMap {
    private PageMap() {}

    /** The pages of the sections whose headings have an agent's words. */
    static Map<String, List<Integer>> pages(Schema schema, Sections sections) {
        Map<String, List<Integer>> pages = new LinkedHashMap<>();
        for (Agent agent : schema.agents()) {
            Phrases headings = new Phrases(agent.sections(), term -> "");
            List<Integer> own = sections.parts().stream()
                    .filter(part -> part.heading() && headings.in(part.first()))
                    .flatMap(part -> Stream.concat(Stream.of(part), sections.beneath(part).stream()))
                    .flatMap(part -> IntStream.rangeClosed(
                                    part.block().firstPage(), part.block().lastPage())
                            .boxed())
                    .distinct()
                    .sorted()
                    .toList();
            if (!own.isEmpty()) {
                pages.put(agent.name(), own);
            }
        }
        return pages;
    }

    /**
     * Agents whose subject the document never touches. A skipped agent's fields are reported as not stated, so this
     * takes a schema that lists the words the agent needs, and English text of which every page was read.
     */
    static List<String> skipped(Schema schema, DocumentText text, Classifier classifier) {
        boolean legible = text.document().pages().stream()
                .allMatch(page -> page.origin() == Page.Origin.TEXT || page.origin() == Page.Origin.EMPTY);
        if (!legible || !classifier.english()) {
            return List.of();
        }
        List<Passage> passages = text.sections().passages();
        Map<String, Phrases> needs = schema.vocabulary().needs;
        return schema.agents().stream()
                .filter(agent -> !agent.vision())
                .map(Agent::name)
                .filter(name -> Optional.ofNullable(needs.get(name))
                        .filter(words -> !words.isEmpty() && !words.inAny(passages))
                        .isPresent())
                .toList();
    }
}
