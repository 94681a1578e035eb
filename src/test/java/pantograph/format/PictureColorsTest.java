package pantograph.format;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.awt.color.ColorSpace;
import java.awt.color.ICC_Profile;
import java.awt.image.BufferedImage;
import java.awt.image.DataBuffer;
import java.awt.image.DataBufferInt;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Base64;
import java.util.HexFormat;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.zip.CRC32;
import java.util.zip.DeflaterOutputStream;
import javax.imageio.ImageIO;
import javax.imageio.ImageTypeSpecifier;
import org.apache.pdfbox.Loader;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.rendering.PDFRenderer;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;
import pantograph.format.io.ExportOptions;
import pantograph.format.io.FileProblem;
import pantograph.format.picture.PictureFile;
import pantograph.geometry.Affine;
import pantograph.model.Document;
import pantograph.testing.Imported;

/** The expected colours are those that Chromium shows. */
class PictureColorsTest {
    @TempDir
    Path folder;

    private static byte[] encoded(BufferedImage image, String format) throws IOException {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        ImageIO.write(image, format, bytes);
        return bytes.toByteArray();
    }

    private static BufferedImage filled(int width, int height, int rgb) {
        BufferedImage image = new BufferedImage(width, height, BufferedImage.TYPE_INT_RGB);
        Arrays.fill(((DataBufferInt) image.getRaster().getDataBuffer()).getData(), rgb);
        return image;
    }

    private static byte[] inserted(byte[] file, int at, byte[] part) {
        return ByteBuffer.allocate(file.length + part.length)
                .put(file, 0, at)
                .put(part)
                .put(file, at, file.length - at)
                .array();
    }

    private static byte[] withChunk(byte[] png, String type, byte[] data) {
        ByteBuffer chunk = ByteBuffer.allocate(data.length + 12)
                .putInt(data.length)
                .put(type.getBytes(UTF_8))
                .put(data);
        CRC32 check = new CRC32();
        check.update(chunk.array(), 4, data.length + 4);
        return inserted(png, 33, chunk.putInt((int) check.getValue()).array());
    }

    private static byte[] greyWithAlpha() throws IOException {
        BufferedImage image = ImageTypeSpecifier.createGrayscale(8, DataBuffer.TYPE_BYTE, false, false)
                .createBufferedImage(8, 8);
        for (int i = 0; i < 64; i++) {
            image.getRaster().setPixel(i % 8, i / 8, new int[] {0x44, 255});
        }
        return encoded(image, "png");
    }

    private static byte[] inLinearLight() throws IOException {
        ByteArrayOutputStream data = new ByteArrayOutputStream();
        data.write("linear\0\0".getBytes(UTF_8));
        try (OutputStream packed = new DeflaterOutputStream(data)) {
            packed.write(ICC_Profile.getInstance(ColorSpace.CS_LINEAR_RGB).getData());
        }
        return withChunk(encoded(filled(8, 8, 0x804020), "png"), "iCCP", data.toByteArray());
    }

    static List<Arguments> pictures() throws IOException {
        return List.of(
                Arguments.of("grey.png", greyWithAlpha(), 0x444444),
                Arguments.of("profile.png", inLinearLight(), 0xbc8963),
                Arguments.of(
                        "gamma.png",
                        withChunk(
                                encoded(filled(8, 8, 0x808080), "png"),
                                "gAMA",
                                ByteBuffer.allocate(4).putInt(100_000).array()),
                        0xbababa),
                Arguments.of("inks.jpg", Files.readAllBytes(Imported.file("inks.jpg")), 0xd02020),
                Arguments.of("green.webp", Files.readAllBytes(Imported.file("green.webp")), 0x20a040),
                Arguments.of("blue.gif", encoded(filled(8, 8, 0x2040d0), "gif"), 0x2040d0));
    }

    private static void assertMiddleIs(BufferedImage image, int rgb) {
        int found = image.getRGB(image.getWidth() / 2, image.getHeight() / 2);
        for (int shift = 0; shift <= 16; shift += 8) {
            assertThat((found >> shift) & 0xff)
                    .as(Integer.toHexString(found))
                    .isCloseTo((rgb >> shift) & 0xff, within(3));
        }
    }

    private Path exported(Document document, String extension) throws FileProblem {
        Path file = folder.resolve("out." + extension);
        Formats.export(document, ExportOptions.DEFAULT, file);
        return file;
    }

    @ParameterizedTest(name = "{0}")
    @MethodSource("pictures")
    void aPictureHasTheColoursOfABrowserOnTheCanvasAndInPdf(String name, byte[] file, int rgb) throws Exception {
        Document document = Imported.of(name, file).document();
        assertMiddleIs(ImageIO.read(exported(document, "png").toFile()), rgb);
        try (PDDocument pdf = Loader.loadPDF(exported(document, "pdf").toFile())) {
            assertMiddleIs(new PDFRenderer(pdf).renderImage(0, 2), rgb);
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"svg", "drawio"})
    void aCameraTurnIsAppliedOnlyOnceInAnExport(String extension) throws Exception {
        byte[] turnRight = HexFormat.of()
                .parseHex("ffe100224578696600004d4d002a000000080001011200030000000100060000" + "00000000");
        Imported photo = Imported.of("photo.jpg", inserted(encoded(filled(40, 20, 0xff0000), "jpg"), 20, turnRight));
        assertThat(photo.scene().root().localBounds().height()).isCloseTo(40, within(0.01));
        Matcher inside = Pattern.compile("image/jpeg(?:;base64)?,([\\w+/=]+)")
                .matcher(Files.readString(exported(photo.document(), extension)));
        assertThat(inside.find()).isTrue();
        assertThat(PictureFile.of("inside", Base64.getDecoder().decode(inside.group(1)))
                        .orientation())
                .isEqualTo(Affine.IDENTITY);
        assertThat(Imported.of("out." + extension, Files.readAllBytes(folder.resolve("out." + extension)))
                        .scene()
                        .root()
                        .localBounds()
                        .height())
                .isCloseTo(40, within(0.01));
    }
}
