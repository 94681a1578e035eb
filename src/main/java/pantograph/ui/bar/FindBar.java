package pantograph.ui.bar;

import java.util.List;
import java.util.Optional;
import javax.swing.JButton;
import javax.swing.JComponent;
import javax.swing.JLabel;
import javax.swing.JPanel;
import javax.swing.JTextField;
import javax.swing.JToggleButton;
import org.jspecify.annotations.Nullable;
import pantograph.edit.Search;
import pantograph.edit.Selection;
import pantograph.edit.Snapshot;
import pantograph.model.Document;
import pantograph.model.Sharing;
import pantograph.tool.Editor;
import pantograph.ui.action.Actions;
import pantograph.ui.look.Icons;
import pantograph.ui.look.Widgets;

/** Find and replace in the labels of all pages. */
public final class FindBar {
    private final Actions actions;
    private final Editor editor;
    private final JPanel view = Widgets.ruled(Widgets.panel("insets 5 8 5 6, gap 3", "", "[26!, fill]"), "0,0,1,0");
    private final JTextField wanted = Widgets.searchField("find.text", "Find on all pages", this::restart);
    private final JTextField replacement = Widgets.searchField("find.replacement", "Replace with", () -> {});
    private final JToggleButton matchCase =
            Widgets.flat(Widgets.named(new JToggleButton(Icons.of("match.case")), "find.case", "Match case"));
    private final JLabel count = Widgets.quietLabel("");
    private final JButton replace = Widgets.named(new JButton("Replace"), "find.replace", "Replace this match");
    private final JButton replaceAll = Widgets.named(new JButton("All"), "find.replaceAll", "Replace all matches");
    private List<Search.Match> matches = List.of();
    private @Nullable Document searched;
    private int current;

    public FindBar(Actions actions) {
        this.actions = actions;
        this.editor = actions.bench().editor();
        count.setName("find.count");
        view.setVisible(false);
        view.add(wanted, "w 40:180:240, growx");
        view.add(matchCase, "w 26!, h 26!");
        view.add(
                Widgets.iconButton("find.previous", "Previous match  (Shift+Enter)", "chevron.up", () -> step(-1)),
                "w 26!, h 26!");
        view.add(Widgets.iconButton("find.next", "Next match  (Enter)", "chevron.down", () -> step(1)), "w 26!, h 26!");
        view.add(count, "w 0:76:");
        view.add(replacement, "w 40:160:240, growx");
        view.add(Widgets.styled(replace, "minimumWidth: 0; margin: 2,8,2,8"));
        view.add(Widgets.styled(replaceAll, "minimumWidth: 0; margin: 2,8,2,8"));
        view.add(Widgets.iconButton("find.close", "Close  (Esc)", "close", this::close), "w 26!, h 26!, gapleft push");
        matchCase.addActionListener(event -> restart());
        wanted.addActionListener(event -> step(1));
        replacement.addActionListener(event -> replaceCurrent());
        replace.addActionListener(event -> replaceCurrent());
        replaceAll.addActionListener(event -> replaceEach());
        Widgets.onKey(wanted, "shift ENTER", () -> step(-1));
        Widgets.onKey(view, "ESCAPE", this::close);
    }

    public JComponent view() {
        return view;
    }

    public void open() {
        view.setVisible(true);
        wanted.requestFocusInWindow();
        wanted.selectAll();
        refresh();
    }

    private void close() {
        actions.focusCanvas();
        view.setVisible(false);
        actions.bench().shownMatch().set(Optional.empty());
    }

    private void restart() {
        searched = null;
        current = 0;
        step(0);
    }

    public void refresh() {
        if (!view.isVisible()) {
            return;
        }
        if (!Sharing.same(searched, editor.document())) {
            searched = editor.document();
            matches = new Search(wanted.getText(), matchCase.isSelected()).in(editor.document());
            current = current < matches.size() ? current : 0;
        }
        count.setText(
                wanted.getText().isEmpty()
                        ? ""
                        : matches.isEmpty() ? "No matches" : (current + 1) + " of " + matches.size());
        actions.bench().shownMatch().set(matches.isEmpty() ? Optional.empty() : Optional.of(matches.get(current)));
        replace.setEnabled(!matches.isEmpty());
        replaceAll.setEnabled(!matches.isEmpty());
    }

    private void step(int direction) {
        actions.controller().settle();
        refresh();
        if (!matches.isEmpty()) {
            current = Math.floorMod(current + direction, matches.size());
            Search.Match match = matches.get(current);
            editor.showPage(match.pageId());
            editor.select(Selection.of(editor.page(), match.nodeId()).withPart(match.part()));
            actions.bench().viewport().revealSelection();
            refresh();
        }
    }

    private void replaceCurrent() {
        step(0);
        if (!matches.isEmpty()) {
            int following = matches.size() - current - 1;
            replace(List.of(matches.get(current)));
            // Counted from the end, so that a replacement which itself matches is stepped over.
            current = Math.max(0, matches.size() - following);
            step(0);
        }
    }

    private void replaceEach() {
        actions.controller().settle();
        refresh();
        List<Search.Match> inLabels =
                matches.stream().filter(Search.Match::isInLabel).toList();
        List<Search.Match> open = inLabels.stream()
                .filter(match -> !editor.document().page(match.pageId()).isLocked(match.nodeId()))
                .toList();
        int locked = inLabels.size() - open.size();
        actions.bench()
                .notices()
                .tell("Replaced " + open.size() + (open.size() == 1 ? " match." : " matches.")
                        + (locked == 0 ? "" : " Left " + locked + " in locked shapes."));
        replace(open);
    }

    private void replace(List<Search.Match> chosen) {
        Snapshot now = editor.snapshot().closed();
        actions.edit(() -> editor.apply(
                "Replace",
                new Snapshot(
                        Search.replace(now.document(), chosen, replacement.getText()), now.pageId(), now.selection())));
        refresh();
    }
}
