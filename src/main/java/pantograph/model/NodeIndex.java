package pantograph.model;

import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.pcollections.HashTreePMap;
import org.pcollections.PMap;
import pantograph.geometry.RefusedException;

/**
 * Where each id of a page is. A plain map, built at load and never changed, holds the bulk; a persistent map holds
 * what has moved since. That is several times smaller and quicker to build than one persistent map.
 */
final class NodeIndex {
    /** The parent, null at the top, and the key among its children. */
    record Place(@Nullable String parent, long key) {}

    private static final Place GONE = new Place(null, Long.MIN_VALUE);
    private static final int FEW = 1024;

    static final NodeIndex EMPTY = new NodeIndex(Map.of(), HashTreePMap.empty());

    private final Map<String, Place> bulk;
    private final PMap<String, Place> recent;

    private NodeIndex(Map<String, Place> bulk, PMap<String, Place> recent) {
        this.bulk = bulk;
        this.recent = recent;
    }

    @Nullable
    Place find(String id) {
        Place place = recent.get(id);
        if (place == null) {
            return bulk.get(id);
        }
        return place.equals(GONE) ? null : place;
    }

    /** Follows a change to the children of {@code parent}, which has {@code depth} ancestors counting itself. */
    NodeIndex updated(@Nullable String parent, int depth, KeyedList<Node> before, KeyedList<Node> after) {
        Changes changes = new Changes();
        changes.collect(parent, depth, before, after);
        Map<String, Place> moved = changes.arrived;
        for (String id : moved.keySet()) {
            if (find(id) != null && !changes.left.contains(id)) {
                throw repeated(id);
            }
        }
        changes.left.forEach(id -> moved.putIfAbsent(id, GONE));
        if (moved.isEmpty()) {
            return this;
        }
        if (recent.size() + moved.size() <= Math.max(FEW, bulk.size() / 4)) {
            return new NodeIndex(bulk, recent.plusAll(moved));
        }
        recent.forEach(moved::putIfAbsent);
        bulk.forEach(moved::putIfAbsent);
        moved.values().removeIf(GONE::equals);
        return new NodeIndex(moved, HashTreePMap.empty());
    }

    private static IllegalArgumentException repeated(String id) {
        return new IllegalArgumentException("the id " + id + " is on the page twice");
    }

    private static final class Changes {
        final Set<String> left = new HashSet<>();
        final Map<String, Place> arrived = new HashMap<>();

        void collect(@Nullable String parent, int depth, KeyedList<Node> before, KeyedList<Node> after) {
            if (depth >= Page.DEEPEST_NESTING && !after.isEmpty()) {
                throw new RefusedException(
                        "Shapes cannot be nested more than " + Page.DEEPEST_NESTING + " levels deep.");
            }
            before.compareTo(after, (key, old, fresh) -> {
                if (old != null && fresh != null && old.id().equals(fresh.id())) {
                    collect(old.id(), depth + 1, old.children(), fresh.children());
                    return;
                }
                if (old != null) {
                    old.forEachInTree(node -> left.add(node.id()));
                }
                if (fresh != null) {
                    if (arrived.put(fresh.id(), new Place(parent, key)) != null) {
                        throw repeated(fresh.id());
                    }
                    if (fresh.hasChildren()) {
                        collect(fresh.id(), depth + 1, KeyedList.empty(), fresh.children());
                    }
                }
            });
        }
    }
}
