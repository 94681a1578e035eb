package pantograph.format;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static pantograph.testing.Drawings.document;
import static pantograph.testing.Drawings.labelled;
import static pantograph.testing.Drawings.rect;

import java.awt.Font;
import java.awt.image.BufferedImage;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Base64;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import javax.imageio.ImageIO;
import org.apache.pdfbox.Loader;
import org.apache.pdfbox.cos.COSName;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.pdmodel.PDResources;
import org.apache.pdfbox.pdmodel.font.PDFont;
import org.apache.pdfbox.pdmodel.font.PDType1CFont;
import org.apache.pdfbox.rendering.PDFRenderer;
import org.apache.pdfbox.text.PDFTextStripper;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import pantograph.format.io.ExportOptions;
import pantograph.format.io.FileProblem;
import pantograph.model.Document;
import pantograph.model.style.Rgba;
import pantograph.model.style.Style;
import pantograph.testing.Imported;

/** What publishers, word processors and READMEs ask of an export: fonts, resolution, units and emoji. */
class PrintExportTest {
    private static final ExportOptions OUTLINED = new ExportOptions(null, null, null, 1, Rgba.WHITE, true, false);
    private static final ExportOptions EDITABLE = new ExportOptions(null, null, null, 3, Rgba.NONE, false, true);

    @TempDir
    Path folder;

    private static Document saying(String text) {
        return document(labelled(rect("a", 0, 0, 368, 68), text).withStyle(Style.BARE));
    }

    private Path export(Document document, ExportOptions options, String extension) throws FileProblem {
        Path file = folder.resolve("out." + extension);
        Formats.export(document, options, file);
        return file;
    }

    private static int pixelsPerMetre(Path png) throws IOException {
        byte[] bytes = Files.readAllBytes(png);
        return ByteBuffer.wrap(bytes).getInt(new String(bytes, StandardCharsets.ISO_8859_1).indexOf("pHYs") + 4);
    }

    private static long colouredPixels(BufferedImage image) {
        return IntStream.of(image.getRGB(0, 0, image.getWidth(), image.getHeight(), null, 0, image.getWidth()))
                .filter(argb -> Math.abs(((argb >> 16) & 0xff) - (argb & 0xff)) > 50 && argb >>> 24 > 200)
                .count();
    }

    @Test
    void aPdfHasOnlyEmbeddedSubsetsOfRealFonts() throws Exception {
        try (PDDocument pdf = Loader.loadPDF(export(saying("Office Größe 数据 ไทย"), ExportOptions.DEFAULT, "pdf")
                .toFile())) {
            PDResources resources = pdf.getPage(0).getResources();
            assertThat(resources.getFontNames()).hasSizeGreaterThan(1);
            for (COSName name : resources.getFontNames()) {
                PDFont font = resources.getFont(name);
                assertThat(font).isInstanceOf(PDType1CFont.class);
                assertThat(font.isEmbedded() && !font.isDamaged()).isTrue();
                assertThat(font.getName()).matches("[A-Z]{6}\\+.+");
            }
            assertThat(new PDFTextStripper().getText(pdf)).containsIgnoringWhitespaces("Office Größe 数据 ไทย");
        }
    }

    @Test
    void aPdfWithOutlinesNeedsNoFontAndLooksTheSame() throws Exception {
        BufferedImage asText;
        try (PDDocument pdf = Loader.loadPDF(
                export(saying("Office Größe"), ExportOptions.DEFAULT, "pdf").toFile())) {
            asText = new PDFRenderer(pdf).renderImage(0, 4);
        }
        try (PDDocument pdf =
                Loader.loadPDF(export(saying("Office Größe"), OUTLINED, "pdf").toFile())) {
            assertThat(pdf.getPage(0).getResources().getFontNames()).isEmpty();
            assertThat(ink(new PDFRenderer(pdf).renderImage(0, 4)))
                    .isPositive()
                    .isCloseTo(ink(asText), within(ink(asText) / 20));
        }
    }

    private static long ink(BufferedImage image) {
        return IntStream.of(image.getRGB(0, 0, image.getWidth(), image.getHeight(), null, 0, image.getWidth()))
                .mapToLong(rgb -> 255 - (rgb & 0xff))
                .sum();
    }

    @Test
    void aPngStatesItsResolutionAndSavingKeepsIt() throws Exception {
        assertThat(pixelsPerMetre(export(saying("a"), EDITABLE, "png"))).isEqualTo(11339);
        Path file = export(saying("a"), EDITABLE.withDpi(600.0), "png");
        Formats.save(saying("b"), file);
        assertThat(pixelsPerMetre(file)).isEqualTo(23622);
        assertThat(ImageIO.read(file.toFile()).getWidth()).isEqualTo(1200);
    }

    @Test
    void anSvgCarriesItsLettersAndDarkColoursAndSavingKeepsThem() throws Exception {
        assertThat(export(saying("Wave"), EDITABLE, "svg"))
                .content()
                .doesNotContain("@font-face", "prefers-color-scheme");
        Path file = export(saying("a"), EDITABLE.forReaders(true, true), "svg");
        Formats.save(saying("Wave"), file);
        String svg = Files.readString(file);
        Matcher carried = Pattern.compile("font-family:'([^']+)';src:url\\(data:font/otf;base64,([^)]+)")
                .matcher(svg);
        assertThat(carried.find()).isTrue();
        Font font = Font.createFont(
                Font.TRUETYPE_FONT, new ByteArrayInputStream(Base64.getDecoder().decode(carried.group(2))));
        assertThat(font.canDisplayUpTo("Wavez")).isEqualTo(4);
        assertThat(svg)
                .contains("font-family=\"'" + carried.group(1) + "'", ">Wave</text>")
                .containsPattern("dark\\)\\{\\n.*\\[fill='#[0-3].{5}']\\{fill:#[c-f]");
        assertThat(Imported.of("a.svg", svg)).isEqualTo(new Imported(saying("Wave"), List.of()));
    }

    @ParameterizedTest
    @ValueSource(strings = {"🚀", "👩‍💻", "⚠️", "👍🏽", "🇩🇪"})
    void anEmojiIsOneColouredPictureInEveryExport(String emoji) throws Exception {
        Document document = saying(emoji);
        assertThat(colouredPixels(ImageIO.read(export(document, EDITABLE, "png").toFile())))
                .isGreaterThan(20);
        assertThat(Files.readString(export(document, ExportOptions.DEFAULT, "svg")))
                .containsOnlyOnce("<image")
                .contains(emoji + "</text>");
        try (PDDocument pdf =
                Loader.loadPDF(export(document, ExportOptions.DEFAULT, "pdf").toFile())) {
            assertThat(colouredPixels(new PDFRenderer(pdf).renderImage(0, 4))).isGreaterThan(20);
        }
    }

    @Test
    void aCharacterThatNoFontHasIsNamed() throws Exception {
        assertThat(Imported.of("a.mmd", "graph LR; a[\"🚀 数 \u0378\"]").warnings())
                .singleElement()
                .asString()
                .startsWith("no installed font has U+0378;");
    }
}
