package pantograph.tool.command;

import org.jspecify.annotations.Nullable;
import pantograph.edit.Outcome;
import pantograph.edit.Snapshot;
import pantograph.geometry.Vec;
import pantograph.model.Sharing;
import pantograph.tool.Editor;

/** Moving by the arrow keys. A run of them is one move from where it began, as a drag is, and so one undo step. */
final class Nudging {
    private record Run(Snapshot start, Vec total, Snapshot end) {}

    private final Editor editor;
    private @Nullable Run run;

    Nudging(Editor editor) {
        this.editor = editor;
    }

    void by(Vec pageStep) {
        Snapshot now = editor.snapshot();
        Run soFar = run != null && Sharing.same(run.end, now) ? run : new Run(now, Vec.ZERO, now);
        Vec total = soFar.total.plus(pageStep);
        editor.applyInstead(
                "Nudge", soFar.start, new Outcome(soFar.start.page(), soFar.start.selection()).moved(total));
        run = new Run(soFar.start, total, editor.snapshot());
    }
}
