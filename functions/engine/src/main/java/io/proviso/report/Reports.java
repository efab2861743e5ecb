package io.proviso.report;

import com.fasterxml.jackson.databind.JsonNode;
import io.proviso.document.Box;
import io.proviso.schema.Agent;
import io.proviso.schema.Schema;
import io.proviso.schema.Validation;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** Assembles the agents' outcomes into a report. */
public final class Reports {
    public static final String CHECK_FAILED = "check_failed";
    public static final String STRAY_ENDORSEMENT = "stray_endorsement";

    private static final int MOST_PLACES = 4;

    private final double reviewThreshold;

    public Reports(double reviewThreshold) {
        this.reviewThreshold = reviewThreshold;
    }

    /** A report of a document that no agent got to read. */
    public static Report failed(ReportHead head, Report.Failure failure) {
        return new Report(
                Report.FORMAT_VERSION,
                head.id(),
                Report.Status.FAILED,
                head.document(),
                head.schema(),
                head.reader(),
                head.classification(),
                null,
                Map.of(),
                List.of(),
                List.of(),
                failure,
                List.of(),
                head.usage());
    }

    /** An agent of the schema that has no outcome counts as failed. */
    public Report assemble(ReportHead head, Schema schema, List<AgentOutcome> outcomes) {
        List<Integer> unreadPages = head.document().unreadPages();
        Map<String, Finding> fields = new LinkedHashMap<>();
        List<Issue> issues = new ArrayList<>(aboutReading(head));
        List<Report.AgentInfo> agents = new ArrayList<>();
        for (Agent agent : schema.agents()) {
            AgentOutcome outcome = outcomes.stream()
                    .filter(each -> each.agent().equals(agent.name()))
                    .findFirst()
                    .orElse(new AgentOutcome(
                            agent.name(), null, new Report.Failure("agent_missing", "It did not report back.")));
            Report.AgentInfo info = info(outcome);
            agents.add(info);
            findings(schema, agent, outcome)
                    .forEach((path, finding) -> fields.put(path, hedged(admitted(schema, path, finding), unreadPages)));
            if (info.error() != null) {
                issues.add(new Issue(
                        "agent_failed",
                        null,
                        "The agent " + agent.name() + " failed. " + info.error().message()));
            } else if (outcome.result() != null) {
                outcome.result().issues().stream()
                        .filter(issue -> !issues.contains(issue))
                        .forEach(issues::add);
            }
        }
        Report.Failure error = commonFailure(schema, agents);
        boolean whole = unreadPages.isEmpty()
                && head.issues().stream().noneMatch(issue -> issue.code().equals(STRAY_ENDORSEMENT))
                && agents.stream()
                        .allMatch(agent -> agent.status() == Report.AgentStatus.COMPLETE
                                || agent.status() == Report.AgentStatus.SKIPPED);
        Report.Status status =
                error != null ? Report.Status.FAILED : whole ? Report.Status.COMPLETE : Report.Status.PARTIAL;
        issues.addAll(failedChecks(schema, fields));
        return new Report(
                Report.FORMAT_VERSION,
                head.id(),
                status,
                head.document(),
                head.schema(),
                head.reader(),
                head.classification(),
                error == null ? ReportData.of(schema, fields) : null,
                fields,
                error == null ? ReviewReasons.of(schema, fields, issues, reviewThreshold) : List.of(),
                issues,
                error,
                agents,
                head.usage());
    }

    /** An issue for each check of the schema that the values fail, at the check's last field. */
    public static List<Issue> failedChecks(Schema schema, Map<String, Finding> fields) {
        List<Issue> issues = new ArrayList<>();
        for (Checks.Result check : Checks.run(schema.checks(), fields)) {
            if (check.problem() != null) {
                issues.add(
                        new Issue(CHECK_FAILED, check.paths().get(check.paths().size() - 1), check.problem()));
            }
        }
        return issues;
    }

    private static List<Issue> aboutReading(ReportHead head) {
        List<Issue> issues = new ArrayList<>();
        if (head.reader().name().equals("rules")) {
            issues.add(
                    new Issue(
                            "rule_reader_only",
                            null,
                            "No model is set, so the built-in rule reader answered alone. Set GEMINI_API_KEY to read with Gemini."));
        }
        if (!head.document().unreadPages().isEmpty()) {
            issues.add(new Issue(
                    "unread_pages",
                    null,
                    "The content of " + Pages.named(head.document().unreadPages()) + " could not be read."));
        }
        head.document().unreadRegions().stream()
                .collect(Collectors.toMap(Report.Area::page, Report.Area::box, Box::union, TreeMap::new))
                .forEach((page, box) -> issues.add(new Issue(
                        "unread_region",
                        null,
                        "The writing that could not be read on page " + page + " stands " + box.inWords() + ".")));
        if (!head.document().markings().isEmpty()) {
            issues.add(marked(head.document().markings()));
        }
        issues.addAll(head.issues());
        Classification classification = head.classification();
        if (classification != null && classification.parts().size() > 1) {
            issues.add(bundled(classification.parts(), head.document().part()));
        }
        return issues;
    }

    private static Issue marked(List<Report.Area> markings) {
        String where = markings.size() > MOST_PLACES
                ? Pages.named(
                        markings.stream().map(Report.Area::page).distinct().toList())
                : markings.stream()
                        .map(area -> "page " + area.page() + ", " + area.box().inWords())
                        .collect(Collectors.joining("; "));
        return new Issue(
                "markings",
                null,
                "A stamp, handwriting or other ink may say more than the text that was read. Look at " + where + ".");
    }

    private static Issue bundled(List<Classification.Part> parts, Classification.@Nullable Part own) {
        String all = "This PDF holds %d documents, on pages %s."
                .formatted(parts.size(), parts.stream().map(Reports::range).collect(Collectors.joining(", ")));
        return own == null
                ? new Issue("bundle", null, all + " They were read as one; ask for a split to get a report for each.")
                : new Issue(
                        "split",
                        null,
                        all + " This report covers pages " + range(own) + "; each of the others has its own.");
    }

    private static String range(Classification.Part part) {
        return part.pageStart() + "-" + part.pageEnd();
    }

    private static Report.AgentInfo info(AgentOutcome outcome) {
        AgentResult result = outcome.result();
        if (result == null) {
            Report.AgentStatus status =
                    outcome.failure() == null ? Report.AgentStatus.SKIPPED : Report.AgentStatus.FAILED;
            return new Report.AgentInfo(outcome.agent(), status, List.of(), outcome.failure());
        }
        // It ran to its end, but not one reply could be used.
        if (!result.whole() && result.pagesRead().isEmpty() && !result.issues().isEmpty()) {
            Issue cause = result.issues().get(0);
            return new Report.AgentInfo(
                    outcome.agent(),
                    Report.AgentStatus.FAILED,
                    List.of(),
                    new Report.Failure(cause.code(), cause.message()));
        }
        Report.AgentStatus status = result.whole() ? Report.AgentStatus.COMPLETE : Report.AgentStatus.PARTIAL;
        return new Report.AgentInfo(outcome.agent(), status, result.pagesRead(), null);
    }

    private static Map<String, Finding> findings(Schema schema, Agent agent, AgentOutcome outcome) {
        if (outcome.result() != null) {
            return outcome.result().fields();
        }
        Finding absent = outcome.failure() == null
                ? Finding.empty(Finding.Status.NOT_STATED)
                : Finding.empty(Finding.Status.UNREAD).plusReason("The agent " + agent.name() + " failed.");
        Map<String, Finding> findings = new LinkedHashMap<>();
        schema.slotsOf(agent).forEach(slot -> findings.put(slot.path(), absent));
        return findings;
    }

    /** The last guard of {@code data}, whichever reader found the value. */
    private static Finding admitted(Schema schema, String path, Finding finding) {
        JsonNode value = finding.value();
        if (value == null) {
            return finding;
        }
        if (schema.field(path)
                .filter(field -> Placeholders.is(field, value, schema.vocabulary()))
                .isPresent()) {
            return Finding.empty(Finding.Status.NOT_STATED);
        }
        String problems = String.join(" ", Validation.problems(schema, path, value));
        return problems.isEmpty()
                ? finding
                : Finding.empty(Finding.Status.UNVERIFIED)
                        .withCandidates(List.of(new Finding.Candidate(value, finding.citations(), problems)))
                        .plusReason(problems);
    }

    /** With a page unread, nobody can say that the document is silent. */
    private static Finding hedged(Finding finding, List<Integer> unreadPages) {
        if (unreadPages.isEmpty()
                || finding.status() != Finding.Status.NOT_STATED
                || !finding.citations().isEmpty()
                || !finding.variants().isEmpty()) {
            return finding;
        }
        return Finding.empty(Finding.Status.UNREAD)
                .withCandidates(finding.candidates())
                .plusReason("It was not found, but " + Pages.named(unreadPages) + " could not be read.");
    }

    /** The cause, if every agent that had to read failed. One that only copies the layout cannot save a report. */
    private static Report.@Nullable Failure commonFailure(Schema schema, List<Report.AgentInfo> agents) {
        List<Report.AgentInfo> ran = agents.stream()
                .filter(agent -> agent.status() != Report.AgentStatus.SKIPPED)
                .toList();
        List<Report.AgentInfo> readers = ran.stream()
                .filter(agent -> schema.agent(agent.name()).orElseThrow().strategy() != Agent.Strategy.LAYOUT)
                .toList();
        List<Report.AgentInfo> judged = readers.isEmpty() ? ran : readers;
        return !judged.isEmpty() && judged.stream().allMatch(agent -> agent.error() != null)
                ? judged.get(0).error()
                : null;
    }
}
