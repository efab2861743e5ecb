package io.proviso.pdf;

import io.proviso.document.RandomPages;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Random;
import java.util.concurrent.TimeUnit;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/** Runs {@code parse} on generated documents of 100 and 1,000 full pages. Arguments: the launcher, a scratch folder. */
public final class ScaleBench {
    private static final double TARGET = 12;

    private record Cost(double seconds, double megabytes) {}

    private ScaleBench() {}

    public static void main(String[] arguments) throws IOException, InterruptedException {
        Cost small = measure(arguments[0], Path.of(arguments[1]), 100);
        Cost large = measure(arguments[0], Path.of(arguments[1]), 1000);
        double time = large.seconds() / small.seconds();
        double memory = large.megabytes() / small.megabytes();
        System.out.printf(
                "10 times the pages: %.1f times the time, %.1f times the memory (target: at most %.0f)%n",
                time, memory, TARGET);
        System.exit(time <= TARGET && memory <= TARGET ? 0 : 1);
    }

    private static Cost measure(String launcher, Path scratch, int pages) throws IOException, InterruptedException {
        Random random = new Random(1);
        String[] texts = IntStream.range(0, pages)
                .mapToObj(page -> RandomPages.page(random, 45))
                .toArray(String[]::new);
        Path pdf = Files.write(scratch.resolve(pages + ".pdf"), TestPdf.of(texts));
        long start = System.nanoTime();
        Process process = new ProcessBuilder(launcher, "parse", pdf.toString(), "--no-ocr", "--out", scratch.toString())
                .inheritIO()
                .start();
        long peak = 0;
        while (!process.waitFor(20, TimeUnit.MILLISECONDS)) {
            peak = Math.max(peak, residentKilobytes(process.pid()));
        }
        if (process.exitValue() != 0) {
            throw new IllegalStateException("parse failed on " + pages + " pages");
        }
        Cost cost = new Cost((System.nanoTime() - start) / 1e9, peak / 1024.0);
        System.out.printf("%,5d pages %6.1f s %6.0f MB peak resident%n", pages, cost.seconds(), cost.megabytes());
        return cost;
    }

    /** Linux keeps the peak; elsewhere {@code ps} gives the present size. Zero once the process has gone. */
    public static long residentKilobytes(long pid) {
        try {
            String text = Files.isDirectory(Path.of("/proc"))
                    ? Files.readString(Path.of("/proc/" + pid + "/status"))
                    : "VmHWM:"
                            + new String(
                                    new ProcessBuilder("ps", "-o", "rss=", "-p", "" + pid)
                                            .start()
                                            .getInputStream()
                                            .readAllBytes(),
                                    StandardCharsets.UTF_8);
            Matcher size = Pattern.compile("VmHWM:\\s*(\\d+)").matcher(text);
            return size.find() ? Long.parseLong(size.group(1)) : 0;
        } catch (IOException e) {
            return 0;
        }
    }
}
