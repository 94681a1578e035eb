package pantograph.edit;

import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import pantograph.model.Page;

/** The rule that a shape which is put somewhere belongs to the container that its centre is in. */
final class Adoption {
    private Adoption() {}

    static Page apply(Edit edit) {
        return of(edit, edit.placed());
    }

    /** Shapes that are placed together stay as they are to each other. */
    static Page of(Edit edit, Set<String> placed) {
        Page page = edit.after();
        Map<String, Optional<String>> homes = new LinkedHashMap<>();
        for (String id : placed) {
            String parent = page.parentOf(id);
            Predicate<String> excluded = container -> placed.contains(container) && !page.isWithin(parent, container);
            String home = Containers.homeOf(edit.shapes(), id, excluded);
            if (!Objects.equals(home, parent)) {
                homes.put(id, Optional.ofNullable(home));
            }
        }
        // A new shape has no look to keep, so it does not take on the opacity of a parent that it was never in.
        return Containers.moved(page, homes)
                .updateEach(
                        homes.keySet().stream()
                                .filter(id -> !edit.before().contains(id))
                                .toList(),
                        node -> node.withStyle(page.node(node.id()).style()));
    }
}
