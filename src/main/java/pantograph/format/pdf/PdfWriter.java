package pantograph.format.pdf;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.io.OutputStream;
import java.util.LinkedHashMap;
import java.util.Map;
import org.apache.pdfbox.cos.COSName;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.pdmodel.PDPage;
import org.apache.pdfbox.pdmodel.common.PDRectangle;
import pantograph.format.io.DocumentWriter;
import pantograph.format.io.ExportOptions;
import pantograph.format.io.Tiles;
import pantograph.geometry.Affine;
import pantograph.geometry.Box;
import pantograph.geometry.Numbers;
import pantograph.geometry.path.Outline;
import pantograph.model.Document;
import pantograph.model.Page;
import pantograph.scene.Scene;
import pantograph.scene.SceneNode;

/** Writes a PDF with a page for each page, of the size of what it shows, or with the sheets that the page asks for. */
public final class PdfWriter implements DocumentWriter {
    private static final double POINTS_PER_INCH = 72;
    private static final double POINTS_PER_PIXEL = 0.75;

    /** In points; the sides that readers accept. A page outside these is scaled to fit. */
    private static final double LONGEST_SIDE = 14_400;

    private static final double SHORTEST_SIDE = 3;

    @Override
    public void write(Document document, ExportOptions options, OutputStream output) throws IOException {
        try (PDDocument pdf = new PDDocument()) {
            PdfObjects objects = new PdfObjects(pdf);
            PdfFonts fonts = new PdfFonts(objects);
            Map<String, PDPage> sheets = new LinkedHashMap<>();
            options.pagesOf(document).forEach(page -> sheets.put(page.id(), new PDPage()));
            for (Page page : options.pagesOf(document)) {
                Scene scene = Scene.of(page);
                PDPage sheet = requireNonNull(sheets.get(page.id()));
                for (Box area : Tiles.of(scene, options)) {
                    pdf.addPage(sheet);
                    new PageWriter(scene, options, objects, fonts, sheets).write(area, sheet);
                    sheet = new PDPage();
                }
            }
            if (sheets.values().stream().anyMatch(sheet -> sheet.getUserUnit() != 1)) {
                pdf.setVersion(1.6f);
            }
            fonts.embed();
            pdf.getDocumentInformation().setCreator("Pantograph");
            // Left alone, PDFBox makes the file's id from the time.
            pdf.setDocumentId(0L);
            pdf.save(output);
        }
    }

    /** {@code sheets} has the first sheet of each page, which links lead to. */
    private record PageWriter(
            Scene scene, ExportOptions options, PdfObjects objects, PdfFonts fonts, Map<String, PDPage> sheets) {
        void write(Box area, PDPage page) throws IOException {
            double points = Tiles.sheetOf(scene, options)
                    .map(sheet -> POINTS_PER_INCH / sheet.unitsPerInch())
                    .orElse(POINTS_PER_PIXEL);
            double scale = Numbers.clamp(
                    options.scaleFor(area) * points,
                    SHORTEST_SIDE / area.longerSide(),
                    LONGEST_SIDE / area.longerSide());
            if (scene.page().setup().drafting().isMeasured() && scale < options.scaleFor(area) * points) {
                // A larger unit keeps a drawing to scale on a page longer than readers accept.
                page.setUserUnit((float) (options.scaleFor(area) * points / scale));
            }
            PdfPainter painter = new PdfPainter(objects, fonts, new Operators(), area, options.textAsOutlines());
            Affine pageToPdf = Affine.translate(-area.minX(), -area.maxY()).then(Affine.scale(scale, -scale));
            painter.out().matrix("cm", pageToPdf);
            painter.fill(Outline.rectangle(area, 0), options.backgroundOf(scene), area, 1);
            for (SceneNode node : scene.root().children()) {
                painter.paintTree(node, Affine.IDENTITY);
            }

            page.setMediaBox(new PDRectangle((float) (area.width() * scale), (float) (area.height() * scale)));
            new PdfLinks(page, pageToPdf, sheets).add(scene.root(), Affine.IDENTITY);
            page.getCOSObject().setItem(COSName.RESOURCES, objects.resources);
            page.getCOSObject()
                    .setItem(COSName.CONTENTS, objects.stream(painter.out().toString()));
        }
    }
}
