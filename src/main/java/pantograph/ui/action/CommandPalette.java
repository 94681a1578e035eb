package pantograph.ui.action;

import com.formdev.flatlaf.FlatClientProperties;
import com.formdev.flatlaf.util.UIScale;
import java.awt.Component;
import java.awt.event.MouseAdapter;
import java.awt.event.MouseEvent;
import java.awt.event.WindowAdapter;
import java.awt.event.WindowEvent;
import java.util.Arrays;
import java.util.Comparator;
import java.util.Locale;
import java.util.function.Function;
import javax.swing.JDialog;
import javax.swing.JLabel;
import javax.swing.JList;
import javax.swing.JPanel;
import javax.swing.JTextField;
import javax.swing.SwingUtilities;
import javax.swing.UIManager;
import pantograph.tool.command.Command;
import pantograph.ui.look.Dialogs;
import pantograph.ui.look.Icons;
import pantograph.ui.look.Widgets;

/** Finds any command by a few of its letters, and runs it. */
public final class CommandPalette {
    private final Actions actions;
    private final JList<Command> matches = new JList<>();
    private final JTextField query = Widgets.searchField("palette.query", "Type a command", this::filter);
    private final JDialog dialog;

    private CommandPalette(Component owner, Actions actions) {
        this.actions = actions;
        JPanel content =
                Widgets.ruled(Widgets.panel("insets 10, wrap", "[460!, fill]", "[32!, fill]8[336!, fill]"), "1,1,1,1");
        content.add(query);
        content.add(Widgets.scrolling(matches));
        dialog = Dialogs.sheet(owner, "palette", "Commands", content);
    }

    public static void open(Component owner, Actions actions) {
        new CommandPalette(owner, actions).show(owner);
    }

    private void show(Component owner) {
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
        dialog.addWindowFocusListener(new WindowAdapter() {
            @Override
            public void windowLostFocus(WindowEvent event) {
                dialog.dispose();
            }
        });
        filter();
        dialog.setUndecorated(true);
        dialog.pack();
        dialog.setLocation(
                owner.getX() + (owner.getWidth() - dialog.getWidth()) / 2, owner.getY() + UIScale.scale(110));
        dialog.setVisible(true);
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
            dialog.dispose();
            SwingUtilities.invokeLater(() -> actions.run(command.id()));
        }
    }
}
