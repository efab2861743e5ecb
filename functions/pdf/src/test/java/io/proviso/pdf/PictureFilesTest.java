package io.proviso.pdf;

import static io.proviso.pdf.TestPictures.cornered;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.proviso.document.FileKind;
import java.awt.image.BufferedImage;
import java.awt.image.DataBuffer;
import java.awt.image.Raster;
import java.awt.image.WritableRaster;
import java.nio.ByteBuffer;
import java.util.Arrays;
import java.util.Collections;
import java.util.HexFormat;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import javax.imageio.IIOImage;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class PictureFilesTest {
    private static List<BufferedImage> pages(byte[] file) {
        return TestPdf.images(new PdfParser().convert(file, null).orElseThrow());
    }

    /** The four quarters, row by row, with # for a dark one. */
    private static String quarters(BufferedImage page) {
        return IntStream.range(0, 4)
                .map(at -> page.getRGB(page.getWidth() * (1 + at % 2 * 2) / 4, page.getHeight() * (1 + at / 2 * 2) / 4)
                        & 0xff)
                .mapToObj(grey -> grey < 128 ? "#" : ".")
                .collect(Collectors.joining());
    }

    private static byte[] withSegment(byte[] jpeg, String hex) {
        byte[] segment = HexFormat.of().parseHex(hex);
        return ByteBuffer.allocate(jpeg.length + segment.length)
                .put(jpeg, 0, 2)
                .put(segment)
                .put(jpeg, 2, jpeg.length - 2)
                .array();
    }

    @ParameterizedTest
    @ValueSource(
            ints = {
                BufferedImage.TYPE_INT_ARGB,
                BufferedImage.TYPE_BYTE_INDEXED,
                BufferedImage.TYPE_USHORT_GRAY,
                BufferedImage.TYPE_BYTE_BINARY
            })
    void aPngStandsOnWhitePaper(int type) {
        assertThat(pages(TestPictures.file(cornered(80, 60, type), "png")))
                .map(PictureFilesTest::quarters)
                .containsExactly("#...");
    }

    @ParameterizedTest
    @CsvSource({"1,#...", "2,.#..", "3,...#", "4,..#.", "5,#...", "6,.#..", "7,...#", "8,..#."})
    void aPhotographIsTurnedAsItsExifSays(int orientation, String expected) {
        String exif = "ffe10022457869660000" + "4d4d002a00000008" + "0001" + "011200030000000100" + "0" + orientation
                + "0000" + "00000000";
        BufferedImage page = pages(
                        withSegment(TestPictures.file(cornered(80, 40, BufferedImage.TYPE_INT_RGB), "jpeg"), exif))
                .get(0);

        assertThat(quarters(page)).isEqualTo(expected);
        assertThat(page.getHeight() > page.getWidth()).isEqualTo(orientation >= 5);
    }

    @ParameterizedTest
    @ValueSource(booleans = {true, false})
    void aCmykJpegIsNoNegative(boolean adobe) {
        WritableRaster inks = Raster.createInterleavedRaster(DataBuffer.TYPE_BYTE, 64, 64, 4, null);
        for (int at = 0; at < 64 * 64; at++) {
            int ink = at % 64 < 32 && at / 64 < 32 ? 255 : 0;
            inks.setPixel(
                    at % 64,
                    at / 64,
                    IntStream.of(0, 0, 0, ink)
                            .map(value -> adobe ? 255 - value : value)
                            .toArray());
        }
        byte[] jpeg = TestPictures.written("jpeg", writer -> writer.write(new IIOImage(inks, null, null)));

        assertThat(quarters(pages(withSegment(jpeg, adobe ? "ffee000e41646f626500640000000000" : ""))
                        .get(0)))
                .isEqualTo("#...");
    }

    @ParameterizedTest
    @ValueSource(strings = {"CCITT T.4", "CCITT T.6", "LZW"})
    void eachFrameOfACoarseFaxIsAPageOfItsTrueShape(String compression) {
        List<BufferedImage> pages = pages(TestPictures.fax(
                compression, 100, Collections.nCopies(3, cornered(200, 100, BufferedImage.TYPE_BYTE_BINARY))));

        assertThat(pages).map(PictureFilesTest::quarters).containsExactly("#...", "#...", "#...");
        assertThat(pages).allMatch(page -> page.getWidth() == page.getHeight());
    }

    @Test
    void aPictureThatIsCutOffIsNeverReadInPart() {
        BufferedImage scan = TestPdf.images(TestPdf.of("A line of writing.")).get(0);
        for (byte[] file : List.of(
                TestPictures.file(scan, "png"),
                TestPictures.file(scan, "jpeg"),
                TestPictures.fax(
                        "CCITT T.6",
                        200,
                        Collections.nCopies(3, cornered(200, 100, BufferedImage.TYPE_BYTE_BINARY))))) {
            assertThatThrownBy(() -> pages(Arrays.copyOf(file, file.length * 6 / 10)))
                    .hasFieldOrPropertyWithValue("code", "damaged_file")
                    .hasMessageContaining(FileKind.of(file).name());
        }
    }
}
