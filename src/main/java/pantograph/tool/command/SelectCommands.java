package pantograph.tool.command;

import java.util.List;
import pantograph.edit.Layers;
import pantograph.edit.Selection;
import pantograph.model.link.Side;
import pantograph.tool.Editor;
import pantograph.tool.Tool;
import pantograph.tool.Workbench;

/** Moving the selection through the tree by keyboard. */
final class SelectCommands {
    private final Workbench bench;
    private final Editor editor;

    SelectCommands(Workbench bench) {
        this.bench = bench;
        this.editor = bench.editor();
    }

    List<Command> all() {
        return List.of(
                Command.of("select.next", "Select Next", () -> step(1)).on("TAB"),
                Command.of("select.previous", "Select Previous", () -> step(-1)).on("shift TAB"),
                neighbour("select.left", "Left", Side.LEFT).on("alt LEFT"),
                neighbour("select.right", "Right", Side.RIGHT).on("alt RIGHT"),
                neighbour("select.above", "Above", Side.TOP).on("alt UP"),
                neighbour("select.below", "Below", Side.BOTTOM).on("alt DOWN"),
                Command.of("select.inside", "Select Inside", this::goIn)
                        .on("ctrl ENTER")
                        .when(() -> editor.selection()
                                .only()
                                .filter(id -> editor.page().node(id).hasChildren()
                                        || editor.page().node(id).isLayer())
                                .isPresent()),
                Command.of("select.outside", "Select Parent or Nothing", this::goOut)
                        .on("ESCAPE"));
    }

    private Command neighbour(String id, String where, Side direction) {
        Runnable select = () -> Neighbour.of(bench, editor.selection().only().orElseThrow(), direction)
                .ifPresent(next -> {
                    editor.select(List.of(next));
                    bench.viewport().revealSelection();
                });
        return Command.of(id, "Select Neighbour " + where, select)
                .when(() -> editor.selection().only().isPresent());
    }

    private void step(int direction) {
        List<String> siblings =
                Layers.selectableIn(editor.page(), editor.selection().scope());
        if (!siblings.isEmpty()) {
            int current = editor.selection().ids().stream()
                    .findFirst()
                    .map(siblings::indexOf)
                    .orElse(direction > 0 ? -1 : 0);
            editor.select(List.of(siblings.get(Math.floorMod(current + direction, siblings.size()))));
            bench.viewport().revealSelection();
        }
    }

    private void goIn() {
        editor.select(Selection.emptyIn(editor.selection().only().orElseThrow()));
        step(1);
    }

    private void goOut() {
        String scope = editor.selection().scope();
        if (bench.tool().get() != Tool.SELECT) {
            bench.tool().set(Tool.SELECT);
        } else if (scope == null || editor.page().node(scope).isLayer()) {
            editor.select(editor.selection().isEmpty() ? Selection.NONE : Selection.emptyIn(scope));
        } else {
            editor.select(List.of(scope));
        }
    }
}
