package pantograph.ui;

import java.nio.file.Path;
import org.jspecify.annotations.Nullable;
import pantograph.render.Camera;
import pantograph.scene.Scene;
import pantograph.tool.Tool;
import pantograph.tool.Workbench;
import pantograph.ui.bar.Task;
import pantograph.ui.file.OpenedFile;

/** Shows the shapes of a drawing, to be panned and zoomed, while its connectors are still being routed. */
final class EarlyPicture {
    private final Application application;
    private final Task opening;
    private EditorWindow window;
    private @Nullable Camera view;

    EarlyPicture(Application application, EditorWindow from, Task opening) {
        this.application = application;
        this.window = from;
        this.opening = opening;
    }

    void show(Scene shapes) {
        if (opening.isOver()) {
            return;
        }
        window = application.spareWindow(window);
        Workbench bench = window.actions().bench();
        Tool before = bench.tool().get();
        window.canvas().showEarly(shapes);
        bench.tool().set(Tool.HAND);
        bench.notices().tell("Routing the connectors. You can look around meanwhile.");
        opening.whenOver(() -> {
            if (window.canvas().showsEarly()) {
                view = bench.viewport().camera();
                window.canvas().showEarly(null);
                bench.tool().set(before);
            }
        });
    }

    /** Puts the finished drawing in its place, with the view as the user has left it. */
    EditorWindow replaceWith(Path path, OpenedFile opened) {
        EditorWindow shown = application.spareWindow(window);
        shown.file().show(path, opened);
        if (view != null && shown.equals(window)) {
            shown.actions().bench().viewport().set(view);
        }
        return shown;
    }
}
