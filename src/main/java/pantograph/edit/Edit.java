package pantograph.edit;

import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import pantograph.model.Connector;
import pantograph.model.Node;
import pantograph.model.Page;
import pantograph.model.Sharing;
import pantograph.scene.Scene;

/** An edit of one page, as the {@link Rules} see it. What is costly to know is worked out when it is first asked for. */
final class Edit {
    private final Scene scene;
    private final Page after;
    private final Difference difference;
    private Scene shapes;
    private @Nullable Set<String> placed;

    Edit(Scene before, Page after) {
        this(before, after, before);
    }

    private Edit(Scene before, Page after, Scene shapes) {
        this.scene = before;
        this.after = after;
        this.shapes = shapes;
        this.difference = new Difference(before.page(), after);
    }

    /** The same edit, carried further. */
    Edit then(Page further) {
        return Sharing.same(further, after) ? this : new Edit(scene, further, shapes);
    }

    Scene sceneBefore() {
        return scene;
    }

    Page before() {
        return scene.page();
    }

    Page after() {
        return after;
    }

    Difference difference() {
        return difference;
    }

    /** The shapes as they are after the edit. Its routes are the old ones. */
    Scene shapes() {
        if (!Sharing.same(shapes.page(), after)) {
            shapes = shapes.withShapesOf(after);
        }
        return shapes;
    }

    boolean involvesContainers() {
        return scene.hasContainers()
                || difference.changes().stream()
                        .anyMatch(change -> change.after().isContainer())
                || difference.added().stream().anyMatch(Edit::holdsContainer);
    }

    private static boolean holdsContainer(Node node) {
        return node.isContainer() || node.children().stream().anyMatch(Edit::holdsContainer);
    }

    /** The shapes and groups that the edit has put somewhere: moved, resized or added. Grouping puts nothing anywhere. */
    Set<String> placed() {
        if (placed == null) {
            Stream<Node> moved = difference.changes().stream()
                    .filter(Difference.Change::moved)
                    .map(Difference.Change::after);
            Stream<Node> added = difference.added().stream()
                    .filter(node -> !node.isGroup()
                            || node.children().stream().noneMatch(child -> before().contains(child.id())));
            placed = Stream.concat(moved, added)
                    .filter(node -> !node.isConnector() && !node.isLayer())
                    .map(Node::id)
                    .collect(Collectors.toCollection(LinkedHashSet::new));
        }
        return placed;
    }

    /** The connectors that were bound to one of these nodes, or to one under it, and are still there; in paint order. */
    List<String> connectorsOn(List<Node> trees, Predicate<Connector> wanted) {
        Set<String> ids = trees.stream().map(Node::id).collect(Collectors.toSet());
        Selection holders = new Selection(ids, null, null, null);
        // A tree may be far larger than the number of connectors.
        Stream<String> candidates = trees.stream().anyMatch(Node::hasChildren)
                ? scene.connectors().stream()
                : ids.stream().flatMap(id -> scene.connectorsOn(id).stream()).distinct();
        return candidates
                .filter(after::contains)
                .filter(id -> {
                    Connector connector = after.node(id).connector();
                    return wanted.test(connector)
                            && connector.targets().stream().allMatch(after::contains)
                            && connector.targets().stream().anyMatch(target -> holders.covers(after, target));
                })
                .sorted(after.paintOrder())
                .toList();
    }
}
