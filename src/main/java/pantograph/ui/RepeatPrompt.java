package pantograph.ui;

import com.formdev.flatlaf.util.UIScale;
import java.util.ArrayList;
import java.util.List;
import java.util.function.BooleanSupplier;
import java.util.function.DoubleConsumer;
import java.util.function.DoubleFunction;
import java.util.function.Function;
import java.util.function.Supplier;
import javax.swing.JButton;
import javax.swing.JCheckBox;
import javax.swing.JComponent;
import javax.swing.JPanel;
import javax.swing.JTextArea;
import pantograph.edit.Outcome;
import pantograph.edit.Repetition;
import pantograph.edit.Selection;
import pantograph.geometry.Box;
import pantograph.geometry.Numbers;
import pantograph.geometry.Point;
import pantograph.geometry.RefusedException;
import pantograph.geometry.Vec;
import pantograph.scene.Scene;
import pantograph.tool.Editor;
import pantograph.tool.command.Command;
import pantograph.ui.action.Actions;
import pantograph.ui.look.NumberField;
import pantograph.ui.look.Popover;
import pantograph.ui.look.Widgets;

/** Asks how to repeat the selection, and shows the copies as the numbers are typed. */
final class RepeatPrompt {
    private static final double GAP = 1.25;

    private final Actions actions;
    private final Editor editor;
    private final Scene scene;
    private final Selection selection;
    private final JPanel content = Widgets.panel("insets 12, wrap 3, gap 6", "[][92!, fill][92!, fill]", "");
    private final Popover popover = new Popover(content);
    private final JCheckBox instances = new JCheckBox("As instances of a component");
    private final List<NumberField> fields = new ArrayList<>();
    private final JTextArea problem = Widgets.paragraph("", "foreground: $Actions.Red");
    private final JButton button = new JButton("Repeat");
    private final Runnable previewSoon = Widgets.coalesced(this::preview);
    private Supplier<Outcome> copies;

    private RepeatPrompt(Actions actions, String title) {
        this.actions = actions;
        editor = actions.bench().editor();
        scene = editor.scene();
        selection = editor.selection();
        copies = editor::current;
        content.add(Widgets.heading(title), "span, gapbottom 2");
    }

    static void install(Actions actions, JComponent canvas) {
        BooleanSupplier any = () -> !actions.bench().editor().selection().isEmpty();
        actions.commands()
                .add(Command.of(
                                "repeat.grid",
                                "Repeat in a Grid…",
                                () -> new RepeatPrompt(actions, "Repeat in a grid")
                                        .askGrid()
                                        .open(canvas))
                        .when(any));
        actions.commands()
                .add(Command.of(
                                "repeat.circle",
                                "Repeat in a Circle…",
                                () -> new RepeatPrompt(actions, "Repeat in a circle")
                                        .askCircle()
                                        .open(canvas))
                        .when(any));
    }

    private Repetition repetition() {
        return new Repetition(scene, selection, actions.bench().ids(), instances.isSelected());
    }

    private RepeatPrompt askGrid() {
        Box box = repetition().bounds();
        content.add(Widgets.quietLabel("Count"));
        NumberField columns = number("columns", "Columns", "", 3).after("→");
        NumberField rows = number("rows", "Rows", "", 2).after("↓");
        content.add(Widgets.quietLabel("Step"));
        NumberField across = length("across", "From one column to the next", step(box.width(), box))
                .after("X");
        NumberField down = length("down", "From one row to the next", step(box.height(), box))
                .after("Y");
        copies = () -> repetition().grid(count(columns), count(rows), new Vec(across.value(), down.value()));
        return this;
    }

    /** A round length that leaves a gap. */
    private double step(double side, Box box) {
        double wanted = Math.max(1, GAP * Math.max(side, box.longerSide() / 8));
        return Numbers.roundTo(wanted, editor.drafting().roundStep(wanted / 5));
    }

    private RepeatPrompt askCircle() {
        Box box = repetition().bounds();
        Point middle = repetition().pivot().orElse(box.centre().plus(0, step(box.longerSide(), box) * GAP));
        content.add(Widgets.quietLabel("Count"));
        NumberField count = number("count", "How many, with the original", "", 8);
        NumberField sweep =
                number("sweep", "Over which angle, clockwise", "°", 360).after("↻");
        content.add(Widgets.quietLabel("Centre"));
        String centre = "It starts at the pivot, if that has been moved";
        NumberField x = length("x", centre, middle.x()).after("X");
        NumberField y = length("y", centre, middle.y()).after("Y");
        JCheckBox turning = new JCheckBox("Turn each copy", true);
        add(turning, "turning");
        copies = () -> repetition()
                .circle(
                        count(count),
                        new Point(exact(x, middle.x()), exact(y, middle.y())),
                        sweep.value(),
                        turning.isSelected());
        return this;
    }

    /** A field shows a rounded number, and until that is changed it stands for the exact one. */
    private double exact(NumberField field, double first) {
        return field.getText().equals(editor.drafting().format(first)) ? first : field.value();
    }

    private static int count(NumberField field) {
        return (int) Math.rint(field.value());
    }

    private NumberField number(String name, String title, String unit, double first) {
        return add(
                first,
                value -> Numbers.display(value, 2) + unit,
                apply -> new NumberField("repeat." + name, title, apply, this::finish));
    }

    private NumberField length(String name, String title, double first) {
        return add(
                first,
                editor.drafting()::format,
                apply -> NumberField.ofLength("repeat." + name, title, editor::drafting, apply, this::finish));
    }

    private NumberField add(double first, DoubleFunction<String> format, Function<DoubleConsumer, NumberField> maker) {
        int index = fields.size();
        NumberField field = maker.apply(value -> fields.get(index).display(format.apply(value)));
        field.display(format.apply(first));
        Widgets.onEdit(field, previewSoon);
        Widgets.onKey(field, "ESCAPE", popover::close);
        fields.add(field);
        content.add(field, "h 24!");
        return field;
    }

    private void add(JCheckBox box, String name) {
        box.setName("repeat." + name);
        box.setOpaque(false);
        box.addActionListener(event -> preview());
        content.add(box, "span");
    }

    private void open(JComponent canvas) {
        add(instances, "instances");
        problem.setName("repeat.problem");
        content.add(problem, "span, growx, w 0:0:, h 34!, split 2");
        button.setName("repeat.apply");
        button.addActionListener(event -> finish());
        content.add(button, "growx 0, bottom");
        int margin = UIScale.scale(16);
        popover.onClose(editor::revert).open(canvas, canvas.getWidth() - margin, margin, fields.get(0));
        preview();
    }

    private void preview() {
        if (!popover.isShowing()) {
            return;
        }
        try {
            editor.preview(copies.get());
            actions.bench().viewport().revealSelection();
            problem.setText("");
        } catch (RefusedException refusal) {
            editor.revert();
            problem.setText(refusal.getMessage());
        }
        button.setEnabled(editor.isPreviewing());
    }

    private void finish() {
        preview();
        if (editor.isPreviewing()) {
            editor.commit("Repeat");
            popover.close();
            actions.focusCanvas();
        }
    }
}
