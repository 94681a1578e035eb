package pantograph.benchmark;

import java.awt.BasicStroke;
import java.awt.Color;
import java.awt.Font;
import java.awt.Graphics2D;
import java.awt.Shape;
import java.awt.Stroke;
import java.awt.geom.Ellipse2D;
import java.awt.geom.RoundRectangle2D;
import java.util.HashMap;
import java.util.Map;
import org.piccolo2d.PCamera;
import org.piccolo2d.PLayer;
import org.piccolo2d.PNode;
import org.piccolo2d.nodes.PPath;
import org.piccolo2d.nodes.PText;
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
import pantograph.scene.Scene;
import pantograph.scene.SceneNode;
import pantograph.text.PlacedLabel;
import pantograph.ui.canvas.CanvasRig;

/** Piccolo2D, with colours and the stroke shared. */
final class PiccoloPeer implements Peer {
    private final PCamera camera = new PCamera();
    private final PCamera wholePage = new PCamera();
    private final Map<Ink, Color> colors = new HashMap<>();
    private final Stroke stroke = new BasicStroke(1.5f);

    private final Font font = new Font(Font.SANS_SERIF, Font.PLAIN, 14);
    private final boolean doubles;

    /** {@code doubles} chooses its double-precision paths, which match ours, over its smaller single ones. */
    PiccoloPeer(Document document, boolean doubles) {
        this.doubles = doubles;
        PLayer layer = new PLayer();
        Scene.of(document.pages().get(0)).root().children().forEach(node -> layer.addChild(convert(node)));
        camera.addLayer(layer);
        camera.setPaint(Color.WHITE);
        camera.setBounds(0, 0, CanvasRig.WIDTH, CanvasRig.HEIGHT);
        wholePage.addLayer(layer);
        wholePage.setBounds(layer.getFullBounds());
    }

    /** Library shapes become paths, and the parts of instances and tables become nodes of their own. */
    private PNode convert(SceneNode shown) {
        Node node = shown.node();
        PNode converted = new PNode();
        if (!node.isGroup()) {
            PPath path = doubles ? new PPath.Double(shapeOf(node.content())) : new PPath.Float(shapeOf(node.content()));
            path.setPaint(
                    shown.artwork().body().isEmpty() ? null : color(node.style().fill()));
            path.setStrokePaint(color(node.style().stroke()));
            path.setStroke(stroke);
            converted = path;
        }
        converted.setTransform(node.transform().matrix().toAwt());
        for (PlacedLabel label : shown.labels().values()) {
            PText text = new PText(label.label().text().plain());
            text.setFont(font);
            text.setTransform(label.blockToLocal(Affine.IDENTITY).toAwt());
            converted.addChild(text);
        }
        for (SceneNode child : shown.children()) {
            converted.addChild(convert(child));
        }
        return converted;
    }

    private static Shape shapeOf(Content content) {
        Box box = content.box();
        if (content instanceof Content.Rect rect) {
            return rect.radius() == 0
                    ? box.toAwt()
                    : new RoundRectangle2D.Double(
                            0, 0, box.width(), box.height(), 2 * rect.radius(), 2 * rect.radius());
        }
        return content instanceof Content.Ellipse
                ? new Ellipse2D.Double(0, 0, box.width(), box.height())
                : content.artwork().all().toAwt();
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
