package io.proviso.local.pc;

import java.io.IOException;
import java.net.URISyntaxException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/**
 * Made-up declarations as carriers print them, one in each file of resources/declarations. Under the line {@code ===}
 * stand fields as {@code path = value}, and then every limit as a word of its name, its amount and perhaps its type.
 */
class CarrierLayoutsTest {
    static List<Path> files() throws IOException, URISyntaxException {
        try (Stream<Path> files = Files.list(
                Path.of(CarrierLayoutsTest.class.getResource("/declarations").toURI()))) {
            return files.sorted().toList();
        }
    }

    @ParameterizedTest
    @MethodSource("files")
    void givesItsFieldsAndItsLimitsAndNoOthers(Path file) throws IOException {
        String[] halves = Files.readString(file).split("===\n");
        Map<Boolean, List<String>> expected =
                halves[1].lines().collect(Collectors.partitioningBy(line -> line.contains(" =")));

        Read read = Read.of(DeclarationsPdf.of(halves[0]));

        read.has(String.join("\n", expected.get(true)));
        read.hasLimits(expected.get(false));
    }
}
