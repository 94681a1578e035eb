package pantograph.render;

import java.awt.Graphics2D;
import java.awt.RenderingHints;
import pantograph.geometry.Affine;
import pantograph.geometry.Box;
import pantograph.geometry.TransformStack;
import pantograph.scene.Scene;
import pantograph.scene.SceneNode;

/** Paints a scene depth first, through a {@link TransformStack}, skipping what is out of view. */
public final class ScenePainter {
    /** Each translucent group needs an image of its own; deeper than this, its members are faded one by one. */
    private static final int MOST_LAYERS = 6;

    private final TransformStack stack;
    private final ShapePainter shapes;
    private int layers;

    private ScenePainter(Affine pageToDevice, Lighting lighting) {
        this.stack = new TransformStack(pageToDevice);
        this.shapes = new ShapePainter(lighting, pageToDevice.inverse().orElse(Affine.IDENTITY));
    }

    /** {@code view} is in the coordinates of {@code graphics}, whose own transform (HiDPI, printing) is kept. */
    public static void paint(Graphics2D graphics, Box view, Scene scene, Affine pageToView, Lighting lighting) {
        Affine viewToDevice = Affine.of(graphics.getTransform());
        Graphics2D copy = (Graphics2D) graphics.create();
        try {
            Surface surface = new Surface(copy, Affine.IDENTITY, viewToDevice.map(view));
            new ScenePainter(pageToView.then(viewToDevice), lighting).paintTree(scene.root(), surface);
        } finally {
            copy.dispose();
        }
    }

    /** Turns on antialiasing, and turns off the nudging of strokes to whole pixels. */
    public static void smooth(Graphics2D graphics) {
        graphics.setRenderingHint(RenderingHints.KEY_ANTIALIASING, RenderingHints.VALUE_ANTIALIAS_ON);
        graphics.setRenderingHint(RenderingHints.KEY_STROKE_CONTROL, RenderingHints.VALUE_STROKE_PURE);
        graphics.setRenderingHint(RenderingHints.KEY_INTERPOLATION, RenderingHints.VALUE_INTERPOLATION_BILINEAR);
    }

    /** With the node's matrix on top of the stack. */
    private void paintTree(SceneNode node, Surface surface) {
        Affine localToDevice = stack.top();
        Affine deviceToLocal = localToDevice.inverse().orElse(null);
        if (deviceToLocal == null) {
            return;
        }
        shapes.paint(node, localToDevice, surface);
        if (node.children().isEmpty()) {
            return;
        }
        for (SceneNode child :
                node.childrenMeeting(deviceToLocal.map(surface.area().grown(1)))) {
            Box covered = localToDevice.map(child.box()).grown(1).intersection(surface.area());
            if (!covered.isEmpty()) {
                stack.push();
                stack.concatenate(child.localToParent());
                paintWithOpacity(child, covered, surface);
                stack.pop();
            }
        }
    }

    private void paintWithOpacity(SceneNode node, Box covered, Surface surface) {
        double opacity = node.node().style().opacity();
        if (opacity == 1) {
            paintTree(node, surface);
        } else if (layers == MOST_LAYERS) {
            surface.faded(opacity, () -> paintTree(node, surface));
        } else if (opacity > 0) {
            Surface.Layer layer = Surface.Layer.over(covered);
            layers++;
            paintTree(node, layer.surface());
            layers--;
            surface.faded(opacity, () -> surface.image(layer.image(), layer.imageToDevice()));
        }
    }
}
