package pantograph.ui.canvas;

import com.formdev.flatlaf.util.UIScale;
import java.awt.Graphics;
import java.awt.Graphics2D;
import java.awt.Shape;
import java.awt.event.MouseAdapter;
import java.awt.event.MouseEvent;
import java.awt.image.BufferedImage;
import javax.swing.JPanel;
import javax.swing.Timer;
import org.jspecify.annotations.Nullable;
import pantograph.geometry.Affine;
import pantograph.geometry.Box;
import pantograph.geometry.Point;
import pantograph.geometry.path.Outline;
import pantograph.model.PageSetup;
import pantograph.model.Sharing;
import pantograph.render.Camera;
import pantograph.render.Lighting;
import pantograph.render.ScenePainter;
import pantograph.render.VisiblePart;
import pantograph.scene.Scene;
import pantograph.tool.Workbench;
import pantograph.ui.look.Theme;
import pantograph.ui.look.Widgets;
import pantograph.ui.system.Background;
import pantograph.ui.system.Preferences;

/** The whole page in small, with a box for what is in view. Clicking or dragging in it moves the view. */
public final class Minimap extends JPanel {
    private static final double MARGIN = 8;

    /** In pixels of the thumbnail, which is shown at half its size. */
    private static final double THINNEST_OUTLINE = 1.6;

    private static final int REPAINT_DELAY_MS = 200;

    private record Thumbnail(
            Scene scene,
            Lighting lighting,
            Box size,
            double outline,
            Box content,
            Affine pageToMap,
            BufferedImage pixels) {}

    private final Workbench bench;
    private final Preferences preferences;
    private final Timer delayedRender = new Timer(REPAINT_DELAY_MS, event -> render());
    private @Nullable Thumbnail thumbnail;

    /** What could not be painted, and is not tried again until the drawing changes. */
    private @Nullable Scene failed;

    private boolean rendering;
    private boolean dragging;

    /** Shrinks the thumbnail so that the view's box fits beside it. It holds still during a drag. */
    private Affine shrinking = Affine.IDENTITY;

    public Minimap(Workbench bench, Preferences preferences) {
        this.bench = bench;
        this.preferences = preferences;
        Widgets.named(this, "minimap", "Minimap: click or drag to move the view");
        delayedRender.setRepeats(false);
        bench.editor().onChange(this::repaint);
        bench.viewport().onChange(this::repaint);
        MouseAdapter mouse = new MouseAdapter() {
            @Override
            public void mousePressed(MouseEvent event) {
                dragging = true;
                moveView(CanvasView.toScreen(event.getX(), event.getY()));
            }

            @Override
            public void mouseDragged(MouseEvent event) {
                mousePressed(event);
            }

            @Override
            public void mouseReleased(MouseEvent event) {
                dragging = false;
                repaint();
            }
        };
        addMouseListener(mouse);
        addMouseMotionListener(mouse);
    }

    private void moveView(Point mapPoint) {
        if (thumbnail != null) {
            thumbnail
                    .pageToMap
                    .then(shrinking)
                    .inverse()
                    .ifPresent(toPage ->
                            bench.viewport().set(bench.viewport().camera().centredOn(toPage.map(mapPoint))));
        }
    }

    private Box area() {
        return Box.spanning(Point.ORIGIN, CanvasView.toScreen(getWidth(), getHeight()));
    }

    @Override
    protected void paintComponent(Graphics graphics) {
        super.paintComponent(graphics);
        Graphics2D map = (Graphics2D) graphics.create();
        UIScale.scaleGraphics(map);
        ScenePainter.smooth(map);
        map.setColor(
                preferences.lighting().paperOf(bench.editor().page().setup(), Theme.paper(preferences.lighting())));
        Shape card = Outline.rectangle(area().grown(-0.5), 6).toAwt();
        map.fill(card);
        map.setColor(Theme.rule());
        map.draw(card);
        map.clip(card);
        Thumbnail shown = thumbnail;
        if (shown != null) {
            Camera camera = bench.viewport().camera();
            Affine screenToMap = camera.screenToPage().then(shown.pageToMap);
            Box both = shown.content.union(screenToMap.map(camera.screen()));
            if (!dragging) {
                shrinking = area().grown(-2).contains(both)
                        ? Affine.IDENTITY
                        : Camera.ofSize(area().width(), area().height())
                                .fitting(both, MARGIN / 2)
                                .pageToScreen();
            }
            paintShrunk(map, shown.pixels, Affine.scale(0.5).then(shrinking));
            Shape view = VisiblePart.ofArea(
                    Outline.rectangle(camera.screen(), 0).mapped(screenToMap.then(shrinking)), area().grown(4));
            map.setColor(Theme.faded(Theme.accent(), 0.08));
            map.fill(view);
            map.setColor(Theme.accent());
            map.draw(view);
        }
        map.dispose();
        boolean current = shown != null
                && Sharing.same(shown.scene, bench.editor().scene())
                && shown.lighting == lighting()
                && shown.size.equals(area())
                && shown.outline == outline();
        if (!current
                && !rendering
                && !Sharing.same(failed, bench.editor().scene())
                && !bench.editor().isPreviewing()) {
            delayedRender.start();
        }
    }

    /** Java2D looks at four pixels for each that it paints, so a picture shrunk to less than half loses whole lines. */
    private static void paintShrunk(Graphics2D map, BufferedImage image, Affine imageToMap) {
        if (imageToMap.then(Affine.of(map.getTransform())).largestStretch() >= 0.5
                || Math.min(image.getWidth(), image.getHeight()) < 2) {
            map.drawImage(image, imageToMap.toAwt(), null);
            return;
        }
        BufferedImage half = new BufferedImage(image.getWidth() / 2, image.getHeight() / 2, image.getType());
        Graphics2D graphics = half.createGraphics();
        ScenePainter.smooth(graphics);
        graphics.drawImage(image, Affine.scale(0.5).toAwt(), null);
        graphics.dispose();
        paintShrunk(map, half, Affine.scale(2).then(imageToMap));
    }

    private void render() {
        Scene scene = bench.editor().scene();
        Lighting lighting = lighting();
        Box size = area();
        if (!isShowing() || size.width() < 1 || size.height() < 1) {
            return;
        }
        double outline = outline();
        rendering = true;
        Background.run(
                () -> thumbnail(scene, lighting, size, outline),
                result -> {
                    rendering = false;
                    thumbnail = result;
                    repaint();
                },
                () -> {
                    rendering = false;
                    failed = scene;
                });
    }

    /** Thicker as the thumbnail is shrunk, in steps, so that panning seldom has it painted again. */
    private double outline() {
        return THINNEST_OUTLINE * Math.min(8, Integer.highestOneBit((int) (1.4 / shrinking.largestStretch())));
    }

    private static Thumbnail thumbnail(Scene scene, Lighting lighting, Box size, double outline) {
        PageSetup.Paper paper = scene.page().setup().paper();
        Box content = scene.root().localBounds().union(paper == null ? Box.EMPTY : paper.box());
        Camera camera = Camera.ofSize(size.width(), size.height())
                .fitting(
                        content.isEmpty() ? Box.sized(0, 0, 1000, 700) : content.grown(content.longerSide() / 8),
                        MARGIN);
        BufferedImage pixels =
                new BufferedImage(2 * (int) size.width(), 2 * (int) size.height(), BufferedImage.TYPE_INT_ARGB_PRE);
        ScenePainter.paintThumbnail(pixels, scene, camera.pageToScreen().thenScale(2), lighting, outline);
        return new Thumbnail(
                scene, lighting, size, outline, camera.pageToScreen().map(content), camera.pageToScreen(), pixels);
    }

    private Lighting lighting() {
        return preferences.lighting().on(bench.editor().page().setup());
    }
}
