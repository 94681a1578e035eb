package pantograph.tool.command;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import pantograph.edit.Components;
import pantograph.edit.Detaching;
import pantograph.edit.Outcome;
import pantograph.model.Node;
import pantograph.tool.Editor;
import pantograph.tool.Workbench;

/** Making, editing and leaving components. */
final class ComponentCommands {
    private static final int LONGEST_NAME = 40;

    private final Workbench bench;
    private final Editor editor;

    ComponentCommands(Workbench bench) {
        this.bench = bench;
        this.editor = bench.editor();
    }

    List<Command> all() {
        return List.of(
                Command.of("component.make", "Make Component", this::make)
                        .on("ctrl shift K")
                        .when(() -> !editor.selection().isEmpty()),
                Command.of(
                                "component.edit",
                                "Edit Component",
                                () -> editor.open(editor.selection().only().orElseThrow()))
                        .when(() -> editor.selection()
                                .only()
                                .map(editor.page()::node)
                                .filter(Node::isInstance)
                                .isPresent()),
                Command.of("component.close", "Finish Editing Component", editor::closeComponent)
                        .when(() -> editor.openComponent().isPresent()),
                Command.of(
                                "component.reset",
                                "Reset Overrides",
                                () -> editor.apply(
                                        "Reset Overrides",
                                        Components.reset(
                                                editor.page(),
                                                editor.selection().ids())))
                        .when(new AnySelected(
                                editor,
                                node -> node.isInstance()
                                        && !node.instance().overrides().isEmpty())),
                Command.of(
                                "component.detach",
                                "Detach from Component",
                                () -> editor.apply(
                                        "Detach",
                                        Outcome.selecting(
                                                Detaching.detached(
                                                        editor.scene(),
                                                        editor.selection().ids(),
                                                        bench.ids()),
                                                editor.selection().ids())))
                        .when(new AnySelected(editor, Node::isInstance)));
    }

    /** It is named after its first words, and the inspector renames it. */
    private void make() {
        List<String> titles = new ArrayList<>();
        editor.selection()
                .ids()
                .forEach(id -> editor.page().node(id).forEachInTree(node -> {
                    if (!node.marks().name().isBlank()
                            || !node.label().text().plain().isBlank()) {
                        titles.add(node.title().lines().findFirst().orElse(""));
                    }
                }));
        String stem = titles.stream()
                .filter(title -> !title.isBlank() && title.length() <= LONGEST_NAME)
                .findFirst()
                .orElse("Component");
        String name = IntStream.iterate(1, number -> number + 1)
                .mapToObj(number -> number == 1 ? stem : stem + " " + number)
                .filter(each -> editor.page().resources().components().stream()
                        .noneMatch(other -> other.name().equals(each)))
                .findFirst()
                .orElseThrow();
        editor.apply("Make Component", Components.made(editor.scene(), editor.selection(), name, bench.ids()));
        bench.notices().tell("“" + name + "” is now in the library, under Components.");
    }
}
