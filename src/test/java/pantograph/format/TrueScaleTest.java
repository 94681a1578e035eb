package pantograph.format;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static pantograph.testing.Drawings.rect;

import java.awt.image.BufferedImage;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;
import org.apache.pdfbox.Loader;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.rendering.PDFRenderer;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import pantograph.format.io.ExportOptions;
import pantograph.format.io.FileProblem;
import pantograph.format.io.Tiles;
import pantograph.geometry.Unit;
import pantograph.model.Drafting;
import pantograph.model.Page;
import pantograph.model.PageSetup;
import pantograph.scene.Scene;
import pantograph.testing.Drawings;

/** Measured pages in a PDF. */
class TrueScaleTest {
    private static final Drafting PLAN = Drafting.USUAL.withUnit(Unit.M).withScale(50);
    private static final double MM_PER_POINT = 25.4 / 72;

    @TempDir
    Path folder;

    private static Page wall(String length) {
        Page page = Drawings.page(
                rect("wall", 40, 40, PLAN.parse(length), PLAN.parse("20 cm")).withStyle(Drawings.SOLID));
        return page.withSetup(page.setup().withDrafting(PLAN));
    }

    private PDDocument pdfOf(Page page) throws IOException, FileProblem {
        Path file = folder.resolve("plan.pdf");
        Formats.exportAllPages(Drawings.document().withPages(List.of(page)), ExportOptions.DEFAULT, file);
        return Loader.loadPDF(file.toFile());
    }

    /** The most ink in one row of a sheet, in millimetres. */
    private static double inkAcross(PDDocument pdf, int sheet) throws IOException {
        BufferedImage image = new PDFRenderer(pdf).renderImageWithDPI(sheet, 254);
        return IntStream.range(0, image.getHeight() / 10)
                        .mapToLong(y -> IntStream.range(0, image.getWidth())
                                .filter(x -> (image.getRGB(x, 10 * y) >> 16 & 0xff) < 160)
                                .count())
                        .max()
                        .orElseThrow()
                / 10.0;
    }

    @Test
    void aWallOfFiveMetresAtOneToFiftyMeasuresAHundredMillimetres() throws IOException, FileProblem {
        try (PDDocument pdf = pdfOf(wall("5 m"))) {
            assertThat(inkAcross(pdf, 0)).isCloseTo(100, within(0.11));
        }
    }

    @Test
    void aLongWallIsTiledOverSheetsAndKeepsItsLength() throws IOException, FileProblem {
        Page page = wall("25 m");
        PageSetup.Sheet a4 = Tiles.fewest(Scene.of(page), 210 * Unit.MM.pixels(), 297 * Unit.MM.pixels());

        try (PDDocument pdf = pdfOf(page.withSetup(page.setup().withSheet(a4)))) {
            assertThat(pdf.getNumberOfPages()).isEqualTo(2);
            assertThat(pdf.getPage(1).getMediaBox().getWidth() * MM_PER_POINT).isCloseTo(297, within(0.01));
            assertThat(inkAcross(pdf, 0) + inkAcross(pdf, 1)).isCloseTo(500, within(0.21));
        }
    }

    @Test
    void aPageBeyondTheLimitOfPdfKeepsItsSizeThroughALargerUnit() throws IOException, FileProblem {
        try (PDDocument pdf = pdfOf(wall("500 m"))) {
            assertThat(pdf.getPage(0).getMediaBox().getWidth()).isLessThanOrEqualTo(14_400);
            assertThat(pdf.getPage(0).getMediaBox().getWidth() * pdf.getPage(0).getUserUnit() * MM_PER_POINT)
                    .isBetween(10_000.0, 10_020.0);
        }
    }
}
