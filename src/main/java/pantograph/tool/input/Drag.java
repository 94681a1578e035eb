package pantograph.tool.input;

import org.jspecify.annotations.Nullable;
import pantograph.edit.Outcome;
import pantograph.tool.Workbench;

/** A gesture that previews a change at each move, and makes it one undo step on release. */
public abstract class Drag implements Gesture {
    protected final Workbench bench;

    /** The page and selection at the press. */
    protected final Outcome start;

    protected Drag(Workbench bench) {
        this.bench = bench;
        this.start = bench.editor().current();
    }

    /** The result if the button were released here. */
    protected abstract Outcome step(Pointer pointer);

    /** For the Undo menu item. */
    protected abstract String name();

    @Override
    public final Gesture move(Pointer pointer) {
        bench.editor().preview(step(pointer));
        return this;
    }

    @Override
    public @Nullable Gesture release(Pointer pointer) {
        bench.editor().commit(name());
        return null;
    }
}
