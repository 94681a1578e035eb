package pantograph.edit;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.Optional;

/** Named steps to undo and redo. A step is only two snapshots, which share nearly everything. */
public final class History {
    private static final int LONGEST = 10_000;

    private record Step(String name, Snapshot before, Snapshot after) {}

    private final Deque<Step> done = new ArrayDeque<>();
    private final Deque<Step> undone = new ArrayDeque<>();

    public void add(String name, Snapshot before, Snapshot after) {
        undone.clear();
        done.push(new Step(name, before, after));
        if (done.size() > LONGEST) {
            done.removeLast();
        }
    }

    /** Like {@link #add}, but joins the last step if that has the same name and nothing happened in between. */
    public void extend(String name, Snapshot before, Snapshot after) {
        Step last = done.peek();
        boolean continues = last != null && undone.isEmpty() && last.name.equals(name) && last.after.equals(before);
        add(name, continues ? done.pop().before : before, after);
    }

    public Optional<String> undoName() {
        return Optional.ofNullable(done.peek()).map(Step::name);
    }

    public Optional<String> redoName() {
        return Optional.ofNullable(undone.peek()).map(Step::name);
    }

    public Optional<Snapshot> undo() {
        return shift(done, undone).map(Step::before);
    }

    public Optional<Snapshot> redo() {
        return shift(undone, done).map(Step::after);
    }

    private static Optional<Step> shift(Deque<Step> from, Deque<Step> to) {
        Optional<Step> step = Optional.ofNullable(from.poll());
        step.ifPresent(to::push);
        return step;
    }
}
