package pantograph.edit;

import java.util.LinkedHashSet;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import pantograph.edit.shape.Reparenting;
import pantograph.geometry.Box;
import pantograph.model.Node;
import pantograph.model.Page;
import pantograph.scene.Scene;
import pantograph.scene.SceneNode;

/** The rule that a container's fill never hides what has just been placed, nor a shape that reaches in from the next lane. */
final class Uncovering {
    /** Shapes that only touch hide nothing of each other. */
    private static final double EDGE = 1;

    /** For sizes and places. The order is that of {@link #page}, which changes as shapes are uncovered. */
    private final Scene shapes;

    private Page page;

    private Uncovering(Scene shapes) {
        this.shapes = shapes;
        this.page = shapes.page();
    }

    static Page apply(Edit edit) {
        Set<String> placed = edit.placed();
        Set<String> lanes = new LinkedHashSet<>(placed);
        edit.difference().changes().stream()
                .filter(change -> !change.before()
                        .style()
                        .fill()
                        .equals(change.after().style().fill()))
                .forEach(change -> lanes.add(change.id()));
        lanes.removeIf(id -> !edit.after().node(id).isLane());
        if (placed.isEmpty() && lanes.isEmpty()) {
            return edit.after();
        }
        Uncovering uncovering = new Uncovering(edit.shapes());
        for (String id : placed) {
            uncovering.sinkBelowSmallerShapes(id, placed);
            uncovering.reveal(id, placed);
        }
        lanes.stream()
                .flatMap(uncovering::shapesAtTheBorders)
                .distinct()
                .toList()
                .forEach(id -> uncovering.reveal(id, Set.of()));
        return uncovering.page;
    }

    static Page of(Scene scene, Set<String> ids) {
        Uncovering uncovering = new Uncovering(scene);
        ids.forEach(id -> uncovering.reveal(id, ids));
        return uncovering.page;
    }

    private Box inkOf(String id) {
        Box box = shapes.pageBounds(id);
        return Math.min(box.width(), box.height()) > 4 * EDGE ? box.grown(-EDGE) : box;
    }

    /** Whether a node's fill lies on a page area. A pool's fill is only behind its title. */
    private boolean fills(Node node, Box pageArea) {
        return node.content().hasInside()
                && node.style().fill().isVisible()
                && node.content()
                        .artwork()
                        .body()
                        .bounds(shapes.page().localToPage(node.id()))
                        .meets(pageArea);
    }

    /** The visible siblings near a page area, in paint order. */
    private List<Node> siblingsNear(String id, Box pageArea) {
        String parent = page.parentOf(id);
        return Containers.childrenNear(shapes, parent, pageArea).stream()
                .map(SceneNode::id)
                .filter(other -> !other.equals(id) && Objects.equals(page.parentOf(other), parent))
                .sorted(page.paintOrder())
                .map(page::node)
                .toList();
    }

    /** What belongs behind a node: a container, and for a container also a larger shape that it lies on. */
    private boolean isBackground(Node other, String id) {
        if (other.isContainer() || other.isConnector() || !page.node(id).isContainer()) {
            return other.isContainer();
        }
        Box box = shapes.pageBounds(other.id());
        return Containers.areaOf(box) > Containers.areaOf(shapes.pageBounds(id))
                && box.contains(shapes.pageBounds(id).centre());
    }

    /** The shapes of this lane and of its neighbours that stick out of their own. */
    private Stream<String> shapesAtTheBorders(String lane) {
        return Stream.concat(
                        Stream.of(page.node(lane)),
                        siblingsNear(lane, shapes.pageBounds(lane)).stream().filter(Node::isLane))
                .flatMap(holder -> holder.children().stream()
                        .filter(child -> !child.isConnector()
                                && !child.isLane()
                                && !child.marks().locked()
                                && !shapes.pageBounds(holder.id()).contains(shapes.pageBounds(child.id()))))
                .map(Node::id);
    }

    /** At each level of containers, what holds the node goes above what covers it. */
    private void reveal(String id, Set<String> placedWithIt) {
        Box ink = inkOf(id);
        String holder = id;
        while (holder != null && (holder.equals(id) || page.node(holder).isContainer())) {
            String parent = page.parentOf(holder);
            long key = page.keyOf(holder);
            Optional<Node> cover = siblingsNear(holder, ink).stream()
                    .filter(other -> page.keyOf(other.id()) > key
                            && !placedWithIt.contains(other.id())
                            && isBackground(other, id)
                            && fills(other, ink))
                    .reduce((lower, upper) -> upper);
            if (cover.isPresent() && (holder.equals(id) || !wouldHideSomething(holder, cover.get()))) {
                putAbove(holder, cover.get().id());
            } else if (cover.isPresent() && !page.node(id).isLane() && mayHold(parent, id)) {
                // Where two containers reach into each other no order will do, and the shape comes to lie above both.
                putAbove(id, cover.get().id());
            }
            holder = parent;
        }
    }

    private boolean mayHold(@Nullable String parent, String id) {
        return parent == null || !page.node(parent).isContainer() || Containers.holdsCentreOf(shapes, parent, id);
    }

    private boolean wouldHideSomething(String holder, Node cover) {
        Node raised = page.node(holder);
        return siblingsNear(holder, shapes.pageBounds(holder)).stream()
                .filter(other -> !other.isConnector()
                        && page.keyOf(other.id()) > page.keyOf(holder)
                        && page.keyOf(other.id()) <= page.keyOf(cover.id()))
                .flatMap(other -> Stream.concat(Stream.of(other), other.children().stream()))
                .anyMatch(passed -> !passed.isConnector() && fills(raised, inkOf(passed.id())));
    }

    private void putAbove(String id, String other) {
        String parent = page.parentOf(other);
        Node node = Reparenting.seenFrom(page, id, parent);
        Page rest = page.remove(id);
        page = rest.insert(parent, rest.indexOf(other) + 1, List.of(node));
    }

    /** A container that is put down on loose shapes or connectors goes under them, but not under its background. */
    private void sinkBelowSmallerShapes(String id, Set<String> placedWithIt) {
        if (!page.node(id).isContainer()) {
            return;
        }
        int index = page.indexOf(id);
        int target = index;
        List<Node> near = siblingsNear(id, inkOf(id));
        for (int i = near.size() - 1; i >= 0; i--) {
            Node other = near.get(i);
            if (page.indexOf(other.id()) < index) {
                if (isBackground(other, id) || placedWithIt.contains(other.id())) {
                    break;
                }
                target = fills(page.node(id), shapes.pageBounds(other.id())) ? page.indexOf(other.id()) : target;
            }
        }
        if (target != index) {
            page = page.remove(id).insert(page.parentOf(id), target, List.of(page.node(id)));
        }
    }
}
