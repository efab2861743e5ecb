package io.proviso.local.batch;

import io.proviso.document.Parser;
import io.proviso.document.UnreadableException;
import io.proviso.pipeline.stage.Fetching;
import io.proviso.report.Classification;
import io.proviso.report.Report;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;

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
    public void noteOtherParts(Report first, ProgressBar bar) {
        Classification.Part part = first.document().part();
        if (part != null) {
            bar.note(file + ": only the portfolio's first document, up to page " + part.pageEnd()
                    + ", is used. extract --out gives all.");
        }
    }
}
