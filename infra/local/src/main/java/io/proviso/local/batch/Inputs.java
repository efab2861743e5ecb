package io.proviso.local.batch;

import io.proviso.base.Refusal;
import io.proviso.document.FileKind;
import io.proviso.document.Parser;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.file.FileVisitOption;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Finds the files that a command's paths stand for. */
public final class Inputs {
    /** A file with such a name is an input whatever it holds, so that a broken one gets a failed report. */
    private static final List<String> EXTENSIONS = List.of("pdf", "docx", "png", "jpg", "jpeg", "tif", "tiff");

    private Inputs() {}

    /**
     * A folder stands for the documents in and below it. Where two would share an output, the later gets a number.
     *
     * @throws Refusal if a path is missing, or a folder has no documents
     */
    public static List<Input> of(List<Path> paths) {
        return of(paths, ProgressBar.onStandardError()::note);
    }

    static List<Input> of(List<Path> paths, Consumer<String> notes) {
        Map<Path, Input> found = new LinkedHashMap<>();
        for (Path path : paths) {
            in(path, notes)
                    .forEach(input ->
                            found.putIfAbsent(input.file().toAbsolutePath().normalize(), input));
        }
        // Letter case is ignored, as the usual file systems of macOS and Windows ignore it.
        Set<String> natural =
                found.values().stream().map(input -> fold(input.stem())).collect(Collectors.toSet());
        Set<String> used = new HashSet<>();
        List<Input> inputs = new ArrayList<>();
        for (Input input : found.values()) {
            String stem = input.stem();
            for (int n = 2; used.contains(fold(stem)) || (n > 2 && natural.contains(fold(stem))); n++) {
                stem = input.stem() + "-" + n;
            }
            used.add(fold(stem));
            inputs.add(new Input(input.file(), stem));
        }
        return inputs;
    }

    private static List<Input> in(Path path, Consumer<String> notes) {
        if (!Files.exists(path)) {
            throw Refusal.invalid("no_such_file", "There is no file or folder " + path + ".");
        }
        if (!Files.isDirectory(path)) {
            return List.of(new Input(path, baseName(path)));
        }
        try (Stream<Path> files = Files.walk(path, FileVisitOption.FOLLOW_LINKS)) {
            List<Input> inputs = files.filter(file -> !Files.isDirectory(file) && isDocument(file, notes))
                    .sorted()
                    .map(file -> new Input(
                            file,
                            path.relativize(file).resolveSibling(baseName(file)).toString()))
                    .toList();
            if (inputs.isEmpty()) {
                throw Refusal.invalid(
                        "no_pdfs", "There are no PDFs in " + path + ", and no DOCX, PNG, JPEG or TIFF files.");
            }
            return inputs;
        } catch (IOException | UncheckedIOException e) {
            throw Refusal.invalid("folder_unreadable", "The folder " + path + " cannot be read: " + e.getMessage());
        }
    }

    public static boolean namesDocument(String name) {
        return EXTENSIONS.stream().anyMatch(extension -> fold(name).endsWith("." + extension));
    }

    private static boolean isDocument(Path file, Consumer<String> notes) {
        String name = String.valueOf(file.getFileName());
        if (fold(name).endsWith(".pdf")) {
            return true;
        }
        // Word's lock files, and the hidden companions and thumbnails that file managers make.
        if (name.startsWith("~$") || name.startsWith(".")) {
            return false;
        }
        if (namesDocument(name)) {
            return true;
        }
        FileKind kind = Files.isRegularFile(file) ? kindOf(file) : FileKind.UNKNOWN;
        if (!kind.readable() && kind != FileKind.UNKNOWN) {
            notes.accept(file + ": skipped. " + kind.notAPdf().getMessage());
        }
        return kind.readable();
    }

    private static FileKind kindOf(Path file) {
        try (InputStream in = Files.newInputStream(file)) {
            byte[] head = in.readNBytes(FileKind.HEAD);
            FileKind kind = FileKind.of(head);
            // The head of an archive or an old Office file does not say what it holds.
            if (kind != FileKind.UNKNOWN && !kind.readable() && Files.size(file) <= Parser.MAX_BYTES) {
                return FileKind.of(Files.readAllBytes(file));
            }
            // Notes that only mention a PDF's signature are no PDF.
            return kind == FileKind.PDF && head[0] != '%' ? FileKind.UNKNOWN : kind;
        } catch (IOException e) {
            return FileKind.UNKNOWN;
        }
    }

    /**
     * The name without its extension. A file that is no PDF keeps it if another document beside it would have the same
     * name, so that the two do not overwrite each other's results, in one run or in two.
     */
    public static String baseName(Path file) {
        String name = String.valueOf(file.getFileName());
        String stem = name.replaceFirst("(?<=.)\\.[^.]*\\z", "");
        boolean shared = !fold(name).endsWith(".pdf")
                && EXTENSIONS.stream()
                        .filter(extension -> !fold(name).endsWith("." + extension))
                        .flatMap(extension -> Stream.of(extension, extension.toUpperCase(Locale.ROOT)))
                        .anyMatch(extension -> Files.exists(file.resolveSibling(stem + "." + extension)));
        return shared ? name : stem;
    }

    private static String fold(String name) {
        return name.toLowerCase(Locale.ROOT);
    }
}
