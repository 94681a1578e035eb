package pantograph.tool.command;

import java.awt.datatransfer.Clipboard;
import java.awt.datatransfer.StringSelection;
import java.awt.datatransfer.Transferable;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.BooleanSupplier;
import java.util.stream.Collectors;
import pantograph.edit.Copies;
import pantograph.edit.Structure;
import pantograph.format.sheet.TabSeparated;
import pantograph.format.source.Diagram;
import pantograph.format.source.MermaidExport;
import pantograph.geometry.Point;
import pantograph.geometry.RefusedException;
import pantograph.model.Document;
import pantograph.model.KeyedList;
import pantograph.model.Node;
import pantograph.tool.Editor;
import pantograph.tool.Workbench;
import pantograph.tool.control.Controller;
import pantograph.tool.part.TableEditor;
import pantograph.tool.transfer.Delivery;
import pantograph.tool.transfer.Insertion;
import pantograph.tool.transfer.ShapeTransfer;

/** Cut, copy and paste, of shapes, of their style, or of characters while a label is being edited. */
final class ClipboardCommands {
    private final Controller controller;
    private final Editor editor;
    private final Clipboard clipboard;

    ClipboardCommands(Controller controller, Clipboard clipboard) {
        this.controller = controller;
        this.editor = controller.bench().editor();
        this.clipboard = clipboard;
    }

    List<Command> all() {
        BooleanSupplier something = () -> controller
                .typing()
                .map(typing -> !typing.selectedText().isEmpty())
                .orElse(!editor.selection().isEmpty());
        Styling styling = new Styling(controller);
        return List.of(
                Command.of("cut", "Cut", this::cut).on("ctrl X").when(something).keepingGesture(),
                Command.of("copy", "Copy", this::copy)
                        .on("ctrl C")
                        .when(something)
                        .keepingGesture(),
                Command.of("copy.mermaid", "Copy as Mermaid", this::copyAsMermaid)
                        .when(() -> !editor.page().children().isEmpty()),
                Command.of("paste", "Paste", this::paste).on("ctrl V").keepingGesture(),
                Command.of(
                                "style.copy",
                                "Copy Style",
                                () -> put(new ShapeTransfer(Document.of(
                                        List.of(styling.shapes().get(0).withChildren(KeyedList.empty()))))))
                        .on("ctrl shift C")
                        .when(() -> !styling.shapes().isEmpty()),
                Command.of("style.paste", "Paste Style", () -> styling.imitate(copiedShape()))
                        .on("ctrl shift V")
                        .when(() -> !styling.shapes().isEmpty()));
    }

    private void copy() {
        controller.typing().ifPresentOrElse(typing -> put(new StringSelection(typing.selectedText())), () -> {
            controller.settle();
            put(chosenCells()
                    .<Transferable>map(cells -> new StringSelection(
                            TabSeparated.of(cells.table(), cells.chosen().orElseThrow())))
                    .orElseGet(() -> new ShapeTransfer(Copies.copy(editor.scene(), editor.selection()))));
        });
    }

    private Optional<TableEditor> chosenCells() {
        return TableEditor.of(controller.bench()).filter(table -> table.chosen().isPresent());
    }

    /** Several selected shapes by themselves; else the whole diagram that the selection is in. */
    private void copyAsMermaid() {
        List<String> losses = new ArrayList<>();
        Diagram diagram = Diagram.at(editor.page(), editor.selection().ids());
        boolean partial = editor.selection().ids().size() > 1
                && !diagram.shapeIds().stream()
                        .allMatch(id -> editor.selection().covers(editor.page(), id));
        put(new StringSelection(
                partial
                        ? new MermaidExport(losses::add)
                                .textOf(Copies.copy(editor.scene(), editor.selection())
                                        .pages()
                                        .get(0))
                        : diagram.export(losses::add)));
        controller
                .bench()
                .notices()
                .tell("Copied as Mermaid"
                        + losses.stream().map(loss -> "; " + loss).collect(Collectors.joining()) + ".");
    }

    private void cut() {
        copy();
        controller
                .typing()
                .ifPresentOrElse(
                        typing -> typing.type(""),
                        () -> chosenCells()
                                .ifPresentOrElse(
                                        TableEditor::clear,
                                        () -> editor.apply(
                                                "Cut", Structure.delete(editor.page(), editor.selection()))));
    }

    private void paste() {
        Delivery delivery = new Delivery(contents());
        Optional<String> cells = delivery.text()
                .filter(text ->
                        chosenCells().isPresent() && (controller.typing().isEmpty() || TabSeparated.isTable(text)));
        if (cells.isPresent()) {
            controller.settle();
            chosenCells().ifPresent(table -> table.paste(TabSeparated.parse(cells.get())));
            return;
        }
        controller.typing().ifPresentOrElse(typing -> delivery.text().ifPresent(typing::type), () -> {
            controller.settle();
            Workbench bench = controller.bench();
            Point spot = controller
                    .pointerPosition()
                    .map(bench.viewport()::toPage)
                    .orElse(bench.viewport().camera().position());
            new Insertion(bench)
                    .insert("Paste", delivery, spot, controller.bench().imports()::request);
            if (delivery.hasShapes()) {
                controller.bench().notices().tell("Pasted at the place it was copied from.");
            }
        });
    }

    private Node copiedShape() {
        List<Node> shapes = new ArrayList<>();
        new Delivery(contents()).shapes().orElse(List.of()).forEach(top -> top.forEachInTree(shapes::add));
        return shapes.stream()
                .filter(node -> !node.isGroup())
                .findFirst()
                .orElseThrow(() -> new RefusedException("Copy a shape or its style first."));
    }

    private Transferable contents() {
        try {
            Transferable contents = clipboard.getContents(null);
            if (contents == null) {
                throw new RefusedException("There is nothing to paste.");
            }
            return contents;
        } catch (IllegalStateException busy) {
            throw clipboardBusy();
        }
    }

    private void put(Transferable contents) {
        try {
            clipboard.setContents(contents, null);
        } catch (IllegalStateException busy) {
            throw clipboardBusy();
        }
    }

    private static RefusedException clipboardBusy() {
        return new RefusedException("Another program is using the clipboard. Try again.");
    }
}
