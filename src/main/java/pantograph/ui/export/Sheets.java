package pantograph.ui.export;

import java.awt.Graphics;
import java.awt.Graphics2D;
import java.awt.print.PageFormat;
import java.awt.print.Pageable;
import java.awt.print.Printable;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Supplier;
import pantograph.format.io.ExportOptions;
import pantograph.geometry.Affine;
import pantograph.geometry.Box;
import pantograph.geometry.Point;
import pantograph.model.Document;
import pantograph.render.Lighting;
import pantograph.render.ScenePainter;
import pantograph.scene.Scene;

/** A sheet for each page, turned to suit it, with the drawing fitted into the margins. */
final class Sheets implements Pageable, Printable {
    /** In points. Java's own inch would waste a third of the sheet. */
    private static final double MARGIN = 28;

    private final Document document;
    private final Supplier<PageFormat> paper;
    private final Map<Integer, Scene> scenes = new ConcurrentHashMap<>();

    Sheets(Document document, Supplier<PageFormat> paper) {
        this.document = document;
        this.paper = paper;
    }

    private Scene scene(int index) {
        return scenes.computeIfAbsent(index, first -> Scene.of(document.pages().get(index)));
    }

    @Override
    public int getNumberOfPages() {
        return document.pages().size();
    }

    @Override
    public PageFormat getPageFormat(int index) {
        Box area = ExportOptions.DEFAULT.areaOf(scene(index));
        PageFormat format = (PageFormat) paper.get().clone();
        java.awt.print.Paper sheet = format.getPaper();
        sheet.setImageableArea(MARGIN, MARGIN, sheet.getWidth() - 2 * MARGIN, sheet.getHeight() - 2 * MARGIN);
        format.setPaper(sheet);
        format.setOrientation(area.width() > area.height() ? PageFormat.LANDSCAPE : PageFormat.PORTRAIT);
        return format;
    }

    @Override
    public Printable getPrintable(int index) {
        return this;
    }

    @Override
    public int print(Graphics graphics, PageFormat format, int index) {
        if (index >= getNumberOfPages()) {
            return NO_SUCH_PAGE;
        }
        Box area = ExportOptions.DEFAULT.areaOf(scene(index));
        Box room = Box.sized(
                format.getImageableX(),
                format.getImageableY(),
                format.getImageableWidth(),
                format.getImageableHeight());
        Affine fit = Affine.translate(Point.ORIGIN.minus(area.centre()))
                .thenScale(Math.min(room.width() / area.width(), room.height() / area.height()))
                .thenTranslate(room.centre().x(), room.centre().y());
        Graphics2D sheet = (Graphics2D) graphics.create();
        sheet.clip(fit.map(area).toAwt());
        ScenePainter.paint(sheet, room, scene(index), fit, Lighting.DAY);
        sheet.dispose();
        return PAGE_EXISTS;
    }
}
