package io.proviso.local.cli;

import io.proviso.base.Refusal;
import io.proviso.document.UnreadableException;
import io.proviso.local.home.LocalException;
import io.proviso.model.ModelException;
import io.proviso.platform.db.DatabaseException;
import io.proviso.schema.DraftException;
import io.proviso.schema.InvalidSchemaException;
import io.quarkus.runtime.annotations.QuarkusMain;
import java.util.List;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.ExitCode;
import picocli.CommandLine.ScopeType;

@QuarkusMain
@Command(
        name = "proviso",
        description = "Turns insurance PDFs into JSON, with every value traced to its place on the page.",
        version = "Proviso 1.0.0",
        mixinStandardHelpOptions = true,
        scope = ScopeType.INHERIT,
        footer = {"", "Exit status: 0 if all is complete, 1 if something is partial or failed, 2 for wrong usage."})
public final class Main {
    private Main() {}

    public static void main(String... arguments) {
        // Looking for Groovy opens every jar, before the database has been told to start.
        System.setProperty("picocli.disable.closures", "true");
        CommandLine line = new CommandLine(new Main());
        needed(arguments).forEach(line::addSubcommand);
        System.exit(line
                // A file's name may begin with @.
                .setExpandAtFiles(false)
                .setCaseInsensitiveEnumValuesAllowed(true)
                .setExecutionExceptionHandler((failure, command, parsed) -> explain(failure))
                .execute(arguments));
    }

    /** Reading a command's annotations takes time, so the others are left out when one is named. */
    private static List<Class<?>> needed(String... arguments) {
        List<Class<?>> all = List.of(
                ExtractCommand.class,
                ParseCommand.class,
                AskCommand.class,
                EvalCommand.class,
                SchemaCommand.class,
                CompareCommand.class,
                ExportCommand.class,
                RereadCommand.class,
                ServeCommand.class,
                DoctorCommand.class);
        List<Class<?>> named = all.stream()
                .filter(command -> arguments.length > 0
                        && command.getAnnotation(Command.class).name().equals(arguments[0]))
                .toList();
        return named.isEmpty() ? all : named;
    }

    private static int explain(Exception failure) {
        boolean usage = failure instanceof Refusal
                || failure instanceof InvalidSchemaException
                || (failure instanceof DraftException draft && draft.reason() != DraftException.Cause.BAD_REPLY);
        if (usage
                || failure instanceof DraftException
                || failure instanceof LocalException
                || failure instanceof ModelException
                || failure instanceof UnreadableException
                || failure instanceof DatabaseException) {
            System.err.println("proviso: " + failure.getMessage());
        } else {
            failure.printStackTrace();
        }
        return usage ? ExitCode.USAGE : ExitCode.SOFTWARE;
    }
}
