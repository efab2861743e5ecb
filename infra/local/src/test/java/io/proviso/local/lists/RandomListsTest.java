package io.proviso.local.lists;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import io.proviso.base.Json;
import io.proviso.model.Model;
import io.proviso.model.Models;
import io.proviso.model.Reply;
import io.proviso.model.Usage;
import io.proviso.pdf.PdfParser;
import io.proviso.reading.table.TableScan;
import io.proviso.text.DocumentText;
import java.util.List;
import java.util.Random;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Tables with random cells, gaps and slips, read with no model and with one that answers at random. */
class RandomListsTest {

    private static final String FIELDS =
            "claim_number: string, loss_date: date, paid: float, year: integer, make: string, description: string";
    private static final List<String> NAMES =
            List.of("claim_number", "loss_date", "paid", "year", "make", "description", "-", "other");
    private static final String HEADERS =
            "Claim #|Loss date|Paid|Year / Make|Description|/|#|Paid:|Make, Year|(a)|2024";
    private static final List<String> CELLS = List.of(
            "K-1001|K-1002|K-2417|7",
            "03/02/2023|01/01/2023 - 01/01/2024|see below",
            "$1,200.00|0.00|(40.00)|12%",
            "2019 / Hino|2020 Great Dane|/|;",
            "Backed into a gate post and then drove off again|Paid: $3.00; x|Total|Paid:|:|-|Continued|Total claims: 3");

    static IntStream seeds() {
        return IntStream.range(0, Integer.getInteger("proviso.seeds", 6));
    }

    @ParameterizedTest
    @MethodSource("seeds")
    void noLineIsInTwoEntriesAndEveryValueIsCited(int seed) {
        Random random = new Random(seed);
        LongList list = printed(random);
        DocumentText text = DocumentText.of(new PdfParser().parse(list.pdf(), null, null));

        assertThat(TableScan.of(text).entries().stream().flatMap(entry -> entry.lines().stream()))
                .isNotEmpty()
                .doesNotHaveDuplicates();
        Model model = new Model(
                "gemini",
                "played",
                false,
                prompt -> new Reply(reply(new Random(seed + prompt.text().hashCode())), Reply.Stop.DONE, Usage.NONE));
        for (Models models : List.of(Models.NONE, Models.of(model))) {
            assertThat(list.read(models).fields().values())
                    .allMatch(finding -> finding.value() == null
                            || finding.value().isContainerNode()
                            || !finding.citations().isEmpty());
        }
    }

    private static LongList printed(Random random) {
        ListPrinter out = new ListPrinter("Claims");
        int columns = 2 + random.nextInt(5);
        int noise = 3 + random.nextInt(20);
        List<String[]> header = Stream.generate(() -> Stream.generate(() -> pick(random, HEADERS))
                        .limit(columns)
                        .toArray(String[]::new))
                .limit(1 + random.nextInt(2))
                .toList();
        for (int line = 0; line < 70; line++) {
            out.y += random.nextInt(noise) == 0 ? random.nextInt(150) : 0;
            out.room(3);
            float[] edges = new float[columns];
            String[] cells = new String[columns];
            boolean sparse = random.nextInt(noise) == 0;
            for (int column = 0; column < columns; column++) {
                edges[column] = 40 + 85 * column + (random.nextInt(4 * noise) == 0 ? random.nextInt(60) : 0);
                int kind = random.nextInt(noise) == 0 ? random.nextInt(CELLS.size()) : column % CELLS.size();
                cells[column] = sparse && random.nextInt(3) > 0 ? "" : pick(random, CELLS.get(kind));
            }
            if (line == 0 || random.nextInt(3 * noise) == 0) {
                header.forEach(labels -> out.line(random.nextBoolean(), edges, labels));
            }
            out.line(false, edges, cells);
        }
        return out.done("random", FIELDS);
    }

    /** It answers every kind of request at once. */
    private static String reply(Random random) {
        ObjectNode reply = Json.MAPPER.createObjectNode();
        Supplier<String> field = () -> NAMES.get(random.nextInt(NAMES.size()));
        Supplier<String> words = () -> pick(random, CELLS.get(random.nextInt(CELLS.size())));
        reply.putArray("records");
        for (int number = 0; number < 4; number++) {
            ObjectNode layout = reply.withArray("layouts")
                    .addObject()
                    .put("layout", number)
                    .put("role", pick(random, "items|items|items|more|group|none"))
                    .put("detail", field.get())
                    .put("caption", field.get());
            for (int column = 0; column < 6; column++) {
                ArrayNode fields = layout.withArray("columns")
                        .addObject()
                        .put("column", random.nextInt(7))
                        .put("line", random.nextInt(5) - 1)
                        .put("split", pick(random, "none|word|separator"))
                        .putArray("fields");
                Stream.generate(field).limit(random.nextInt(4)).forEach(fields::add);
            }
            reply.withArray("labels")
                    .addObject()
                    .put("words", words.get())
                    .put("field", field.get())
                    .put("group", random.nextBoolean());
            reply.withArray("not_items").add(random.nextInt(40) - 1);
        }
        for (int row = 0; row < 40; row++) {
            reply.withArray("items")
                    .addObject()
                    .put("_row", row + random.nextInt(2))
                    .put(field.get(), words.get())
                    .put(field.get(), words.get());
        }
        return reply.toString();
    }

    private static String pick(Random random, String choices) {
        String[] all = choices.split("\\|", -1);
        return all[random.nextInt(all.length)];
    }
}
