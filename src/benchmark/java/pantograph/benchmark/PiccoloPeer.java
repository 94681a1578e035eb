package pantograph.benchmark;

import java.awt.BasicStroke;
import java.awt.Color;
import java.awt.Graphics2D;
import java.awt.Shape;
import java.awt.Stroke;
import java.awt.geom.Ellipse2D;
import java.util.HashMap;
import java.util.Map;
import org.piccolo2d.PCamera;
import org.piccolo2d.PLayer;
import org.piccolo2d.PNode;
import org.piccolo2d.nodes.PPath;
import org.piccolo2d.util.PPaintContext;
import pantograph.geometry.Affine;
import pantograph.geometry.Box;
import pantograph.geometry.Point;
import pantograph.model.Content;
import pantograph.model.Document;
import pantograph.model.Node;
import pantograph.model.style.Ink;
import pantograph.render.Lighting;
import pantograph.scene.Picker;
import pantograph.ui.canvas.CanvasRig;

/** Piccolo2D, with colours and the stroke shared. */
final class PiccoloPeer implements Peer {
    private final PCamera camera = new PCamera();
    private final PCamera wholePage = new PCamera();
    private final Map<Ink, Color> colors = new HashMap<>();
    private final Stroke stroke = new BasicStroke(1.5f);

    private final boolean doubles;

    /** {@code doubles} chooses its double-precision paths, which match ours, over its smaller single ones. */
    PiccoloPeer(Document document, boolean doubles) {
        this.doubles = doubles;
        PLayer layer = new PLayer();
        document.pages().get(0).children().forEach(node -> layer.addChild(convert(node)));
        camera.addLayer(layer);
        camera.setPaint(Color.WHITE);
        camera.setBounds(0, 0, CanvasRig.WIDTH, CanvasRig.HEIGHT);
        wholePage.addLayer(layer);
        wholePage.setBounds(layer.getFullBounds());
    }

    private PNode convert(Node node) {
        PNode converted = new PNode();
        if (!node.isGroup()) {
            Box box = node.content().box();
            Shape shape = node.content() instanceof Content.Rect
                    ? box.toAwt()
                    : new Ellipse2D.Double(0, 0, box.width(), box.height());
            PPath path = doubles ? new PPath.Double(shape) : new PPath.Float(shape);
            path.setPaint(color(node.style().fill()));
            path.setStrokePaint(color(node.style().stroke()));
            path.setStroke(stroke);
            converted = path;
        }
        converted.setTransform(node.transform().matrix().toAwt());
        for (Node child : node.children()) {
            converted.addChild(convert(child));
        }
        return converted;
    }

    private Color color(Ink ink) {
        return colors.computeIfAbsent(ink, first -> Lighting.DAY.show(first.mainColor()));
    }

    @Override
    public void paint(Graphics2D graphics, Affine pageToScreen) {
        camera.setViewTransform(pageToScreen.toAwt());
        graphics.setClip(0, 0, CanvasRig.WIDTH, CanvasRig.HEIGHT);
        PPaintContext context = new PPaintContext(graphics);
        context.setRenderQuality(PPaintContext.HIGH_QUALITY_RENDERING);
        camera.fullPaint(context);
    }

    @Override
    public boolean pick(Point pagePoint) {
        return wholePage.pick(pagePoint.x(), pagePoint.y(), Picker.REACH).getPickedNode() instanceof PPath;
    }
}
