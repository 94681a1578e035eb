package pantograph.ui.library;

import static java.util.Objects.requireNonNull;

import java.awt.Dimension;
import java.io.IOException;
import java.io.InputStream;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import javax.swing.JButton;
import javax.swing.JComponent;
import javax.swing.JFrame;
import javax.swing.JPanel;
import javax.swing.JRootPane;
import javax.swing.SwingConstants;
import pantograph.format.Formats;
import pantograph.format.io.FileProblem;
import pantograph.format.io.Source;
import pantograph.format.json.NativeReader;
import pantograph.model.Document;
import pantograph.render.Lighting;
import pantograph.scene.Scene;
import pantograph.ui.look.Popover;
import pantograph.ui.look.Previews;
import pantograph.ui.look.Widgets;
import pantograph.ui.system.Background;
import pantograph.ui.system.Preferences;

/** The samples that come with the program, offered as starting points. */
public final class Templates {
    private static final List<String> NAMES = List.of(
            "flowchart",
            "cloud",
            "sequence",
            "uml-classes",
            "entity-relationship",
            "swimlanes",
            "org-chart",
            "mind-map",
            "network",
            "circuit",
            "floor-plan",
            "isometric",
            "robot-arm",
            "orrery");

    private static final int COLUMNS = 5;

    private Templates() {}

    /** A chosen template is handed over as an unsaved drawing. */
    public static void offer(JFrame owner, Preferences preferences, Consumer<Document> choose) {
        Background.run(
                () -> NAMES.stream()
                        .map(Templates::load)
                        .map(document ->
                                Map.entry(document, Scene.of(document.pages().get(0))))
                        .toList(),
                templates -> {
                    JPanel grid = Widgets.panel("insets 12, wrap " + COLUMNS + ", gap 6", "", "");
                    Popover popover = new Popover(grid);
                    grid.add(Widgets.heading("Start from a template"), "span, gap 6 0 0 4");
                    for (Map.Entry<Document, Scene> template : templates) {
                        String title = template.getValue().page().setup().name();
                        JButton button = Widgets.named(
                                new JButton(
                                        title,
                                        Previews.of(template::getValue, 140, 96, preferences::lighting, grid::repaint)),
                                "template." + title,
                                title);
                        Widgets.styled(
                                button,
                                "margin: 8,8,6,8; iconTextGap: 6; background: "
                                        + (preferences.lighting() == Lighting.DAY
                                                ? "#fff; foreground: #222"
                                                : "$Canvas.paper"));
                        button.setToolTipText(null);
                        button.setVerticalTextPosition(SwingConstants.BOTTOM);
                        button.setHorizontalTextPosition(SwingConstants.CENTER);
                        Runnable take = () -> {
                            popover.close();
                            choose.accept(template.getKey());
                        };
                        button.addActionListener(event -> take.run());
                        Widgets.onKey(button, "ENTER", take);
                        int index = grid.getComponentCount();
                        Map.of("LEFT", -1, "RIGHT", 1, "UP", -COLUMNS, "DOWN", COLUMNS)
                                .forEach((key, step) -> Widgets.onKey(button, key, () -> {
                                    if (index + step >= 1 && index + step < grid.getComponentCount()) {
                                        grid.getComponent(index + step).requestFocusInWindow();
                                    }
                                }));
                        grid.add(button);
                    }
                    JRootPane root = owner.getRootPane();
                    Dimension size = grid.getPreferredSize();
                    popover.open(
                            root, (root.getWidth() - size.width) / 2, (root.getHeight() - size.height) / 2, (JComponent)
                                    grid.getComponent(1));
                });
    }

    private static Document load(String name) {
        try (InputStream file = requireNonNull(
                Templates.class.getResourceAsStream("/pantograph/samples/" + name + Formats.NATIVE_SUFFIX), name)) {
            return new NativeReader().read(Source.of(name, file.readAllBytes()), warning -> {});
        } catch (IOException | FileProblem e) {
            throw new IllegalStateException("the template " + name + " is damaged", e);
        }
    }
}
