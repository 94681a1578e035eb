package pantograph.tool.snap;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import pantograph.geometry.Affine;
import pantograph.geometry.Box;
import pantograph.geometry.Point;
import pantograph.model.Node;
import pantograph.model.PageSetup;
import pantograph.scene.Scene;
import pantograph.scene.SceneNode;
import pantograph.tool.Plane;

/** The boxes, in a plane, of the shapes that a dragged thing can line up with: those in view at its own level and above. */
final class Neighbours {
    /** In a crowded view only those nearer to the dragged thing count, or every position would be a match. */
    private static final int MOST = 300;

    private final Scene scene;
    private final Plane plane;
    private final @Nullable String scope;
    private final Set<String> dragged;
    private final Set<String> holders = new HashSet<>();
    private final Map<String, Box> bounds = new HashMap<>();

    Neighbours(Scene scene, @Nullable String scope, Set<String> dragged, Plane plane) {
        this.plane = plane;
        this.scene = scene;
        this.scope = scope;
        this.dragged = dragged;
        // A group's box follows what is dragged in it, but a shape's own box does not.
        dragged.stream()
                .map(scene.page()::parentOf)
                .distinct()
                .forEach(parent -> scene.page().chain(parent).stream()
                        .filter(Node::isGroup)
                        .forEach(group -> holders.add(group.id())));
    }

    List<Box> around(Box moving, Box view) {
        // Outwards from the dragged thing, so that a crowded view is never searched whole.
        Point centre = view.nearest(plane.planeToPage().map(moving.centre()));
        List<String> found = List.of();
        for (double range = view.longerSide() / 256;
                range <= view.longerSide() && found.size() <= MOST / 4;
                range *= 2) {
            found = find(view.intersection(Box.around(centre, range)));
        }
        List<Box> boxes = new ArrayList<>();
        found.stream()
                .limit(MOST)
                .map(id -> bounds.computeIfAbsent(id, this::boundsOf))
                .filter(box -> !box.isEmpty())
                .forEach(boxes::add);
        PageSetup.Paper paper = scene.page().setup().paper();
        if (paper != null && !plane.own()) {
            boxes.add(paper.box());
        }
        return boxes;
    }

    /** Empty for what is outside a group's plane, whose box would line up with nothing that can be seen. */
    private Box boundsOf(String id) {
        return plane.own() && !scene.page().isWithin(id, scope)
                ? Box.EMPTY
                : scene.node(id).bounds(plane.pageToPlane().times(scene.page().localToPage(id)));
    }

    private List<String> find(Box pageArea) {
        List<String> found = new ArrayList<>();
        collect(scene.root(), Affine.IDENTITY, pageArea, found);
        return found;
    }

    private void collect(SceneNode parent, Affine parentToPage, Box pageArea, List<String> found) {
        Box localArea =
                parentToPage.inverse().map(toLocal -> toLocal.map(pageArea)).orElse(Box.EMPTY);
        for (SceneNode child : parent.childrenMeeting(localArea)) {
            boolean entered = child.node().isLayer()
                    || (child.node().isContainer() && !dragged.contains(child.id()))
                    || (scope != null && scene.page().isWithin(scope, child.id()));
            if (entered) {
                collect(child, parentToPage.times(child.localToParent()), pageArea, found);
            }
            if (!dragged.contains(child.id())
                    && !holders.contains(child.id())
                    && !child.node().isConnector()
                    && !child.node().isDimension()
                    && !(entered && child.node().isGroup())) {
                found.add(child.id());
            }
        }
    }
}
