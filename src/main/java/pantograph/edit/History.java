package pantograph.edit;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Named steps to undo and redo. A step is only two snapshots, which share nearly everything. */
public final class History {
    private static final int LONGEST = 10_000;
    private static final long LARGEST_BUDGET = 512L << 20;

    /** Something outside the document that is undone and redone with a step. */
    public record SideEffect(Runnable undo, Runnable redo) {}

    private record Step(
            String name,
            Snapshot before,
            Snapshot after,
            long bytes,
            @Nullable SideEffect effect) {}

    private final Deque<Step> done = new ArrayDeque<>();
    private final Deque<Step> undone = new ArrayDeque<>();
    private final long budget;

    /** Of the steps that are done. Those that are undone came from there, so both together stay within the budget. */
    private long bytes;

    /** The oldest steps go once all of them hold more than an eighth of the memory. */
    public History() {
        this(Math.min(LARGEST_BUDGET, Runtime.getRuntime().maxMemory() / 8));
    }

    History(long budget) {
        this.budget = budget;
    }

    /** With {@code mayJoin}, it joins the last step if that has the same name and nothing happened in between. */
    public void add(String name, Snapshot before, Snapshot after, boolean mayJoin) {
        Step last = done.peek();
        Snapshot start = before;
        SideEffect effect = null;
        if (mayJoin && last != null && undone.isEmpty() && last.name.equals(name) && last.after.equals(before)) {
            start = last.before;
            effect = last.effect;
            forgetLast();
        }
        undone.clear();
        push(new Step(name, start, after, Footprint.between(start.document(), after.document()), effect));
        // The last step stays whatever it costs.
        while (done.size() > LONGEST || (bytes > budget && done.size() > 1)) {
            bytes -= done.removeLast().bytes;
        }
    }

    private void push(Step step) {
        done.push(step);
        bytes += step.bytes;
    }

    private Step pop() {
        bytes -= done.element().bytes;
        return done.pop();
    }

    /** Drops the last step, for one that is about to take its place. */
    public void forgetLast() {
        pop();
    }

    /** Ties an effect to the last step. A step that others have joined undoes to before the first of them. */
    public void attach(SideEffect effect) {
        Step last = pop();
        push(new Step(
                last.name,
                last.before,
                last.after,
                last.bytes,
                last.effect == null ? effect : new SideEffect(last.effect.undo, effect.redo)));
    }

    public Optional<String> undoName() {
        return Optional.ofNullable(done.peek()).map(Step::name);
    }

    public Optional<String> redoName() {
        return Optional.ofNullable(undone.peek()).map(Step::name);
    }

    public Optional<Snapshot> undo() {
        if (done.isEmpty()) {
            return Optional.empty();
        }
        Step step = pop();
        undone.push(step);
        if (step.effect != null) {
            step.effect.undo.run();
        }
        return Optional.of(step.before);
    }

    public Optional<Snapshot> redo() {
        if (undone.isEmpty()) {
            return Optional.empty();
        }
        Step step = undone.pop();
        push(step);
        if (step.effect != null) {
            step.effect.redo.run();
        }
        return Optional.of(step.after);
    }
}
