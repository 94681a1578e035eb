package pantograph.format.graph;

import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.ToLongFunction;
import java.util.stream.Stream;
import pantograph.edit.Links;
import pantograph.edit.shape.TextFit;
import pantograph.format.io.Import;
import pantograph.format.io.Limits;
import pantograph.format.io.SelfRouting;
import pantograph.geometry.Affine;
import pantograph.geometry.Box;
import pantograph.geometry.Point;
import pantograph.geometry.RefusedException;
import pantograph.geometry.Transform;
import pantograph.layout.Sketch;
import pantograph.model.Connector;
import pantograph.model.Content;
import pantograph.model.Node;
import pantograph.model.Page;
import pantograph.model.label.Label;
import pantograph.model.label.RichText;
import pantograph.model.link.Routing;
import pantograph.scene.Scene;
import pantograph.text.PlacedLabel;

/** Makes a page of a graph. */
public final class GraphPages {
    private static final double TITLE_GAP = 12;

    private GraphPages() {}

    /** Layout takes more than linear time, so it has a limit of its own. */
    public static void checkSize(long nodesAndEdges) {
        if (nodesAndEdges > Limits.GRAPH_PARTS) {
            throw new RefusedException("the graph has more than " + Limits.grouped(Limits.GRAPH_PARTS)
                    + " nodes and edges, which is too many to lay out");
        }
    }

    /** The page that follows {@code earlier} ones. A connector keeps ELK's waypoints only if it needs them. */
    public static Page of(Sketch sketch, int earlier, Import job) {
        Page pinned = Import.page(earlier, "", null, sketch.laidOut(job::isCancelled));
        Scene scene = Scene.of(pinned);
        Map<String, Connector> free = new HashMap<>();
        for (String id : scene.connectors()) {
            Connector connector = pinned.node(id).connector();
            if (connector.routing() == Routing.ORTHOGONAL
                    && !connector.waypoints().isEmpty()) {
                free.put(id, connector.withWaypoints(List.of()));
            }
        }
        Page routed = SelfRouting.whereSame(pinned, free, id -> scene.route(id).polyline());
        List<String> frames =
                routed.idsWhere(node -> node.isContainer() && !node.label().isEmpty());
        return Links.rehomed(routed.updateEach(frames, frame -> withClearTitle(frame, scene)), scene.connectors());
    }

    /** With its title on the left, the right or in the middle, wherever fewest connectors cross it. */
    private static Node withClearTitle(Node frame, Scene scene) {
        Affine localToPage = scene.page().localToPage(frame.id());
        ToLongFunction<Label> crossings = title -> {
            Box box = PlacedLabel.of(title, frame.labelFrame())
                    .bounds(localToPage, Affine.IDENTITY)
                    .grown(2);
            return scene.connectors().stream()
                    .filter(id -> scene.route(id).path().crosses(box))
                    .count();
        };
        return frame.withLabel(Stream.of(Label.Align.LEFT, Label.Align.RIGHT, Label.Align.CENTER)
                .map(frame.label()::withAlign)
                .min(Comparator.comparingLong(crossings))
                .orElseThrow());
    }

    /** With a heading centred above the drawing, or below it. */
    public static Page titled(Page page, String id, RichText title, boolean above) {
        if (title.isEmpty()) {
            return page;
        }
        Box ink = Scene.of(page).inkBounds();
        Point edge = ink.isEmpty() ? Point.ORIGIN : ink.at(0.5, above ? 0 : 1);
        Node text = TextFit.fitted(Node.of(id, new Content.Text(1, 1))
                .withLabel(Label.FREE.withText(title).withAlign(Label.Align.CENTER)));
        Box box = text.content().box();
        return page.add(
                null,
                List.of(text.withTransform(Transform.at(
                        Math.rint(edge.x() - box.width() / 2),
                        Math.rint(edge.y() + (above ? -box.height() - TITLE_GAP : TITLE_GAP))))));
    }
}
