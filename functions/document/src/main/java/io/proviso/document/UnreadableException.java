package io.proviso.document;

import java.util.Locale;

/** A file that no retry will make readable. The message is a plain sentence for the user. */
public class UnreadableException extends RuntimeException {
    private static final long serialVersionUID = 1L;

    private final String code;

    /** The code goes into the report, such as {@code not_a_pdf} or {@code password_required}. */
    public UnreadableException(String code, String message) {
        super(message);
        this.code = code;
    }

    public String code() {
        return code;
    }

    /** The file passes a cap, such as 500 "frames". */
    public static UnreadableException over(long limit, String unit) {
        return new UnreadableException(
                "too_large", String.format(Locale.ROOT, "The file has more than the limit of %,d %s.", limit, unit));
    }
}
