package io.proviso.local.bench;

import com.fasterxml.jackson.databind.JsonNode;
import io.proviso.base.Json;
import io.proviso.document.Box;
import io.proviso.document.Ocr;
import io.proviso.document.Word;
import io.proviso.local.ocr.Tesseract;
import java.awt.image.BufferedImage;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.StreamSupport;
import javax.imageio.ImageIO;

/**
 * Holds the JSON that {@code parse} wrote against the amounts that Tesseract sees on whole pages. Poppler draws them, so
 * that a fault in the parser's own view of a page cannot hide itself. Arguments: a scratch folder, the folder of JSON, PDFs.
 */
public final class AmountsBench {
    private static final double TARGET = 0.99;
    private static final Pattern AMOUNT =
            Pattern.compile("(?<![\\w.,])(\\d{1,3}(,\\d{3})+(\\.\\d\\d)?|\\d+\\.\\d\\d|(?<=\\p{Sc})\\d+)(?![.,]?\\d)");

    private enum Outcome {
        STANDS,
        FLAGGED,
        LOST
    }

    private AmountsBench() {}

    public static void main(String[] args) throws IOException {
        Path scratch = Path.of(args[0]);
        Tesseract tesseract = new Tesseract(scratch);
        List<Outcome> all = new ArrayList<>();
        for (String file : List.of(args).subList(2, args.length)) {
            String name = Path.of(file).getFileName().toString().replaceAll("(?i)\\.pdf$", "");
            JsonNode parsed = Json.read(Files.readString(Path.of(args[1], name + ".json")), JsonNode.class);
            List<Outcome> outcomes = new ArrayList<>();
            for (int page = 1; page <= parsed.get("pages").size(); page++) {
                for (Word word : tesseract.read(new Drawn(file, page, scratch))) {
                    for (MatchResult amount :
                            AMOUNT.matcher(word.text()).results().toList()) {
                        Outcome outcome = outcome(amount.group(), word, parsed);
                        outcomes.add(outcome);
                        if (outcome == Outcome.LOST) {
                            System.out.printf(
                                    "  lost: %s on page %d, %s%n",
                                    word.text(), page, word.box().inWords());
                        }
                    }
                }
            }
            print(name, outcomes);
            all.addAll(outcomes);
        }
        print("all", all);
        double share = 1 - Collections.frequency(all, Outcome.LOST) / (double) all.size();
        System.out.printf(Locale.ROOT, "%.4f stand or are flagged (target: at least %.2f)%n", share, TARGET);
        System.exit(share >= TARGET ? 0 : 1);
    }

    private static void print(String name, List<Outcome> outcomes) {
        System.out.printf(
                "%-40s %4d seen %4d stand %4d flagged %4d lost%n",
                name,
                outcomes.size(),
                Collections.frequency(outcomes, Outcome.STANDS),
                Collections.frequency(outcomes, Outcome.FLAGGED),
                Collections.frequency(outcomes, Outcome.LOST));
    }

    /** The same figure must stand at the same place, so that its twin elsewhere on the page does not count. */
    private static Outcome outcome(String amount, Word seen, JsonNode parsed) {
        Pattern whole = Pattern.compile("(?<!\\d[.,]?)" + Pattern.quote(amount) + "(?![.,]?\\d)");
        boolean stands = parsed.get("blocks").findValues("words").stream()
                .flatMap(words -> StreamSupport.stream(words.spliterator(), false))
                .filter(word -> word.get("page").asInt() == seen.page()
                        && !word.path("mark").asText().equals("invisible"))
                .anyMatch(word -> meets(word.get("box"), seen.box())
                        && whole.matcher(word.get("text").asText()).find());
        JsonNode page = parsed.get("pages").get(seen.page() - 1);
        boolean flagged = page.get("origin").asText().equals("unread")
                && (page.path("unread").isEmpty()
                        || StreamSupport.stream(page.get("unread").spliterator(), false)
                                .anyMatch(box -> meets(box, seen.box())));
        return stands ? Outcome.STANDS : flagged ? Outcome.FLAGGED : Outcome.LOST;
    }

    private static boolean meets(JsonNode json, Box seen) {
        Box box = Json.read(json.toString(), Box.class);
        return box.left() < seen.right()
                && seen.left() < box.right()
                && box.top() < seen.bottom()
                && seen.top() < box.bottom();
    }

    private record Drawn(String file, int page, Path scratch) implements Ocr.Scan {
        @Override
        public BufferedImage image(int dpi) {
            Path stem = scratch.resolve("page");
            try {
                int status = new ProcessBuilder(
                                "pdftoppm",
                                "-q",
                                "-gray",
                                "-png",
                                "-cropbox",
                                "-singlefile",
                                "-r",
                                "" + dpi,
                                "-f",
                                "" + page,
                                "-l",
                                "" + page,
                                file,
                                stem.toString())
                        .start()
                        .onExit()
                        .join()
                        .exitValue();
                if (status != 0) {
                    throw new IOException("pdftoppm could not draw page " + page + " of " + file);
                }
                return ImageIO.read(scratch.resolve("page.png").toFile());
            } catch (IOException e) {
                throw new UncheckedIOException(e);
            }
        }

        @Override
        public byte[] pdf() {
            throw new UnsupportedOperationException("Tesseract takes images");
        }
    }
}
