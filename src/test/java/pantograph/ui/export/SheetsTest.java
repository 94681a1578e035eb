package pantograph.ui.export;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.awt.image.BufferedImage;
import java.awt.print.PageFormat;
import java.awt.print.PrinterException;
import java.awt.print.PrinterJob;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.stream.IntStream;
import javax.print.StreamPrintServiceFactory;
import org.junit.jupiter.api.Test;
import pantograph.format.io.FileProblem;
import pantograph.geometry.Unit;
import pantograph.model.Document;
import pantograph.model.Drafting;
import pantograph.model.Page;
import pantograph.testing.Drawings;
import pantograph.testing.Imported;

class SheetsTest {
    private static final Document WIDE =
            Drawings.document(Drawings.rect("a", -5000, 0, 3000, 1000).withStyle(Drawings.SOLID));

    @Test
    void aWideDrawingFillsALandscapeSheetBetweenItsMargins() {
        Sheets sheets = new Sheets(WIDE, PageFormat::new);
        PageFormat format = sheets.getPageFormat(0);
        BufferedImage sheet = new BufferedImage(792, 612, BufferedImage.TYPE_INT_ARGB);
        sheets.print(sheet.createGraphics(), format, 0);
        assertThat(format.getOrientation()).isEqualTo(PageFormat.LANDSCAPE);
        assertThat(IntStream.of(30, 34, 757, 762).map(x -> sheet.getRGB(x, 306) >>> 24))
                .containsExactly(0, 255, 255, 0);
    }

    @Test
    void aPrinterGetsASheetForEachPage() throws IOException, FileProblem, PrinterException {
        ByteArrayOutputStream postScript = new ByteArrayOutputStream();
        StreamPrintServiceFactory factory = PrinterJob.lookupStreamPrintServices("application/postscript")[0];
        PrinterJob job = PrinterJob.getPrinterJob();
        job.setPrintService(factory.getPrintService(postScript));
        job.setPageable(new Sheets(Imported.example("order.drawio").document(), job::defaultPage));
        job.print();
        assertThat(postScript.toString(StandardCharsets.ISO_8859_1).lines().filter(line -> line.startsWith("%%Page:")))
                .hasSize(2);
    }

    @Test
    void aMeasuredPageIsPrintedAtItsTrueSizeOnAsManySheetsAsThatTakes() {
        Page page = Drawings.page(Drawings.rect("wall", 0, 0, 1600, 40).withStyle(Drawings.SOLID));
        Sheets sheets = new Sheets(
                WIDE.withPages(List.of(page.withSetup(page.setup().withDrafting(Drafting.USUAL.withUnit(Unit.MM))))),
                PageFormat::new);
        double ink = 0;
        for (int i = 0; i < sheets.getNumberOfPages(); i++) {
            BufferedImage sheet = new BufferedImage(792, 792, BufferedImage.TYPE_INT_ARGB);
            sheets.print(sheet.createGraphics(), sheets.getPageFormat(i), i);
            ink += IntStream.of(sheet.getRGB(0, 0, 792, 792, null, 0, 792))
                            .map(argb -> argb >>> 24)
                            .sum()
                    / 255.0;
        }

        assertThat(sheets.getNumberOfPages()).isEqualTo(2);
        assertThat(ink).as("square points").isCloseTo(1200 * 30, within(100.0));
    }
}
