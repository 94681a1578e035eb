package pantograph.ui.export;

import static java.util.Objects.requireNonNull;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import javax.swing.ButtonGroup;
import javax.swing.JComponent;
import javax.swing.JPanel;
import javax.swing.JToggleButton;
import pantograph.ui.look.Widgets;

/** A row of buttons of which one is down. */
final class Segments<T> {
    private final JPanel view = Widgets.panel("insets 0, gap 3", "", "");
    private final Map<T, JToggleButton> buttons = new LinkedHashMap<>();
    private T value;

    /** Each button is named after {@code name} and its title. */
    Segments(String name, List<T> options, Function<T, String> title, T initial, Runnable onChange) {
        this.value = initial;
        ButtonGroup group = new ButtonGroup();
        for (T option : options) {
            JToggleButton button = Widgets.styled(
                    new JToggleButton(title.apply(option), option.equals(initial)),
                    "margin: 4,4,4,4; minimumWidth: 0; selectedBackground: $Canvas.accent; selectedForeground: #fff");
            button.setName(name + "." + title.apply(option));
            button.addItemListener(event -> {
                if (button.isSelected()) {
                    value = option;
                    onChange.run();
                }
            });
            group.add(button);
            buttons.put(option, button);
            view.add(button, "pushx, growx, sizegroupx");
        }
    }

    JComponent view() {
        return view;
    }

    T value() {
        return value;
    }

    void disable(T option) {
        requireNonNull(buttons.get(option)).setEnabled(false);
    }

    void focus() {
        requireNonNull(buttons.get(value)).requestFocusInWindow();
    }
}
