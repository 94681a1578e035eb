package pantograph.tool.command;

import java.util.List;
import java.util.stream.Stream;
import pantograph.edit.Theming;
import pantograph.model.look.DrawingTheme;
import pantograph.tool.Editor;

/** A command for each theme of a drawing. */
final class ThemeCommands {
    private ThemeCommands() {}

    static List<Command> all(Editor editor) {
        return Stream.of(DrawingTheme.values())
                .map(theme -> Command.of(
                                "drawing.theme." + theme.id(),
                                "Drawing Theme: " + theme.title(),
                                () -> editor.redefine(
                                        "Change Theme",
                                        Theming.following(
                                                editor.document(),
                                                editor.document().resources().withTheme(theme))))
                        .checkedWhen(() -> editor.document().resources().theme() == theme))
                .toList();
    }
}
