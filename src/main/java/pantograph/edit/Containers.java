package pantograph.edit;

import static java.util.Objects.requireNonNull;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import pantograph.edit.shape.Reparenting;
import pantograph.geometry.Affine;
import pantograph.geometry.Box;
import pantograph.geometry.Point;
import pantograph.model.Node;
import pantograph.model.Page;
import pantograph.scene.Scene;
import pantograph.scene.SceneNode;

/** Frames and lanes adopt what is put in them, and release what is taken out. Plain groups do neither. */
public final class Containers {
    private Containers() {}

    /** The nearest node, starting at {@code id}, that is not a container. */
    static @Nullable String outside(Page page, @Nullable String id) {
        return id != null && page.node(id).isContainer() ? outside(page, page.parentOf(id)) : id;
    }

    /** The parent that a node should have where it now lies. */
    static @Nullable String homeOf(Scene scene, String id, Predicate<String> excluded) {
        Node node = scene.page().node(id);
        return homeFor(
                scene,
                scene.page().parentOf(id),
                new Guest(
                        scene.pageBounds(id),
                        node.isLane(),
                        node.isLane() && !node.content().isPool(),
                        excluded));
    }

    /** The parent for something with this page box that is now under {@code parent}. */
    public static @Nullable String homeFor(
            Scene scene, @Nullable String parent, Box pageBox, Set<String> excluded, boolean isLane) {
        return homeFor(scene, parent, new Guest(pageBox, isLane, false, excluded::contains));
    }

    /** What looks for a home. Only a smaller thing goes into a container, except that a pool takes a lane of any size. */
    private record Guest(Box pageBox, boolean isLane, boolean fitsAnyPool, Predicate<String> excluded) {}

    private static @Nullable String homeFor(Scene scene, @Nullable String parent, Guest guest) {
        Page page = scene.page();
        String home = guest.pageBox.isEmpty() ? parent : innermost(scene, outside(page, parent), guest);
        // A lane that is dropped on another goes beside it.
        return guest.isLane && home != null && page.node(home).isLane() && !Pools.takesLanes(page, home)
                ? page.parentOf(home)
                : home;
    }

    private static @Nullable String innermost(Scene scene, @Nullable String parent, Guest guest) {
        Page page = scene.page();
        Point centre =
                page.localToPage(parent).inverse().orElse(Affine.IDENTITY).map(guest.pageBox.centre());
        List<SceneNode> near = scene.node(parent)
                .childrenMeeting(Box.around(centre, 0), child -> child.node().isContainer());
        for (int i = near.size() - 1; i >= 0; i--) {
            SceneNode child = near.get(i);
            if (!child.node().marks().locked()
                    && !guest.excluded.test(child.id())
                    && holds(child, child.localToParent(), centre)
                    && (areaOf(scene.pageBounds(child.id())) > areaOf(guest.pageBox)
                            || (guest.fitsAnyPool && child.node().content().isPool()))) {
                return innermost(scene, child.id(), guest);
            }
        }
        return parent;
    }

    static double areaOf(Box box) {
        return box.width() * box.height();
    }

    private static boolean holds(SceneNode container, Affine localToSpace, Point point) {
        return localToSpace
                .inverse()
                .filter(toLocal -> container.localBounds().contains(toLocal.map(point)))
                .isPresent();
    }

    static boolean holdsCentreOf(Scene scene, String container, String id) {
        return holds(
                scene.node(container),
                scene.page().localToPage(container),
                scene.pageBounds(id).centre());
    }

    /** The visible children that may have ink in a page area, in paint order. */
    static List<SceneNode> childrenNear(Scene scene, @Nullable String parent, Box pageArea) {
        return scene.page()
                .localToPage(parent)
                .inverse()
                .map(toLocal -> scene.node(parent).childrenMeeting(toLocal.map(pageArea)))
                .orElse(List.of());
    }

    /** With each node under its new parent: on top, but a container at the back, where it hides no connector. */
    static Page moved(Page start, Map<String, Optional<String>> homes) {
        Map<Optional<String>, List<String>> byHome = homes.keySet().stream()
                .sorted(start.paintOrder())
                .collect(Collectors.groupingBy(
                        id -> requireNonNull(homes.get(id)), LinkedHashMap::new, Collectors.toList()));
        Page page = start;
        for (Map.Entry<Optional<String>, List<String>> entry : byHome.entrySet()) {
            page = moved(page, entry.getValue(), entry.getKey().orElse(null));
        }
        return page;
    }

    private static Page moved(Page page, List<String> wanted, @Nullable String home) {
        Set<String> ids = Selection.of(
                        page,
                        wanted.stream().filter(id -> !page.isWithin(home, id)).toList())
                .ids();
        List<Node> nodes =
                ids.stream().map(id -> Reparenting.seenFrom(page, id, home)).toList();
        return page.removeAll(ids)
                .insert(home, 0, nodes.stream().filter(Node::isContainer).toList())
                .add(home, nodes.stream().filter(node -> !node.isContainer()).toList());
    }

    /** @deprecated {@link Rules#settled} does this for whatever an edit has moved. */
    @Deprecated
    public static Outcome settled(Scene scene, Selection selection) {
        Set<String> shapes = selection.ids().stream()
                .filter(id -> !scene.page().node(id).isConnector())
                .collect(Collectors.toSet());
        Edit edit = new Edit(scene, scene.page());
        Page page = ConnectorHomes.apply(edit.then(Adoption.of(edit, shapes)));
        return new Outcome(page, selection.rescoped(page));
    }

    /** @deprecated {@link Rules#settled} does this for each new container. */
    @Deprecated
    public static Outcome enclosing(Scene scene, String container) {
        return Outcome.selecting(Enclosure.by(scene, container), List.of(container));
    }
}
