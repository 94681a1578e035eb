package pantograph.composite.sequence;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import pantograph.model.Page;

/** Finds where the fragments in a list of steps start and end. */
public final class Fragments {
    private Fragments() {}

    /** Whether each fragment ends, and has branches only if it is of a kind that can. */
    static boolean areClosed(List<Step> steps) {
        Deque<Step.Type> open = new ArrayDeque<>();
        for (Step step : steps) {
            if (step.type().opens()) {
                open.push(step.type());
            }
            boolean stray = step.type() == Step.Type.END
                    ? open.poll() == null
                    : step.type() == Step.Type.ELSE
                            && (open.isEmpty() || !open.element().branches());
            if (stray || open.size() > Page.DEEPEST_NESTING) {
                return false;
            }
        }
        return open.isEmpty();
    }

    private static int depthChange(Step step) {
        if (step.type().opens()) {
            return 1;
        }
        return step.type() == Step.Type.END ? -1 : 0;
    }

    /** The index of the end of the fragment that starts at {@code start}. */
    public static int endOf(List<Step> steps, int start) {
        int index = start;
        for (int depth = 1; depth > 0; depth += depthChange(steps.get(index))) {
            index++;
        }
        return index;
    }

    /** The index of the start of the innermost fragment that a step is in or ends; -1 if there is none. */
    public static int around(List<Step> steps, int index) {
        int depth = 0;
        for (int before = index - 1; before >= 0; before--) {
            depth += depthChange(steps.get(before));
            if (depth > 0) {
                return before;
            }
        }
        return -1;
    }
}
