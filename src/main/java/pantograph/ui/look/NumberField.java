package pantograph.ui.look;

import com.formdev.flatlaf.FlatClientProperties;
import com.formdev.flatlaf.util.UIScale;
import java.util.List;
import java.util.function.DoubleConsumer;
import java.util.function.DoubleFunction;
import java.util.function.DoubleSupplier;
import java.util.function.Supplier;
import java.util.function.ToDoubleFunction;
import java.util.stream.DoubleStream;
import javax.swing.BorderFactory;
import javax.swing.JLabel;
import pantograph.geometry.Arithmetic;
import pantograph.geometry.Numbers;
import pantograph.geometry.RefusedException;
import pantograph.model.Drafting;

/** A field for a number, or for a sum such as {@code 100/3}. The up and down keys step it. */
public final class NumberField extends EntryField {
    private final ToDoubleFunction<String> reader;
    private final DoubleSupplier step;
    private final DoubleConsumer apply;

    public NumberField(String name, String title, DoubleConsumer apply, Runnable done) {
        this(name, title, NumberField::number, () -> 1, apply, done);
    }

    /** For a length on the page, which is typed in any unit. A bare number is in that of {@code drafting}. */
    public static NumberField ofLength(
            String name, String title, Supplier<Drafting> drafting, DoubleConsumer apply, Runnable done) {
        return new NumberField(
                name,
                title,
                text -> drafting.get().parse(text),
                () -> drafting.get().nudge(),
                apply,
                done);
    }

    /** {@code reader} refuses a text that is no number. */
    public NumberField(
            String name,
            String title,
            ToDoubleFunction<String> reader,
            DoubleSupplier step,
            DoubleConsumer apply,
            Runnable done) {
        super(
                name,
                title,
                text -> {
                    apply.accept(reader.applyAsDouble(text));
                    return true;
                },
                done);
        this.reader = reader;
        this.step = step;
        this.apply = apply;
        Widgets.onKey(this, "UP", () -> step(1));
        Widgets.onKey(this, "DOWN", () -> step(-1));
        Widgets.onKey(this, "shift UP", () -> step(10));
        Widgets.onKey(this, "shift DOWN", () -> step(-10));
    }

    private static double number(String text) {
        return Arithmetic.evaluate(text)
                .orElseThrow(() -> new RefusedException("Type a number, or a sum such as 100/3."));
    }

    private void step(double count) {
        commitFocused();
        attempt(() -> {
            if (!getText().isEmpty()) {
                apply.accept(Numbers.tidy(value() + count * step.getAsDouble()));
            }
            return true;
        });
    }

    /** What the text stands for now, whether it has been entered or not. */
    public double value() {
        return reader.applyAsDouble(getText());
    }

    /** With a short label inside it, before the number. */
    public NumberField after(String label) {
        JLabel inside = Widgets.quietLabel(label);
        inside.setBorder(BorderFactory.createEmptyBorder(0, UIScale.scale(6), 0, UIScale.scale(2)));
        putClientProperty(FlatClientProperties.TEXT_FIELD_LEADING_COMPONENT, inside);
        return this;
    }

    /** The value that all share, or "Mixed". */
    public void display(DoubleStream values, String unit) {
        display(values, value -> Numbers.display(value, 2) + unit);
    }

    public void display(DoubleStream values, DoubleFunction<String> format) {
        List<String> texts = values.mapToObj(format).distinct().limit(2).toList();
        putClientProperty(FlatClientProperties.PLACEHOLDER_TEXT, texts.size() > 1 ? "Mixed" : "");
        display(texts.size() == 1 ? texts.get(0) : "");
    }
}
