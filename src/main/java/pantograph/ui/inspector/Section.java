package pantograph.ui.inspector;

import com.formdev.flatlaf.FlatClientProperties;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import java.util.function.DoubleConsumer;
import java.util.function.Supplier;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import javax.swing.JButton;
import javax.swing.JCheckBox;
import javax.swing.JComboBox;
import javax.swing.JComponent;
import javax.swing.JLabel;
import javax.swing.JMenuItem;
import javax.swing.JPanel;
import javax.swing.JPopupMenu;
import javax.swing.JToggleButton;
import javax.swing.SwingUtilities;
import org.jspecify.annotations.Nullable;
import pantograph.edit.UsedColors;
import pantograph.model.Drafting;
import pantograph.model.style.Rgba;
import pantograph.tool.Editor;
import pantograph.tool.Setting;
import pantograph.ui.action.Actions;
import pantograph.ui.color.ColorButton;
import pantograph.ui.look.EntryField;
import pantograph.ui.look.Icons;
import pantograph.ui.look.NumberField;
import pantograph.ui.look.Widgets;
import pantograph.ui.system.Preferences;

/** A collapsible group of rows, with the makers of its controls. Each control knows how to read the selection. */
final class Section {
    private record Row(JComponent view, BooleanSupplier applies, List<Runnable> refreshers) {}

    private static final int MOST_USED_COLORS = 20;

    final Actions actions;
    final Editor editor;

    private final Preferences preferences;
    private final JPanel view =
            Widgets.ruled(Widgets.panel("insets 2 0 2 0, wrap, hidemode 3, gap 0", "[grow, fill]", ""), "1,0,0,0");
    private final JPanel body = Widgets.panel("insets 0 12 8 12, wrap, hidemode 3, gapy 5", "[grow, fill]", "");
    private final String name;
    private final String title;
    private @Nullable JButton header;
    private final Setting<Boolean> open;
    private final BooleanSupplier applies;
    private final List<Row> rows = new ArrayList<>();
    /** Makes the rows when they are first shown, which keeps them out of the program's start. */
    private final Consumer<Section> builder;

    private List<Runnable> unplaced = new ArrayList<>();

    Section(
            Actions actions,
            Preferences preferences,
            String title,
            boolean openAtFirst,
            BooleanSupplier applies,
            Consumer<Section> builder) {
        this.builder = builder;
        this.actions = actions;
        this.editor = actions.bench().editor();
        this.preferences = preferences;
        this.applies = applies;
        this.title = title;
        name = "section." + title.toLowerCase(Locale.ROOT).replaceAll(",? ", ".");
        open = preferences.flag(name, openAtFirst);
        view.add(body);
    }

    JComponent view() {
        return view;
    }

    void refresh() {
        view.setVisible(applies.getAsBoolean());
        if (!view.isVisible()) {
            return;
        }
        if (header == null) {
            header = Widgets.sectionHeader(name, title);
            header.addActionListener(event -> open.set(!open.get()));
            view.add(header, "gap 4 4", 0);
        }
        body.setVisible(open.get());
        header.setIcon(Icons.of(open.get() ? "chevron.down" : "chevron.right", 16));
        if (open.get()) {
            if (rows.isEmpty()) {
                builder.accept(this);
            }
            for (Row row : rows) {
                row.view.setVisible(row.applies.getAsBoolean());
                if (row.view.isVisible()) {
                    row.refreshers.forEach(Runnable::run);
                }
            }
        }
    }

    /** A labelled row whose controls share the width equally. */
    void row(String label, BooleanSupplier shown, JComponent... controls) {
        row(Widgets.quietLabel(label), shown, controls);
    }

    void row(JLabel label, BooleanSupplier shown, JComponent... controls) {
        JPanel row = Widgets.panel("insets 0, hidemode 3, gapx 5", "[54!][]", "[24!, fill]");
        row.add(label);
        for (JComponent control : controls) {
            row.add(control, "w 0:0:, hmin 0, pushx, growx");
        }
        add(row, shown);
    }

    void row(String label, JComponent... controls) {
        row(label, () -> true, controls);
    }

    /** A row of the full width. It takes over the controls made since the last row. */
    void add(JComponent row, BooleanSupplier shown) {
        body.add(row, "wmin 0");
        rows.add(new Row(row, shown, unplaced));
        unplaced = new ArrayList<>();
    }

    static JPanel strip(List<? extends JComponent> controls) {
        JPanel strip = Widgets.panel("insets 0, gap 0", "", "[grow]");
        controls.forEach(control -> strip.add(control, control instanceof JCheckBox ? "gapright 6" : "w 27!, h 24!"));
        return strip;
    }

    void onRefresh(Runnable refresher) {
        unplaced.add(refresher);
    }

    /** Applies a change; afterwards every control shows what is so, even if the change was refused or came to nothing. */
    void attempt(Runnable change) {
        actions.bench().notices().attempt(change);
        SwingUtilities.invokeLater(this::refresh);
    }

    NumberField number(String name, String title, String unit, Supplier<DoubleStream> values, DoubleConsumer apply) {
        NumberField field = new NumberField(name, title, refreshing(apply), actions::focusCanvas);
        onRefresh(() -> field.display(values.get(), unit));
        return field;
    }

    /** A length in the page's unit. */
    NumberField length(String name, String title, Supplier<DoubleStream> values, DoubleConsumer apply) {
        return length(name, title, editor::drafting, values, apply);
    }

    NumberField length(
            String name,
            String title,
            Supplier<Drafting> drafting,
            Supplier<DoubleStream> values,
            DoubleConsumer apply) {
        NumberField field = NumberField.ofLength(name, title, drafting, refreshing(apply), actions::focusCanvas);
        onRefresh(() -> field.display(values.get(), drafting.get()::format));
        return field;
    }

    /** A refusal passes through to the field, which shows it. */
    DoubleConsumer refreshing(DoubleConsumer apply) {
        return value -> {
            SwingUtilities.invokeLater(this::refresh);
            apply.accept(value);
        };
    }

    EntryField text(String name, String title, Supplier<String> value, Consumer<String> apply) {
        EntryField field = new EntryField(
                name,
                title,
                typed -> {
                    SwingUtilities.invokeLater(this::refresh);
                    apply.accept(typed);
                    return true;
                },
                actions::focusCanvas);
        onRefresh(() -> field.display(value.get()));
        return field;
    }

    /** A small button whose menu is made when it is clicked. */
    JButton menuButton(String name, String title, String icon, Supplier<JPopupMenu> menu) {
        JButton button = Widgets.flat(Widgets.named(new JButton(Icons.of(icon)), name, title));
        button.addActionListener(event -> menu.get().show(button, 0, button.getHeight()));
        return button;
    }

    JMenuItem item(String name, String text, Runnable action) {
        JMenuItem item = new JMenuItem(Widgets.plain(text));
        item.setName(name);
        item.addActionListener(event -> actions.edit(action));
        return item;
    }

    ColorButton color(
            String name, String title, boolean withText, Supplier<Stream<Rgba>> values, Consumer<Rgba> apply) {
        ColorButton button = new ColorButton(name, title, withText, preferences, (color, continuing) -> {
            Runnable change = () -> attempt(() -> apply.accept(color));
            if (continuing) {
                editor.continuing(change);
            } else {
                change.run();
            }
        });
        button.offer(() -> UsedColors.of(editor.document(), MOST_USED_COLORS));
        onRefresh(() -> button.display(values.get()));
        return button;
    }

    /** {@code options} is asked for only when the list opens. Its items show their {@code toString}. */
    <T> JComboBox<T> choice(
            String name, String title, Supplier<List<T>> options, Supplier<Stream<T>> values, Consumer<T> apply) {
        ChoiceBox<T> box =
                new ChoiceBox<>(options, chosen -> attempt(() -> apply.accept(chosen)), actions::focusCanvas);
        onRefresh(() -> box.display(values.get()));
        return Widgets.named(box, name, title);
    }

    /** One icon button for each constant, named after {@code prefix} and the constant. */
    <E extends Enum<E>> JPanel options(
            String prefix, String title, Class<E> type, Supplier<Stream<E>> values, Consumer<E> apply) {
        List<JToggleButton> buttons = new ArrayList<>();
        for (E option : type.getEnumConstants()) {
            String word = option.name().toLowerCase(Locale.ROOT);
            JToggleButton button = Widgets.flat(
                    Widgets.named(new JToggleButton(Icons.of(prefix + word)), prefix + word, title + ": " + word));
            button.addActionListener(event -> attempt(() -> apply.accept(option)));
            onRefresh(() -> button.setSelected(values.get().allMatch(option::equals)));
            buttons.add(button);
        }
        return strip(buttons);
    }

    JCheckBox check(String name, String text, String title, Supplier<Stream<Boolean>> values, Consumer<Boolean> apply) {
        JCheckBox box = Widgets.named(new JCheckBox(text), name, title);
        box.setRequestFocusEnabled(false);
        box.addActionListener(event -> attempt(() -> apply.accept(box.isSelected())));
        onRefresh(() -> {
            List<Boolean> states = values.get().distinct().toList();
            box.setSelected(states.equals(List.of(true)));
            box.putClientProperty(
                    FlatClientProperties.SELECTED_STATE,
                    states.size() > 1 ? FlatClientProperties.SELECTED_STATE_INDETERMINATE : null);
        });
        return box;
    }
}
