package pantograph.model;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.NoSuchElementException;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;
import pantograph.geometry.Affine;

/** One tree of nodes, with an index by id. Where a parent's id is asked for, null means the page itself. */
public final class Page {
    /** Keeps every recursive walk far from the end of the stack. */
    public static final int DEEPEST_NESTING = 200;

    private final PageSetup setup;
    private final KeyedList<Node> children;
    private final NodeIndex index;

    private final Resources resources;

    private Page(PageSetup setup, KeyedList<Node> children, NodeIndex index, Resources resources) {
        this.resources = resources;
        this.setup = setup;
        this.children = children;
        this.index = index;
    }

    public static Page of(PageSetup setup, List<Node> nodes) {
        KeyedList<Node> children = KeyedList.of(nodes);
        return new Page(setup, children, NodeIndex.of(children), Resources.NONE);
    }

    public String id() {
        return setup.id();
    }

    public PageSetup setup() {
        return setup;
    }

    public Page withSetup(PageSetup changed) {
        return new Page(changed, children, index, resources);
    }

    public Page withDrafting(Drafting changed) {
        return withSetup(setup.withDrafting(changed));
    }

    /** Those of its document. A page carries them so that it can be shown, and edited, by itself. */
    public Resources resources() {
        return resources;
    }

    public Page withResources(Resources changed) {
        return Sharing.same(changed, resources) ? this : new Page(setup, children, index, changed);
    }

    /** With other nodes in place of all. A {@link KeyedList} keeps its keys, so what it shares with the old ones stays shared. */
    public Page withNodes(List<Node> nodes) {
        return withChildren(null, nodes instanceof KeyedList<Node> keyed ? keyed : KeyedList.of(nodes));
    }

    /** With a change applied to every node. What it leaves equal stays shared. */
    public Page mapNodes(UnaryOperator<Node> change) {
        KeyedList<Node> changed = mapped(children, change);
        return Sharing.same(changed, children) ? this : withChildren(null, changed);
    }

    private static KeyedList<Node> mapped(KeyedList<Node> nodes, UnaryOperator<Node> change) {
        boolean[] any = {false};
        KeyedList<Node> changed = nodes.map((key, node) -> {
            KeyedList<Node> inner = node.hasChildren() ? mapped(node.children(), change) : node.children();
            Node fresh = change.apply(Sharing.same(inner, node.children()) ? node : node.withChildren(inner));
            boolean same = Sharing.same(fresh.children(), node.children()) && fresh.equals(node);
            any[0] |= !same;
            return same ? node : fresh;
        });
        return any[0] ? changed : nodes;
    }

    /** In paint order, last on top. */
    public KeyedList<Node> children() {
        return children;
    }

    public KeyedList<Node> childrenOf(@Nullable String parent) {
        return parent == null ? children : node(parent).children();
    }

    /** Of the nodes at any depth, in paint order. */
    public List<String> idsWhere(Predicate<Node> wanted) {
        List<String> ids = new ArrayList<>();
        children.forEach(top -> top.forEachInTree(node -> {
            if (wanted.test(node)) {
                ids.add(node.id());
            }
        }));
        return ids;
    }

    public boolean contains(String id) {
        return index.find(id) != null;
    }

    public Node node(String id) {
        NodeIndex.Place place = place(id);
        return childrenOf(place.parent()).byKey(place.key());
    }

    public @Nullable String parentOf(String id) {
        return place(id).parent();
    }

    /** The node's key among its siblings; a larger one paints later. */
    public long keyOf(String id) {
        return place(id).key();
    }

    public int indexOf(String id) {
        return childrenOf(parentOf(id)).indexOfKey(keyOf(id));
    }

    /** The node's ancestors, outermost first, and then the node. */
    public List<Node> chain(@Nullable String id) {
        if (id == null) {
            return new ArrayList<>();
        }
        NodeIndex.Place place = place(id);
        List<Node> chain = chain(place.parent());
        chain.add((chain.isEmpty() ? children : chain.get(chain.size() - 1).children()).byKey(place.key()));
        return chain;
    }

    /** Whether {@code id} is {@code ancestor} or lies under it. */
    public boolean isWithin(@Nullable String id, @Nullable String ancestor) {
        return Objects.equals(id, ancestor) || (id != null && isWithin(parentOf(id), ancestor));
    }

    /** Whether the node or one of its ancestors is locked. The page itself never is. */
    public boolean isLocked(@Nullable String id) {
        for (Node node : chain(id)) {
            if (node.marks().locked()) {
                return true;
            }
        }
        return false;
    }

    public Affine localToPage(@Nullable String id) {
        Affine matrix = Affine.IDENTITY;
        for (Node node : id == null ? List.<Node>of() : chain(id)) {
            matrix = matrix.times(node.transform().matrix());
        }
        return matrix;
    }

    public Affine parentToPage(String id) {
        return localToPage(parentOf(id));
    }

    public Comparator<String> paintOrder() {
        return (first, second) -> Objects.equals(parentOf(first), parentOf(second))
                ? Long.compare(keyOf(first), keyOf(second))
                : Arrays.compare(keysDownTo(first), keysDownTo(second));
    }

    private long[] keysDownTo(String id) {
        return chain(id).stream().mapToLong(node -> keyOf(node.id())).toArray();
    }

    /** With {@code changed} in place of the node that has its id; this very page if they are equal. */
    public Page replace(Node changed) {
        return update(changed.id(), old -> changed);
    }

    public Page update(String id, UnaryOperator<Node> change) {
        return updateEach(List.of(id), change);
    }

    /** Changes a part of a node; for an empty path, the node itself. */
    public Page updatePart(String id, String path, UnaryOperator<Node> change) {
        return update(
                id,
                node -> path.isEmpty()
                        ? change.apply(node)
                        : node.withContent(node.content().withPart(path, change, resources)));
    }

    /** A part of a node; for an empty path, the node itself. */
    public Optional<Node> part(String id, String path) {
        return path.isEmpty() ? Optional.of(node(id)) : Parts.find(node(id).content(), path, resources);
    }

    /** The change must keep each node's id. Siblings are changed together, so a large selection costs little. */
    public Page updateEach(Collection<String> ids, UnaryOperator<Node> change) {
        return editEachParent(ids, (siblings, keys) -> {
            UnaryOperator<Node> sharing = old -> {
                Node changed = change.apply(old);
                return changed.equals(old) ? old : changed;
            };
            if (keys.size() > Math.max(32, siblings.size() / 16)) {
                return siblings.map((key, node) -> keys.contains(key) ? sharing.apply(node) : node);
            }
            KeyedList<Node> edited = siblings;
            for (long key : keys) {
                Node changed = sharing.apply(siblings.byKey(key));
                edited = Sharing.same(changed, siblings.byKey(key)) ? edited : edited.put(key, changed);
            }
            return edited;
        });
    }

    /** None of them may lie under another. */
    public Page removeAll(Collection<String> ids) {
        return editEachParent(ids, KeyedList::withoutAll);
    }

    private Page editEachParent(Collection<String> ids, BiFunction<KeyedList<Node>, Set<Long>, KeyedList<Node>> edit) {
        Map<Optional<String>, Set<Long>> keysByParent = new LinkedHashMap<>();
        for (String id : ids) {
            NodeIndex.Place place = place(id);

            keysByParent
                    .computeIfAbsent(Optional.ofNullable(place.parent()), parent -> new HashSet<>())
                    .add(place.key());
        }
        Page page = this;
        for (Map.Entry<Optional<String>, Set<Long>> entry : keysByParent.entrySet()) {
            String parent = entry.getKey().orElse(null);
            KeyedList<Node> siblings = page.childrenOf(parent);
            KeyedList<Node> edited = edit.apply(siblings, entry.getValue());
            page = Sharing.same(edited, siblings) ? page : page.withChildren(parent, edited);
        }
        return page;
    }

    public Page insert(@Nullable String parent, int position, List<Node> nodes) {
        return withChildren(parent, childrenOf(parent).inserted(position, nodes));
    }

    /** With the nodes on top of the other children of {@code parent}. */
    public Page add(@Nullable String parent, List<Node> nodes) {
        return insert(parent, childrenOf(parent).size(), nodes);
    }

    public Page remove(String id) {
        return removeAll(List.of(id));
    }

    private Page withChildren(@Nullable String parent, KeyedList<Node> changed) {
        List<Node> ancestors = chain(parent);
        Optional<NodeIndex> reindexed = index.updated(parent, ancestors.size(), childrenOf(parent), changed);
        KeyedList<Node> level = changed;
        for (int i = ancestors.size() - 1; i >= 0; i--) {
            Node ancestor = ancestors.get(i);
            KeyedList<Node> siblings = i == 0 ? children : ancestors.get(i - 1).children();
            level = siblings.put(keyOf(ancestor.id()), ancestor.withChildren(level));
        }
        return new Page(setup, level, reindexed.isPresent() ? reindexed.get() : NodeIndex.of(level), resources);
    }

    private NodeIndex.Place place(String id) {
        NodeIndex.Place place = index.find(id);
        if (place == null) {
            throw new NoSuchElementException("no node has the id " + id);
        }
        return place;
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Page page
                && setup.equals(page.setup)
                && children.equals(page.children)
                && resources.equals(page.resources);
    }

    @Override
    public int hashCode() {
        return Objects.hash(setup, children);
    }

    @Override
    public String toString() {
        return setup + " " + children;
    }
}
