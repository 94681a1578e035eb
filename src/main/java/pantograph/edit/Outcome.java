package pantograph.edit;

import java.util.Collection;
import java.util.List;
import org.jspecify.annotations.Nullable;
import pantograph.model.Node;
import pantograph.model.Page;

/** A page after an operation that also decides what is selected. */
public record Outcome(Page page, Selection selection) {
    public static Outcome selecting(Page page, Collection<String> ids) {
        return new Outcome(page, Selection.of(page, ids));
    }

    /** With the nodes added on top inside {@code parent}, and selected. */
    public static Outcome adding(Page page, @Nullable String parent, List<Node> nodes) {
        return selecting(page.add(parent, nodes), nodes.stream().map(Node::id).toList());
    }
}
