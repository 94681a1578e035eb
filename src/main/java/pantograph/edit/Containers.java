package pantograph.edit;

import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import pantograph.edit.shape.Reparenting;
import pantograph.geometry.Affine;
import pantograph.geometry.Box;
import pantograph.geometry.Point;
import pantograph.model.Node;
import pantograph.model.Page;
import pantograph.model.Sharing;
import pantograph.scene.Marquee;
import pantograph.scene.Scene;
import pantograph.scene.SceneNode;

/** Frames and lanes adopt what is put in them, and release what is taken out. Plain groups do neither. */
public final class Containers {
    private Containers() {}

    /** The nearest node, starting at {@code id}, that is not a container. */
    static @Nullable String outside(Page page, @Nullable String id) {
        return id != null && page.node(id).isContainer() ? outside(page, page.parentOf(id)) : id;
    }

    /** The parent for something with this page box that is now under {@code parent}. */
    public static @Nullable String homeFor(
            Scene scene, @Nullable String parent, Box pageBox, Set<String> excluded, boolean isLane) {
        Page page = scene.page();
        String home = pageBox.isEmpty() ? parent : innermost(scene, outside(page, parent), pageBox, excluded);
        // A lane that is dropped on another goes beside it.
        return isLane && home != null && page.node(home).isLane() && !Pools.takesLanes(page, home)
                ? page.parentOf(home)
                : home;
    }

    private static @Nullable String innermost(Scene scene, @Nullable String parent, Box pageBox, Set<String> excluded) {
        Point centre = scene.page()
                .localToPage(parent)
                .inverse()
                .orElse(Affine.IDENTITY)
                .map(pageBox.centre());
        List<SceneNode> near = scene.node(parent)
                .childrenMeeting(Box.around(centre, 0), child -> child.node().isContainer());
        for (int i = near.size() - 1; i >= 0; i--) {
            SceneNode child = near.get(i);
            if (!child.node().marks().locked() && !excluded.contains(child.id())) {
                Box room = scene.pageBounds(child.id());
                boolean around = child.localToParent()
                        .inverse()
                        .filter(toLocal -> child.localBounds().contains(toLocal.map(centre)))
                        .isPresent();
                if (around && room.width() * room.height() > pageBox.width() * pageBox.height()) {
                    return innermost(scene, child.id(), pageBox, excluded);
                }
            }
        }
        return parent;
    }

    /** Gives each selected shape the parent that it now lies in. */
    public static Outcome settled(Scene scene, Selection selection) {
        Page page = scene.page();
        Set<String> connectors = new HashSet<>();
        for (String id : selection.ids()) {
            String parent = page.parentOf(id);
            String home = page.node(id).isConnector()
                    ? parent
                    : homeFor(
                            scene,
                            parent,
                            scene.pageBounds(id),
                            selection.ids(),
                            page.node(id).isLane());
            if (!Objects.equals(home, parent)) {
                Node moved = Reparenting.seenFrom(page, id, home);
                page = page.remove(id);
                page = page.insert(
                        home, moved.isContainer() ? 0 : page.childrenOf(home).size(), List.of(moved));
                moved.forEachInTree(node -> connectors.addAll(scene.connectorsOn(node.id())));
            }
        }
        page = Links.rehomed(page, connectors);
        return new Outcome(page, Sharing.same(page, scene.page()) ? selection : selection.rescoped(page));
    }

    /** A new container takes in the siblings that it encloses. */
    public static Outcome enclosing(Scene scene, String container) {
        Page page = scene.page();
        String parent = page.parentOf(container);
        Affine pageToContainer = page.localToPage(container).inverse().orElse(Affine.IDENTITY);
        List<String> inside = new Marquee(pageToContainer, scene.node(container).localBounds(), false)
                .select(scene, parent).stream()
                        .filter(id -> !page.node(id).isLane()
                                || !page.node(container).isLane()
                                || Pools.takesLanes(page, container))
                        .filter(id -> !id.equals(container) && Objects.equals(page.parentOf(id), parent))
                        .toList();
        return Outcome.selecting(
                inside.isEmpty()
                        ? page
                        : Structure.reparent(page, Selection.of(page, inside), container, 0)
                                .page(),
                List.of(container));
    }
}
