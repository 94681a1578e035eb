package pantograph.tool.command;

import java.util.List;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import pantograph.edit.Layers;
import pantograph.edit.Selection;
import pantograph.edit.Theming;
import pantograph.model.Composite;
import pantograph.model.Node;
import pantograph.model.Page;
import pantograph.model.link.Side;
import pantograph.tool.Editor;
import pantograph.tool.Tool;
import pantograph.tool.Workbench;
import pantograph.tool.part.PartEditor;
import pantograph.tool.select.NodeLinks;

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
                                .map(editor.page()::node)
                                .filter(node -> node.hasChildren()
                                        || node.isLayer()
                                        || node.content().composite().isPresent())
                                .isPresent()),
                same(
                        "select.style",
                        "Select Same Style",
                        node -> List.of(Theming.lookOf(node).style(), node.isConnector())),
                same(
                        "select.kind",
                        "Select Same Kind",
                        node -> node.isInstance()
                                ? node.instance().component()
                                : node.content().title()),
                Command.of("select.connectors", "Select All Connectors", () -> select(Node::isConnector))
                        .when(() -> !editor.scene().connectors().isEmpty()),
                Command.of("select.contents", "Select Everything Inside Frames", this::selectContents)
                        .when(() -> editor.scene().hasContainers()),
                Command.of("link.follow", "Open Link", () -> NodeLinks.follow(bench, NodeLinks.ofSelection(editor)))
                        .when(() -> !NodeLinks.ofSelection(editor).link().isEmpty()),
                Command.of("select.outside", "Select Parent or Nothing", this::goOut)
                        .on("ESCAPE"));
    }

    private Command neighbour(String id, String where, Side direction) {
        Runnable select = () -> Neighbour.of(bench, editor.selection().only().orElseThrow(), direction)
                .ifPresent(next -> {
                    editor.select(List.of(next));
                    bench.viewport().revealSelection();
                });
        return Command.of(
                        id,
                        "Select Neighbour " + where,
                        () -> PartEditor.ofChosen(bench).ifPresentOrElse(parts -> parts.move(direction), select))
                .when(() -> editor.selection().only().isPresent());
    }

    private Command same(String id, String title, Function<Node, Object> trait) {
        return Command.of(id, title, () -> {
                    Set<Object> wanted = editor.selection().ids().stream()
                            .map(editor.page()::node)
                            .map(trait)
                            .collect(Collectors.toSet());
                    select(node -> !node.isLayer() && wanted.contains(trait.apply(node)));
                })
                .when(() -> !editor.selection().isEmpty());
    }

    /** Of the selected frames, or else of all; at any depth, without the frames themselves. */
    private void selectContents() {
        Page page = editor.page();
        Selection frames = Selection.of(
                page,
                editor.selection().ids().stream()
                        .filter(id -> page.node(id).isContainer())
                        .toList());
        select(node -> {
            String parent = page.parentOf(node.id());
            return !node.isContainer()
                    && parent != null
                    && page.node(parent).isContainer()
                    && (frames.isEmpty() || frames.covers(page, parent));
        });
    }

    /** At any depth, but not what is locked or hidden. */
    private void select(Predicate<Node> wanted) {
        Page page = editor.page();
        editor.select(page.idsWhere(wanted).stream()
                .filter(id -> page.chain(id).stream()
                        .noneMatch(node -> node.marks().locked() || node.marks().hidden()))
                .toList());
    }

    /** Those of the selected table or sequence diagram. */
    private List<String> parts() {
        return editor.selection()
                .only()
                .flatMap(id -> editor.page().node(id).content().composite())
                .map(Composite::labelledParts)
                .orElse(List.of());
    }

    private void step(int direction) {
        List<String> parts = parts();
        if (parts.contains(editor.selection().part())) {
            editor.select(editor.selection()
                    .withPart(parts.get(
                            Math.floorMod(parts.indexOf(editor.selection().part()) + direction, parts.size()))));
            return;
        }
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
        if (!parts().isEmpty()) {
            editor.select(editor.selection().withPart(parts().get(0)));
            return;
        }
        editor.select(Selection.emptyIn(editor.selection().only().orElseThrow()));
        step(1);
    }

    private void goOut() {
        String scope = editor.selection().scope();
        if (bench.tool().get() != Tool.SELECT) {
            bench.tool().set(Tool.SELECT);
        } else if (!editor.selection().part().isEmpty()) {
            editor.select(editor.selection().withPart(""));
        } else if (editor.openComponent()
                .filter(open -> editor.selection().isEmpty() && open.layer().equals(scope))
                .isPresent()) {
            editor.closeComponent();
        } else if (scope == null || editor.page().node(scope).isLayer()) {
            editor.select(editor.selection().isEmpty() ? Selection.NONE : Selection.emptyIn(scope));
        } else {
            editor.select(List.of(scope));
        }
    }
}
