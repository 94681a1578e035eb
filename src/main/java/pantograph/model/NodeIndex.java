package pantograph.model;

import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.pcollections.HashTreePMap;
import org.pcollections.PMap;
import pantograph.geometry.RefusedException;

/**
 * Where each id of a page is. A flat hash table, built at load and never changed, holds the bulk; a persistent map
 * holds what has moved since. That is a quarter of the size of one persistent map, and much quicker to build.
 */
final class NodeIndex {
    /** The parent, null at the top, and the key among its children. */
    record Place(@Nullable String parent, long key) {}

    private static final Place GONE = new Place(null, Long.MIN_VALUE);
    private static final int FEW = 1024;

    private final Table bulk;
    private final PMap<String, Place> recent;

    private NodeIndex(Table bulk, PMap<String, Place> recent) {
        this.bulk = bulk;
        this.recent = recent;
    }

    static NodeIndex of(KeyedList<Node> topLevel) {
        Table table = new Table(count(topLevel, 0));
        table.addAll(null, topLevel);
        return new NodeIndex(table, HashTreePMap.empty());
    }

    private static int count(KeyedList<Node> nodes, int depth) {
        checkDepth(depth, nodes);
        int count = nodes.size();
        for (Node node : nodes) {
            count += node.hasChildren() ? count(node.children(), depth + 1) : 0;
        }
        return count;
    }

    private static void checkDepth(int depth, KeyedList<Node> nodes) {
        if (depth >= Page.DEEPEST_NESTING && !nodes.isEmpty()) {
            throw new RefusedException("Shapes cannot be nested more than " + Page.DEEPEST_NESTING + " levels deep.");
        }
    }

    @Nullable
    Place find(String id) {
        Place place = recent.isEmpty() ? null : recent.get(id);
        if (place == null) {
            return bulk.find(id);
        }
        return place.key == GONE.key ? null : place;
    }

    /**
     * Follows a change to the children of {@code parent}, which has {@code depth} ancestors counting itself. Empty if
     * so much has moved that a new index is the better way.
     */
    Optional<NodeIndex> updated(@Nullable String parent, int depth, KeyedList<Node> before, KeyedList<Node> after) {
        Changes changes = new Changes();
        changes.collect(parent, depth, before, after);
        Map<String, Place> moved = changes.arrived;
        if (moved.isEmpty() && changes.left.isEmpty()) {
            return Optional.of(this);
        }
        if (recent.size() + moved.size() + changes.left.size() > Math.max(FEW, bulk.size / 8)) {
            return Optional.empty();
        }
        for (String id : moved.keySet()) {
            if (find(id) != null && !changes.left.contains(id)) {
                throw repeated(id);
            }
        }
        changes.left.forEach(id -> moved.putIfAbsent(id, GONE));
        return Optional.of(new NodeIndex(bulk, recent.plusAll(moved)));
    }

    private static IllegalArgumentException repeated(String id) {
        return new IllegalArgumentException("the id " + id + " is on the page twice");
    }

    private static final class Changes {
        final Set<String> left = new HashSet<>();
        final Map<String, Place> arrived = new HashMap<>();

        void collect(@Nullable String parent, int depth, KeyedList<Node> before, KeyedList<Node> after) {
            checkDepth(depth, after);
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
                    collect(fresh.id(), depth + 1, KeyedList.empty(), fresh.children());
                }
            });
        }
    }

    /** Open addressing, with no object for an entry. */
    private static final class Table {
        private final int size;
        private final @Nullable String[] ids;
        private final @Nullable String[] parents;
        private final long[] keys;

        Table(int size) {
            this.size = size;
            ids = new String[size + size / 2 + 1];
            parents = new String[ids.length];
            keys = new long[ids.length];
        }

        void addAll(@Nullable String parent, KeyedList<Node> nodes) {
            nodes.forEachKeyed((key, node) -> {
                int slot = slotOf(node.id());
                if (ids[slot] != null) {
                    throw repeated(node.id());
                }
                ids[slot] = node.id();
                parents[slot] = parent;
                keys[slot] = key;
                if (node.hasChildren()) {
                    addAll(node.id(), node.children());
                }
            });
        }

        /** Counted ids such as "s1", "s2" have neighbouring hash codes, which the multiplication scatters. */
        private int slotOf(String id) {
            int slot = (int) ((Integer.toUnsignedLong(id.hashCode() * 0x9e3779b9) * ids.length) >>> 32);
            while (ids[slot] != null && !id.equals(ids[slot])) {
                slot = slot + 1 == ids.length ? 0 : slot + 1;
            }
            return slot;
        }

        @Nullable
        Place find(String id) {
            int slot = slotOf(id);
            return ids[slot] == null ? null : new Place(parents[slot], keys[slot]);
        }
    }
}
