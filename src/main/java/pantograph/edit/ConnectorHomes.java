package pantograph.edit;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import pantograph.model.Node;
import pantograph.model.Page;

/** The rule that a connector which is added, bound anew or left behind by its shapes joins the container that holds both ends. */
final class ConnectorHomes {
    private ConnectorHomes() {}

    static Page apply(Edit edit) {
        Page page = edit.after();
        Set<String> connectors = new HashSet<>();
        List<Node> reparented = new ArrayList<>();
        edit.difference().added().stream().filter(Node::isConnector).forEach(node -> connectors.add(node.id()));
        for (Difference.Change change : edit.difference().changes()) {
            if (change.after().isConnector()) {
                if (!change.before()
                        .connector()
                        .targets()
                        .equals(change.after().connector().targets())) {
                    connectors.add(change.id());
                }
            } else if (change.relocated()
                    && !Objects.equals(edit.before().parentOf(change.id()), page.parentOf(change.id()))) {
                reparented.add(change.after());
            }
        }
        connectors.addAll(edit.connectorsOn(reparented, connector -> true));
        connectors.removeIf(id -> page.isLocked(id)
                || !page.node(id).connector().targets().stream().allMatch(page::contains));
        return Links.rehomed(page, connectors);
    }
}
