package io.proviso.platform.llm.call;

import java.util.Optional;

/** Where the Gemini key comes from. */
public interface GeminiKey {
    /** Asked before each request, so it must be cheap. Empty if Gemini is not to be used. */
    Optional<String> current();

    /** The key as it goes into a header. Throws if there is none that can. */
    default String checked() {
        return ModelServer.checkedKey(current().orElse(""), "GEMINI_API_KEY");
    }

    /** Gemini refused the key. If {@link #current} gives another one after this, the request is sent again. */
    default void refused() {}
}
