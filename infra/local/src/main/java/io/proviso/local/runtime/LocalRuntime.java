package io.proviso.local.runtime;

import io.proviso.base.Sha256;
import io.proviso.document.FileKind;
import io.proviso.document.Parser;
import io.proviso.document.UnreadableException;
import io.proviso.local.batch.Input;
import io.proviso.local.embedding.MiniLm;
import io.proviso.local.home.Home;
import io.proviso.local.home.LocalException;
import io.proviso.local.postgres.LocalDatabase;
import io.proviso.local.queue.Handlers;
import io.proviso.local.storage.FolderStore;
import io.proviso.pdf.PdfParser;
import io.proviso.pipeline.task.Tasks;
import io.proviso.platform.storage.Keys;
import io.quarkus.arc.Arc;
import io.quarkus.smallrye.openapi.runtime.OpenApiConstants;
import java.io.OutputStream;
import java.io.PrintStream;
import java.nio.charset.StandardCharsets;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.function.IntSupplier;
import java.util.function.ToIntFunction;
import java.util.logging.Level;
import java.util.logging.Logger;
import org.jspecify.annotations.Nullable;

/**
 * Starts what a command needs, gives it its bean, and stops everything again. Commands are parsed before Quarkus
 * starts, so that {@code --help} and {@code parse} pay nothing for it. A process runs one command.
 */
public final class LocalRuntime {
    private LocalRuntime() {}

    /** Runs with the database, the home's folder as the bucket, and a queue in this process. */
    public static <T> int run(Class<T> bean, ToIntFunction<T> command) {
        return withPassword(null, bean, command);
    }

    /** The same, with a password for locked PDFs. */
    public static <T> int withPassword(@Nullable String password, Class<T> bean, ToIntFunction<T> command) {
        return forExtraction(null, password, bean, command);
    }

    /** The same, and parses the first file while the rest starts. Only a model waits for vectors. */
    public static <T> int forExtraction(
            @Nullable Input first, @Nullable String password, Class<T> bean, ToIntFunction<T> command) {
        MiniLm embedder = environment("PROVISO_OPENAI_URL").isPresent() ? warmEmbedder() : new MiniLm();
        return command(embedder, first, password, bean, command);
    }

    /** The same, for a command that is sure to need the embedder. */
    public static <T> int forQuestions(
            @Nullable Input file, @Nullable String password, Class<T> bean, ToIntFunction<T> command) {
        return command(warmEmbedder(), file, password, bean, command);
    }

    private static <T> int command(
            MiniLm embedder,
            @Nullable Input first,
            @Nullable String password,
            Class<T> bean,
            ToIntFunction<T> command) {
        Home home = Home.fromEnvironment();
        // Somebody is waiting at the terminal, so a command gives up sooner than a deployment does.
        defaults(Map.of(
                "proviso.work.attempts",
                "3",
                "proviso.work.backoff",
                "2s",
                "proviso.work.patience",
                "30m",
                "proviso.work.watch",
                "15s"));
        try (LocalDatabase database = LocalDatabase.open(home, ownDatabase(), false)) {
            Parser parser = parser(home, first, password);
            // Only serve has routes. Where Quarkus finds no OpenAPI document, it spares itself reading and rewriting
            // one.
            OpenApiConstants.classLoader = ClassLoader.getPlatformClassLoader();
            return run(new Launch(home, database, embedder, parser, null, password), bean, command);
        }
    }

    private static Parser parser(Home home, @Nullable Input first, @Nullable String password) {
        // Gemini's reading of scans is paid for, and is counted on the thread of its task.
        if (first == null || environment("GEMINI_API_KEY").isPresent()) {
            return new PdfParser();
        }
        ReadAhead parser = new ReadAhead(new PdfParser());
        try {
            byte[] pdf = first.read();
            // A file that the home holds has most likely been parsed. Of other kinds, ingest parses its own conversion.
            if (FileKind.of(pdf) == FileKind.PDF
                    && FolderStore.of(home).info(Keys.document(Sha256.of(pdf))).isEmpty()) {
                parser.begin(pdf, password);
            }
            return parser;
        } catch (UnreadableException e) {
            // The run meets the same fault, and puts it into the file's report.
            return parser;
        }
    }

    /** Runs with the settings and the model clients alone. */
    public static <T> int withoutDatabase(Class<T> bean, ToIntFunction<T> command) {
        return inQuarkus(() -> command.applyAsInt(Arc.container().select(bean).get()));
    }

    public static <T> int run(Launch started, Class<T> bean, ToIntFunction<T> command) {

        System.setProperty("quarkus.datasource.jdbc.url", started.database().url());
        defaults(Map.of("proviso.work.turn", "24h"));
        return inQuarkus(() -> {
            Arc.container().select(LocalWiring.class).get().launched(started);
            // Built here, where a wrong setting can be reported; a worker thread could only fail on it for ever.
            try {
                Arc.container().select(Handlers.class).get();
            } catch (IllegalArgumentException e) {
                throw notStarted(e);
            }
            started.database().awaitReady();
            if (started.database().exclusive()) {
                Arc.container().select(Tasks.class).get().expireLeases();
            }
            return command.applyAsInt(Arc.container().select(bean).get());
        });
    }

    /** {@code PROVISO_DB_URL}, if it is set. */
    public static @Nullable String ownDatabase() {
        return environment("PROVISO_DB_URL").orElse(null);
    }

    public static Optional<String> environment(String name) {
        return Optional.ofNullable(System.getenv(name)).filter(value -> !value.isBlank());
    }

    /** The local embedder, loading in the background unless Gemini will embed instead. */
    public static MiniLm warmEmbedder() {
        MiniLm embedder = new MiniLm();
        if (environment("GEMINI_API_KEY").isEmpty()) {
            CompletableFuture.runAsync(embedder::warmUp);
        }
        return embedder;
    }

    private static int inQuarkus(IntSupplier command) {
        System.getProperties().putIfAbsent("quarkus.http.host-enabled", "false");
        Runtime.getRuntime().addShutdownHook(new Thread(LocalRuntime::fallSilent));
        return new CommandThread(command).runToEnd();
    }

    /** After Ctrl-C, work in progress fails as its services close. That is no news, and the database keeps its place. */
    private static void fallSilent() {
        Logger.getLogger("io.proviso").setLevel(Level.OFF);
        System.setErr(new PrintStream(OutputStream.nullOutputStream(), false, StandardCharsets.UTF_8));
    }

    /** The usual cause is a setting with a wrong value, which the innermost message names. */
    static LocalException notStarted(Throwable error) {
        Throwable cause = error;
        while (cause.getCause() != null) {
            cause = cause.getCause();
        }
        return new LocalException("Could not start: " + cause.getMessage(), error);
    }

    /** System properties outrank the environment, so each is set only if the user has not set it there. */
    public static void defaults(Map<String, String> settings) {
        settings.forEach((name, value) -> {
            if (environment(name.toUpperCase(Locale.ROOT).replaceAll("[.-]", "_"))
                    .isEmpty()) {
                System.getProperties().putIfAbsent(name, value);
            }
        });
    }
}
