package pantograph.edit;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import pantograph.model.Page;

/** Changes of paint order among siblings. The selected nodes keep their order among themselves. */
public enum Order {
    TO_FRONT,
    FORWARD,
    BACKWARD,
    TO_BACK;

    public Outcome apply(Page page, Selection selection) {
        Page changed = page;
        for (List<String> siblings : Structure.bySiblings(page, selection)) {
            changed = apply(changed, new ArrayList<>(siblings));
        }
        return Outcome.selecting(changed, selection.ids());
    }

    private Page apply(Page page, List<String> siblings) {
        String parent = page.parentOf(siblings.get(0));
        int step = this == TO_FRONT || this == FORWARD ? 1 : -1;
        if (this == TO_FRONT || this == TO_BACK) {
            Page rest = page.removeAll(siblings);
            return rest.insert(
                    parent,
                    step > 0 ? rest.childrenOf(parent).size() : 0,
                    siblings.stream().map(page::node).toList());
        }
        int furthestFree = step > 0 ? page.childrenOf(parent).size() - 1 : 0;
        if (step > 0) {
            Collections.reverse(siblings);
        }
        Page changed = page;
        for (String id : siblings) {
            int from = changed.indexOf(id);
            int to = from == furthestFree ? furthestFree : from + step;
            if (to != from) {
                changed = changed.remove(id).insert(parent, to, List.of(page.node(id)));
            }
            furthestFree = to - step;
        }
        return changed;
    }
}
