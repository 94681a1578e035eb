package pantograph.scene;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import pantograph.geometry.Affine;
import pantograph.geometry.Box;
import pantograph.model.Connector;
import pantograph.model.Content;
import pantograph.model.Parts;
import pantograph.model.link.End;
import pantograph.route.Obstacles;
import pantograph.route.Request;
import pantograph.route.Terminal;
import pantograph.text.PlacedLabel;

/**
 * The shapes in one connector's way. Lines and connectors may be crossed, and so may a lane, or a shape that one of
 * the ends is inside; but not its title.
 */
final class ShapeObstacles implements Obstacles {
    private final Scene scene;
    private final Affine spaceToPage;
    private final Affine pageToSpace;
    private final List<String> targets;
    private final List<Terminal> ends;
    private Box searched = Box.EMPTY;
    private Found last = new Found(Box.EMPTY, List.of(), List.of());

    ShapeObstacles(Scene scene, Affine spaceToPage, Affine pageToSpace, Connector connector, Request request) {
        this.scene = scene;
        this.spaceToPage = spaceToPage;
        this.pageToSpace = pageToSpace;
        this.targets = Stream.of(connector.from(), connector.to())
                .map(end -> isOnTable(end) ? end.node() : end.path())
                .toList();
        this.ends = List.of(request.from(), request.to());
    }

    /** A box around every area that has been asked about. */
    Box searched() {
        return searched;
    }

    private boolean isOnTable(End end) {
        String id = end.node();
        return id != null
                && scene.page().contains(id)
                && scene.page().node(id).content().hasRows();
    }

    @Override
    public List<Box> meeting(Box area) {
        return look(area).blocking;
    }

    @Override
    public List<Box> entered(Box area) {
        return look(area).entered;
    }

    private record Found(Box area, List<Box> blocking, List<Box> entered) {}

    private Found look(Box area) {
        if (!last.area.equals(area)) {
            searched = searched.union(area);
            last = new Found(area, new ArrayList<>(), new ArrayList<>());
            collect(scene.root(), "", Affine.IDENTITY, spaceToPage.map(area), last);
        }
        return last;
    }

    /** {@code owners} is the path to the node whose parts these are, with a last slash; else empty. */
    private void collect(SceneNode parent, String owners, Affine parentToPage, Box pageArea, Found found) {
        Affine pageToParent = parentToPage.inverse().orElse(null);
        if (pageToParent == null) {
            return;
        }
        for (SceneNode child : parent.childrenMeeting(
                pageToParent.map(pageArea), node -> !node.node().isConnector())) {
            boolean isEnd = targets.contains(owners.isEmpty() ? child.id() : owners + child.id());
            Affine localToPage = parentToPage.times(child.localToParent());
            if (!isEnd && isSolid(child.node().content()) && reaches(child, parentToPage, pageToParent, pageArea)) {
                Box box = boxOf(child, localToPage);
                if (box.meets(found.area)) {
                    boolean open =
                            holdsAnEnd(child, localToPage) || child.node().isLane();
                    (open ? found.entered : found.blocking).add(box);
                    if (open && child.node().isContainer()) {
                        Stream.of(textOf(child, localToPage))
                                .filter(title -> title.meets(found.area))
                                .forEach(found.blocking::add);
                    }
                }
            }
            if (!child.children().isEmpty()
                    && !child.node().content().hasRows()
                    && (!isEnd || child.node().isContainer())) {
                collect(
                        child,
                        child.parts() == null ? owners : owners + child.id() + Parts.SEPARATOR,
                        localToPage,
                        pageArea,
                        found);
            }
        }
    }

    /**
     * An exact test, along the axes of both the page and the parent. The index has slack that depends on other nodes,
     * and what a route finds must not.
     */
    private static boolean reaches(SceneNode shape, Affine parentToPage, Affine pageToParent, Box pageArea) {
        Box local = shape.localBounds();
        for (PlacedLabel label : shape.labels().values()) {
            local = local.union(label.reach());
        }
        Box inParent = shape.localToParent().map(local);
        return inParent.meets(pageToParent.map(pageArea))
                && parentToPage.map(inParent).meets(pageArea);
    }

    private static boolean isSolid(Content content) {
        return content.hasRows() || (content.hasInside() && !content.isOpenPath());
    }

    private boolean holdsAnEnd(SceneNode shape, Affine localToPage) {
        Affine localToSpace = localToPage.then(pageToSpace);
        Box box = shape.bounds(localToSpace);
        for (Terminal end : ends) {
            boolean isPoint = end.box().longerSide() == 0;
            if (isPoint
                    ? box.grown(Obstacles.LEAST_CLEARANCE).contains(end.anchor())
                    : box.contains(end.anchor())
                            && shape.outline().mapped(localToSpace).contains(end.anchor())) {
                return true;
            }
        }
        return false;
    }

    /** With its caption. */
    private Box boxOf(SceneNode shape, Affine localToPage) {
        return shape.bounds(localToPage.then(pageToSpace)).union(textOf(shape, localToPage));
    }

    private Box textOf(SceneNode shape, Affine localToPage) {
        Box box = Box.EMPTY;
        for (PlacedLabel label : shape.labels().values()) {
            box = box.union(label.bounds(localToPage, pageToSpace));
        }
        return box;
    }
}
