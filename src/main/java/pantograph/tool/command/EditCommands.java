package pantograph.tool.command;

import static java.util.Objects.requireNonNull;

import java.util.List;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.BooleanSupplier;
import java.util.function.Predicate;
import pantograph.edit.Layers;
import pantograph.edit.Outcome;
import pantograph.edit.Selection;
import pantograph.edit.Structure;
import pantograph.geometry.Affine;
import pantograph.geometry.Vec;
import pantograph.model.label.TextStyle;
import pantograph.scene.Frame;
import pantograph.tool.Editor;
import pantograph.tool.Workbench;
import pantograph.tool.control.Controller;
import pantograph.tool.part.PartEditor;
import pantograph.tool.snap.Grid;
import pantograph.tool.typing.Lists;
import pantograph.tool.typing.Typing;

/** Undo, delete, duplicate and the commands of text. While a label is being edited they act on its text. */
final class EditCommands {

    private final Controller controller;
    private final Workbench bench;
    private final Editor editor;

    EditCommands(Controller controller) {
        this.controller = controller;
        this.bench = controller.bench();
        this.editor = bench.editor();
    }

    List<Command> all() {
        BooleanSupplier selected = () -> !editor.selection().isEmpty();
        return List.of(
                Command.of("undo", "Undo", this::undo)
                        .titled(() -> "Undo"
                                + (typedSomething()
                                        ? " Typing"
                                        : editor.undoName()
                                                .map(name -> " " + name)
                                                .orElse("")))
                        .on("ctrl Z")
                        .when(() -> !controller.isIdle() || editor.undoName().isPresent())
                        .keepingGesture(),
                Command.of("redo", "Redo", () -> controller.typing().ifPresentOrElse(Typing::redo, editor::redo))
                        .titled(() -> "Redo"
                                + (controller.typing().isPresent()
                                        ? " Typing"
                                        : editor.redoName()
                                                .map(name -> " " + name)
                                                .orElse("")))
                        .on("ctrl shift Z", "ctrl Y")
                        .when(() -> controller
                                .typing()
                                .map(Typing::canRedo)
                                .orElse(controller.isIdle() && editor.redoName().isPresent()))
                        .keepingGesture(),
                Command.of("delete", "Delete", this::delete)
                        .on("DELETE", "BACK_SPACE")
                        .when(selected),
                Command.of("duplicate", "Duplicate", this::duplicate)
                        .on("ctrl D")
                        .when(selected),
                Command.of("style.reset", "Reset Style for New Shapes", () -> {
                            bench.styles().reset();
                            bench.notices().tell("New shapes have the usual style again.");
                        })
                        .when(() -> !bench.styles().isUsual()),
                Command.of("select.all", "Select All", this::selectAll)
                        .on("ctrl A")
                        .keepingGesture(),
                Command.of("text.edit", "Edit Text", controller::startTyping)
                        .on("F2", "ENTER")
                        .when(() -> Typing.canStart(editor)),
                emphasis("text.bold", "Bold", TextStyle::bold, TextStyle::withBold)
                        .on("ctrl B"),
                emphasis("text.italic", "Italic", TextStyle::italic, TextStyle::withItalic)
                        .on("ctrl I"),
                emphasis("text.underline", "Underline", TextStyle::underline, TextStyle::withUnderline)
                        .on("ctrl U"),
                emphasis("text.strike", "Strike Through", TextStyle::strike, TextStyle::withStrike)
                        .on("ctrl shift X"),
                list("text.bullets", "Bulleted List", false).on("ctrl shift 8"),
                list("text.numbers", "Numbered List", true).on("ctrl shift 7"));
    }

    private boolean typedSomething() {
        return controller.typing().filter(Typing::canUndo).isPresent();
    }

    private void undo() {
        if (controller.isIdle()) {
            editor.undo();
        } else {
            controller.stepBack();
        }
    }

    /** Repeats what was done to the last copy. Otherwise a copy of something with a pivot stays in place to be turned. */
    private void duplicate() {
        Selection.Motion motion = editor.selection().motion();
        Outcome copies = Structure.duplicate(editor.scene(), editor.selection(), bench.ids());
        if (motion != null && !motion.pageChange().equals(Affine.IDENTITY)) {
            copies = copies.carried(motion.pageChange());
        } else if (editor.frame().filter(Frame::pivotIsSet).isEmpty()) {
            double step = 2 * Grid.at(bench.viewport().camera().zoom()).step();
            copies = copies.moved(new Vec(step, step));
        }
        editor.apply("Duplicate", copies);
        bench.viewport().revealSelection();
    }

    private void selectAll() {
        controller.typing().ifPresentOrElse(Typing::selectAll, () -> {
            controller.settle();
            String scope = editor.selection().scope();
            List<String> ids = Layers.selectableIn(editor.page(), scope);
            // Asked again, it goes one level out.
            boolean hasAll = scope != null && editor.selection().ids().containsAll(ids);
            editor.select(
                    hasAll ? Layers.selectableIn(editor.page(), editor.page().parentOf(requireNonNull(scope))) : ids);
        });
    }

    private Command emphasis(
            String id, String title, Predicate<TextStyle> has, BiFunction<TextStyle, Boolean, TextStyle> with) {
        Styling styling = new Styling(controller);
        BooleanSupplier all = () ->
                !styling.textStyles().isEmpty() && styling.textStyles().stream().allMatch(has);
        return Command.of(id, title, () -> {
                    boolean on = !all.getAsBoolean();
                    styling.changeText(title, style -> with.apply(style, on));
                })
                .when(() -> !styling.textStyles().isEmpty())
                .checkedWhen(all)
                .keepingGesture();
    }

    private Command list(String id, String title, boolean numbered) {
        Styling styling = new Styling(controller);
        return Command.of(id, title, () -> styling.changeParagraphs(title, text -> Lists.toggled(text, numbered)))
                .when(() -> !styling.paragraphs().isEmpty())
                .checkedWhen(() -> !styling.paragraphs().isEmpty()
                        && styling.paragraphs().stream().allMatch(text -> Lists.isList(text, numbered)))
                .keepingGesture();
    }

    /** A part belongs to its component, so one instance can only hide it. */
    private void delete() {
        Selection selection = editor.selection();
        Optional<PartEditor> parts = PartEditor.ofChosen(bench);
        if (parts.isPresent()) {
            parts.get().delete();
        } else if (selection.part().isEmpty()
                || !editor.page().node(selection.only().orElseThrow()).isInstance()) {
            editor.apply("Delete", Structure.delete(editor.page(), selection));
        } else {
            editor.apply(
                    "Hide Part",
                    new Outcome(
                            editor.page()
                                    .updatePart(
                                            selection.only().orElseThrow(),
                                            selection.part(),
                                            part -> part.withMarks(part.marks().withHidden(true))),
                            selection.withPart("")));
        }
    }
}
