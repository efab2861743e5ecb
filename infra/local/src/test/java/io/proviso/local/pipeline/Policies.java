package io.proviso.local.pipeline;

import io.proviso.pdf.TestDocx;
import io.proviso.pdf.TestPdf;
import io.proviso.report.Report;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Small life policies that differ in their grace period. */
public final class Policies {
    public static final String GRACE = "premium_structure.grace_period_days";

    private Policies() {}

    public static byte[] withGrace(int days) {
        return TestPdf.of(text(days));
    }

    public static String text(int graceDays) {
        return """
                # Quillon Term Life Plan

                This life insurance policy pays the sum assured on the death of the life assured.

                ## Premiums

                A grace period of %d days is allowed for paying each premium.

                ## Cancellation

                You may return the policy within the free look period of 15 days.
                """.formatted(graceDays);
    }

    /** A page of wording that states no field. */
    static String clauses(String subject) {
        return IntStream.rangeClosed(1, 18)
                .mapToObj(number ->
                        subject + " " + number + " is sent to the last address that the owner gave us in writing.")
                .collect(Collectors.joining("\n\n"));
    }

    public static byte[] inWord(int graceDays) {
        return TestDocx.of(
                "Quillon Term Life Plan",
                "This life insurance policy pays the sum assured on the death of the life assured.",
                "A grace period of " + graceDays + " days is allowed for paying each premium.");
    }

    public static int grace(Report report) {
        return report.data().at("/premium_structure/grace_period_days").asInt();
    }

    /** Homeowners declarations. */
    public static String homeowners(String insured, String number) {
        return "# Homeowners Policy Declarations\n\nNamed Insured: " + insured + "\n\nPolicy Number: " + number
                + "\n\nPolicy Period: 03/15/2026 to 03/15/2027\n\nPage 1 of 1\n";
    }

    public static String insured(Report report) {
        return report.data().at("/named_insured/name").asText();
    }
}
