package io.proviso.pdf.content;

import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Reads a content stream one operator at a time. PDFBox's parser makes an object of every number and has no bound on
 * operands; brochures hold millions of numbers, nearly all in drawings.
 */
final class Lexer {
    private static final int MAX_NUMBERS = 32;
    private static final int MAX_ELEMENTS = 1 << 16;

    /** A string to show, after a move back by thousandths of an em. */
    record Shown(float shift, byte[] bytes) {}

    private final byte[] data;
    private final float[] numbers = new float[MAX_NUMBERS];
    private final List<Shown> strings = new ArrayList<>();
    private int at;
    private int count;
    private String name = "";
    private String dictionary = "";
    private boolean inArray;
    private float shift;

    Lexer(byte[] data) {
        this.data = data;
    }

    /** The next operator, whose operands the other methods then give; null at the end. */
    @Nullable
    String next() {
        count = 0;
        name = "";
        dictionary = "";
        inArray = false;
        shift = 0;
        strings.clear();
        while (at < data.length) {
            int c = data[at] & 255;
            if (space(c)) {
                at++;
            } else if (delimiter(c)) {
                at++;
                delimited(c);
            } else if ((c >= '0' && c <= '9') || c == '-' || c == '.' || c == '+') {
                readNumber();
            } else {
                return word();
            }
        }
        return null;
    }

    int count() {
        return count;
    }

    float number(int index) {
        return index < count ? numbers[index] : 0;
    }

    /** The last name among the operands. */
    String name() {
        return name;
    }

    /** The source of a dictionary among the operands. */
    String dictionary() {
        return dictionary;
    }

    List<Shown> strings() {
        return strings;
    }

    /** Moves past the data of an inline image. It has no length: it ends at an EI that plain text follows. */
    void skipImageData() {
        for (at++; at + 1 < data.length; at++) {
            if (data[at] == 'E' && data[at + 1] == 'I' && textFollows(at + 2)) {
                break;
            }
        }
        at += 2;
    }

    int position() {
        return Math.min(at, data.length);
    }

    byte[] source(int from) {
        return Arrays.copyOfRange(data, from, position());
    }

    private boolean textFollows(int from) {
        for (int i = from; i < Math.min(data.length, from + 10); i++) {
            if (data[i] < ' ' && data[i] != '\n' && data[i] != '\r' && data[i] != '\t') {
                return false;
            }
        }
        return from >= data.length || space(data[from]);
    }

    private void delimited(int c) {
        switch (c) {
            case '/' -> name = unescaped(word());
            case '(' -> addString(literal());
            case '[' -> inArray = true;
            case ']' -> {
                addString(new byte[0]);
                inArray = false;
            }
            case '<' -> {
                if (at < data.length && data[at] == '<') {
                    readDictionary();
                } else {
                    addString(hex());
                }
            }
            case '%' -> {
                while (at < data.length && data[at] != '\n' && data[at] != '\r') {
                    at++;
                }
            }
            default -> inArray = false;
        }
    }

    private void addString(byte[] bytes) {
        if (strings.size() < MAX_ELEMENTS) {
            strings.add(new Shown(shift, bytes));
        }
        shift = 0;
    }

    private String word() {
        int from = at;
        while (at < data.length && !space(data[at]) && !delimiter(data[at])) {
            at++;
        }
        return new String(data, from, Math.min(at - from, 256), StandardCharsets.ISO_8859_1);
    }

    private static String unescaped(String name) {
        if (name.indexOf('#') < 0) {
            return name;
        }
        String encoded = name.replace("%", "%25").replace("+", "%2B").replaceAll("#(?=\\p{XDigit}{2})", "%");
        return java.net.URLDecoder.decode(encoded, StandardCharsets.UTF_8);
    }

    private void readNumber() {
        double value = 0;
        double scale = 0;
        boolean negative = false;
        for (; at < data.length; at++) {
            int c = data[at];
            if (c >= '0' && c <= '9') {
                // Digits beyond a float's reach would end in infinity, or infinity over infinity.
                if (Math.max(value, scale) < Float.MAX_VALUE) {
                    value = value * 10 + (c - '0');
                    scale *= 10;
                }
            } else if (c == '.') {
                scale = 1;
            } else if (c == '-') {
                negative |= value == 0;
            } else if (c != '+') {
                break;
            }
        }
        float number = finite((negative ? -value : value) / Math.max(1, scale));
        if (inArray) {
            shift = finite((double) shift + number);
        } else if (count < MAX_NUMBERS) {
            numbers[count++] = number;
        }
    }

    private static float finite(double number) {
        return (float) Math.max(-Float.MAX_VALUE, Math.min(Float.MAX_VALUE, number));
    }

    private byte[] literal() {
        int from = at;
        for (int depth = 1; at < data.length; at++) {
            if (data[at] == '\\') {
                at++;
            } else if (data[at] == '(') {
                depth++;
            } else if (data[at] == ')' && --depth == 0) {
                break;
            }
        }
        int end = Math.min(at++, data.length);
        byte[] out = new byte[end - from];
        int length = 0;
        for (int i = from; i < end; ) {
            int c = data[i++];
            if (c != '\\' || i == end) {
                out[length++] = (byte) c;
            } else if (octal(i)) {
                int code = 0;
                for (int last = Math.min(end, i + 3); i < last && octal(i); i++) {
                    code = code * 8 + data[i] - '0';
                }
                out[length++] = (byte) code;
            } else if (data[i] == '\r' || data[i] == '\n') {
                i += data[i] == '\r' && i + 1 < end && data[i + 1] == '\n' ? 2 : 1;
            } else {
                int escape = "nrtbf".indexOf(data[i]);
                out[length++] = escape < 0 ? data[i] : (byte) "\n\r\t\b\f".charAt(escape);
                i++;
            }
        }
        return length == out.length ? out : Arrays.copyOf(out, length);
    }

    private boolean octal(int index) {
        return data[index] >= '0' && data[index] <= '7';
    }

    private byte[] hex() {
        int from = at;
        while (at < data.length && data[at] != '>') {
            at++;
        }
        byte[] out = new byte[(at - from + 1) / 2];
        int digits = 0;
        for (int i = from; i < at; i++) {
            int digit = Character.digit(data[i], 16);
            if (digit >= 0) {
                out[digits / 2] |= (byte) (digits % 2 == 0 ? digit << 4 : digit);
                digits++;
            }
        }
        at++;
        return digits / 2 == out.length ? out : Arrays.copyOf(out, (digits + 1) / 2);
    }

    private void readDictionary() {
        int from = at++;
        for (int depth = 2; depth > 0 && at < data.length; ) {
            int c = data[at++];
            if (c == '(') {
                literal();
            } else if (c == '<' || c == '>') {
                depth += c == '<' ? 1 : -1;
            }
        }
        dictionary =
                new String(data, from, Math.min(Math.min(at, data.length) - from, 256), StandardCharsets.ISO_8859_1);
    }

    private static boolean space(int c) {
        return c <= ' ' && (c == ' ' || c == '\n' || c == '\r' || c == '\t' || c == '\f' || c == 0);
    }

    private static boolean delimiter(int c) {
        return switch (c) {
            case '(', ')', '<', '>', '[', ']', '{', '}', '/', '%' -> true;
            default -> false;
        };
    }
}
