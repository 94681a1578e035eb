package pantograph.ui.inspector;

import com.formdev.flatlaf.util.UIScale;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import javax.swing.JComponent;
import javax.swing.JLabel;
import javax.swing.JPanel;
import pantograph.model.LabelSlot;
import pantograph.model.Node;
import pantograph.tool.Editor;
import pantograph.tool.Setting;
import pantograph.tool.command.Styling;
import pantograph.tool.part.SequenceEditor;
import pantograph.tool.part.TableEditor;
import pantograph.ui.action.Actions;
import pantograph.ui.look.NodeNames;
import pantograph.ui.look.ScrollingColumn;
import pantograph.ui.look.Widgets;
import pantograph.ui.system.Preferences;

/** Puts the sections together, and shows those that apply to the selection. */
public final class Inspector {
    private final Actions actions;
    private final Preferences preferences;
    private final Editor editor;
    private final JPanel column = new ScrollingColumn("insets 0, wrap, hidemode 3, gap 0");
    private final JLabel title = Widgets.heading("");
    private final List<Section> sections = new ArrayList<>();
    private final JComponent view = Widgets.scrolling(column);

    public Inspector(Actions actions, Preferences preferences) {
        this.actions = actions;
        this.preferences = preferences;
        this.editor = actions.controller().bench().editor();
        Styling styling = new Styling(actions.controller());
        title.setName("inspector.title");
        title.setIconTextGap(UIScale.scale(7));
        column.add(title, "h 32!, gap 12 12, wmin 0");

        BooleanSupplier nothing = () -> editor.selection().isEmpty();
        Setting<Boolean> transforms = actions.bench().aids().showTransforms();
        section(
                "Transforms",
                true,
                () -> transforms.get() && editor.selection().only().isPresent(),
                rows -> new MatrixRows(rows).buildChain());
        section("Page", true, nothing, rows -> new PageRows(rows).build());
        section("Theme", true, nothing, rows -> new ThemeRows(rows).build());
        section("Grid and snapping", true, nothing, rows -> new DraftingRows(rows).buildGrid());

        section(
                "Component",
                true,
                () -> InstanceRows.selected(editor).findAny().isPresent(),
                rows -> new InstanceRows(rows).build());
        section(
                "Table",
                true,
                () -> TableEditor.of(actions.bench()).isPresent(),
                rows -> new CompositeRows(rows).buildTable());
        section(
                "Sequence",
                true,
                () -> SequenceEditor.of(actions.bench()).isPresent(),
                rows -> new CompositeRows(rows).buildSequence());
        section(
                "Connector",
                true,
                () -> !styling.connectors().isEmpty(),
                rows -> new ConnectorRows(rows, styling).build());
        section("Style", true, () -> !styling.shapes().isEmpty(), rows -> new StyleRows(rows, styling).build());
        section(
                "Text",
                true,
                () -> actions.controller().typing().isPresent()
                        || styling.shapes().stream().anyMatch(Inspector::showsText),
                rows -> new TextRows(rows, styling).build());
        section("Arrange", true, () -> editor.selection().ids().size() > 1, rows -> {
            buttons(
                    rows,
                    "align.left align.centre align.right align.top align.middle align.bottom distribute.across distribute.down");
            buttons(rows, "same.width same.height same.size path.union path.subtract path.intersect path.exclude");
        });
        BooleanSupplier shapes = () -> editor.selection().ids().stream()
                .anyMatch(id -> !editor.page().node(id).isConnector());
        section("Geometry", true, shapes, rows -> new GeometryRows(rows).buildPlace());
        section(
                "Link and data",
                false,
                () -> editor.selection().only().isPresent(),
                rows -> new AnnotationRows(rows).build());
        section("Skew, scale and pivot", false, shapes, rows -> new GeometryRows(rows).buildTransform());
        section(
                "Matrices",
                false,
                () -> !transforms.get() && editor.selection().only().isPresent() && shapes.getAsBoolean(),
                rows -> new MatrixRows(rows).build());
    }

    private void section(String name, boolean open, BooleanSupplier applies, Consumer<Section> builder) {
        Section section = new Section(actions, preferences, name, open, applies, builder);
        sections.add(section);
        column.add(section.view(), "wmin 0");
    }

    private void buttons(Section section, String ids) {
        section.add(
                Section.strip(
                        Arrays.stream(ids.split(" ", -1)).map(actions::button).toList()),
                () -> true);
    }

    public JComponent view() {
        return view;
    }

    public void refresh() {
        Optional<Node> only = editor.selection().only().map(editor.page()::node);
        int count = editor.selection().ids().size();
        title.setText(only.map(NodeNames::kind)
                .map(Widgets::plain)
                .orElse(count == 0 ? "Nothing selected" : "%,d shapes".formatted(count)));
        title.setIcon(only.map(NodeNames::icon).orElse(null));
        sections.forEach(Section::refresh);
    }

    /** A shape's text can be styled before it is typed; a line or a picture seldom has any. */
    private static boolean showsText(Node node) {
        return !LabelSlot.allText(node).isEmpty()
                || (node.content().hasInside()
                        && !node.content().isPicture()
                        && !node.content().isOpenPath());
    }
}
