package pantograph.edit;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import pantograph.model.Content;
import pantograph.model.Marks;
import pantograph.model.Node;
import pantograph.model.Page;

/** Top-level groups whose children are selected directly. */
public final class Layers {
    private Layers() {}

    /** The new layer is entered, so what is drawn next goes into it. */
    public static Outcome added(Page page, Ids ids) {
        String name = "Layer " + (page.children().stream().filter(Node::isLayer).count() + 1);
        Node layer = Node.of(ids.freshOn(page), Content.Group.LAYER).withMarks(Marks.NONE.withName(name));
        return new Outcome(page.add(null, List.of(layer)), Selection.emptyIn(layer.id()));
    }

    /** A plain group as a layer, or a layer as a plain group. */
    public static Node toggled(Node group) {
        return group.withContent(new Content.Group(!group.isLayer(), group.clip()));
    }

    /** The children that a click could take; a layer gives its own. */
    public static List<String> selectableIn(Page page, @Nullable String parent) {
        List<String> ids = new ArrayList<>();
        for (Node child : page.childrenOf(parent)) {
            if (!child.marks().hidden() && !child.marks().locked()) {
                ids.addAll(child.isLayer() ? selectableIn(page, child.id()) : List.of(child.id()));
            }
        }
        return ids;
    }
}
