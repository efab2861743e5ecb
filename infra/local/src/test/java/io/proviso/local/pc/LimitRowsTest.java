package io.proviso.local.pc;

import static org.assertj.core.api.Assertions.assertThat;

import io.proviso.model.Models;
import io.proviso.reading.TestReports;
import io.proviso.reading.select.TestSource;
import io.proviso.report.Report;
import io.proviso.schema.BuiltInSchemas;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Which sums of a page are limits, and what they are called. */
class LimitRowsTest {
    /** A sketch for {@link DeclarationsPdf#of}, with semicolons for line ends; then the whole list of limits. */
    @ParameterizedTest
    @CsvSource(delimiter = '~', textBlock = """
            *Coverage | Limit;Deductible Waiver | $500;Premium Audit Expense | $5,000;Tax Penalty Cover | $2,000 ~ Deductible Waiver | 500; Premium Audit Expense | 5000; Tax Penalty Cover | 2000
            *Coverage | Limit;Keys | $300;Premium for Keys | $50;Sales Tax | $25;Policy Fee (annual) | $75;Total Premium Shown | $150 ~ Keys | 300
            *Coverage | Limit;Deductible Windstorm | $500 ~ Deductible Windstorm | less 500
            Tax Penalty Cover | $2,000 per claim;Premium Finance Charge | $50 ~ Tax Penalty Cover - per claim | 2000 | per_claim
            Sublimits;Premium Audit Expense | $5,000 ~ Premium Audit Expense | 5000
            Terms.;---;More.;---;More.;---;@ 50 250;+ *Coverage | Limit;+ Deductible Waiver | $300;+ Locks | $400 ~ Deductible Waiver | 300; Locks | 400
            *Coverage | Amt of Ins;Bicycle | $1,850 ~ Bicycle | 1850
            *Coverage | Limit;Keys | $1,300;Frozen Food | 750;Protection Class | 25 ~ Keys | 1300; Frozen Food | 750
            *Coverage | Limit;Roof Age | 100 ~ ''
            *Coverage | Limit;Glass (When Not Included Above) | $900 ~ Glass (When Not Included Above) | 900
            *Coverage | Limit;Uninsured Motorists;@ 60 250;Bodily Injury | $25,000;Property Damage To Your Car | $5,000 ~ Uninsured Motorists Bodily Injury | 25000; Property Damage To Your Car | 5000
            *Coverage | Limit;Dwelling | $90,000;@ 60 250;Sheds | $5,000 ~ Dwelling | 90000; Sheds | 5000
            *Coverage | Limit;Property Coverages;@ 60 250;Dwelling | $90,000 ~ Dwelling | 90000
            *Coverage | Limit;Glass | Not Covered;Service Line;@ 60 250;Each Claim | $5,000 ~ Service Line Each Claim | 5000 | per_claim
            *Coverage | Limit;Mold Damage;Section I | $5,000 ~ Mold Damage Section I | 5000
            DAMAGE TO PREMISES;RENTED TO YOU LIMIT | $100,000 ~ DAMAGE TO PREMISES RENTED TO YOU LIMIT | 100000
            *Coverage | Limit;Flood | Declined;Keys | $300;Personal Liability;Medical Payments | $5,000 ~ Keys | 300; Medical Payments | 5000
            *Coverage | Limit;Liability Coverages;Keys | $300;Flood;;Locks | $400 ~ Keys | 300; Locks | 400
            + *Coverage | Limit;+ Keys | $300;(a) Glass | $400;(b) Flood | Declined ~ Keys | 300; (a) Glass | 400
            *Coverage | Limit;Business Income - | 60;Number of Days;Keys | $300 ~ Keys | 300
            Bodily Injury Limits;Each Person | Each Accident;$50,000 | $100,000 ~ Bodily Injury Limits Each Person | 50000 | per_person; Bodily Injury Limits Each Accident | 100000 | per_accident
            *Coverage | Limit;Bodily Injury | $50,000;| Each Person;| $100,000;| Each Accident ~ Bodily Injury - Each Person | 50000 | per_person; Bodily Injury - Each Accident | 100000 | per_accident
            Limits;$900,000 | Each Occurrence;$25,000 | Crisis Response ~ Each Occurrence | 900000 | per_occurrence; Crisis Response | 25000
            Aggregate Limit | $900,000 | Products Liability ~ Products Liability | 900000
            Limit | $900,000 | Each Occurrence ~ Limit - Each Occurrence | 900000 | per_occurrence
            *Coverage | Limit;Keys | $300;Deductibles;Wind | $500;Additional Coverages;Bicycle | $1,850 ~ Keys | 300; Wind | less 500; Bicycle | 1850
            Rating Information;Zone AE;*Coverage | | Deductible;Building | $250,000 | $2,000 ~ Building | 250000 | less 2000
            @ 50 90 130 300;*Prem. | Bldg.;*No. | No. | Coverage | Limit;1 | 1 | Sheds | $1,235;1 | 2 | Sheds | $1,235 ~ Sheds - Prem. 1 Bldg. 1 | 1235; Sheds - Prem. 1 Bldg. 2 | 1235
            '# Location 1;Contents | $5,000;# Location 2;Contents | $5,000;Glass | $500;# Location 3;Contents | $6,000;# Summary;Contents | $5,000' ~ Contents - Location 1 | 5000; Contents - Location 2 | 5000; Glass | 500; Contents - Location 3 | 6000
            Glass | $1,000;;*Coverage | Limit | Deductible;Glass | $1,000 | $50;Glass | $1,000 | $100 ~ Glass | 1000 | less 50; Glass | 1000 | less 100
            Liability | $300,000;---;More.;---;More.;---;@ 50 250;+ *Coverage | Limit;+ Personal Liability | $300,000;+ Flood | $300,000 ~ Liability | 300000; Flood | 300000
            Flood | $9,000;Underlying Insurance;*Type | Limits;Auto Liability | $500,000;---;@ 50 250;*Type | Limits;Boat Liability | $300,000 ~ Flood | 9000
            Flood | $9,000;Required Basic Policies;*Policy | Minimum Limit;Auto Liability | $500,000 ~ Flood | 9000
            Flood | $9,000;;Our income from property and;common stock rose to $28m. ~ Flood | 9000
            *Coverage | Limit;Umbrella Liability | $25M each occurrence;Medical | $1M each person ~ Umbrella Liability - each occurrence | 25000000 | per_occurrence; Medical - each person | 1000000 | per_person
            *Coverage | Limit;Bodily Injury | $15,000,000 each person;Flood | $2M ~ Bodily Injury - each person | 15000000 | per_person; Flood | 2000000
            *Personal Property | Limit;@ 60 250;Other Perils | $9,000 ~ Personal Property Other Perils | 9000
            *Deductibles | | Limit;Earthquake | $15,000 ~ Earthquake | less 15000
            '# General Liability;General Aggregate | $900,000;# Umbrella;# Limits;General Aggregate | $900,000' ~ General Aggregate - General Liability | 900000 | aggregate; General Aggregate - Umbrella | 900000 | aggregate
            *Subject | Amount | Deductible;Building | $90,000 | $500;Kegs | $5,000 | $500 ~ Building | 90000 | less 500; Kegs | 5000 | less 500
            + *Address | Limit for Buildings | Limit for Contents;+ Oak Street | $90,000 | $9,000 ~ Oak Street - Limit for Buildings | 90000; Oak Street - Limit for Contents | 9000
            Roadside Help | $25;$100 per incident ~ Roadside Help - per incident | 100 | per_occurrence
            Flood | $9,000;# Recommendations;*Coverage | Limit;Earthquake | $90,000 ~ Flood | 9000
            *Coverage | Limit;Flood | $9,000;Retained Limit | $10,000;Estimated Home Replacement Cost | $90,000 ~ Flood | 9000; Retained Limit | less 10000
            *Coverage | Limit;Policy Fee | $25;Roof Age | 100 ~ ''
            Contents | $5,000;# Location 1;Contents | $5,000 ~ Contents | 5000
            Flood: $5,000;Key Limit | $300 ~ Flood | 5000; Key Limit | 300
            Property;Premium Summary;Glass | $500 ~ ''
            *Coverage | Limit;Dana Field;Keys | $300;Flood;@ 60 250;Locks and Other Small Parts | $400 ~ Keys | 300; Locks and Other Small Parts | 400
            Flood Limits;Each Claim | $300;Aggregate | $900 ~ Flood Limits Each Claim | 300 | per_claim; Flood Limits Aggregate | 900 | aggregate
            Glass Limit | $500;Glass Limit | $500 deductible ~ Glass Limit | 500; Glass Limit | less 500
            Underlying Insurance;*Type | Limits;Auto Liability | $500,000;# Our Liability;*Type | Limits;Flood | $9,000 ~ Flood | 9000
            *Coverage | Limit;Lost Revenue | $9,000;Previous Year Limit | $500 ~ Lost Revenue | 9000
            *Coverage | Limit;Flood | $900;We pay for damage to your car if it is stolen or hit;@ 60 250;Keys | $300 ~ Flood | 900; Keys | 300
            *Coverage | Limit;Note | This premium is due on the first day of each month of the year;Locks | $400 ~ Locks | 400
            Deductibles;Our Standard Terms;;Wind | $500 ~ Wind | less 500
            Medical Payments | Jan 15, 2025 | $5,000 ~ Medical Payments | 5000
            *Coverage | Property Limit;Flood | $9,000 ~ Flood | 9000
            *Coverage | Limit of Liability;Keys | $300;Tax Penalty Limit | $900 ~ Keys | 300; Tax Penalty Limit | 900
            Terms.;---;More.;---;More.;---;@ 50 250;+ *Coverage | Limit;+ Auto Liability | $9,000;+ Boat Liability | $9,000 ~ Auto Liability | 9000; Boat Liability | 9000
            Flood;;Read Carefully;;Each Claim | $300 ~ Flood Each Claim | 300 | per_claim
            *Coverage | Limit;Flood | $900;@ 56 250;Agreed Value Basis;@ 66 250;Keys | $300 ~ Flood | 900; Keys | 300
            Medical Payments;;to others | $5,000 ~ Medical Payments to others | 5000
            Flood;Each Claim | $300;Per Day | $50 ~ Flood Each Claim | 300 | per_claim; Flood Per Day | 50 | per_day
            Brands and;Labels Limit: $5,000 ~ Brands and Labels Limit | 5000
            In case of a loss we pay only what is over the deductible;Flood | $9,000 ~ Flood | 9000
            *Coverage | Limit;| Property;Flood | $9,000 ~ Flood | 9000
            '# Details;$9,000 | Flood;;$20,000 | Deductible: 1,000' ~ Flood | 9000; Deductible | less 1000
            *Coverage | | Limit;Flood | | Declined;| Glass Limit | $900 ~ Glass Limit | 900
            @ 50 150 186 380;Dwelling | $90,000 | Contents | $9,000 ~ Dwelling | 90000; Contents | 9000
            Rental | Endorsement 35 | $17;| $30 Per Day ~ Rental - Per Day | 30 | per_day
            """)
    void aListOfLimits(String sketch, String expected) {
        Stream<String> limits = read(sketch)
                .report()
                .data()
                .path("coverage_limits")
                .valueStream()
                .map(row -> Stream.of("name", "limit", "limit_type", "deductible")
                        .filter(row::hasNonNull)
                        .map(key -> (key.equals("deductible") ? "less " : "")
                                + row.path(key).asText())
                        .collect(Collectors.joining(" | ")));

        assertThat(limits.collect(Collectors.joining("; "))).isEqualTo(expected);
    }

    @Test
    void anMThatCanOnlyMeanAThousandIsReadSoAndSentToReview() {
        Read read = read("*Coverage | Limit;Bodily Injury | $250M/PERSON $500M/ACC;Medical | $10M;Towing | $100");

        read.hasLimits(
                List.of("Injury 250000 per_person", "Injury 500000 per_accident", "Medical 10000", "Towing 100"));
        assertThat(read.report().needsReview()).map(Report.Doubt::path).contains("coverage_limits[2].limit");
    }

    @Test
    void aTickBoxIsNoPartOfALimitsName() {
        Report report = TestReports.read(BuiltInSchemas.find("pc").orElseThrow(), TestSource.of("""
                # Policy Declarations

                Policy Number: PA-200100

                | Coverage | Limit |
                |---|---|
                | ☒ Water Backup | $5,000 |
                | ☐ Earthquake | $50,000 |
                """), Models.NONE);

        assertThat(report.data().path("coverage_limits").findValuesAsText("name"))
                .containsExactly("Water Backup");
    }

    private static Read read(String sketch) {
        String top = "= Policy Declarations;Policy Number: PA-200100;Total Premium: $912;;@ 50 250 380;";
        return Read.of(
                DeclarationsPdf.of((top + sketch).replace(';', '\n')),
                BuiltInSchemas.find("pc").orElseThrow());
    }
}
