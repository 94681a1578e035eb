package pantograph.tool;

import java.util.Optional;
import java.util.Random;
import pantograph.edit.Ids;
import pantograph.model.Document;

/**
 * The parts of one editing session, handed to gestures and commands together.
 *
 * @param looseEnd a connector just dropped on empty space, for the window to offer a shape for
 */
public record Workbench(
        Editor editor,
        Viewport viewport,
        Setting<Tool> tool,
        Aids aids,
        StyleMemory styles,
        Ids ids,
        Setting<Optional<String>> looseEnd) {
    public static Workbench of(Document document, Aids aids, Random random) {
        Editor editor = new Editor(document);
        return new Workbench(
                editor,
                new Viewport(editor),
                new Setting<>(Tool.SELECT),
                aids,
                new StyleMemory(),
                new Ids(random),
                new Setting<>(Optional.empty()));
    }
}
