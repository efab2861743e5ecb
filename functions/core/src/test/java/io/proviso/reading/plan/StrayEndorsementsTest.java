package io.proviso.reading.plan;

import static io.proviso.reading.plan.PlannerTest.sketched;
import static org.assertj.core.api.Assertions.assertThat;

import io.proviso.document.Document;
import io.proviso.document.Page;
import io.proviso.text.DocumentText;
import java.util.List;
import java.util.stream.Collectors;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Which parts of a portfolio are warned of an endorsement. */
class StrayEndorsementsTest {
    /** Each page is a file. For each part: "lacks" if it may lack one, "has" if it may have another's, or a dash. */
    @ParameterizedTest
    @CsvSource(delimiter = '~', textBlock = """
            CAR;Policy number: A-1001 // CAR;Policy number: B-2002 ~ - -
            CAR;Policy number: A-1001 // CAR;Policy number: B-2002 // # Endorsement;COVER ~ lacks has
            CAR;Policy number: A-1001 // CAR;Policy number: B-2002 // # Rider;COVER ~ lacks has
            CAR;Policy number: A-1001 // CAR;Policy number: B-2002 // # Endorsement;Policy number: A-1001;COVER ~ lacks - -
            CAR;Policy number: A-1001 // CAR;Policy number: B-2002 // # Endorsement;Policy number: C-3003;COVER ~ lacks lacks -
            CAR // CAR;Policy number: B-2002 // # Endorsement;Policy number: B-2002;COVER ~ lacks -
            '# Endorsement;Policy number: B-2002;COVER // CAR;Policy number: B-2002 // CAR' ~ - lacks
            CAR;Policy number: B-2002 // CAR;Policy number: B-2002 // # Endorsement;Policy number: B-2002;COVER ~ lacks has
            CAR;Harbor Insurance Company // CAR;Larkspur Insurance Company // # Endorsement;Larkspur Insurance Company;COVER ~ - -
            LEASE // CAR // # Endorsement;COVER ~ - -
            CAR // # Policy Change;FILLER;This endorsement changes the policy.;COVER ~ lacks -
            CAR;Policy number: A-1001 // CAR;Policy number: B-2002 // # Endorsement;Policy number: B-2002;COVER ~ - -
            """)
    void aPartIsWarnedIfAnEndorsementMayBeMisplaced(String pages, String expected) {
        Document document = sketched(pages);
        List<Page> files = document.pages().stream()
                .map(page -> new Page(
                        page.number(), page.width(), page.height(), page.origin(), null, List.of(), Page.Opens.FILE))
                .toList();
        DocumentText text = DocumentText.of(new Document(null, files, document.blocks()));

        assertThat(Bundles.parts(text, new Classifier(text)).stream()
                        .map(part -> StrayEndorsements.of(text, part).stream()
                                .map(issue -> issue.message().contains("was not applied") ? "lacks" : "has")
                                .findFirst()
                                .orElse("-"))
                        .collect(Collectors.joining(" ")))
                .isEqualTo(expected);
    }
}
