package io.proviso.report;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.node.TextNode;
import io.proviso.base.Json;
import io.proviso.document.Block;
import io.proviso.document.Box;
import io.proviso.document.Document;
import io.proviso.document.Word;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class CitationGuardTest {
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            Limit $150,000.  | Limit $150,000    | true
            No:12345         | No: 12345         | true
            Premium.....90   | Premium..... 90   | true
            person/$50,000   | person            | true
            Limit $150,000   | Limit $160,000    | false
            Limit 150,000    | Limit 50,000      | false
            Limit 150,000    | Limit 150         | false
            Rate 1.25        | Rate 25           | false
            HO-123456        | HO-123            | false
            Rs.50,000        | Rs.50             | false
            Rs.50,000        | Rs.50,            | false
            150,000/year     | 50,000/year       | false
            150,000/year     | ,000/year         | false
            150/50           | 50                | true
            Rs.50,000/-      | Rs.50,000         | true
            Rs.50,000        | Rs.               | true
            2.HO-123,HO-4    | HO-123            | true
            Insured Raman    | Insured Ortega    | false""")
    void aQuoteStandsIfItsWordsOrCleanPiecesOfThemArePrintedThere(String printed, String quote, boolean stands) {
        List<Word> words = line(printed, 0.2f);
        assertThat(guard(words)
                        .stands(new Citation(1, quote, Citation.of(words).get(0).boxes())))
                .isEqualTo(stands);
    }

    @Test
    void theSameWordsElsewhereOrStruckOutDoNotCount() {
        List<Word> words = line("Limit 500", 0.2f);
        Citation own = Citation.of(words).get(0);
        assertThat(guard(line("Limit 500", 0.22f)).stands(own)).isFalse();
        assertThat(guard(words).stands(new Citation(2, own.quote(), own.boxes())))
                .isFalse();
        assertThat(guard(words).stands(new Citation(1, own.quote(), List.of()))).isFalse();
        Word struck = new Word("500", 1, words.get(1).box(), null, Word.Mark.STRUCK_OUT, 1);
        assertThat(guard(List.of(words.get(0), struck)).stands(own)).isFalse();
    }

    @Test
    void aHyphenatedWordAndAnUncertainOneStand() {
        List<Word> words = List.of(
                new Word(
                        "deductible",
                        1,
                        new Box(0.81237f, 0.20019f, 0.05559f, 0.01119f),
                        new Box(0.1f, 0.22f, 0.03f, 0.011f),
                        Word.Mark.NONE,
                        1),
                new Word("5OO", 1, new Box(0.14f, 0.2187f, 0.03f, 0.0133f), null, Word.Mark.NONE, 0.6f));
        assertThat(guard(words).stands(Citation.of(words).get(0))).isTrue();
    }

    @Test
    void nothingForeignStaysAndWhatIsHonestDoes() {
        List<Word> words = line("Insured Raman", 0.2f);
        List<Citation> foreign = Citation.of(line("Insured Ortega", 0.2f));
        TextNode other = TextNode.valueOf("Ortega");
        Finding honest = Finding.found(TextNode.valueOf("Raman"), 0.9, Citation.of(words));
        List<Finding.Candidate> rivals = List.of(new Finding.Candidate(other, foreign, "Also read."));
        AgentResult read = new AgentResult(
                Map.of(
                        "honest", honest,
                        "value", Finding.found(other, 0.9, foreign),
                        "variant", honest.withVariants(List.of(new Finding.Variant("Ortega's plan", other, foreign))),
                        "candidate", honest.withCandidates(rivals).plusReason("The rules read Ortega."),
                        "superseded", honest.withSuperseded(rivals)),
                List.of(1),
                List.of(new Issue("check_failed", "value", "Ortega is wrong.")),
                true);

        AgentResult kept = guard(words).screen("insured", read);

        assertThat(Json.write(kept)).doesNotContain("Ortega");
        assertThat(kept.whole()).isFalse();
        assertThat(kept.issues()).extracting(Issue::code).containsExactly(CitationGuard.CODE);
        assertThat(kept.fields().get("honest")).isEqualTo(honest);
        assertThat(kept.fields().get("value").status()).isEqualTo(Finding.Status.UNVERIFIED);
        assertThat(List.of("variant", "candidate", "superseded"))
                .allSatisfy(path -> assertThat(kept.fields().get(path).value()).isEqualTo(honest.value()));
        assertThat(guard(words).screen("insured", kept)).isSameAs(kept);
    }

    private static List<Word> line(String text, float top) {
        String[] words = text.split(" ");
        return IntStream.range(0, words.length)
                .mapToObj(at -> Word.plain(words[at], 1, new Box(0.1f + 0.1f * at, top, 0.09f, 0.012f)))
                .toList();
    }

    private static CitationGuard guard(List<Word> words) {
        return new CitationGuard(new Document(null, List.of(), List.of(Block.of(Block.Kind.PARAGRAPH, 0, words))));
    }
}
