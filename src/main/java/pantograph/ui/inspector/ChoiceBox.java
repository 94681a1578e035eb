package pantograph.ui.inspector;

import java.awt.Component;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javax.swing.DefaultComboBoxModel;
import javax.swing.DefaultListCellRenderer;
import javax.swing.Icon;
import javax.swing.JComboBox;
import javax.swing.JList;
import javax.swing.event.PopupMenuEvent;
import javax.swing.event.PopupMenuListener;
import org.jspecify.annotations.Nullable;
import pantograph.ui.look.Widgets;

/** A drop-down list that can show "Mixed", and a value that is not among its options. */
final class ChoiceBox<T> extends JComboBox<T> {
    /** An option with a picture before its name. */
    interface Illustrated {
        Icon icon();
    }

    private final Supplier<List<T>> options;
    private final DefaultComboBoxModel<T> items = new DefaultComboBoxModel<>();
    private boolean updating;

    ChoiceBox(Supplier<List<T>> options, Consumer<T> apply, Runnable done) {
        this.options = options;
        setModel(items);
        setMaximumRowCount(16);
        putClientProperty("JComboBox.isTableCellEditor", true);
        setRenderer(new DefaultListCellRenderer() {
            @Override
            public Component getListCellRendererComponent(
                    JList<?> list, @Nullable Object value, int index, boolean selected, boolean focused) {
                super.getListCellRendererComponent(
                        list, value == null ? "Mixed" : Widgets.plain(value.toString()), index, selected, focused);
                setIcon(value instanceof Illustrated option ? option.icon() : null);
                return this;
            }
        });
        addActionListener(event -> {
            if (!updating && getSelectedIndex() >= 0) {
                apply.accept(getItemAt(getSelectedIndex()));
                done.run();
            }
        });
        addPopupMenuListener(new PopupMenuListener() {
            @Override
            public void popupMenuWillBecomeVisible(PopupMenuEvent event) {
                fill();
            }

            @Override
            public void popupMenuWillBecomeInvisible(PopupMenuEvent event) {}

            @Override
            public void popupMenuCanceled(PopupMenuEvent event) {}
        });
    }

    private void fill() {
        List<T> now = options.get();
        if (!now.equals(IntStream.range(0, items.getSize())
                .mapToObj(items::getElementAt)
                .toList())) {
            updating = true;
            Object selected = items.getSelectedItem();
            items.removeAllElements();
            items.addAll(now);
            items.setSelectedItem(selected);
            updating = false;
        }
    }

    void display(Stream<T> values) {
        List<T> distinct = values.distinct().limit(2).toList();
        updating = true;
        items.setSelectedItem(distinct.size() == 1 ? distinct.get(0) : null);
        updating = false;
    }
}
