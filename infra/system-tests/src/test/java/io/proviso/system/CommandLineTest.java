package io.proviso.system;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import com.fasterxml.jackson.databind.JsonNode;
import io.proviso.base.Json;
import io.proviso.document.Parser;
import io.proviso.local.pipeline.Policies;
import io.proviso.local.storage.FolderStore;
import io.proviso.platform.llm.LoopbackModel;
import io.proviso.report.Report;
import java.io.IOException;
import java.io.RandomAccessFile;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class CommandLineTest {
    private static final String SHARED_MAIN = "io.proviso.local.cli.Main source: shared objects file";

    @TempDir
    Path folder;

    @Test
    void twoCommandsStartedTogetherOnANewHomeEachPrintTheSamplesReportAndNothingElse() {
        Cli cli = new Cli(folder.resolve("home"));
        List<Process> both = Stream.generate(() -> Cli.start(cli.command("extract", Cli.SAMPLE.toString())))
                .limit(2)
                .toList();

        List<CompletableFuture<Cli.Ended>> ends = both.stream()
                .map(process ->
                        CompletableFuture.supplyAsync(() -> Cli.finish(process), task -> new Thread(task).start()))
                .toList();

        assertThat(ends).extracting(CompletableFuture::join).allSatisfy(ended -> {
            assertThat(ended.exit()).as(ended.err()).isZero();
            JsonNode report = Json.read(ended.out(), JsonNode.class);
            assertThat(report.at("/reader/name").asText()).isEqualTo("rules");
            assertThat(report.at("/data/eligibility/entry_age_max").asInt()).isEqualTo(65);
            assertThat(report.at("/fields/eligibility.entry_age_max/citations/0/page")
                            .asInt())
                    .isOne();
        });
    }

    @Test
    void everyFileOfAFolderGetsItsReportAndBadOnesStopNothing() throws IOException {
        byte[] good = Policies.withGrace(31);
        FolderStore.write(folder.resolve("in/a empty.pdf"), new byte[0]);
        FolderStore.write(folder.resolve("in/b/cut.pdf"), Arrays.copyOf(good, good.length / 3));
        FolderStore.write(folder.resolve("in/c + d.PDF"), good);
        FolderStore.write(folder.resolve("in/plan.pdf"), good);
        FolderStore.write(folder.resolve("in/plan.docx"), Policies.inWord(27));
        try (RandomAccessFile huge =
                new RandomAccessFile(folder.resolve("in/huge.pdf").toFile(), "rw")) {
            huge.setLength(Parser.MAX_BYTES + 1);
        }

        Cli.Ended ended = new Cli(folder.resolve("home"))
                .run(
                        "extract",
                        folder.resolve("in").toString(),
                        "--out",
                        folder.resolve("out").toString());

        assertThat(ended.exit()).isOne();
        assertThat(ended.out()).isEmpty();
        assertThat(ended.err()).doesNotContain("Exception", "\tat ");
        assertThat(written("a empty").error().code()).isEqualTo("empty_file");
        assertThat(written("b/cut").status()).isEqualTo(Report.Status.FAILED);
        assertThat(written("huge").error().code()).isEqualTo("too_large");
        assertThat(Policies.grace(written("c + d"))).isEqualTo(31);
        assertThat(Policies.grace(written("plan"))).isEqualTo(31);
        assertThat(Policies.grace(written("plan.docx"))).isEqualTo(27);
    }

    @Test
    void aBadKeyStopsABatchAtOnceAndSaysWhatToDo() throws IOException {
        for (int days = 1; days <= 12; days++) {
            FolderStore.write(folder.resolve("in/" + days + ".pdf"), Policies.withGrace(days));
        }
        try (LoopbackModel model = LoopbackModel.start().acceptKey("another")) {
            Cli.Ended ended = new Cli(folder.resolve("home"), model.environment())
                    .run(
                            "extract",
                            folder.resolve("in").toString(),
                            "--out",
                            folder.resolve("out").toString());

            assertThat(ended.exit()).isOne();
            assertThat(ended.err()).contains("GEMINI_API_KEY").doesNotContain(LoopbackModel.KEY, "\tat ");
            assertThat(model.requests()).hasSizeLessThan(6);
            assertThat(written("9").error().code()).isEqualTo("model_bad_key");
        }
    }

    @Test
    void aSettingOutOfRangeIsNamedAndNothingHangs() {
        Cli.Ended ended = new Cli(folder, Map.of("PROVISO_CHUNK_SIZE", "5")).run("extract", Cli.SAMPLE.toString());

        assertThat(ended.exit()).isOne();
        assertThat(ended.err()).contains("size must be 100").doesNotContain("\tat ");
    }

    @ParameterizedTest
    @CsvSource({"extract, PATH", "extract gone.pdf, gone.pdf", "serve --port 0, --port", "frobnicate, frobnicate"})
    void wrongUsageExitsWithTwoAndNamesTheCause(String line, String cause) {
        Cli.Ended ended = new Cli(folder).run(line.split(" "));

        assertThat(ended.exit()).isEqualTo(2);
        assertThat(ended.err()).contains(cause);
        assertThat(ended.out()).isEmpty();
    }

    @Test
    void theArchiveRunsOutsideTheCheckout() throws IOException {
        Path archive;
        try (Stream<Path> built = Files.list(Cli.ROOT.resolve("infra/local/target"))) {
            archive = built.filter(file -> file.toString().endsWith(".tar.gz"))
                    .findFirst()
                    .orElseThrow();
        }
        assertThat(Cli.finish(Cli.start(new ProcessBuilder(
                                "tar", "-xzf", archive.toString(), "--strip-components=1", "-C", folder.toString())))
                        .exit())
                .isZero();
        ProcessBuilder command = new Cli(folder.resolve("home"))
                .command("extract", "samples/sample-policy.pdf")
                .directory(folder.toFile());
        command.command().set(0, folder.resolve("bin/proviso").toString());
        command.environment().keySet().removeAll(List.of("PROVISO_APP_DIR", "PROVISO_POSTGRES_DIR"));
        // At low priority the class-data archive would wait for the tests in the other process.
        Path nice = Files.writeString(folder.resolve("bin/nice"), "#!/bin/sh\nexec \"$@\"\n");
        assertThat(nice.toFile().setExecutable(true)).isTrue();
        command.environment().put("PATH", nice.getParent() + ":" + System.getenv("PATH"));

        Cli.Ended ended = Cli.finish(Cli.start(command));

        assertThat(ended.exit()).as(ended.err()).isZero();
        assertThat(Json.read(ended.out(), Report.class).document().name()).isEqualTo("sample-policy.pdf");

        // That first command began to make the class-data archive, and one that no longer fits is passed over in
        // silence.
        await().atMost(Served.PATIENCE).ignoreExceptions().until(() -> {
            try (Stream<Path> made = Files.list(folder.resolve("lib/app/class-data"))) {
                return made.anyMatch(file -> file.toString().endsWith(".jsa"));
            }
        });
        assertThat(sharesClasses(command)).isTrue();
        Files.setLastModifiedTime(folder.resolve("lib/app/app/proviso.jar"), FileTime.fromMillis(0));
        assertThat(sharesClasses(command)).isFalse();
    }

    @Test
    void theBuildLeavesAClassDataArchiveAndAMigratedDatabase() throws IOException {
        Path log = folder.resolve("classes.log");
        Cli cli = new Cli(folder.resolve("home"), Map.of("PROVISO_JAVA_OPTS", "-Xlog:class+load:file=" + log));

        assertThat(cli.run("extract", Cli.SAMPLE.toString()).exit()).isZero();

        assertThat(Files.readAllLines(log))
                .anyMatch(line -> line.contains(SHARED_MAIN))
                .noneMatch(line -> line.contains("org.flywaydb") || line.contains("ai.onnxruntime.OrtEnvironment"));
    }

    private boolean sharesClasses(ProcessBuilder launcher) throws IOException {
        Path log = folder.resolve("classes.log");
        launcher.command(launcher.command().get(0), "--version");
        launcher.environment().put("PROVISO_JAVA_OPTS", "-Xlog:class+load:file=" + log + "::filecount=0");
        assertThat(Cli.finish(Cli.start(launcher))).isEqualTo(new Cli.Ended(0, "Proviso 1.0.0\n", ""));
        return Files.readString(log).contains(SHARED_MAIN);
    }

    private Report written(String stem) throws IOException {
        return Json.read(Files.readString(folder.resolve("out/" + stem + ".json")), Report.class);
    }
}
