package io.proviso.system;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import com.fasterxml.jackson.databind.JsonNode;
import io.proviso.base.Json;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Opens a data folder that commit 5531298 made. The script beside the archive says how, and what is in it. */
class UpgradeTest {
    private static final Path ARCHIVE = Cli.ROOT.resolve("infra/system-tests/src/test/resources/upgrade/home.tar.xz");
    private static final String ISSUE = "possibly_mixed";
    private static final String INSURED = "/data/named_insured/name";
    private static final String NUMBER = "/data/declarations/policy_number";
    private static final Map<String, String> SUSPECT = Map.of(
            "ortega.pdf",
            "Maria Ortega",
            "raman.pdf",
            "Priya Raman",
            "field.pdf",
            "Dana Field",
            "okafor.pdf",
            "Chidi Okafor");

    @TempDir
    Path home;

    private final Map<String, String> ids = new HashMap<>();

    @Test
    void allThatTheReleaseStoredOpensAndItsPcReportsAreMarkedAndReadAgain() throws IOException {
        Cli.Ended unpacked =
                Cli.finish(Cli.start(new ProcessBuilder("tar", "-xf", ARCHIVE.toString(), "-C", home.toString())));
        assertThat(unpacked.exit()).as(unpacked.err()).isZero();
        Map<String, JsonNode> before = new HashMap<>();
        try (var files = Files.list(reports())) {
            for (Path file : files.toList()) {
                JsonNode report = Json.read(Files.readString(file), JsonNode.class);
                before.put(report.at("/document/name").asText(), report);
            }
        }
        assertThat(before.get("raman.pdf").at(INSURED).asText())
                .as("the release's fault")
                .isEqualTo("Maria Ortega");

        try (Served served = new Served(home, Map.of())) {
            served.get("/v1/extractions")
                    .json()
                    .get("items")
                    .forEach(item ->
                            ids.put(item.get("name").asText(), item.get("id").asText()));
            assertThat(served.get("/v1/schemas/broker")
                            .json()
                            .at("/definition/extends")
                            .asText())
                    .isEqualTo("pc");
            assertThat(served.report(ids.get("term.pdf"))).isEqualTo(before.get("term.pdf"));
            theUnfinishedOneGetsItsOwnValues(served);
            SUSPECT.keySet().forEach(name -> isMarkedAndKept(served, name, before.get(name)));
            allAreReadAgainOnce(served);
            aNewExtractionLeavesTheOldReport(served, before.get("term.pdf"));
        }
    }

    private void theUnfinishedOneGetsItsOwnValues(Served served) {
        JsonNode report = served.report(ids.get("lindqvist.pdf"));
        assertThat(report.get("status").asText()).isEqualTo("complete");
        assertThat(report.at(INSURED).asText()).isEqualTo("Sofia Lindqvist");
        assertThat(report.toString()).doesNotContain("Ortega", ISSUE);
    }

    private void isMarkedAndKept(Served served, String name, JsonNode before) {
        JsonNode report = served.report(ids.get(name));
        assertThat(report.at("/issues/0/code").asText()).as(name).isEqualTo(ISSUE);
        assertThat(report.get("data")).isEqualTo(before.get("data"));
        assertThat(report.get("fields")).isEqualTo(before.get("fields"));
        assertThat(toReview(served)).contains(ids.get(name));
        assertThat(served.get("/v1/extractions/" + ids.get(name) + "/export?format=csv")
                        .text())
                .contains("another customer's document");
        await().atMost(Served.PATIENCE).until(() -> inBucket(name).equals(report));
    }

    private void allAreReadAgainOnce(Served served) throws IOException {
        JsonNode page = served.send("POST", "/v1/rereads?limit=1", "").json();
        assertThat(page.at("/items/0/replaces").asText()).isEqualTo(ids.get("ortega.pdf"));
        JsonNode next = served.send(
                        "POST",
                        "/v1/rereads?limit=1&cursor=" + page.get("next_cursor").asText(),
                        "")
                .json();
        assertThat(served.report(next.at("/items/0/id").asText()).at(NUMBER).asText())
                .as("the correction")
                .isEqualTo("HO-33-918271-A");

        Cli.Ended rest = new Cli(home).run("reread");
        assertThat(rest.exit()).as(rest.err()).isZero();
        assertThat(rest.out())
                .contains("field.pdf: complete", "okafor.pdf: complete")
                .doesNotContain("raman.pdf");

        for (Map.Entry<String, String> suspect : SUSPECT.entrySet()) {
            JsonNode report = inBucket(suspect.getKey());
            assertThat(report.at(INSURED).asText()).isEqualTo(suspect.getValue());
            assertThat(report.toString()).doesNotContain(ISSUE);
            assertThat(toReview(served)).doesNotContain(ids.get(suspect.getKey()));
        }
        assertThat(inBucket("okafor.pdf").at("/schema/id").asText()).isEqualTo("broker");
        assertThat(served.send("POST", "/v1/rereads", "").json().get("items")).isEmpty();
        assertThat(served.get("/v1/extractions").json().get("items")).hasSize(ids.size() + SUSPECT.size());
    }

    /** The release's parser stored the document, so this one parses it again. */
    private void aNewExtractionLeavesTheOldReport(Served served, JsonNode before) {
        String body = "{\"document\": \"%s\", \"schema\": \"life\"}"
                .formatted(before.at("/document/id").asText());
        JsonNode report = served.report(
                served.send("POST", "/v1/extractions", body).json().get("id").asText());
        assertThat(report.at("/data/premium_structure/grace_period_days"))
                .isEqualTo(before.at("/data/premium_structure/grace_period_days"));
        assertThat(report.get("status").asText()).isEqualTo("complete");
        assertThat(served.report(ids.get("term.pdf"))).isEqualTo(before);
    }

    private static List<String> toReview(Served served) {
        return served.get("/v1/extractions?needs_review=true").json().findValuesAsText("id");
    }

    private JsonNode inBucket(String name) throws IOException {
        return Json.read(Files.readString(reports().resolve(ids.get(name) + ".json")), JsonNode.class);
    }

    private Path reports() {
        return home.resolve("s3/proviso/reports/api");
    }
}
