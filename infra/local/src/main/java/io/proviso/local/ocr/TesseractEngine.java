package io.proviso.local.ocr;

import io.proviso.document.Box;
import io.proviso.document.UnreadableException;
import io.proviso.document.Word;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.bytedeco.javacpp.BytePointer;
import org.bytedeco.javacpp.PointerPointer;
import org.bytedeco.leptonica.global.leptonica;
import org.bytedeco.tesseract.ETEXT_DESC;
import org.bytedeco.tesseract.ResultIterator;
import org.bytedeco.tesseract.TessBaseAPI;
import org.bytedeco.tesseract.global.tesseract;

/** One instance of the Tesseract library. For one thread at a time. */
final class TesseractEngine {
    private static final int SECONDS_FOR_A_PAGE = 120;

    /** Recognised text never counts as much as embedded text. */
    private static final float MOST_CERTAIN = 0.95f;

    private final TessBaseAPI api;

    private TesseractEngine(TessBaseAPI api) {
        this.api = api;
    }

    static TesseractEngine start(Path home) {
        System.getProperties()
                .putIfAbsent(
                        "org.bytedeco.javacpp.cachedir", home.resolve("native").toString());
        try (InputStream in =
                Objects.requireNonNull(TesseractEngine.class.getResourceAsStream("/tessdata/eng.traineddata"))) {
            byte[] model = in.readAllBytes();
            leptonica.setMsgSeverity(leptonica.L_SEVERITY_NONE);
            TessBaseAPI api = new TessBaseAPI();
            api.SetVariable("debug_file", "/dev/null");
            if (api.Init(
                            new BytePointer(model),
                            model.length,
                            new BytePointer("eng"),
                            tesseract.OEM_LSTM_ONLY,
                            (PointerPointer<?>) null,
                            0,
                            null,
                            null,
                            false,
                            null)
                    != 0) {
                throw unread("Tesseract could not load its English model.");
            }

            // Sideways text would be read in place, with boxes that say nothing of its lines.
            api.SetVariable("textord_tabfind_vertical_text", "0");
            return new TesseractEngine(api);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        } catch (LinkageError e) {
            throw unread("Tesseract does not run on this machine; set GEMINI_API_KEY to have scans read.");
        }
    }

    List<Word> read(Bitmap bitmap, int dpi, int page) {
        return read(bitmap, dpi, page, tesseract.PSM_AUTO);
    }

    List<Word> readScattered(Bitmap bitmap, int dpi, int page) {
        return read(bitmap, dpi, page, tesseract.PSM_SPARSE_TEXT);
    }

    List<Word> readLine(Bitmap bitmap, int dpi, int page) {
        return read(bitmap, dpi, page, tesseract.PSM_SINGLE_LINE);
    }

    private List<Word> read(Bitmap bitmap, int dpi, int page, int layout) {
        api.SetPageSegMode(layout);
        api.SetImage(bitmap.pixels(), bitmap.width(), bitmap.height(), 1, bitmap.width());
        api.SetSourceResolution(dpi);
        try (ETEXT_DESC progress = new ETEXT_DESC()) {
            progress.set_deadline_msecs(SECONDS_FOR_A_PAGE * 1000);
            if (api.Recognize(progress) != 0) {
                throw unread("Tesseract did not finish it in " + SECONDS_FOR_A_PAGE + " seconds.");
            }
            return words(bitmap, page);
        } finally {
            api.Clear();
        }
    }

    private List<Word> words(Bitmap bitmap, int page) {
        List<Word> words = new ArrayList<>();
        ResultIterator results = api.GetIterator();
        if (results == null) {
            return words;
        }
        do {
            BytePointer utf8 = results.GetUTF8Text(tesseract.RIL_WORD);
            if (utf8 != null) {
                // Pieces of a table's rules are read as bars and underscores, and a dollar sign at times twice.
                String text =
                        utf8.getString(StandardCharsets.UTF_8).replaceAll("^[|_]+|[|_]+$|\\s|§(?=\\$)|(?<=\\$)§", "");
                float certainty = Math.min(MOST_CERTAIN, results.Confidence(tesseract.RIL_WORD) / 100);
                if (!text.isEmpty()) {
                    words.add(new Word(text, page, box(results, bitmap), null, Word.Mark.NONE, certainty));
                }
                tesseract.TessDeleteText(utf8);
            }
        } while (results.Next(tesseract.RIL_WORD));
        tesseract.TessResultIteratorDelete(results);
        return words;
    }

    /** As high as the word's line, so that "an" is no smaller than "Apply". */
    private static Box box(ResultIterator word, Bitmap bitmap) {
        int[][] ink = new int[4][1];
        int[][] baseline = new int[4][1];
        float[] height = new float[1];
        word.BoundingBox(tesseract.RIL_WORD, ink[0], ink[1], ink[2], ink[3]);
        word.RowAttributes(height, new float[1], new float[1]);
        float top = ink[1][0];
        float bottom = ink[3][0];
        if (word.Baseline(tesseract.RIL_WORD, baseline[0], baseline[1], baseline[2], baseline[3])) {
            float y = (baseline[1][0] + baseline[3][0]) / 2f;
            if (y > top && y < bottom + height[0] / 2 && height[0] > 0) {
                top = Math.max(0, y - 0.85f * height[0]);
                bottom = Math.min(bitmap.height(), y + 0.22f * height[0]);
            }
        }
        float width = bitmap.width();
        return new Box(
                ink[0][0] / width,
                top / bitmap.height(),
                (ink[2][0] - ink[0][0]) / width,
                (bottom - top) / bitmap.height());
    }

    private static UnreadableException unread(String message) {
        return new UnreadableException("no_readable_text", message);
    }
}
