package pantograph.ui.export;

import java.awt.Graphics;
import java.awt.Graphics2D;
import java.awt.print.PageFormat;
import java.awt.print.Pageable;
import java.awt.print.Printable;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Supplier;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import pantograph.format.io.ExportOptions;
import pantograph.format.io.Tiles;
import pantograph.geometry.Affine;
import pantograph.geometry.Box;
import pantograph.geometry.Point;
import pantograph.geometry.RefusedException;
import pantograph.geometry.Unit;
import pantograph.geometry.Vec;
import pantograph.model.Document;
import pantograph.model.Page;
import pantograph.model.PageSetup;
import pantograph.render.Lighting;
import pantograph.render.ScenePainter;
import pantograph.scene.Scene;

/**
 * What a printer is given. A page that has a unit, a scale or sheets is printed at its true size, on as many sheets as that
 * takes; any other is fitted into the margins of one.
 */
final class Sheets implements Pageable, Printable {
    private static final int MOST_FOR_A_PAGE = 400;
    /** In points. Java's own inch would waste a third of the sheet. */
    private static final double MARGIN = 28;
    /** In points. Paper sizes are rounded in different ways. */
    private static final double SLACK = 2;

    private static final double POINTS_PER_INCH = 72;

    /** An area of a scene, and the points for each of its units. */
    private record Sheet(Scene scene, Box area, double scale) {}

    private final Document document;
    private final Supplier<PageFormat> paper;
    private final Map<String, Scene> scenes = new ConcurrentHashMap<>();
    /** By the size of the paper, which the print dialog can change. */
    private final Map<Vec, List<Supplier<Sheet>>> layouts = new ConcurrentHashMap<>();

    Sheets(Document document, Supplier<PageFormat> paper) {
        this.document = document;
        this.paper = paper;
    }

    private Scene sceneOf(Page page) {
        return scenes.computeIfAbsent(page.id(), first -> Scene.of(page));
    }

    private List<Supplier<Sheet>> sheets() {
        java.awt.print.Paper sheet = paper.get().getPaper();
        return layouts.computeIfAbsent(
                new Vec(sheet.getWidth(), sheet.getHeight()),
                size -> document.pages().stream()
                        .flatMap(page -> sheetsOf(page, size))
                        .toList());
    }

    private static Vec turnedFor(Box area, Vec size) {
        return area.width() > area.height() ? new Vec(size.y(), size.x()) : size;
    }

    /** Sheets are counted on the event thread, so a fitted page, which takes one, is not routed until it is printed. */
    private Stream<Supplier<Sheet>> sheetsOf(Page page, Vec size) {
        return page.setup().sheet() == null && !page.setup().drafting().isMeasured()
                ? Stream.of(() -> fitted(sceneOf(page), size))
                : atTrueSize(sceneOf(page), size).map(sheet -> () -> sheet);
    }

    private static Sheet fitted(Scene scene, Vec size) {
        Box whole = ExportOptions.DEFAULT.areaOf(scene);
        Vec turned = turnedFor(whole, size);
        return new Sheet(
                scene,
                whole,
                Math.min((turned.x() - 2 * MARGIN) / whole.width(), (turned.y() - 2 * MARGIN) / whole.height()));
    }

    private static Stream<Sheet> atTrueSize(Scene scene, Vec size) {
        PageSetup setup = scene.page().setup();
        Box whole = ExportOptions.DEFAULT.areaOf(scene);
        double scale = POINTS_PER_INCH
                / Tiles.sheetOf(scene, ExportOptions.DEFAULT)
                        .map(PageSetup.Sheet::unitsPerInch)
                        .orElse(Unit.IN.pixels());
        // A printer cannot reach the edges, so only a page with paper or sheets of its own may use all of one.
        double margin = setup.paper() == null && setup.sheet() == null ? 2 * MARGIN : -SLACK;
        List<Box> areas = Tiles.of(scene, ExportOptions.DEFAULT);
        Vec turned = turnedFor(areas.get(0), size);
        boolean fits = areas.get(0).width() * scale + margin <= turned.x()
                && areas.get(0).height() * scale + margin <= turned.y();
        return (fits
                        ? areas
                        : tiles(whole, new Vec(size.x() - 2 * MARGIN, size.y() - 2 * MARGIN).times(1 / scale), setup))
                .stream().map(area -> new Sheet(scene, area, scale));
    }

    private static List<Box> tiles(Box area, Vec upright, PageSetup setup) {
        ToDoubleFunction<Vec> count = tile -> Math.ceil(area.width() / tile.x()) * Math.ceil(area.height() / tile.y());
        Vec tile = Stream.of(upright, new Vec(upright.y(), upright.x()))
                .min(Comparator.comparingDouble(count))
                .orElseThrow();
        if (count.applyAsDouble(tile) > MOST_FOR_A_PAGE) {
            throw new RefusedException(
                    "At its true size, “" + setup.name() + "” would take more than " + MOST_FOR_A_PAGE + " sheets.");
        }
        int columns = (int) Math.ceil(area.width() / tile.x());
        return IntStream.range(0, (int) count.applyAsDouble(tile))
                .mapToObj(i -> Box.sized(
                        area.minX() + i % columns * tile.x(),
                        area.minY() + Math.floorDiv(i, columns) * tile.y(),
                        tile.x(),
                        tile.y()))
                .toList();
    }

    @Override
    public int getNumberOfPages() {
        return sheets().size();
    }

    @Override
    public PageFormat getPageFormat(int index) {
        Box area = sheets().get(index).get().area;
        PageFormat format = (PageFormat) paper.get().clone();
        java.awt.print.Paper sheet = format.getPaper();
        sheet.setImageableArea(0, 0, sheet.getWidth(), sheet.getHeight());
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
        Sheet sheet = sheets().get(index).get();
        Affine centred = Affine.translate(Point.ORIGIN.minus(sheet.area.centre()))
                .thenScale(sheet.scale)
                .thenTranslate(format.getWidth() / 2, format.getHeight() / 2);
        Box room = centred.map(sheet.area);
        Graphics2D printer = (Graphics2D) graphics.create();
        printer.clip(room.toAwt());
        ScenePainter.paint(printer, room, sheet.scene, centred, Lighting.DAY);
        printer.dispose();
        return PAGE_EXISTS;
    }
}
