package pantograph.ui.color;

import java.util.List;
import java.util.Optional;
import java.util.function.BiConsumer;
import java.util.function.Supplier;
import java.util.stream.Stream;
import javax.swing.JButton;
import pantograph.model.style.Rgba;
import pantograph.ui.look.Widgets;
import pantograph.ui.system.Preferences;

/** Shows the colour that the selection has, and opens the picker. */
public final class ColorButton extends JButton {
    private List<Rgba> colors = List.of();
    private final boolean withText;
    private Supplier<List<Rgba>> used = List::of;

    /** {@code apply} also learns whether a change continues a drag. */
    public ColorButton(
            String name, String title, boolean withText, Preferences preferences, BiConsumer<Rgba, Boolean> apply) {
        this.withText = withText;
        Widgets.named(this, name, title);
        Widgets.styled(this, "margin: 2,5,2,5; minimumWidth: 0; iconTextGap: 6");
        setHorizontalAlignment(withText ? LEADING : CENTER);
        setRequestFocusEnabled(false);
        setIcon(Swatch.icon(16, 16, () -> colors.size() == 1 ? Optional.of(colors.get(0)) : Optional.empty()));
        addActionListener(event -> new ColorPicker(colors.isEmpty() ? Rgba.NONE : colors.get(0), preferences, apply)
                .show(this, used.get()));
    }

    public void display(Stream<Rgba> values) {
        colors = values.distinct().limit(2).toList();
        if (withText) {
            setText(
                    colors.size() != 1
                            ? "Mixed"
                            : colors.get(0).isVisible() ? colors.get(0).notation() : "None");
        }
        repaint();
    }

    /** The picker also offers these, as the colours of the drawing. */
    public void offer(Supplier<List<Rgba>> colorsInUse) {
        used = colorsInUse;
    }
}
