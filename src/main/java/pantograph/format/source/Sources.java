package pantograph.format.source;

import java.util.List;
import java.util.Optional;
import pantograph.model.DiagramText;
import pantograph.model.KeyedList;
import pantograph.model.LabelSlot;
import pantograph.model.Node;
import pantograph.model.Page;

/** Keeps the texts that a page holds from saying what is no longer on it. */
public final class Sources {
    private Sources() {}

    /** {@code after} with its texts brought up to date, unless the edit has written them itself. */
    public static Page following(Page before, Page after) {
        List<DiagramText> sources = after.setup().sources();
        if (sources.isEmpty()
                || !sources.equals(before.setup().sources())
                || !changesMeaning(before.children(), after.children())) {
            return after;
        }
        List<DiagramText> pruned = Diagram.on(after).stream()
                .filter(Diagram::hasText)
                .map(Diagram::pruned)
                .flatMap(Optional::stream)
                .toList();
        return pruned.equals(sources) ? after : after.withSetup(after.setup().withSources(pruned));
    }

    /** Moving, resizing and adding leave a text as it is. */
    private static boolean changesMeaning(KeyedList<Node> before, KeyedList<Node> after) {
        boolean[] changed = {false};
        before.compareTo(
                after,
                (key, old, fresh) -> changed[0] = changed[0]
                        || (old != null
                                && (fresh == null
                                        || !saysTheSame(old, fresh)
                                        || changesMeaning(old.children(), fresh.children()))));
        return changed[0];
    }

    private static boolean saysTheSame(Node old, Node fresh) {
        return old.id().equals(fresh.id())
                && LabelSlot.allText(old).equals(LabelSlot.allText(fresh))
                && old.content().composite().equals(fresh.content().composite())
                && old.isConnector() == fresh.isConnector()
                && (!old.isConnector()
                        || old.connector().targets().equals(fresh.connector().targets()));
    }
}
