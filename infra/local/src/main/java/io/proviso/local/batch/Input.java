package io.proviso.local.batch;

import io.proviso.document.Parser;
import io.proviso.document.UnreadableException;
import io.proviso.pipeline.stage.Fetching;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;

/**
 * A file to read.
 *
 * @param stem where its result goes below the output folder, without an extension; no two inputs share one
 */
public record Input(Path file, String stem) {

    public String name() {
        return String.valueOf(file.getFileName());
    }

    public Path output(Path folder, String extension) {
        return folder.resolve(stem + "." + extension);
    }

    /**
     * The file's bytes.
     *
     * @throws UnreadableException if it cannot be opened, or is over the limit
     */
    public byte[] read() {
        try {
            if (Files.size(file) > Parser.MAX_BYTES) {
                throw Fetching.tooLarge(Files.size(file));
            }
            return Files.readAllBytes(file);
        } catch (IOException e) {
            throw new UnreadableException(
                    "file_unreadable", "The file cannot be opened. Check that it is there and that you may read it.");
        }
    }

    /** For a command that takes one report for each file, and must say so where a portfolio has more. */
    public <T> T firstOf(List<T> reports, ProgressBar bar) {
        if (reports.size() > 1) {
            bar.note(file + ": only the first of the portfolio's " + reports.size()
                    + " documents is used. extract --out gives all.");
        }
        return reports.get(0);
    }
}
