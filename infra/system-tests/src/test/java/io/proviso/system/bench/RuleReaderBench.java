package io.proviso.system.bench;

import io.proviso.document.Document;
import io.proviso.pdf.PdfParser;
import io.proviso.reading.rules.RuleReader;
import io.proviso.schema.BuiltInSchemas;
import io.proviso.schema.Schema;
import io.proviso.text.DocumentText;
import java.io.IOException;
import java.lang.management.ManagementFactory;
import java.lang.management.ThreadMXBean;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;

/** The processor time that the rule reader takes for all the life agents, parsing left out. */
public final class RuleReaderBench {
    private RuleReaderBench() {}

    public static void main(String[] arguments) throws IOException {
        Schema life = BuiltInSchemas.find("life").orElseThrow();
        ThreadMXBean clock = ManagementFactory.getThreadMXBean();
        List<Long> millis = new ArrayList<>();
        try (Stream<Path> files = Files.list(Path.of(arguments[0]))) {
            for (Path pdf : files.filter(file -> file.toString().endsWith(".pdf"))
                    .sorted()
                    .toList()) {
                Document document = new PdfParser().parse(Files.readAllBytes(pdf), null, null);
                long start = clock.getCurrentThreadCpuTime();
                DocumentText text = DocumentText.of(document).under(life.vocabulary());
                life.agents()
                        .forEach(agent -> RuleReader.read(agent, life.slotsOf(agent), RuleReader.reading(life, text)));
                millis.add((clock.getCurrentThreadCpuTime() - start) / 1_000_000);
            }
        }
        List<Long> sorted = millis.stream().sorted().toList();
        System.out.printf(
                "Rule reader, %d documents, processor time for each: median %d ms, slowest %d ms, first (cold) %d ms%n",
                millis.size(), sorted.get(sorted.size() / 2), sorted.get(sorted.size() - 1), millis.get(0));
    }
}
