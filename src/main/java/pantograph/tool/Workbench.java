package pantograph.tool;

import java.util.Optional;
import java.util.Random;
import pantograph.edit.Ids;
import pantograph.edit.Search;
import pantograph.geometry.Point;
import pantograph.model.Document;
import pantograph.scene.Picker;

/**
 * The parts of one editing session, handed to gestures and commands together.
 *
 * @param looseEnd a connector just dropped on empty space, for the window to offer a shape for
 * @param shownMatch the search result that is marked on the canvas
 * @param followedAddress a link that was clicked, for the window to open in the browser
 */
public record Workbench(
        Editor editor,
        Viewport viewport,
        Setting<Tool> tool,
        Aids aids,
        StyleMemory styles,
        Ids ids,
        Setting<Optional<String>> looseEnd,
        Notices notices,
        Imports imports,
        Setting<Optional<Search.Match>> shownMatch,
        Setting<Optional<String>> followedAddress) {
    public Workbench(
            Editor editor,
            Viewport viewport,
            Setting<Tool> tool,
            Aids aids,
            StyleMemory styles,
            Ids ids,
            Setting<Optional<String>> looseEnd) {
        this(
                editor,
                viewport,
                tool,
                aids,
                styles,
                ids,
                looseEnd,
                new Notices(),
                new Imports(),
                new Setting<>(Optional.empty()),
                new Setting<>(Optional.empty()));
    }

    public static Workbench of(Document document, Aids aids, Random random) {
        Editor editor = new Editor(document);
        return new Workbench(
                editor,
                new Viewport(editor),
                new Setting<>(Tool.SELECT),
                aids,
                new StyleMemory(() -> editor.page().resources()),
                new Ids(random),
                new Setting<>(Optional.empty()));
    }

    /** What is topmost at a point of the screen. */
    public Optional<Picker.Hit> pickAt(Point screenPoint) {
        return Picker.at(editor.scene(), viewport.camera().pageToScreen(), screenPoint);
    }
}
