package pantograph.ui.outline;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.BiConsumer;
import java.util.stream.Stream;
import javax.swing.event.TreeModelEvent;
import javax.swing.event.TreeModelListener;
import javax.swing.tree.TreeModel;
import javax.swing.tree.TreePath;
import org.jspecify.annotations.Nullable;
import pantograph.model.KeyedList;
import pantograph.model.Node;
import pantograph.model.Page;
import pantograph.model.Sharing;
import pantograph.ui.look.NodeNames;

/** A page as a tree of ids, topmost first. The root is the empty id, which no node has. */
final class OutlineModel implements TreeModel {
    static final String ROOT = "";

    private static final String GONE = "\0";

    private final List<TreeModelListener> listeners = new ArrayList<>();
    private final BiConsumer<String, String> rename;
    private Page page;

    OutlineModel(Page page, BiConsumer<String, String> rename) {
        this.page = page;
        this.rename = rename;
    }

    static String idOf(TreePath path) {
        return (String) path.getLastPathComponent();
    }

    static @Nullable String asParent(Object item) {
        return item.equals(ROOT) ? null : (String) item;
    }

    Page page() {
        return page;
    }

    TreePath pathOf(@Nullable String id) {
        return new TreePath(
                Stream.concat(Stream.of(ROOT), page.chain(id).stream().map(Node::id))
                        .toArray());
    }

    /** Whether rows would come, go or change their text. */
    boolean isRestructuredIn(Page changed) {
        return differs(page.children(), changed.children());
    }

    /** After a restructuring the tree is collapsed. */
    void follow(Page changed, boolean restructured) {
        page = changed;
        if (restructured) {
            TreeModelEvent event = new TreeModelEvent(this, new TreePath(ROOT));
            List.copyOf(listeners).forEach(listener -> listener.treeStructureChanged(event));
        }
    }

    private static boolean differs(KeyedList<Node> before, KeyedList<Node> after) {
        AtomicBoolean differs = new AtomicBoolean();
        before.compareTo(
                after,
                (key, old, fresh) -> differs.set(differs.get()
                        || old == null
                        || fresh == null
                        || !old.id().equals(fresh.id())
                        || isRenamed(old, fresh)
                        || differs(old.children(), fresh.children())));
        return differs.get();
    }

    private static boolean isRenamed(Node old, Node fresh) {
        boolean onlyMoved = Sharing.same(old.content(), fresh.content())
                && Sharing.same(old.label(), fresh.label())
                && Sharing.same(old.marks(), fresh.marks());
        return !onlyMoved && !NodeNames.title(old).equals(NodeNames.title(fresh));
    }

    @Override
    public Object getRoot() {
        return ROOT;
    }

    @Override
    public Object getChild(Object parent, int index) {
        int count = getChildCount(parent);
        // While it takes in a change, the tree still asks about rows that it remembers.
        return index < 0 || index >= count
                ? GONE
                : page.childrenOf(asParent(parent)).get(count - 1 - index).id();
    }

    @Override
    public int getChildCount(Object parent) {
        return parent.equals(ROOT) || page.contains((String) parent)
                ? page.childrenOf(asParent(parent)).size()
                : 0;
    }

    @Override
    public boolean isLeaf(Object item) {
        return !item.equals(ROOT) && getChildCount(item) == 0;
    }

    @Override
    public int getIndexOfChild(Object parent, Object child) {
        return page.contains((String) child) ? getChildCount(parent) - 1 - page.indexOf((String) child) : -1;
    }

    @Override
    public void valueForPathChanged(TreePath path, Object name) {
        rename.accept(idOf(path), name.toString().strip());
    }

    @Override
    public void addTreeModelListener(TreeModelListener listener) {
        listeners.add(listener);
    }

    @Override
    public void removeTreeModelListener(TreeModelListener listener) {
        listeners.remove(listener);
    }
}
