package pantograph.tool.command;

import java.util.List;
import java.util.function.Consumer;
import java.util.function.Predicate;
import pantograph.composite.table.Tables;
import pantograph.model.Node;
import pantograph.model.label.LabelFrame;
import pantograph.model.link.Side;
import pantograph.model.style.Style;
import pantograph.tool.Editor;
import pantograph.tool.Workbench;
import pantograph.tool.control.Controller;
import pantograph.tool.part.TableEditor;

/** The commands of tables. */
final class TableCommands {
    private final Controller controller;
    private final Workbench bench;

    TableCommands(Controller controller) {
        this.controller = controller;
        this.bench = controller.bench();
    }

    List<Command> all() {
        return List.of(
                insert("table.row.above", "Insert Row Above", Side.TOP),
                insert("table.row.below", "Insert Row Below", Side.BOTTOM),
                insert("table.column.left", "Insert Column Left", Side.LEFT),
                insert("table.column.right", "Insert Column Right", Side.RIGHT),
                command(
                        "table.row.delete",
                        "Delete Row",
                        table -> table.canRemove(false),
                        table -> table.remove(false)),
                command(
                        "table.column.delete",
                        "Delete Column",
                        table -> table.canRemove(true),
                        table -> table.remove(true)),
                command("table.merge", "Merge Cells", TableEditor::canMerge, TableEditor::merge),
                command("table.split", "Split Cells", TableEditor::canSplit, TableEditor::split),
                command("table.header", "Header Row", table -> true, TableEditor::toggleHeader)
                        .checkedWhen(() -> TableEditor.of(bench)
                                .filter(table -> table.table().header())
                                .isPresent()),
                Command.of("table.convert", "Convert to Table", this::convert)
                        .when(new AnySelected(bench.editor(), TableCommands::hasCompartments)));
    }

    private Command command(String id, String title, Predicate<TableEditor> possible, Consumer<TableEditor> action) {
        return Command.of(id, title, () -> TableEditor.of(bench).ifPresent(action))
                .when(() -> TableEditor.of(bench).filter(possible).isPresent());
    }

    private Command insert(String id, String title, Side side) {
        return command(id, title, table -> true, table -> controller.start(() -> table.insert(side)));
    }

    private static boolean hasCompartments(Node node) {
        return node.content().labelFrame().kind() == LabelFrame.Kind.COMPARTMENTS && !node.hasChildren();
    }

    private void convert() {
        Editor editor = bench.editor();
        editor.apply(
                "Convert to Table",
                editor.page()
                        .updateEach(
                                editor.selection().ids(),
                                node -> !hasCompartments(node)
                                        ? node
                                        : Node.of(node.id(), Tables.ofCompartments(node))
                                                .withTransform(node.transform())
                                                .withMarks(node.marks().withStyleName(""))
                                                .withStyle(Style.BARE.withOpacity(
                                                        node.style().opacity()))));
    }
}
