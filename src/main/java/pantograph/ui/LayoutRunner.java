package pantograph.ui;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import pantograph.edit.Outcome;
import pantograph.edit.Selection;
import pantograph.geometry.RefusedException;
import pantograph.layout.Arrangement;
import pantograph.layout.AutoLayout;
import pantograph.model.Page;
import pantograph.model.Sharing;
import pantograph.scene.Scene;
import pantograph.tool.Editor;
import pantograph.tool.Viewport;
import pantograph.tool.command.Command;
import pantograph.ui.action.Actions;
import pantograph.ui.bar.StatusBar;
import pantograph.ui.bar.Task;
import pantograph.ui.system.Background;

/** Runs automatic layout off the event thread, and applies it as one undo step if the drawing has not changed since. */
final class LayoutRunner {
    private final Actions actions;
    private final StatusBar status;
    private final Editor editor;
    private @Nullable Task running;

    LayoutRunner(Actions actions, StatusBar status) {
        this.actions = actions;
        this.status = status;
        this.editor = actions.bench().editor();
    }

    List<Command> commands() {
        List<Command> commands = new ArrayList<>();
        for (Arrangement arrangement : Arrangement.values()) {
            commands.add(Command.of(
                            "layout." + arrangement.name().toLowerCase(Locale.ROOT),
                            "Lay Out: " + arrangement.title(),
                            () -> start(arrangement))
                    .when(() -> !editor.page().children().isEmpty()));
        }
        commands.add(Command.of("layout.cancel", "Cancel Layout", this::cancel)
                .when(() -> running != null && !running.isOver())
                .keepingGesture());
        return commands;
    }

    private void start(Arrangement arrangement) {
        cancel();
        Task task = status.begin("Laying out");
        running = task;
        Scene scene = editor.scene();
        Selection selection = editor.selection();
        Background.run(
                () -> work(scene, selection, arrangement, task),
                outcome -> {
                    if (!task.isOver()) {
                        task.end();
                        outcome.run();
                    }
                },
                task::end);
    }

    /** Gives what is left to do on the event thread. */
    private Runnable work(Scene scene, Selection selection, Arrangement arrangement, Task task) {
        try {
            Optional<AutoLayout.Result> result = AutoLayout.layOut(scene, selection, arrangement, task::isOver);
            Optional<Scene> arranged = result.map(found -> scene.updated(found.page()));
            return () -> {
                result.flatMap(AutoLayout.Result::remark)
                        .ifPresent(actions.bench().notices()::tell);
                arranged.ifPresent(ready -> apply(scene.page(), ready, selection));
            };
        } catch (RefusedException refusal) {
            return () -> actions.bench().notices().tell(String.valueOf(refusal.getMessage()));
        }
    }

    private void apply(Page before, Scene result, Selection selection) {
        if (!Sharing.same(before, editor.page()) || !actions.controller().isIdle()) {
            actions.bench().notices().tell("The drawing changed meanwhile, so the layout was not applied.");
            return;
        }
        editor.adopt(result);
        actions.bench().notices().attempt(() -> editor.apply("Lay Out", new Outcome(result.page(), selection)));
        Viewport viewport = actions.bench().viewport();
        if (selection.isEmpty()
                && !viewport.camera().visibleArea().contains(result.root().localBounds())) {
            viewport.welcome();
        }
    }

    private void cancel() {
        if (running != null) {
            running.end();
        }
    }
}
