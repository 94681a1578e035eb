package pantograph.ui.inspector;

import com.formdev.flatlaf.FlatClientProperties;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import javax.swing.JPanel;
import javax.swing.JPopupMenu;
import pantograph.edit.Locks;
import pantograph.geometry.RefusedException;
import pantograph.model.Annotations;
import pantograph.tool.Editor;
import pantograph.ui.look.EntryField;
import pantograph.ui.look.Widgets;

/** The link, tooltip and data of one node. */
final class AnnotationRows {
    private static final String PAGE = "Page: ";

    private final Section section;
    private final Editor editor;
    private final JPanel table = Widgets.panel("insets 0, wrap 2, gap 5", "[90!, fill][grow, fill]", "");
    private final List<EntryField> cells = new ArrayList<>();

    AnnotationRows(Section section) {
        this.section = section;
        this.editor = section.editor;
    }

    private Annotations notes() {
        return editor.selection()
                .only()
                .map(id -> editor.page().node(id).marks().annotations())
                .orElse(Annotations.NONE);
    }

    void build() {
        JPanel link = Widgets.panel("insets 0, gap 0", "[grow, fill]3[24!][24!]", "[grow, fill]");
        link.add(
                hinted(
                        section.text("link", "A web address, or a page from the menu", this::linkText, this::setLink),
                        "https://"),
                "wmin 0, hmin 0");
        link.add(section.menuButton("link.pages", "Link to a page", "page", this::pages), "wmin 0, hmin 0");
        link.add(section.actions.button("link.follow"), "wmin 0, hmin 0");
        section.row("Link", link);
        section.row(
                "Tooltip",
                section.text(
                        "tooltip",
                        "Shown when the pointer rests on it",
                        () -> notes().tooltip(),
                        text -> change("Change Tooltip", notes().withTooltip(text.strip()))));
        section.onRefresh(this::fillTable);
        section.add(table, () -> true);
    }

    private static EntryField hinted(EntryField field, String hint) {
        field.putClientProperty(FlatClientProperties.PLACEHOLDER_TEXT, hint);
        return field;
    }

    private String linkText() {
        return notes().page()
                .filter(id -> editor.document().indexOf(id) >= 0)
                .map(id -> PAGE + editor.document().page(id).setup().name())
                .orElse(notes().link());
    }

    /** An address is often typed without its scheme. */
    private void setLink(String typed) {
        String text = typed.strip();
        String link = editor.document().pages().stream()
                .filter(page -> text.equals(PAGE + page.setup().name()))
                .findFirst()
                .map(Annotations::linkTo)
                .orElse(
                        text.matches("[^\\s:/@]+@[^\\s:/@]+")
                                ? "mailto:" + text
                                : text.matches("[\\p{L}\\d-]+(\\.[\\p{L}\\d-]+)+(/\\S*)?") ? "https://" + text : text);
        Annotations changed = notes().withLink(link);
        if (!link.isEmpty() && changed.address().isEmpty() && changed.page().isEmpty()) {
            throw new RefusedException("A link must start with http, https or mailto, or lead to a page.");
        }
        change("Change Link", changed);
    }

    private JPopupMenu pages() {
        JPopupMenu menu = new JPopupMenu();
        editor.document()
                .pages()
                .forEach(page -> menu.add(section.item(
                        "link.page." + page.id(),
                        page.setup().name(),
                        () -> change("Change Link", notes().withLink(Annotations.linkTo(page))))));
        return menu;
    }

    /** A row for each key, and an empty one to add another. */
    private void fillTable() {
        List<Map.Entry<String, String>> entries = List.copyOf(notes().data().entrySet());
        while (cells.size() < 2 * entries.size() + 2) {
            int row = cells.size() / 2;
            boolean isKey = cells.size() % 2 == 0;
            String word = isKey ? "Key" : "Value";
            EntryField cell = new EntryField(
                    "data." + word.toLowerCase(Locale.ROOT) + row,
                    isKey ? "A key of its data; empty it to remove the row" : "The key's value",
                    text -> {
                        section.attempt(() -> setCell(row, isKey, text.strip()));
                        return true;
                    },
                    section.actions::focusCanvas);
            cells.add(hinted(cell, word));
            table.add(cell, "wmin 0, hmin 0, h 24!, hidemode 3");
        }
        for (int i = 0; i < cells.size(); i++) {
            Map.Entry<String, String> entry = i / 2 < entries.size() ? entries.get(i / 2) : Map.entry("", "");
            cells.get(i).setVisible(i / 2 <= entries.size());
            cells.get(i).display(i % 2 == 0 ? entry.getKey() : entry.getValue());
        }
    }

    private void setCell(int row, boolean isKey, String text) {
        List<Map.Entry<String, String>> entries = new ArrayList<>(notes().data().entrySet());
        Map.Entry<String, String> old = row < entries.size()
                ? entries.remove(row)
                : Map.entry(isKey || text.isEmpty() ? "" : "key " + (row + 1), "");
        if (isKey && entries.stream().anyMatch(entry -> entry.getKey().equals(text))) {
            throw new RefusedException("There is a key “" + text + "” already.");
        }
        entries.add(
                Math.min(row, entries.size()), isKey ? Map.entry(text, old.getValue()) : Map.entry(old.getKey(), text));
        Map<String, String> data = new LinkedHashMap<>();
        entries.stream()
                .filter(entry -> !entry.getKey().isEmpty())
                .forEach(entry -> data.putIfAbsent(entry.getKey(), entry.getValue()));
        change("Change Data", notes().withData(data));
    }

    private void change(String name, Annotations changed) {
        section.actions.controller().settle();
        editor.selection().only().ifPresent(id -> {
            Locks.requireUnlocked(editor.page(), id);
            editor.apply(
                    name,
                    editor.page().update(id, node -> node.withMarks(node.marks().withAnnotations(changed))));
        });
    }
}
