package pantograph.format.io;

import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import pantograph.geometry.Box;
import pantograph.geometry.Point;
import pantograph.geometry.RefusedException;
import pantograph.geometry.Unit;
import pantograph.model.PageSetup;
import pantograph.scene.Scene;

/** Divides a page among the sheets that it is printed on. */
public final class Tiles {
    private static final int MOST = 400;

    /** The edge of a line that runs along the border of a sheet does not need the next one. */
    private static final double OVERHANG = 2;

    private Tiles() {}

    /** The sheet that a page goes onto, unless its own paper is no larger or the options choose an area or a size. */
    public static Optional<PageSetup.Sheet> sheetOf(Scene scene, ExportOptions options) {
        PageSetup setup = scene.page().setup();
        return Optional.ofNullable(setup.sheet())
                .filter(sheet -> (setup.paper() == null || count(scene, sheet) > 1)
                        && options.area() == null
                        && options.width() == null
                        && count(scene, sheet) <= MOST);
    }

    /** The columns and rows of sheets, counted from the page's origin, that the paper, or else the ink, lies on. */
    private static Box span(Scene scene, PageSetup.Sheet sheet) {
        PageSetup.Paper paper = scene.page().setup().paper();
        Box ink = paper != null
                ? paper.box()
                : scene.inkBounds().isEmpty()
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

    /** A sheet of this size in pixels, upright or on its side, whichever way fewer are needed. */
    public static PageSetup.Sheet fewest(Scene scene, double width, double height) {
        PageSetup.Sheet upright = new PageSetup.Sheet(width, height, Unit.IN.pixels());
        PageSetup.Sheet turned = new PageSetup.Sheet(height, width, Unit.IN.pixels());
        if (Math.min(count(scene, turned), count(scene, upright)) > MOST) {
            throw new RefusedException("That would take more than " + MOST + " sheets.");
        }
        return count(scene, turned) < count(scene, upright) ? turned : upright;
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
