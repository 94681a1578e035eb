package pantograph.tool.input;

import java.util.Iterator;
import org.jspecify.annotations.Nullable;
import pantograph.edit.Outcome;
import pantograph.edit.Selection;
import pantograph.model.Node;
import pantograph.tool.Workbench;

/** A gesture that previews a change at each move, and makes it one undo step on release. */
public abstract class Drag implements Gesture {
    private static final int MOST_PREVIEWED = 3000;

    protected final Workbench bench;

    /** The page and selection at the press. */
    protected final Outcome start;

    private final boolean heavy;
    private boolean releasing;

    protected Drag(Workbench bench) {
        this(bench, false);
    }

    /** {@code deep} says that the drag changes all that is under the selected nodes too. */
    protected Drag(Workbench bench, boolean deep) {
        this.bench = bench;
        this.start = bench.editor().current();
        int room = MOST_PREVIEWED - start.selection().ids().size();
        for (Iterator<String> ids = start.selection().ids().iterator(); deep && room >= 0 && ids.hasNext(); ) {
            room = roomLeftAfter(start.page().node(ids.next()), room);
        }
        this.heavy = room < 0;
    }

    private static int roomLeftAfter(Node node, int room) {
        int left = room - node.children().size();
        for (Iterator<Node> children = node.children().iterator(); left >= 0 && children.hasNext(); ) {
            left = roomLeftAfter(children.next(), left);
        }
        return left;
    }

    /** Whether so many nodes would change that only their frame follows the pointer, and they follow on release. */
    protected final boolean isHeavy() {
        return heavy;
    }

    /** What to apply a step to: {@link #start}, or nothing while a heavy drag is under way. */
    protected final Outcome subject() {
        return heavy && !releasing
                ? new Outcome(start.page(), Selection.emptyIn(start.selection().scope()))
                : start;
    }

    /** Brings a heavy drag's nodes to where their frame is. */
    protected final void catchUp(Pointer pointer) {
        if (heavy && !releasing) {
            releasing = true;
            bench.editor().preview(step(pointer));
        }
    }

    /** The result if the button were released here. */
    protected abstract Outcome step(Pointer pointer);

    /** For the Undo menu item. */
    protected abstract String name();

    @Override
    public final Gesture move(Pointer pointer) {
        Outcome outcome = step(pointer);
        if (!heavy) {
            bench.editor().preview(outcome);
        }
        return this;
    }

    @Override
    public @Nullable Gesture release(Pointer pointer) {
        catchUp(pointer);
        bench.editor().commit(name());
        return null;
    }
}
