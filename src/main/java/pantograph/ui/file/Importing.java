package pantograph.ui.file;

import java.awt.Component;
import java.io.File;
import java.nio.file.Path;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Supplier;
import pantograph.format.io.FileProblem;
import pantograph.format.io.FileVersion;
import pantograph.format.io.Source;
import pantograph.geometry.Point;
import pantograph.tool.transfer.Insertion;
import pantograph.ui.action.Actions;
import pantograph.ui.bar.Task;
import pantograph.ui.look.Dialogs;

/** Brings other drawings into the one in a window. {@code begin} shows slow work in the status bar. */
public record Importing(Component owner, Actions actions, Function<String, Task> begin) {
    public void insert(Path file) {
        insert(
                String.valueOf(file.getFileName()),
                task -> OpenedFile.read(file, task),
                () -> actions.controller().bench().viewport().camera().position());
    }

    public void insert(Source source, Point pageCentre) {
        insert(
                new File(source.name()).getName(),
                task -> OpenedFile.read(source, FileVersion.MISSING, task),
                () -> pageCentre);
    }

    private void insert(String name, OpenedFile.Reading reading, Supplier<Point> pageCentre) {
    OpenedFile.inBackground(reading, begin.apply("Importing " + name), owner, "Nothing was imported", drawing -> {
        actions.edit(() -> new Insertion(actions.controller().bench()).insert("Import", drawing.document(), drawing.firstPage(), pageCentre.get()));
        drawing.tellWarnings(owner, name);
    });
}
}
