package pantograph.format.graph;

import static java.util.Objects.requireNonNull;

import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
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

    /** The page that follows {@code earlier} ones. A connector keeps the layout's waypoints only if it needs them. */
    public static Page of(Sketch sketch, int earlier, Import job) {
        Page pinned = Import.page(earlier, "", null, sketch.laidOut(job::isCancelled));
        Scene scene = Scene.of(pinned);
        List<String> frames =
                pinned.idsWhere(node -> node.isContainer() && !node.label().isEmpty());
        Page titled = pinned.updateEach(frames, frame -> withClearTitle(frame, scene));
        Map<String, Connector> free = new HashMap<>();
        for (String id : scene.connectors()) {
            Connector connector = pinned.node(id).connector();
            if (connector.routing() == Routing.ORTHOGONAL
                    && !connector.waypoints().isEmpty()) {
                free.put(id, connector.withWaypoints(List.of()));
            }
        }
        // The router goes around a title that the layout's way would strike through.
        Set<String> striking = new HashSet<>();
        frames.forEach(frame -> striking.addAll(crossing(titled.node(frame), scene)));
        striking.retainAll(free.keySet());
        Page cleared = titled.updateEach(
                striking,
                node -> node.withContent(requireNonNull(free.remove(node.id())).withLabelAt(0.5)));
        return Links.rehomed(
                SelfRouting.whereSame(cleared, free, id -> scene.route(id).polyline()), scene.connectors());
    }

    /** With its title on the left, the right or in the middle, wherever fewest connectors cross it. */
    private static Node withClearTitle(Node frame, Scene scene) {
        return Stream.of(Label.Align.LEFT, Label.Align.RIGHT, Label.Align.CENTER)
                .map(align -> frame.withLabel(frame.label().withAlign(align)))
                .min(Comparator.comparingInt(titled -> crossing(titled, scene).size()))
                .orElseThrow();
    }

    /** The connectors that cross a frame's title. */
    private static List<String> crossing(Node frame, Scene scene) {
        Box box = PlacedLabel.of(frame.label(), frame.labelFrame())
                .bounds(scene.page().localToPage(frame.id()), Affine.IDENTITY)
                .grown(2);
        return scene.connectors().stream()
                .filter(id -> scene.route(id).path().crosses(box))
                .toList();
    }

    public static Node title(String id, RichText words) {
        return TextFit.fitted(Node.of(id, new Content.Text(1, 1))
                .withLabel(Label.FREE.withText(words).withAlign(Label.Align.CENTER)));
    }

    /** With a heading centred above the drawing, or below it. */
    public static Page titled(Page page, String id, RichText title, boolean above) {
        if (title.isEmpty()) {
            return page;
        }
        Box ink = Scene.of(page).inkBounds();
        Point edge = ink.isEmpty() ? Point.ORIGIN : ink.at(0.5, above ? 0 : 1);
        Node text = title(id, title);
        Box box = text.content().box();
        return page.add(
                null,
                List.of(text.withTransform(Transform.at(
                        Math.rint(edge.x() - box.width() / 2),
                        Math.rint(edge.y() + (above ? -box.height() - TITLE_GAP : TITLE_GAP))))));
    }
}
