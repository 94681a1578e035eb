package pantograph.render;

import java.awt.Graphics2D;
import java.awt.Rectangle;
import java.awt.RenderingHints;
import java.awt.image.BufferedImage;
import java.util.List;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import pantograph.geometry.Affine;
import pantograph.geometry.Box;
import pantograph.geometry.TransformStack;
import pantograph.geometry.path.Outline;
import pantograph.scene.Scene;
import pantograph.scene.SceneNode;

/** Paints a scene depth first, through a {@link TransformStack}, skipping what is out of view. */
public final class ScenePainter {
    /** Each translucent group needs an image of its own; deeper than this, its members are faded one by one. Clips are honoured three times as deep. */
    private static final int MOST_LAYERS = 6;

    /** How far beyond its box antialiasing or an approximation may put a shape's ink, in pixels. */
    static final double BLEED = 2;

    /** A speck's limit is kept in single precision, which must not decide otherwise than the test that made it. */
    private static final double ROUNDING = 0.999;

    private final TransformStack stack;
    private final boolean pageMirrors;
    private final ShapePainter shapes;
    private final Lighting lighting;
    private int layers;

    private ScenePainter(Affine pageToDevice, Lighting lighting, double thinnest) {
        this.stack = new TransformStack(pageToDevice);
        this.shapes = new ShapePainter(lighting, pageToDevice.inverse().orElse(Affine.IDENTITY), thinnest);
        this.lighting = lighting;
        this.pageMirrors = pageToDevice.mirrors();
    }

    /**
     * Every shape in full detail, through Java2D alone. {@code view} is in the coordinates of {@code graphics}, whose
     * own transform (HiDPI, printing) is kept.
     */
    public static void paint(Graphics2D graphics, Box view, Scene scene, Affine pageToView, Lighting lighting) {
        Affine viewToDevice = Affine.of(graphics.getTransform());
        Graphics2D copy = (Graphics2D) graphics.create();
        try {
            paint(Surface.of(copy, viewToDevice.map(view)), scene, pageToView.then(viewToDevice), lighting);
        } finally {
            copy.dispose();
        }
    }

    /** Over an opaque or premultiplied image, on all cores, with the levels of detail. */
    public static void paint(BufferedImage image, Scene scene, Affine pageToImage, Lighting lighting) {
        Rectangle whole = new Rectangle(image.getWidth(), image.getHeight());
        Bands.paint(
                List.of(whole),
                true,
                band -> paint(Surface.of(image, band, whole.getLocation(), lighting), scene, pageToImage, lighting));
    }

    /** A small picture in which no outline is thinner than {@code thinnest} pixels, or pale. */
    public static void paintThumbnail(
            BufferedImage image, Scene scene, Affine pageToImage, Lighting lighting, double thinnest) {
        Rectangle whole = new Rectangle(image.getWidth(), image.getHeight());
        Surface surface = Surface.of(image, whole, whole.getLocation(), lighting);
        if (pageToImage.isInvertible()) {
            new ScenePainter(pageToImage, lighting, thinnest)
                    .paintChildren(scene.root(), surface, surface.area().grown(BLEED));
        }
    }

    static void paint(Surface surface, Scene scene, Affine pageToDevice, Lighting lighting) {
        if (pageToDevice.isInvertible()) {
            new ScenePainter(pageToDevice, lighting, 0)
                    .paintChildren(scene.root(), surface, surface.area().grown(BLEED));
        }
    }

    /** Turns on antialiasing, and turns off the nudging of strokes to whole pixels. */
    public static void smooth(Graphics2D graphics) {
        graphics.setRenderingHint(RenderingHints.KEY_ANTIALIASING, RenderingHints.VALUE_ANTIALIAS_ON);
        graphics.setRenderingHint(RenderingHints.KEY_STROKE_CONTROL, RenderingHints.VALUE_STROKE_PURE);
        graphics.setRenderingHint(RenderingHints.KEY_INTERPOLATION, RenderingHints.VALUE_INTERPOLATION_BILINEAR);
    }

    /** With the parent's matrix on top of the stack. */
    private void paintChildren(SceneNode parent, Surface surface, Box view) {
        if (parent.hasManyChildren()) {
            paintCrowd(parent, surface, view);
            return;
        }
        for (SceneNode child : parent.children()) {
            if (child.mayShowIn(view, stack)) {
                paintChild(child, surface, view);
            }
        }
    }

    /** A child that is found by the index becomes the same speck as in its batch, so that a repair matches what is around it. */
    private void paintCrowd(SceneNode parent, Surface surface, Box view) {
        Affine toDevice = stack.top();
        Supplier<Box> localView =
                () -> toDevice.inverse().map(toLocal -> toLocal.map(view)).orElse(Box.EMPTY);
        double scale = surface.takesSpecks() && toDevice.mirrors() == pageMirrors
                ? Speck.stretchOf(toDevice)
                : Double.POSITIVE_INFINITY;
        if (parent.isCrowdedIn(localView)) {
            parent.children()
                    .forEachSummary(
                            Batch.class, Batch::new, batch -> paintBatch(batch, toDevice, scale, surface, view));
            return;
        }
        for (SceneNode child : parent.childrenAround(localView)) {
            if (child.mayShowIn(view, stack) && !paintedAs(Speck.ofNode(child, scale), toDevice, scale, surface)) {
                paintChild(child, surface, view);
            }
        }
    }

    private void paintBatch(Batch batch, Affine toDevice, double scale, Surface surface, Box view) {
        if (!toDevice.map(batch.reach).meets(view)) {
            return;
        }
        for (int i = 0; i < batch.nodes.length; i++) {
            if (!paintedAs(batch.speckOf(i, scale), toDevice, scale, surface)
                    && batch.nodes[i].mayShowIn(view, stack)) {
                paintChild(batch.nodes[i], surface, view);
            }
        }
    }

    private static boolean paintedAs(@Nullable Speck speck, Affine toDevice, double scale, Surface surface) {
        if (speck == null || !(scale < speck.largestScale * ROUNDING)) {
            return false;
        }
        surface.paint(speck, toDevice);
        return true;
    }

    private void paintChild(SceneNode child, Surface surface, Box view) {
        if (child.node().style().opacity() == 1 && child.node().clip().isEmpty()) {
            paintTree(child, surface, view);
        } else {
            paintAsLayer(child, surface, view);
        }
    }

    private void paintTree(SceneNode node, Surface surface, Box view) {
        stack.push();
        node.enter(stack);
        if (!node.node().isGroup() || node.hasLabels()) {
            shapes.paint(node, stack.top(), surface);
        }
        if (!node.children().isEmpty()) {
            paintChildren(node, surface, view);
        }
        stack.pop();
    }

    private void paintAsLayer(SceneNode node, Surface surface, Box view) {
        double opacity = node.node().style().opacity();
        Box reach = stack.top().map(node.box());
        Box covered = reach.grown(BLEED).intersection(surface.area());
        if (opacity == 0 || covered.isEmpty()) {
            return;
        }
        Outline clip = node.node().clip();
        if (layers >= (clip.isEmpty() ? MOST_LAYERS : 3 * MOST_LAYERS)
                || (node.children().isEmpty() && reach.longerSide() <= 2 * Speck.LARGEST_SHAPE)) {
            surface.faded(opacity, () -> paintTree(node, surface, view));
            return;
        }
        Surface.Layer layer = Surface.Layer.over(covered, lighting);
        layers++;
        paintTree(node, layer.surface(), layer.surface().area().grown(BLEED));
        layers--;
        if (!clip.isEmpty()) {
            layer.keepInside(clip, stack.top().times(node.localToParent()));
        }
        surface.faded(opacity, () -> surface.image(layer.image(), layer.imageToDevice()));
    }
}
