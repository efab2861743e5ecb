package io.proviso.pdf.content;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatCode;

import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.HexFormat;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;

/** What must hold of the lexer for any bytes. {@code scripts/fuzz lexer} gives the same target to Jazzer. */
public class LexerFuzzTest {
    private static final String[] PARTS = ("( ) \\ < > << >> [ ] / # % 0 7 41 - . + Tj TJ ID EI BT \n \r \0 \u00ff "
                    + "9".repeat(45) + " " + "3".repeat(320))
            .split(" ");

    public static void fuzzerTestOneInput(byte[] data) {
        Lexer lexer = new Lexer(data);
        int operators = 0;
        long kept = 0;
        for (String operator = lexer.next(); operator != null; operator = lexer.next()) {
            require(!operator.isEmpty() && ++operators <= data.length, "Each operator uses up input");
            for (int at = 0; at < lexer.count(); at++) {
                require(Float.isFinite(lexer.number(at)), "Numbers are finite");
            }
            for (Lexer.Shown shown : lexer.strings()) {
                require(Float.isFinite(shown.shift()), "Shifts are finite");
                kept += shown.bytes().length + 1;
            }
            kept += operator.length() + lexer.count();
            require(kept <= data.length, "No more is kept than was read");
            require(lexer.name().length() <= 256 && lexer.dictionary().length() <= 256, "Names are bounded");
            if (operator.equals("ID")) {
                lexer.skipImageData();
            }
        }
        require(lexer.next() == null, "The end stays the end");
        String bytes = new String(data, StandardCharsets.ISO_8859_1);
        comesBack(data, "<" + HexFormat.of().formatHex(data) + ">");
        comesBack(data, "(" + bytes.replace("\\", "\\\\").replace("(", "\\(").replace(")", "\\051") + ")");
    }

    private static void comesBack(byte[] data, String written) {
        Lexer lexer = lexer(written + "Tj");
        require(
                "Tj".equals(lexer.next())
                        && Arrays.equals(lexer.strings().get(0).bytes(), data),
                "A string comes back as it was written");
    }

    private static Lexer lexer(String content) {
        return new Lexer(content.getBytes(StandardCharsets.ISO_8859_1));
    }

    private static void require(boolean holds, String property) {
        if (!holds) {
            throw new AssertionError(property);
        }
    }

    @Test
    void holdsForSeededMixesOfSyntax() {
        Random random = new Random(1);
        for (int round = 0; round < 10_000; round++) {
            StringBuilder content = new StringBuilder();
            random.ints(random.nextInt(24), 0, PARTS.length)
                    .forEach(part -> content.append(PARTS[part]).append(random.nextInt(3) == 0 ? " " : ""));
            assertThatCode(() -> fuzzerTestOneInput(content.toString().getBytes(StandardCharsets.ISO_8859_1)))
                    .as("%s", content)
                    .doesNotThrowAnyException();
        }
    }

    @Test
    void aNumberOfAnyLengthKeepsItsSizeAsFarAsAFloatCan() {
        Lexer lexer = lexer("1." + "5".repeat(400) + " -" + "9".repeat(400) + " Td");
        lexer.next();
        assertThat(List.of(lexer.number(0), lexer.number(1))).containsExactly(1.5555556f, -Float.MAX_VALUE);
    }
}
