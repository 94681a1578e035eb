package pantograph.ui.changes;

import com.formdev.flatlaf.util.UIScale;
import java.awt.Component;
import java.awt.event.MouseAdapter;
import java.awt.event.MouseEvent;
import java.time.ZoneId;
import java.time.format.DateTimeFormatter;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import javax.swing.JDialog;
import javax.swing.JList;
import javax.swing.JOptionPane;
import javax.swing.JScrollPane;
import javax.swing.ListSelectionModel;
import pantograph.format.git.GitFile;
import pantograph.ui.look.Widgets;

/** Asks which of a file's commits to compare with. */
final class CommitChooser {
    private static final DateTimeFormatter DATE = DateTimeFormatter.ofPattern("d MMM yyyy, HH:mm", Locale.ENGLISH);

    private CommitChooser() {}

    static Optional<GitFile.Commit> ask(Component owner, List<GitFile.Commit> commits) {
        JList<GitFile.Commit> list = new JList<>(commits.toArray(GitFile.Commit[]::new));
        Widgets.named(list, "commits", "Commits").setToolTipText(null);
        TwoLines row = new TwoLines();
        list.setCellRenderer((same, commit, index, selected, focused) -> row.showing(
                same,
                selected,
                null,
                commit.subject(),
                DATE.format(commit.date().atZone(ZoneId.systemDefault())) + "  ·  " + commit.shortHash()));
        list.setSelectionMode(ListSelectionModel.SINGLE_SELECTION);
        list.setFixedCellHeight(UIScale.scale(TwoLines.HEIGHT));
        list.setFixedCellWidth(UIScale.scale(420));
        list.setVisibleRowCount(Math.min(9, Math.max(4, commits.size())));
        list.setSelectedIndex(0);
        String compare = "Compare";
        JOptionPane pane =
                new JOptionPane(
                        new JScrollPane(list),
                        JOptionPane.PLAIN_MESSAGE,
                        JOptionPane.DEFAULT_OPTION,
                        null,
                        new String[] {compare, "Cancel"},
                        compare) {
                    @Override
                    public void selectInitialValue() {
                        list.requestFocusInWindow();
                    }
                };
        list.addMouseListener(new MouseAdapter() {
            @Override
            public void mouseClicked(MouseEvent event) {
                if (event.getClickCount() == 2) {
                    pane.setValue(compare);
                }
            }
        });
        JDialog dialog = pane.createDialog(owner, "Compare with an Earlier Commit");
        dialog.setVisible(true);
        dialog.dispose();
        return compare.equals(pane.getValue()) ? Optional.ofNullable(list.getSelectedValue()) : Optional.empty();
    }
}
