package pantograph.ui;

import com.formdev.flatlaf.util.UIScale;
import java.util.Optional;
import java.util.function.Consumer;
import javax.swing.JComponent;
import pantograph.edit.Kinds;
import pantograph.geometry.Point;
import pantograph.tool.Editor;
import pantograph.tool.Workbench;
import pantograph.tool.command.Command;
import pantograph.tool.draw.LibraryItem;
import pantograph.tool.link.Growing;
import pantograph.ui.action.Actions;
import pantograph.ui.library.ShapeChooser;
import pantograph.ui.system.Preferences;

/** The two moments at which the canvas asks which shape is wanted: at a loose connector, and to change a kind. */
record ShapePrompts(Actions actions, Preferences preferences, JComponent canvas) {
    void install() {
        Workbench bench = actions.controller().bench();
        Editor editor = bench.editor();
        bench.looseEnd()
                .onChange(() -> bench.looseEnd().get().ifPresent(id -> {
                    bench.looseEnd().set(Optional.empty());
                    ask(
                            "Add a shape here",
                            editor.scene().route(id).tip(false),
                            item -> actions.controller()
                                    .start(() -> Growing.atLooseEnd(
                                            bench, id, item.nodes().get(0))));
                }));
        actions.commands()
                .add(Command.of(
                                "shape.change",
                                "Change Shape…",
                                () -> ask(
                                        "Change to",
                                        editor.frame()
                                                .map(frame -> frame.at(1, 0.5))
                                                .orElse(bench.viewport()
                                                        .camera()
                                                        .position()),
                                        item -> actions.edit(() -> editor.apply(
                                                "Change Shape",
                                                Kinds.changed(
                                                        editor.scene(),
                                                        editor.selection().ids(),
                                                        item.kind().orElseThrow())))))
                        .on("C")
                        .when(() -> editor.selection().ids().stream()
                                .map(editor.page()::node)
                                .anyMatch(Kinds::canChange)));
    }

    private void ask(String prompt, Point pagePoint, Consumer<LibraryItem> choose) {
        Point at = actions.controller().bench().viewport().toScreen(pagePoint).plus(14, -30);
        new ShapeChooser(prompt, preferences, item -> {
                    choose.accept(item);
                    actions.focusCanvas();
                })
                .open(canvas, Math.round(UIScale.scale((float) at.x())), Math.round(UIScale.scale((float) at.y())));
    }
}
