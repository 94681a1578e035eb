package pantograph.ui.file;

import java.awt.Component;
import java.io.File;
import java.nio.file.Path;
import java.util.function.Function;
import pantograph.format.io.FileVersion;
import pantograph.format.io.Source;
import pantograph.geometry.Box;
import pantograph.geometry.Point;
import pantograph.tool.Workbench;
import pantograph.tool.transfer.Insertion;
import pantograph.ui.action.Actions;
import pantograph.ui.bar.Task;

/** Brings other drawings into the one in a window. {@code begin} shows slow work in the status bar. */
public record Importing(Component owner, Actions actions, Function<String, Task> begin) {
    private static final double GAP = 60;

    public void insert(Path file) {
        insert(String.valueOf(file.getFileName()), task -> OpenedFile.read(file, task), this::besideTheDrawing);
    }

    public void insert(Source source, Point pageCentre) {
        insert(
                new File(source.name()).getName(),
                task -> OpenedFile.read(source, FileVersion.MISSING, task),
                size -> pageCentre);
    }

    /** The middle of the view if that is free for something of this size; else to the right of all that is there. */
    private Point besideTheDrawing(Box size) {
        Workbench bench = actions.controller().bench();
        Point middle = bench.viewport().camera().position();
        Box taken = bench.editor().scene().root().localBounds();
        return size.isEmpty() || !taken.meets(size.moved(middle.minus(size.centre())))
                ? middle
                : taken.at(1, 0).plus(GAP + size.width() / 2, size.height() / 2);
    }

    private void insert(String name, OpenedFile.Reading reading, Function<Box, Point> pageCentre) {
        OpenedFile.inBackground(reading, begin.apply("Importing " + name), owner, "Nothing was imported", drawing -> {
            actions.edit(() -> new Insertion(actions.controller().bench())
                    .insert(
                            "Import",
                            drawing.document(),
                            drawing.firstPage(),
                            pageCentre.apply(drawing.firstPage().root().localBounds())));
            drawing.tellWarnings(owner, name);
        });
    }
}
