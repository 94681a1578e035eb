package pantograph.scene;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.List;
import pantograph.geometry.Affine;
import pantograph.geometry.Box;
import pantograph.geometry.Point;
import pantograph.geometry.path.Outline;
import pantograph.model.Content;
import pantograph.model.Node;
import pantograph.model.Sharing;
import pantograph.route.Route;
import pantograph.route.Wire;

/** What a connector's label should keep off, apart from other labels of connectors. It is in the connector's space. */
final class Clutter {
    // What it costs to lie on each.
    private static final double TEXT = 500;
    private static final double SHAPE = 400;
    private static final double LINE = 250;
    private static final double BORDER = 180;

    /** The share of that for coming close. */
    private static final double NEAR_MISS = 0.04;

    private static final double TOUCHING = 1 + 1e-4;
    private static final double CLOSE = 4 + 1e-4;
    private static final int MOST_MARKS = 400;

    private record Mark(Outline outline, Box box, boolean solid, double cost) {
        boolean meets(Box area) {
            return box.meets(area) && (outline.crosses(area) || (solid && outline.contains(area.centre())));
        }
    }

    private final List<Mark> marks = new ArrayList<>();

    Clutter() {}

    /** Of all that reaches into an area. */
    Clutter(Scene scene, String connector, Affine localToPage, Box area) {
        Affine pageToLocal = localToPage.inverse().orElseThrow();
        SceneNode own = scene.node(connector);
        Route route = requireNonNull(own.route());
        List<String> ends = own.node().connector().targets();
        scene.forEachMeeting(localToPage.map(area), (node, nodeToPage) -> {
            Affine toLocal = nodeToPage.then(pageToLocal);
            Wire wire = node.wire();
            if (wire != null) {
                addLines(
                        Sharing.same(node, own)
                                ? Outline.EMPTY
                                : wire.artwork().lines().mapped(toLocal),
                        LINE,
                        area);
                addLines(wire.heads().mapped(toLocal), LINE, area);
            } else if (!node.node().isGroup()) {
                Outline outline = node.outline().mapped(toLocal);
                boolean holds = !ends.contains(node.id())
                        && (outline.contains(route.tip(true)) || outline.contains(route.tip(false)));
                addShape(node.node(), outline, holds, area);
                node.labels()
                        .values()
                        .forEach(label ->
                                add(Outline.rectangle(label.bounds(nodeToPage, pageToLocal), 0), true, TEXT, area));
            }
        });
    }

    private void addShape(Node shape, Outline outline, boolean holdsAnEnd, Box area) {
        Content content = shape.content();
        if (holdsAnEnd || shape.isContainer() || !content.hasInside() || content.isOpenPath()) {
            addLines(outline, BORDER, area);
        } else if (!content.isFreeText()) {
            add(outline, true, SHAPE, area);
        }
    }

    private void addLines(Outline lines, double cost, Box area) {
        add(lines, false, cost, area);
    }

    private void add(Outline outline, boolean solid, double cost, Box area) {
        Mark mark = new Mark(outline, outline.bounds(), solid, cost);
        if (marks.size() <= MOST_MARKS && mark.meets(area)) {
            marks.add(mark);
        }
    }

    /** Whether there is so much that no place would be clear. */
    boolean isHopeless() {
        return marks.size() > MOST_MARKS;
    }

    double costOf(Box text) {
        Box close = text.grown(CLOSE);
        double cost = 0;
        for (Mark mark : marks) {
            if (mark.meets(close)) {
                cost += Math.rint(mark.meets(text.grown(TOUCHING)) ? mark.cost : mark.cost * NEAR_MISS);
            }
        }
        return cost;
    }

    boolean hasLineAt(Point point) {
        return marks.stream().anyMatch(mark -> mark.cost == LINE && mark.meets(Box.around(point, TOUCHING)));
    }
}
