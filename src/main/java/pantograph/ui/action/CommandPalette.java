package pantograph.ui.action;

import com.formdev.flatlaf.FlatClientProperties;
import com.formdev.flatlaf.util.UIScale;
import java.awt.event.MouseAdapter;
import java.awt.event.MouseEvent;
import java.util.Arrays;
import java.util.Comparator;
import java.util.Locale;
import java.util.function.Function;
import javax.swing.JComponent;
import javax.swing.JLabel;
import javax.swing.JList;
import javax.swing.JPanel;
import javax.swing.JTextField;
import javax.swing.SwingUtilities;
import javax.swing.UIManager;
import pantograph.tool.command.Command;
import pantograph.ui.look.Icons;
import pantograph.ui.look.Popover;
import pantograph.ui.look.Widgets;

/** Finds any command by a few of its letters, and runs it. */
public final class CommandPalette {
    private final Actions actions;
    private final JList<Command> matches = new JList<>();
    private final JTextField query = Widgets.searchField("palette.query", "Type a command", this::filter);
    private final JPanel content = Widgets.panel("insets 10, wrap", "[460!, fill]", "[32!, fill]8[308!, fill]");
    private final Popover popover = new Popover(content);

    private CommandPalette(Actions actions) {
        this.actions = actions;
        content.add(query);
        content.add(Widgets.scrolling(matches));
    }

    public static void open(JComponent owner, Actions actions) {
        new CommandPalette(actions).show(owner);
    }

    private void show(JComponent owner) {
        query.putClientProperty(FlatClientProperties.TEXT_FIELD_LEADING_ICON, Icons.of("palette", 16));
        query.setToolTipText(null);
        query.addActionListener(event -> runSelected());
        Widgets.onKey(query, "DOWN", () -> step(1));
        Widgets.onKey(query, "UP", () -> step(-1));
        Widgets.styled(
                matches, "background: $Panel.background; selectionInactiveBackground: $Tree.selectionBackground");
        matches.setName("palette.matches");
        matches.getAccessibleContext().setAccessibleName("Matching commands");
        matches.setFocusable(false);
        matches.setCellRenderer((list, command, index, selected, focused) -> row(command, selected));
        matches.addMouseListener(new MouseAdapter() {
            @Override
            public void mouseClicked(MouseEvent event) {
                runSelected();
            }
        });
        filter();
        popover.open(owner, (owner.getWidth() - content.getPreferredSize().width) / 2, UIScale.scale(80), query);
    }

    private static JPanel row(Command command, boolean selected) {
        JPanel row = Widgets.panel("insets 0 10 0 10", "[grow][]", "[28!]");
        row.setBackground(UIManager.getColor(selected ? "Tree.selectionBackground" : "Panel.background"));
        row.add(new JLabel(command.title().get() + (command.isChecked() ? "  ✓" : "")));
        row.add(Widgets.quietLabel(Keys.text(command)));
        row.getAccessibleContext().setAccessibleName(command.title().get());
        return row;
    }

    /** Every word typed must be in the title; titles that start with what is typed come first. */
    private void filter() {
        String typed = query.getText().strip().toLowerCase(Locale.ROOT);
        Function<Command, String> title = command -> command.title().get().toLowerCase(Locale.ROOT);
        matches.setListData(actions.commands().all().stream()
                .filter(command -> command.isEnabled() && !command.id().equals("palette"))
                .filter(command -> Arrays.stream(typed.split("\\s+", -1)).allMatch(title.apply(command)::contains))
                .sorted(Comparator.comparing(command -> !title.apply(command).startsWith(typed)))
                .toArray(Command[]::new));
        matches.setSelectedIndex(0);
    }

    private void step(int rows) {
        int count = matches.getModel().getSize();
        if (count > 0) {
            matches.setSelectedIndex(Math.floorMod(matches.getSelectedIndex() + rows, count));
            matches.ensureIndexIsVisible(matches.getSelectedIndex());
        }
    }

    private void runSelected() {
        Command command = matches.getSelectedValue();
        if (command != null) {
            popover.close();
            SwingUtilities.invokeLater(() -> actions.run(command.id()));
        }
    }
}
