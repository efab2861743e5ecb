package io.proviso.local.cli;

import io.proviso.analysis.ask.Answer;
import io.proviso.analysis.ask.Question;
import io.proviso.base.Json;
import io.proviso.base.Refusal;
import io.proviso.local.asking.AnswerText;
import io.proviso.local.asking.AskRun;
import io.proviso.local.batch.Input;
import io.proviso.local.batch.Inputs;
import io.proviso.local.batch.ProgressBar;
import io.proviso.local.runtime.LocalRuntime;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.Callable;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
        name = "ask",
        description = "Answers a question from a document, with citations. Without a model, gives the best passages.",
        customSynopsis = {"proviso ask FILE QUESTION [OPTION]...", "   or: proviso ask --all QUESTION [OPTION]..."})
final class AskCommand implements Callable<Integer> {
    @Parameters(
            arity = "1..*",
            paramLabel = "FILE QUESTION",
            hideParamSyntax = true,
            description = "A PDF, DOCX or picture, and the question in quotes.")
    private List<String> arguments = new ArrayList<>();

    @Option(names = "--all", description = "Ask all the documents that have been read before, instead of a FILE.")
    private boolean all;

    @Option(names = "--then", paramLabel = "QUESTION", description = "A follow-up question. May be repeated.")
    private List<String> followUps = new ArrayList<>();

    @Option(names = "--json", description = "Print each answer as a JSON object, with the citations' boxes.")
    private boolean json;

    @Option(names = "--password", paramLabel = "PASSWORD", description = "Opens a locked PDF.")
    private @Nullable String password;

    @Override
    public Integer call() {
        if (arguments.size() != (all ? 1 : 2)) {
            throw Refusal.invalid("wrong_arguments", "Give one PDF (or --all), and then the question in quotes.");
        }
        List<String> asked = Stream.concat(Stream.of(arguments.get(all ? 0 : 1)), followUps.stream())
                .map(text -> Question.of(text, null).checked().question())
                .toList();
        Optional<Input> file = all ? Optional.empty() : Optional.of(file(Path.of(arguments.get(0))));
        return LocalRuntime.forQuestions(file.orElse(null), password, AskRun.class, run -> {
            String document;
            try (ProgressBar bar = ProgressBar.onStandardError()) {
                document = file.map(input -> run.prepare(input, bar)).orElse(null);
                run.embedDeferred(document, bar);
            }
            List<Question.Exchange> history = new ArrayList<>();
            for (String question : asked) {
                Answer answer = run.questions()
                        .ask(new Question(question, document, history))
                        .answer();
                String heading = history.isEmpty() ? "" : "\n> " + question + "\n\n";
                Outputs.write(null, json ? Json.pretty(answer) : heading + AnswerText.of(answer));
                history.add(new Question.Exchange(question, answer.answer()));
            }
            return 0;
        });
    }

    private static Input file(Path path) {
        if (Files.isDirectory(path)) {
            throw Refusal.invalid(
                    "not_a_file", path + " is a folder. Run `proviso extract` on it, and then ask with --all.");
        }
        return Inputs.of(List.of(path)).get(0);
    }
}
