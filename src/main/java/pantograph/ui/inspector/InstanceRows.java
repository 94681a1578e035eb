package pantograph.ui.inspector;

import java.util.List;
import java.util.Optional;
import java.util.function.BooleanSupplier;
import java.util.stream.Stream;
import javax.swing.JButton;
import pantograph.edit.Components;
import pantograph.edit.Outcome;
import pantograph.model.Component;
import pantograph.model.Node;
import pantograph.model.Parts;
import pantograph.tool.Editor;
import pantograph.ui.look.Widgets;

/** What an instance shows, and what it has of its own in each part. */
record InstanceRows(Section section) {
    private static final Option ALL = new Option("", "All parts");
    private static final int MOST_LISTED = 200;

    private record Option(String id, String title) {
        @Override
        public String toString() {
            return Widgets.shortened(title, 30);
        }
    }

    private Editor editor() {
        return section.editor;
    }

    static Stream<Node> selected(Editor editor) {
        return editor.selection().ids().stream()
                .limit(MOST_LISTED)
                .map(editor.page()::node)
                .filter(Node::isInstance);
    }

    private Stream<Component> components() {
        return selected(editor())
                .flatMap(node ->
                        editor().page().resources().component(node.instance().component()).stream());
    }

    void build() {
        section.row(
                "Shows",
                section.choice(
                        "component",
                        "The component; another takes its place and keeps the connectors",
                        () -> editor().page().resources().components().stream()
                                .map(InstanceRows::optionOf)
                                .toList(),
                        () -> components().map(InstanceRows::optionOf),
                        option -> section.actions.edit(() -> editor().apply(
                                        "Swap Component",
                                        Outcome.selecting(
                                                Components.swapped(
                                                        editor().scene(),
                                                        editor().selection().ids(),
                                                        option.id),
                                                editor().selection().ids())))));
        BooleanSupplier one = () -> editor().selection().only().isPresent();
        section.row(
                "Name",
                one,
                section.text(
                        "component.name",
                        "Name of the component",
                        () -> components().map(Component::name).findFirst().orElse(""),
                        this::rename));
        section.row(
                "Part",
                one,
                section.choice(
                        "part",
                        "The part that the style and text below apply to",
                        this::parts,
                        () -> Stream.of(part().map(
                                        part -> new Option(editor().selection().part(), part.title()))
                                .orElse(ALL)),
                        option -> section.actions.edit(
                                () -> editor().select(editor().selection().withPart(option.id)))));
        BooleanSupplier chosen = () -> part().isPresent();
        section.row(
                "",
                chosen,
                section.check(
                        "part.shown",
                        "Shown",
                        "Show this part in this instance",
                        () -> part().stream().map(part -> !part.marks().hidden()),
                        shown -> section.actions.edit(() -> editor().apply(
                                        shown ? "Show Part" : "Hide Part",
                                        editor().page()
                                                .updatePart(
                                                        editor().selection()
                                                                .only()
                                                                .orElseThrow(),
                                                        editor().selection().part(),
                                                        part -> part.withMarks(
                                                                part.marks().withHidden(!shown)))))));
        section.row(
                "",
                button("component.edit", "Edit"),
                button("component.reset", "Reset"),
                button("component.detach", "Detach"));
    }

    private static Option optionOf(Component component) {
        return new Option(component.id(), component.name());
    }

    private JButton button(String command, String text) {
        JButton button = Widgets.styled(
                Widgets.named(
                        new JButton(text),
                        command,
                        section.actions.commands().get(command).title().get()),
                "margin: 2,2,2,2; minimumWidth: 0");
        button.setRequestFocusEnabled(false);
        button.addActionListener(event -> section.actions.run(command));
        section.onRefresh(
                () -> button.setEnabled(section.actions.commands().get(command).isEnabled()));
        return button;
    }

    private Optional<Node> part() {
        return editor().selection()
                .only()
                .filter(any -> !editor().selection().part().isEmpty())
                .flatMap(id -> editor().page().part(id, editor().selection().part()));
    }

    private List<Option> parts() {
        Stream<Option> parts = selected(editor())
                .flatMap(node -> Parts.all(node.content(), editor().page().resources()).entrySet().stream())
                .map(part -> new Option(part.getKey(), part.getValue().title()));
        return Stream.concat(Stream.of(ALL), parts.limit(MOST_LISTED)).toList();
    }

    private void rename(String name) {
        section.actions.controller().settle();
        components()
                .findFirst()
                .filter(any -> !name.isBlank())
                .ifPresent(component -> editor().redefine(
                                "Rename Component",
                                editor().document()
                                        .withResources(editor().document()
                                                .resources()
                                                .with(component.withName(name.strip())))));
    }
}
