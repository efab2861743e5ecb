package io.proviso.pdf.convert;

import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.proviso.pdf.TestDocx;
import java.time.Duration;
import org.junit.jupiter.api.Test;

class ConversionTest {
    @Test
    void aWordDocumentWhoseTimeIsUpIsTooLarge() {
        assertThatThrownBy(() -> Conversion.toPdf(TestDocx.of("Title"), Duration.ZERO))
                .hasMessageContaining("seconds")
                .hasFieldOrPropertyWithValue("code", "too_large");
    }
}
