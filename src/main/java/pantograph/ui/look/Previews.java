package pantograph.ui.look;

import java.awt.Color;
import java.awt.Graphics2D;
import java.awt.image.BufferedImage;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Set;
import java.util.function.Supplier;
import javax.swing.Icon;
import pantograph.geometry.Affine;
import pantograph.geometry.Box;
import pantograph.geometry.Point;
import pantograph.model.PageSetup;
import pantograph.render.Lighting;
import pantograph.render.ScenePainter;
import pantograph.scene.Scene;
import pantograph.ui.system.Background;

/** Small pictures of shapes and drawings. They are painted in the background when first shown, and kept. */
public final class Previews {
    private static final double THINNEST_OUTLINE = 0.8;

    private record Variant(Lighting lighting, double scale) {}

    /** A scene, and the area of its page that matters. */
    public record View(Scene scene, Box area) {}

    private final Supplier<View> view;
    private final int width;
    private final int height;
    private final Runnable onReady;
    private final Set<Variant> asked = new HashSet<>();
    private final Map<Variant, BufferedImage> images = new HashMap<>();

    private Previews(Supplier<View> view, int width, int height, Runnable onReady) {
        this.view = view;
        this.width = width;
        this.height = height;
        this.onReady = onReady;
    }

    /** The scene fitted into an icon, never enlarged. {@code onReady} should repaint whatever shows it. */
    public static Icon of(Supplier<Scene> scene, int width, int height, Supplier<Lighting> lighting, Runnable onReady) {
        Supplier<View> whole = () -> {
            Scene shown = scene.get();
            return new View(shown, shown.inkBounds());
        };
        return ofArea(whole, width, height, lighting, onReady);
    }

    public static Icon ofArea(
            Supplier<View> view, int width, int height, Supplier<Lighting> lighting, Runnable onReady) {
        Previews previews = new Previews(view, width, height, onReady);
        return new PaintedIcon(
                width,
                height,
                (owner, graphics) -> previews.paint(
                        graphics,
                        new Variant(lighting.get(), graphics.getTransform().getScaleX())));
    }

    private void paint(Graphics2D graphics, Variant variant) {
        if (asked.add(variant)) {
            Background.queue(() -> render(variant), image -> {
                images.put(variant, image);
                onReady.run();
            });
        } else if (images.containsKey(variant)) {
            graphics.drawImage(
                    images.get(variant), Affine.scale(1 / variant.scale).toAwt(), null);
        }
    }

    private BufferedImage render(Variant variant) {
        BufferedImage image = new BufferedImage(
                (int) Math.ceil(width * variant.scale),
                (int) Math.ceil(height * variant.scale),
                BufferedImage.TYPE_INT_ARGB_PRE);
        View wanted = view.get();
        Scene shown = wanted.scene;
        Box ink = wanted.area;
        PageSetup setup = shown.page().setup();
        if (setup.background().isVisible()) {
            Graphics2D paper = image.createGraphics();
            paper.setColor(variant.lighting.paperOf(setup, Color.WHITE));
            paper.fillRect(0, 0, image.getWidth(), image.getHeight());
            paper.dispose();
        }
        if (!ink.isEmpty()) {
            double scale = Math.min(1, Math.min((width - 2) / ink.width(), (height - 2) / ink.height()));
            Affine fit = Affine.translate(Point.ORIGIN.minus(ink.centre()))
                    .thenScale(scale)
                    .thenTranslate(width / 2.0, height / 2.0);
            ScenePainter.paintThumbnail(
                    image,
                    shown,
                    fit.thenScale(variant.scale),
                    variant.lighting.on(setup),
                    THINNEST_OUTLINE * variant.scale);
        }
        return image;
    }
}
