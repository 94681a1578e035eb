package pantograph.format.io;

import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import pantograph.geometry.Box;
import pantograph.geometry.Point;
import pantograph.model.PageSetup;
import pantograph.scene.Scene;

/** Divides an endless page among the sheets that it is printed on. */
public final class Tiles {
    private static final int MOST = 400;

    /** The edge of a line that runs along the border of a sheet does not need the next one. */
    private static final double OVERHANG = 2;

    private Tiles() {}

    /** The sheet that a page goes onto, unless it has paper of its own or the options choose an area or a size. */
    public static Optional<PageSetup.Sheet> sheetOf(Scene scene, ExportOptions options) {
        PageSetup setup = scene.page().setup();
        return Optional.ofNullable(setup.sheet())
                .filter(sheet -> setup.paper() == null
                        && options.area() == null
                        && options.width() == null
                        && count(scene, sheet) <= MOST);
    }

    /** The columns and rows of sheets, counted from the page's origin, that the ink lies on. */
    private static Box span(Scene scene, PageSetup.Sheet sheet) {
        Box ink = scene.inkBounds().isEmpty()
                ? Box.around(new Point(sheet.width() / 2, sheet.height() / 2), 0)
                : scene.inkBounds();
        Box inner = ink.grown(-OVERHANG).isEmpty() ? ink : ink.grown(-OVERHANG);
        return new Box(
                Math.floor(inner.minX() / sheet.width()),
                Math.floor(inner.minY() / sheet.height()),
                Math.floor(inner.maxX() / sheet.width()),
                Math.floor(inner.maxY() / sheet.height()));
    }

    private static double count(Scene scene, PageSetup.Sheet sheet) {
        return (span(scene, sheet).width() + 1) * (span(scene, sheet).height() + 1);
    }

    /** The areas to print, row by row. A page without a sheet is one. */
    public static List<Box> of(Scene scene, ExportOptions options) {
        return sheetOf(scene, options)
                .map(sheet -> {
                    Box span = span(scene, sheet);
                    int columns = (int) span.width() + 1;
                    return IntStream.range(0, (int) count(scene, sheet))
                            .mapToObj(index -> Box.sized(
                                    (span.minX() + index % columns) * sheet.width(),
                                    (span.minY() + Math.floorDiv(index, columns)) * sheet.height(),
                                    sheet.width(),
                                    sheet.height()))
                            .toList();
                })
                .orElseGet(() -> List.of(options.areaOf(scene)));
    }
}
