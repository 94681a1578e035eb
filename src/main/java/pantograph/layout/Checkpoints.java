package pantograph.layout;

import java.util.concurrent.CancellationException;
import java.util.function.BooleanSupplier;
import org.eclipse.elk.core.util.BasicProgressMonitor;

/** ELK asks whether it is cancelled only now and then, but starts a subtask for every phase. */
final class Checkpoints extends BasicProgressMonitor {
    private final BooleanSupplier cancelled;

    Checkpoints(BooleanSupplier cancelled) {
        this.cancelled = cancelled;
    }

    @Override
    protected BasicProgressMonitor doSubTask(float work, int maxHierarchyLevels) {
        if (cancelled.getAsBoolean()) {
            throw new CancellationException();
        }
        return new Checkpoints(cancelled);
    }
}
