package io.proviso.local.lists;

import io.proviso.pdf.TestPdf;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Random;

/** Prints lines in columns, page after page, and keeps the records that they stand for. */
final class ListPrinter {

    static final float SIZE = 7;
    static final float LEADING = 9;

    private static final float BOTTOM = 770;

    final TestPdf pdf = new TestPdf();
    final List<Map<String, String>> records = new ArrayList<>();

    /** The baseline of the next line. */
    float y = BOTTOM;

    /** Prints what stands at the top of each page. */
    Runnable top = () -> {};

    private final Random random = new Random(14);

    private final String title;
    private int page;

    ListPrinter(String title) {
        this.title = title;
    }

    /** Begins a page unless so many lines fit on this one. */
    void room(int lines) {
        if (y + lines * LEADING > BOTTOM) {
            pdf.page()
                    .text(40, 40, 11, true, title)
                    .text(40, 810, SIZE, false, "Printed 03/09/2026")
                    .text(520, 810, SIZE, false, "Page " + ++page);
            y = 80;
            top.run();
        }
    }

    /** @param edges where each cell begins; a negative one is where it ends */
    void line(boolean bold, float[] edges, String... cells) {
        for (int at = 0; at < cells.length; at++) {
            if (!cells[at].isEmpty()) {
                pdf.text(
                        edges[at] < 0 ? -edges[at] - pdf.width(cells[at], SIZE, bold) : edges[at],
                        y,
                        SIZE,
                        bold,
                        cells[at]);
            }
        }
        y += LEADING;
    }

    void line(float left, String text) {
        line(false, new float[] {left}, text);
    }

    /** From names and values in turn. An empty value is none, and money is kept as a plain number. */
    void record(String... fields) {
        Map<String, String> record = new HashMap<>();
        for (int at = 0; at < fields.length; at += 2) {
            String value = fields[at + 1];
            if (!value.isEmpty()) {
                record.put(
                        fields[at],
                        value.matches("\\$?[\\d,]+\\.\\d\\d")
                                ? amount(value).stripTrailingZeros().toPlainString()
                                : value);
            }
        }
        records.add(record);
    }

    LongList done(String name, String fields) {
        return new LongList(name, pdf.bytes(), "records: [{" + fields + "}]", records);
    }

    String pick(String choices) {
        String[] all = choices.split("\\|", -1);
        return all[random.nextInt(all.length)];
    }

    String person() {
        return pick("Ada|Bruno|Carla|Dmitri|Esi|Farid|Gwen|Hugo|Ines|Joel") + " "
                + pick("Okoro|Lind|Marsh|Navarro|Pike|Quist|Rahimi|Stone|Tran|Ulrich");
    }

    String date(int year) {
        return "%02d/%02d/%d".formatted(1 + random.nextInt(12), 1 + random.nextInt(28), year);
    }

    String money() {
        return String.format(Locale.ROOT, "%,.2f", random.nextInt(4) == 0 ? 0 : random.nextInt(9_000_000) / 100.0);
    }

    static BigDecimal amount(String printed) {
        return new BigDecimal(printed.replaceAll("[$,]", ""));
    }
}
