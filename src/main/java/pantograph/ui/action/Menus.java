package pantograph.ui.action;

import java.awt.event.KeyEvent;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javax.swing.JCheckBoxMenuItem;
import javax.swing.JMenu;
import javax.swing.JMenuBar;
import javax.swing.JMenuItem;
import javax.swing.JPopupMenu;
import javax.swing.KeyStroke;
import javax.swing.event.MenuEvent;
import javax.swing.event.MenuListener;
import pantograph.model.Node;
import pantograph.model.look.DrawingTheme;
import pantograph.tool.Editor;
import pantograph.tool.Workbench;
import pantograph.tool.input.Modifiers;
import pantograph.tool.input.Pointer;
import pantograph.tool.select.Targets;
import pantograph.ui.look.NodeNames;
import pantograph.ui.look.Widgets;

/** Builds the menu bar and context menus from lists of command ids. Items are made afresh each time a menu opens. */
public final class Menus {
    private static final String SEPARATOR = "-";
    private static final String UNDER_THE_POINTER = "Under_the_Pointer";
    private static final int MOST_UNDER_THE_POINTER = 20;

    /** An entry is a command id, a separator, or a submenu's name after "&gt;". */
    private static final Map<String, String> LAYOUT = Map.ofEntries(
            Map.entry(
                    "File",
                    "file.new file.template file.open >Open_Recent - file.save file.saveAs >Compare - file.import file.export file.print - file.close quit"),
            Map.entry(
                    "Edit",
                    "undo redo - cut copy copy.mermaid paste duplicate delete delete.join - style.copy style.paste style.reset - select.all >Select - find - preferences"),
            Map.entry(
                    "Select",
                    "select.next select.previous select.inside select.outside - select.left select.right select.above select.below - select.style select.kind select.connectors select.contents"),
            Map.entry(
                    "View",
                    "zoom.in zoom.out zoom.actual zoom.all zoom.selection >Turn - >Grid_and_Snapping >Panels transforms.show - present present.frames - theme.dark theme.trueColors"),
            Map.entry("Turn", "view.right view.left view.level"),
            Map.entry("Panels", "panel.left panel.source panel.right minimap - focus.next"),
            Map.entry(
                    "Draw",
                    "tool.select tool.hand >Editing_Tools - tool.rectangle tool.ellipse tool.diamond tool.connector tool.text >Lines_and_Paths >Dimensions - library.search >Add_to_Library image.insert"),
            Map.entry("Editing_Tools", "tool.scale tool.points tool.gradient tool.pose"),
            Map.entry("Lines_and_Paths", "tool.line tool.polygon tool.pen tool.pencil"),
            Map.entry("Dimensions", "tool.dimension tool.angle"),
            Map.entry(
                    "Grid_and_Snapping",
                    "grid.show grid.isometric - grid.snap shapes.snap plane.group - rulers guides.clear"),
            Map.entry("Project", "project.top project.left project.right"),
            Map.entry("Repeat", "repeat.grid repeat.circle"),
            Map.entry(
                    "Compare",
                    "compare.saved compare.commit compare.file - compare.next compare.previous - compare.end"),
            Map.entry("Add_to_Library", "library.drawio library.file library.folder"),
            Map.entry(
                    "Shape",
                    "text.edit >Text - shape.change >Component >Table >Sequence library.save link.follow - >Add_Connected connect >Connector - >Path - lock hide lock.none hide.none"),
            Map.entry("Text", "text.bold text.italic text.underline text.strike - text.bullets text.numbers"),
            Map.entry(
                    "Table",
                    "table.row.above table.row.below table.column.left table.column.right - table.row.delete table.column.delete - table.merge table.split table.header - table.convert"),
            Map.entry(
                    "Sequence",
                    "sequence.participant sequence.message sequence.reply sequence.note - sequence.alt sequence.opt sequence.loop sequence.par sequence.critical sequence.break sequence.branch - sequence.activate sequence.numbers"),
            Map.entry(
                    "Component", "component.make - component.edit component.close - component.reset component.detach"),
            Map.entry(
                    "Theme",
                    Stream.of(DrawingTheme.values())
                            .map(theme -> "drawing.theme." + theme.id())
                            .collect(Collectors.joining(" "))),
            Map.entry("Add_Connected", "grow.right grow.down grow.left grow.up - tree.child tree.sibling tree.parent"),
            Map.entry(
                    "Connector",
                    "routing.orthogonal routing.straight routing.curved - connector.insert connector.reverse connector.reset - connector.startLabel connector.endLabel"),
            Map.entry(
                    "Lay_Out",
                    "layout.down layout.right layout.up layout.left - layout.tree layout.tree_right layout.tree_up layout.tree_left layout.mind_map - layout.cancel"),
            Map.entry(
                    "text",
                    "cut copy paste - select.all - text.bold text.italic text.underline text.strike - text.bullets text.numbers"),
            Map.entry(
                    "Arrange",
                    "group ungroup - >Order >Align >Rotate_and_Flip >Project >Repeat >Lay_Out - layer.new layer.toggle"),
            Map.entry("Order", "order.front order.forward order.backward order.back"),
            Map.entry(
                    "Align",
                    "align.left align.centre align.right - align.top align.middle align.bottom - distribute.across distribute.down - same.width same.height same.size"),
            Map.entry(
                    "Rotate_and_Flip",
                    "rotate.right rotate.left rotate.right.little rotate.left.little - flip.horizontal flip.vertical - pivot.reset transform.reset"),
            Map.entry(
                    "Path",
                    "path.convert path.text path.stroke - path.union path.subtract path.intersect path.exclude - path.break path.join - clip.set clip.release"),
            Map.entry(
                    "Page",
                    "page.add page.duplicate page.rename page.delete - page.earlier page.later - page.previous page.next - >Theme"),
            Map.entry("Help", "palette shortcuts - about"),
            Map.entry(
                    "selection",
                    ">Under_the_Pointer - cut copy paste duplicate delete delete.join - text.edit style.copy style.paste shape.change >Component >Table >Sequence library.save link.follow - connect >Connector - group ungroup >Order >Align >Rotate_and_Flip >Path - lock hide"),
            Map.entry(
                    "canvas",
                    "paste select.all lock.none hide.none - image.insert layer.new >Lay_Out - zoom.all zoom.actual view.level - grid.show grid.snap shapes.snap"),
            Map.entry("tab", "page.rename page.duplicate page.delete - page.earlier page.later - page.add"));

    private static final List<String> BAR = List.of("File", "Edit", "View", "Draw", "Shape", "Arrange", "Page", "Help");

    private final Actions actions;
    private final Map<String, Supplier<List<JMenuItem>>> listed;

    /** {@code listed} gives the items of the submenus that are lists of things rather than of commands. */
    public Menus(Actions actions, Map<String, Supplier<List<JMenuItem>>> listed) {
        this.actions = actions;
        this.listed = new HashMap<>(listed);
    }

    public JMenuBar bar() {
        JMenuBar bar = new JMenuBar() {
            /** Items only show their keys; {@link Actions} runs them, and knows when they are for text instead. */
            @Override
            protected boolean processKeyBinding(KeyStroke stroke, KeyEvent event, int condition, boolean pressed) {
                return ((event.isAltDown() && !event.isShiftDown() && !event.isControlDown())
                                || event.getKeyCode() == KeyEvent.VK_F10)
                        && super.processKeyBinding(stroke, event, condition, pressed);
            }
        };
        for (String name : BAR) {
            JMenu menu = menu(name);
            menu.setMnemonic(name.charAt(0));
            bar.add(menu);
        }
        return bar;
    }

    private JMenu menu(String name) {
        JMenu menu = new JMenu(name.replace('_', ' '));
        menu.setName("menu." + name);
        menu.addMenuListener(new MenuListener() {
            @Override
            public void menuSelected(MenuEvent event) {
                menu.removeAll();
                fill(menu.getPopupMenu(), name, true);
            }

            @Override
            public void menuDeselected(MenuEvent event) {}

            @Override
            public void menuCanceled(MenuEvent event) {}
        });
        return menu;
    }

    /** For the selection, or for the canvas if there is none. It leaves out what cannot be done. */
    public JPopupMenu context() {
        return contextWith(List.of());
    }

    /** The same for a click on the canvas, where it also offers each of several shapes that lie there. */
    public JPopupMenu contextOnCanvas() {
        Workbench bench = actions.bench();
        return contextWith(actions.controller()
                .pointerPosition()
                .map(at ->
                        Targets.allUnder(bench, new Pointer(at, bench.viewport().toPage(at), Modifiers.NONE, 1)))
                .orElse(List.of()));
    }

    private JPopupMenu contextWith(List<String> underThePointer) {
        listed.remove(UNDER_THE_POINTER);
        if (underThePointer.size() > 1) {
            listed.put(
                    UNDER_THE_POINTER,
                    () -> underThePointer.stream()
                            .limit(MOST_UNDER_THE_POINTER)
                            .map(this::selecting)
                            .toList());
        }
        JPopupMenu popup = new JPopupMenu();
        boolean nothing = actions.bench().editor().selection().isEmpty();
        fill(popup, actions.controller().typing().isPresent() ? "text" : nothing ? "canvas" : "selection", false);
        return popup;
    }

    private JMenuItem selecting(String id) {
        Editor editor = actions.bench().editor();
        Node node = editor.page().node(id);
        JMenuItem item = new JCheckBoxMenuItem(
                Widgets.plain(Widgets.shortened(node.title(), 40)),
                NodeNames.icon(node),
                editor.selection().contains(id));
        item.setName("menu.under." + id);
        item.addActionListener(event -> actions.edit(() -> editor.selectFromBehind(id)));
        return item;
    }

    public JPopupMenu forPageTab() {
        JPopupMenu popup = new JPopupMenu();
        fill(popup, "tab", true);
        return popup;
    }

    private void fill(JPopupMenu popup, String name, boolean withDisabled) {
        Supplier<List<JMenuItem>> items = listed.get(name);
        if (items != null) {
            items.get().forEach(popup::add);
            return;
        }
        boolean gap = false;
        for (String entry : entries(name)) {
            if (entry.equals(SEPARATOR)) {
                gap = popup.getComponentCount() > 0;
            } else if (withDisabled || isEnabled(entry)) {
                if (gap) {
                    popup.addSeparator();
                }
                gap = false;
                JMenuItem item = entry.startsWith(">") ? menu(entry.substring(1)) : actions.menuItem(entry);
                item.setEnabled(isEnabled(entry));
                popup.add(item);
            }
        }
    }

    private static List<String> entries(String name) {
        return List.of(LAYOUT.getOrDefault(name, SEPARATOR).split(" ", -1));
    }

    private boolean isEnabled(String entry) {
        if (entry.startsWith(">")) {
            return listed.containsKey(entry.substring(1))
                    || entries(entry.substring(1)).stream().anyMatch(this::isEnabled);
        }
        return !entry.equals(SEPARATOR) && actions.commands().get(entry).isEnabled();
    }

    /** The commands under each menu of the bar, submenus included. */
    static Map<String, List<String>> idsByMenu() {
        Map<String, List<String>> ids = new LinkedHashMap<>();
        BAR.forEach(name -> ids.put(name, idsUnder(name).toList()));
        return ids;
    }

    private static Stream<String> idsUnder(String name) {
        return entries(name).stream()
                .filter(entry -> !entry.equals(SEPARATOR))
                .flatMap(entry -> entry.startsWith(">") ? idsUnder(entry.substring(1)) : Stream.of(entry));
    }
}
