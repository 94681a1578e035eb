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

    /** With {@code mayJoin}, it joins the last step if that has the same name and nothing happened in between. */
    public void add(String name, Snapshot before, Snapshot after, boolean mayJoin) {
        Step last = done.peek();
        boolean joins =
                mayJoin && last != null && undone.isEmpty() && last.name.equals(name) && last.after.equals(before);
        undone.clear();
        done.push(new Step(name, joins ? done.pop().before : before, after));
        if (done.size() > LONGEST) {
            done.removeLast();
        }
    }

    /** Drops the last step, for one that is about to take its place. */
    public void forgetLast() {
        done.pop();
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
