package pantograph.ui.inspector;

import java.awt.Color;
import java.awt.Graphics2D;
import java.awt.event.MouseAdapter;
import java.awt.event.MouseEvent;
import java.util.List;
import java.util.Optional;
import java.util.function.BiFunction;
import javax.swing.JPanel;
import javax.swing.JToggleButton;
import javax.swing.SwingConstants;
import pantograph.edit.Theming;
import pantograph.geometry.Affine;
import pantograph.geometry.Box;
import pantograph.geometry.Point;
import pantograph.geometry.Transform;
import pantograph.geometry.path.Outline;
import pantograph.model.Connector;
import pantograph.model.Content;
import pantograph.model.Document;
import pantograph.model.Node;
import pantograph.model.Resources;
import pantograph.model.link.Attachment;
import pantograph.model.link.Routing;
import pantograph.model.look.DrawingTheme;
import pantograph.model.look.Preset;
import pantograph.render.Lighting;
import pantograph.render.ScenePainter;
import pantograph.scene.Scene;
import pantograph.tool.Setting;
import pantograph.ui.look.PaintedIcon;
import pantograph.ui.look.Theme;
import pantograph.ui.look.Widgets;
import pantograph.ui.system.Background;

/** A small picture for each theme. The drawing shows a theme while the pointer is on it. */
record ThemeRows(Section section) {
    private static final int WIDTH = 52;
    private static final int HEIGHT = 34;

    /** Restyling a drawing with more top-level nodes than this would make the pointer stick. */
    private static final int MOST_PREVIEWED = 10_000;

    void build() {
        JPanel grid = Widgets.panel("insets 0, wrap 4, gap 0", "[grow, fill, sizegroup tile]", "");
        for (DrawingTheme theme : DrawingTheme.values()) {
            grid.add(tile(theme), "wmin 0");
        }
        section.add(grid, () -> true);
    }

    private JToggleButton tile(DrawingTheme theme) {
        String command = "drawing.theme." + theme.id();
        // Routing its connector here would hold up the program's start.
        Setting<Optional<Scene>> sample = new Setting<>(Optional.empty());
        Background.queue(() -> sample(theme), ready -> {
            sample.set(Optional.of(ready));
            section.view().repaint();
        });
        JToggleButton button = new JToggleButton(
                theme.title(),
                new PaintedIcon(WIDTH, HEIGHT, (owner, graphics) -> paint(graphics, theme, sample.get())));
        Widgets.styled(
                Widgets.flat(Widgets.named(button, command, theme.title() + " theme")),
                "toolbar.margin: 4,1,2,1; font: -2; iconTextGap: 2");
        button.setToolTipText(null);
        button.setVerticalTextPosition(SwingConstants.BOTTOM);
        button.setHorizontalTextPosition(SwingConstants.CENTER);
        button.addActionListener(event -> section.actions.run(command));
        section.onRefresh(
                () -> button.setSelected(section.editor.document().resources().theme() == theme));
        button.addMouseListener(new MouseAdapter() {
            @Override
            public void mouseEntered(MouseEvent event) {
                preview(theme);
            }

            @Override
            public void mouseExited(MouseEvent event) {
                endPreview();
            }
        });
        // A key may select something, and so hide the button, before the pointer has left it.
        button.addHierarchyListener(event -> {
            if (!button.isShowing()) {
                endPreview();
            }
        });
        return button;
    }

    private void preview(DrawingTheme theme) {
        Document document = section.editor.document();
        if (section.actions.controller().isIdle()
                && document.pages().stream()
                                .mapToInt(page -> page.children().size())
                                .sum()
                        <= MOST_PREVIEWED) {
            section.editor.previewRedefined(
                    Theming.following(document, document.resources().withTheme(theme)));
        }
    }

    private void endPreview() {
        if (section.actions.controller().isIdle() && section.editor.isPreviewing()) {
            section.editor.revert();
        }
    }

    private static Scene sample(DrawingTheme theme) {
        Resources resources = Resources.NONE.withTheme(theme);
        BiFunction<Node, Preset, Node> styled =
                (node, preset) -> node.withStyle(resources.lookOf(preset).style());
        return Scene.of(Document.of(List.of(
                        styled.apply(
                                Node.of("a", new Content.Rect(34, 22, 4)).withTransform(Transform.at(10, 10)),
                                Preset.BLUE),
                        styled.apply(
                                Node.of("b", new Content.Ellipse(30, 24)).withTransform(Transform.at(64, 34)),
                                Preset.ORANGE),
                        styled.apply(
                                Node.of(
                                        "c",
                                        Connector.between(Attachment.on("a"), Attachment.on("b"), Routing.ORTHOGONAL)
                                                .withWaypoints(List.of(new Point(27, 46)))),
                                Preset.LINE)))
                .pages()
                .get(0));
    }

    private static void paint(Graphics2D graphics, DrawingTheme theme, Optional<Scene> sample) {
        Box box = Box.sized(0.5, 0.5, WIDTH - 1, HEIGHT - 1);
        graphics.setColor(theme.paper().isVisible() ? Lighting.DAY.show(theme.paper()) : Color.WHITE);
        graphics.fill(Outline.rectangle(box, 4).toAwt());
        sample.ifPresent(scene -> ScenePainter.paint(graphics, box, scene, Affine.scale(0.5), Lighting.DAY));
        graphics.setColor(Theme.faded(Theme.text(), 0.25));
        graphics.draw(Outline.rectangle(box, 4).toAwt());
    }
}
