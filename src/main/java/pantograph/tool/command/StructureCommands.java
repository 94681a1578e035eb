package pantograph.tool.command;

import java.util.List;
import java.util.function.BiFunction;
import java.util.function.BooleanSupplier;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import pantograph.edit.Combination;
import pantograph.edit.Detaching;
import pantograph.edit.Layers;
import pantograph.edit.Marking;
import pantograph.edit.Order;
import pantograph.edit.Outcome;
import pantograph.edit.Selection;
import pantograph.edit.Structure;
import pantograph.edit.Tracing;
import pantograph.edit.shape.Outlines;
import pantograph.model.Kind;
import pantograph.model.Marks;
import pantograph.model.Node;
import pantograph.model.Page;
import pantograph.tool.Editor;
import pantograph.tool.Workbench;

/** Grouping, ordering, combining, hiding and locking. */
final class StructureCommands {
    private final Workbench bench;
    private final Editor editor;
    private final AnySelected uncombinable;

    StructureCommands(Workbench bench) {
        this.bench = bench;
        this.editor = bench.editor();
        this.uncombinable = new AnySelected(editor, node -> !Combination.accepts(node));
    }

    List<Command> all() {
        return List.of(
                edit("group", "Group", (page, selection) -> Structure.group(editor.scene(), selection, bench.ids()))
                        .on("ctrl G"),
                edit(
                                "ungroup",
                                "Ungroup",
                                (page, selection) -> Structure.ungroup(
                                        Detaching.detached(editor.scene(), selection.ids(), bench.ids()), selection))
                        .on("ctrl shift G")
                        .when(new AnySelected(
                                editor,
                                node -> node.hasChildren() || node.content().hasParts())),
                edit("order.front", "Bring to Front", Order.TO_FRONT::apply)
                        .on("ctrl shift CLOSE_BRACKET", "ctrl shift BRACERIGHT"),
                edit("order.forward", "Bring Forward", Order.FORWARD::apply).on("ctrl CLOSE_BRACKET"),
                edit("order.backward", "Send Backward", Order.BACKWARD::apply).on("ctrl OPEN_BRACKET"),
                edit("order.back", "Send to Back", Order.TO_BACK::apply)
                        .on("ctrl shift OPEN_BRACKET", "ctrl shift BRACELEFT"),
                each("path.convert", "Convert to Path", Outlines::asPath)
                        .when(new AnySelected(editor, node -> node.content().canBecomePath())),
                combine("path.union", "Union", Combination.UNION),
                combine("path.subtract", "Subtract", Combination.SUBTRACT),
                combine("path.intersect", "Intersect", Combination.INTERSECT),
                combine("path.exclude", "Exclude", Combination.EXCLUDE),
                each("path.text", "Text to Path", node -> Tracing.textAsPaths(editor.scene(), node.id(), this::freshId))
                        .when(new AnySelected(editor, Tracing::hasText)),
                each("path.stroke", "Stroke to Path", node -> Tracing.strokeAsPath(node, this::freshId))
                        .when(new AnySelected(editor, Tracing::hasStroke)),
                edit(
                                "clip.set",
                                "Set Clip",
                                (page, selection) -> Tracing.clipped(editor.scene(), selection, bench.ids()))
                        .when(() -> editor.selection().ids().size() > 1),
                edit(
                                "clip.release",
                                "Release Clip",
                                (page, selection) -> Tracing.released(page, selection, bench.ids()))
                        .when(new AnySelected(editor, node -> !node.clip().isEmpty())),
                mark("lock", "Lock", "Unlock", Marks::locked, Marks::withLocked).on("ctrl shift L"),
                mark("hide", "Hide", "Show", Marks::hidden, Marks::withHidden).on("ctrl shift H"),
                markAll("lock.none", "Unlock All", marks -> marks.withLocked(false)),
                markAll("hide.none", "Show All", marks -> marks.withHidden(false)),
                Command.of(
                        "layer.new",
                        "New Layer",
                        () -> editor.apply("New Layer", Layers.added(editor.page(), bench.ids()))),
                each("layer.toggle", "Use Group as Layer", Layers::toggled)
                        .when(() -> editor.selection()
                                .only()
                                .filter(id -> editor.page().node(id).content().kind() == Kind.GROUP
                                        && editor.openComponent().isEmpty()
                                        && editor.page().parentOf(id) == null)
                                .isPresent())
                        .checkedWhen(() -> editor.selection()
                                .only()
                                .filter(id -> editor.page().node(id).isLayer())
                                .isPresent()));
    }

    private String freshId() {
        return bench.ids().freshOn(editor.page());
    }

    private Command edit(String id, String title, BiFunction<Page, Selection, Outcome> change) {
        return Command.of(id, title, () -> editor.apply(title, change.apply(editor.page(), editor.selection())))
                .when(() -> !editor.selection().isEmpty());
    }

    private Command each(String id, String title, UnaryOperator<Node> change) {
        return edit(id, title, (page, selection) -> new Outcome(page.updateEach(selection.ids(), change), selection));
    }

    private Command combine(String id, String title, Combination combination) {
        return edit(id, title, combination::apply)
                .when(() -> editor.selection().ids().size() > 1 && !uncombinable.getAsBoolean());
    }

    private Command mark(
            String id, String set, String clear, Predicate<Marks> has, BiFunction<Marks, Boolean, Marks> with) {
        AnySelected unmarked = new AnySelected(editor, node -> !has.test(node.marks()));
        BooleanSupplier sets = () -> editor.selection().isEmpty() || unmarked.getAsBoolean();
        Supplier<String> title = () -> sets.getAsBoolean() ? set : clear;
        return Command.of(id, set, () -> {
                    boolean on = sets.getAsBoolean();
                    editor.apply(
                            title.get(),
                            Marking.mark(editor.current(), editor.selection().ids(), marks -> with.apply(marks, on)));
                })
                .titled(title)
                .when(() -> !editor.selection().isEmpty());
    }

    private Command markAll(String id, String title, UnaryOperator<Marks> change) {
        Supplier<List<String>> affected = () -> {
            return editor.page()
                    .idsWhere(node -> !node.marks().equals(Marks.NONE)
                            && !change.apply(node.marks()).equals(node.marks()));
        };
        return Command.of(id, title, () -> editor.apply(title, Marking.mark(editor.current(), affected.get(), change)))
                .when(() -> !affected.get().isEmpty());
    }
}
