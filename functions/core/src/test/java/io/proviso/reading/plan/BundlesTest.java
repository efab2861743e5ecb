package io.proviso.reading.plan;

import static io.proviso.reading.plan.PlannerTest.MOTOR;
import static io.proviso.reading.plan.PlannerTest.plan;
import static io.proviso.reading.plan.PlannerTest.sketched;
import static org.assertj.core.api.Assertions.assertThat;

import io.proviso.document.Page;
import io.proviso.report.Classification;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Where a PDF of several documents is cut. */
class BundlesTest {
    @Test
    void twoPoliciesInOnePdfAreTwoParts() {
        String second = MOTOR.replace("PA-200100", "PA-777333");

        assertThat(plan(MOTOR, "More terms.", second, "More terms.")
                        .classification()
                        .parts())
                .containsExactly(new Classification.Part(1, 2), new Classification.Part(3, 4));
    }

    @ParameterizedTest
    @CsvSource({"Auto Insurance Quote, Prepared for Dana Field.", "Certificate of Insurance, Policy number: PA-200100"})
    void aPolicyAfterItsQuoteOrCertificateIsAPartOfItsOwn(String title, String line) {
        assertThat(plan("# " + title + "\n\n" + line, MOTOR, "More terms.", "More terms.")
                        .classification()
                        .parts())
                .containsExactly(new Classification.Part(1, 1), new Classification.Part(2, 4));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '~', textBlock = """
        Policy number: A-1001;footer: Page 1 // Policy number: B-2002;footer: Page 1 ~ 2
        Policy number: A-1001;Page 1 of 1 // Policy number: B-2002 ~ 2
        Policy number: A-1001 // Policy number: B-2002 ~ 0
        Policy number: A-1001;footer: 1 // # Declarations;Policy number: B-2002;footer: 2 ~ 0
        Policy number: A-1001;footer: 1 // # Declarations;Policy number: B-2002;footer: 7 ~ 2
        Policy number: A-1001 // # Declarations;Policy number: B-2002;footer: 1 ~ 2
        Harbor Insurance Company;Page 1 of 1 // Larkspur Insurance Company ~ 2
        Harbor Insurance Company // # Policy Wording;Larkspur Insurance Company ~ 0
        '# Declarations;Policy number: A-1001 // More terms. // # Declarations;Policy number: A-1001' ~ 0
        '# Declarations;Policy number: A-1001 // # Certificate of Insurance;Keep this in the car.' ~ 0
        LIFE // CAR ~ 2
        LIFE // CAR // More terms. // More terms. ~ 0
        LIFE;Page 1 of 1 // CAR // More terms. // More terms. ~ 2
        LIFE // # Brochure;The lender and the borrower sign the loan agreement. ~ 0
        Policy number: A-1001;FULL // # Declarations;Policy number: B-2002 ~ 2
        Policy number: A-1001;FULL // Policy number: B-2002;footer: Underlying ~ 0
        '# Declarations;Policy number: A-1001;footer: Larkspur // FULL;# Certificate of Insurance;Policy number: A-1001' ~ 0
        CAR // # Coverage Form;We pay a death benefit to the insured for the premium after bodily injury. ~ 0
        LIFE;Page 1 of 1 // LEASE ~ 2
        """)
    void aBundleIsCutWhereAFirstPageBeginsAnotherDocument(String pages, int parts) {
        assertThat(plan(sketched(pages), page -> page).classification().parts()).hasSize(parts);
    }

    @Test
    void anotherPaperSizeMayOpenAnotherDocument() {
        Plan plan = plan(
                sketched("Policy number: A-1001 // Policy number: B-2002"),
                page -> page.number() == 1 ? page : new Page(2, 612, 792, page.origin(), null));

        assertThat(plan.classification().parts()).hasSize(2);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '~', textBlock = """
        CAR // LIFE ~ 1 2 ~ 2
        CAR;Policy number: A-1001 // CAR;Policy number: A-1001 ~ 1 2 ~ 2
        CAR;Policy number: A-1001 // COVER;Policy number: A-1001 ~ 1 2 ~ 0
        CAR // # Endorsement;COVER ~ 1 2 ~ 0
        '# Endorsement;COVER // More terms. // CAR' ~ 1 3 ~ 0
        CAR;Policy number: A-1001 // # Endorsement;Policy number: B-2002;COVER // CAR ~ 1 2 3 ~ 2
        CAR;Harbor Insurance Company // # Endorsement;Larkspur Insurance Company;COVER ~ 1 2 ~ 2
        LETTER // CAR ~ 1 2 ~ 0
        CAR // LETTER ~ 1 2 ~ 0
        LETTER // LETTER ~ 1 2 ~ 2
        LEASE // COVER ~ 1 2 ~ 2
        CAR;Policy number: A-1001 // # Endorsement;Policy number: A-1001;Quote number: Q-3003;COVER ~ 1 2 ~ 0
        """)
    void aFileOfAPortfolioIsAPartUnlessItGoesWithItsNeighbour(String pages, String firstPages, int parts) {
        Plan plan = plan(
                sketched(pages),
                page -> new Page(
                        page.number(),
                        page.width(),
                        page.height(),
                        page.origin(),
                        null,
                        List.of(),
                        firstPages.contains(String.valueOf(page.number())) ? Page.Opens.FILE : Page.Opens.NOTHING));

        assertThat(plan.classification().parts()).hasSize(parts);
    }

    @Test
    void anEndorsementWithItsOwnPageNumbersStaysWithItsPolicy() {
        String endorsement = "# Endorsement\n\nPolicy number: PA-200100-01\n\nTowing is added.\n\nfooter: Page 1 of 1";

        assertThat(plan(MOTOR + "\n\nfooter: Page 1 of 1", endorsement)
                        .classification()
                        .parts())
                .isEmpty();
    }
}
