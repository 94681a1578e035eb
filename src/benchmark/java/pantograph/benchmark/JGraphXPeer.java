package pantograph.benchmark;

import com.mxgraph.swing.mxGraphComponent;
import com.mxgraph.util.mxPoint;
import com.mxgraph.view.mxGraph;
import java.awt.Color;
import java.awt.Graphics2D;
import pantograph.geometry.Affine;
import pantograph.geometry.Box;
import pantograph.geometry.Point;
import pantograph.model.Content;
import pantograph.model.Document;
import pantograph.model.Node;
import pantograph.ui.canvas.CanvasRig;

/** JGraphX, which has no transforms and so can hold only the flat scenes. */
final class JGraphXPeer implements Peer {
    private final mxGraph graph = new mxGraph();
    private final mxGraphComponent component;
    private Affine view = Affine.IDENTITY;

    JGraphXPeer(Document document) {
        graph.getModel().beginUpdate();
        for (Node node : document.pages().get(0).children()) {
            Box box = node.content().box();
            String style = (node.content() instanceof Content.Ellipse ? "shape=ellipse;" : "")
                    + "strokeColor=#222222;strokeWidth=1.5;fillColor="
                    + node.style().fill().mainColor().notation();
            graph.insertVertex(
                    graph.getDefaultParent(),
                    node.id(),
                    "",
                    node.transform().x(),
                    node.transform().y(),
                    box.width(),
                    box.height(),
                    style);
        }
        graph.getModel().endUpdate();
        component = new mxGraphComponent(graph);
    }

    /** It recomputes every cell when the view changes, which only the unmeasured first round pays for. */
    private void show(Affine pageToScreen) {
        if (!pageToScreen.equals(view)) {
            view = pageToScreen;
            graph.getView().setScale(view.a());
            graph.getView().setTranslate(new mxPoint(view.e() / view.a(), view.f() / view.a()));
        }
    }

    @Override
    public void paint(Graphics2D graphics, Affine pageToScreen) {
        show(pageToScreen);
        graphics.setClip(0, 0, CanvasRig.WIDTH, CanvasRig.HEIGHT);
        graphics.setColor(Color.WHITE);
        graphics.fillRect(0, 0, CanvasRig.WIDTH, CanvasRig.HEIGHT);
        component.getGraphControl().drawGraph(graphics, true);
    }

    @Override
    public boolean pick(Point pagePoint) {
        show(Affine.IDENTITY);
        return component.getCellAt((int) pagePoint.x(), (int) pagePoint.y()) != null;
    }
}
