package pantograph.ui.look;

import com.formdev.flatlaf.FlatClientProperties;
import com.formdev.flatlaf.util.UIScale;
import java.util.List;
import java.util.OptionalDouble;
import java.util.function.DoubleConsumer;
import java.util.stream.DoubleStream;
import javax.swing.BorderFactory;
import javax.swing.JLabel;
import pantograph.geometry.Arithmetic;
import pantograph.geometry.Numbers;

/** A field for a number, or for a sum such as {@code 100/3}. The up and down keys step it. */
public final class NumberField extends EntryField {
    private final DoubleConsumer apply;

    public NumberField(String name, String title, DoubleConsumer apply, Runnable done) {
        super(name, title, text -> accept(text, apply), done);
        this.apply = apply;
        Widgets.onKey(this, "UP", () -> step(1));
        Widgets.onKey(this, "DOWN", () -> step(-1));
        Widgets.onKey(this, "shift UP", () -> step(10));
        Widgets.onKey(this, "shift DOWN", () -> step(-10));
    }

    private static boolean accept(String text, DoubleConsumer apply) {
        OptionalDouble value = Arithmetic.evaluate(text);
        value.ifPresent(apply);
        return value.isPresent();
    }

    private void step(double amount) {
        commitFocused();
        Arithmetic.evaluate(getText()).ifPresent(value -> apply.accept(Numbers.tidy(value + amount)));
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
        List<String> texts = values.mapToObj(value -> Numbers.display(value, 2) + unit)
                .distinct()
                .limit(2)
                .toList();
        putClientProperty(FlatClientProperties.PLACEHOLDER_TEXT, texts.size() > 1 ? "Mixed" : "");
        display(texts.size() == 1 ? texts.get(0) : "");
    }
}
