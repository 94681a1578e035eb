package pantograph.ui.action;

import com.formdev.flatlaf.FlatClientProperties;
import com.formdev.flatlaf.util.UIScale;
import java.awt.event.MouseAdapter;
import java.awt.event.MouseEvent;
import java.util.Arrays;
import java.util.Comparator;
import java.util.Locale;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import javax.swing.JComponent;
import javax.swing.JLabel;
import javax.swing.JList;
import javax.swing.JPanel;
import javax.swing.JScrollPane;
import javax.swing.JTextField;
import javax.swing.SwingConstants;
import javax.swing.SwingUtilities;
import javax.swing.UIManager;
import pantograph.tool.command.Command;
import pantograph.ui.look.Icons;
import pantograph.ui.look.Popover;
import pantograph.ui.look.Widgets;

/** Finds any command by a few of its letters, and runs it. */
public final class CommandPalette {
    private final Actions actions;

    /** Asked once, as some commands look through the whole page to tell. */
    private final Set<String> enabled;

    private final JList<Command> matches = new JList<>();
    private final JTextField query = Widgets.searchField("palette.query", "Type a command", this::filter);
    private final JScrollPane list = Widgets.scrolling(matches);
    private final JLabel nothing = Widgets.quietLabel("No command matches.");
    private final JPanel content =
            Widgets.panel("insets 10, wrap, hidemode 3", "[460!, fill]", "[32!, fill]8[308!, fill]");
    private final Popover popover = new Popover(content);

    private CommandPalette(Actions actions) {
        this.actions = actions;
        this.enabled = actions.commands().all().stream()
                .filter(Command::isEnabled)
                .map(Command::id)
                .collect(Collectors.toSet());
        content.add(query);
        content.add(list);
        content.add(nothing);
        nothing.setName("palette.nothing");
        nothing.setHorizontalAlignment(SwingConstants.CENTER);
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

    private JPanel row(Command command, boolean selected) {
        JPanel row = Widgets.panel("insets 0 10 0 10", "[grow][]", "[28!]");
        row.setBackground(UIManager.getColor(selected ? "Tree.selectionBackground" : "Panel.background"));
        JLabel title = new JLabel(command.title().get() + (command.isChecked() ? "  ✓" : ""));
        title.setEnabled(enabled.contains(command.id()));
        row.add(title);
        row.add(Widgets.quietLabel(actions.keyOf(command)));
        row.getAccessibleContext().setAccessibleName(command.title().get());
        return row;
    }

    /** Every word typed must be in the title; those that can run come first, and among them those that start with it. */
    private void filter() {
        String typed = query.getText().strip().toLowerCase(Locale.ROOT);
        Function<Command, String> title = command -> command.title().get().toLowerCase(Locale.ROOT);
        matches.setListData(actions.commands().all().stream()
                .filter(command -> !command.id().equals("palette"))
                .filter(command -> Arrays.stream(typed.split("\\s+", -1)).allMatch(title.apply(command)::contains))
                .sorted(Comparator.<Command, Boolean>comparing(command -> !enabled.contains(command.id()))
                        .thenComparing(command -> !title.apply(command).startsWith(typed)))
                .toArray(Command[]::new));
        matches.setSelectedIndex(0);
        list.setVisible(matches.getModel().getSize() > 0);
        nothing.setVisible(!list.isVisible());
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
        if (command != null && enabled.contains(command.id())) {
            popover.close();
            SwingUtilities.invokeLater(() -> actions.run(command.id()));
        }
    }
}
