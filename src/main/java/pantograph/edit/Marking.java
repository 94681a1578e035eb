package pantograph.edit;

import java.util.Collection;
import java.util.List;
import java.util.Set;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import pantograph.model.Marks;
import pantograph.model.Page;

/** Hides, shows, locks and unlocks. */
public final class Marking {
    private Marking() {}

    /** What becomes hidden or locked leaves the selection, so that no later key changes it by accident. */
    public static Outcome mark(Outcome now, Collection<String> ids, UnaryOperator<Marks> change) {
        Page page = now.page().updateEach(ids, node -> node.withMarks(change.apply(node.marks())));
        Set<String> withdrawn = ids.stream()
                .filter(id ->
                        page.node(id).marks().hidden() || page.node(id).marks().locked())
                .collect(Collectors.toSet());
        List<String> kept = now.selection().ids().stream()
                .filter(id -> page.chain(id).stream().noneMatch(node -> withdrawn.contains(node.id())))
                .toList();
        return kept.size() == now.selection().ids().size()
                ? new Outcome(page, now.selection())
                : Outcome.selecting(page, kept);
    }
}
