package io.proviso.language;

import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigDecimal;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class QuantitiesTest {
    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
            2 lakh | 200000 NONE
            Rs. 2,00,000/- | 200000 INR
            Rs.1.5 crore | 15000000 INR
            ` 51,00,000 | 5100000 INR
            1.250,00 € | 1250 EUR
            1 250 000 € | 1250000 EUR
            €250,000 | 250000 EUR
            EUR 1.250 | 1250 EUR
            CHF 1'250.50 | 1250.5 CHF
            HK$80,000 or US$10,000 | 80000 HKD; 10000 USD
            $1.5m and £250k | 1500000 $; 250000 GBP
            Rupees two lakh fifty thousand | 250000 INR
            one hundred and eighty days | 180 DAYS
            thirty (30) days | 30 DAYS
            15 (fifteen) days | 15 DAYS
            twenty-one calendar days | 21 DAYS
            a 31-day period | 31 DAYS
            five consecutive complete years | 5 YEARS
            the first year | 1 YEARS
            the first two years | 2 YEARS
            [25] years | 25 YEARS
            18 to 65 years | 18 YEARS; 65 YEARS
            5,10,15 or 20 years | 5 YEARS; 10 YEARS; 15 YEARS; 20 YEARS
            Rs. 2 to 5 lakh | 200000 INR; 500000 NONE
            Rs. 50,000 to 5 lakh | 50000 INR; 500000 NONE
            your 70th birthday | 70 YEARS
            12,5 % or 10 times | 12.5 PERCENT; 10 TIMES
            two and a half years | 2.5 YEARS
            ३० दिन | 30 DAYS
            二十一日 | 21 DAYS
            50萬 | 500000 NONE
            3 ¹ years or 45* days or 6 ²,³ months | 3 YEARS; 45 DAYS; 6 MONTHS
            EUR 2 750 000 | 2750000 EUR
            $12 500 or 17 250,50 € | 12500 $; 17250.5 EUR
            cover of 80 000 | 80000 NONE
            12\u202f500 and 13\u2009500 and 14\u00a0500 | 12500 NONE; 13500 NONE; 14500 NONE
            2 USD$9 | 2 USD; 9 $
            rooms 120 340 | 120 NONE; 340 NONE
            18\u00a065 | 18 NONE; 65 NONE
            $50 180 days | 50 $; 180 DAYS
            $500 250,000 | 500 $; 250000 NONE
            R 120,000 or R85 000 or R99.50 | 120000 ZAR; 85000 ZAR; 99.5 ZAR
            R250 per month, up to R1.5 million | 250 ZAR; 1500000 ZAR
            Form R 12 and gas R410A | 12 NONE
            $1M/$2M or $3M/5M | 1000000 $; 2000000 $; 3000000 $; 5000000 $
            Due: -$75.20 | -75.2 $
            Due: –$75 | -75 $
            Due −£75 now | -75 GBP
            Due: - $75.20 | -75.2 $
            $-75 or USD -80 | -75 $; -80 USD
            Due $75.20- | -75.2 $
            Due -1 075,20 € | -1075.2 EUR
            Due: ($75) | -75 $
            Due ($75.20) | -75.2 $
            $ (1,075) | -1075 $
            (1,075.20) | -1075.2 NONE
            $75.20 CR and £30Cr and 75.20 CR | -75.2 $; -30 GBP; -75.2 NONE
            Rs. 1,075.20 CR | -1075.2 INR
            Rs. 5 CR or ₹1.25 Cr or 2 cr or Rs. 350.75 Cr | 50000000 INR; 12500000 INR; 20000000 NONE; 3507500000 INR
            $25,000 CR 10 | 25000 $; 10 NONE
            five thousand dollars ($5,000.00) | 5000 $; 5000 $
            a fee ($25.00) applies | 25 $
            $100-$200 or $300 -$400 or $500.00 - $600.00 | 100 $; 200 $; 300 $; 400 $; 500 $; 600 $
            Cover:-Rs. 500/- | 500 INR
            -$500 for each claim | 500 $
            -$25.00 for each late payment | 25 $
            Glass $500 312 and towing $75 120.00 | 500 $; 312 NONE; 75 $; 120 NONE
            $100 300 or $1 240.50 or R 500 312 | 100 $; 300 NONE; 1240.5 $; 500312 ZAR
            250 000 300 000 or 1 000 500 | 250000 NONE; 300000 NONE; 1000500 NONE
            group 2 100 random checks | 2 NONE; 100 NONE
            Rs. 10.00- Rs. 20.00 | 10 INR; 20 INR
            Fee Rs. 5,000- | 5000 INR
            Fee: -Rs. 700 or: - Rs. 800.00 | 700 INR; 800 INR
            Rupees five hundred only (Rs. 500.00) | 500 INR; 500 INR
            ten dollars and fifty cents ($10.50) | 10 $; 50 NONE; 10.5 $
            Fee in Rs. (2) | 2 NONE
            $250.00 CR 00 21 | 250 $; 0 NONE; 21 NONE
            $250.00 CR 1200.00 | -250 $; 1200 NONE
            """)
    void readsUsualSpellings(String text, String expected) {
        assertThat(Quantities.in(text))
                .map(it -> it.number() + " " + (it.currency() == null ? it.unit() : it.currency()))
                .containsExactly(expected.split("; "));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            five years | 60 | months | true
            five years | 5 | months | false
            one month | 30 | days | true
            730 days | 24 | months | true
            90 days | 0 | years | true
            6 months | 0 | years | true
            18 months | 1.5 | years | true
            30 days | 31 | days | false
            30% | 30 | days | false
            Rs. 2 lakh | 2 | money | false
            $1,250 | 1.25 | money | false
            10 times the premium | 10 | money | false
            (1,234) | -1234 | money | true
            code 104N076V11 | 104 | money | false
            """)
    void convertsUnitsAndRefusesOtherValues(String text, BigDecimal value, String unit, boolean stated) {
        assertThat(Quantities.states(text, value, unit)).isEqualTo(stated);
    }

    @Test
    void offsetsSpanTheCurrencyAndTheUnit() {
        String text = "Pay Rs. 5,000 within thirty (30) days.";
        assertThat(Quantities.in(text))
                .map(it -> text.substring(it.start(), it.end()))
                .containsExactly("Rs. 5,000", "thirty (30) days");
    }
}
