package pantograph.tool.command;

import java.util.List;
import java.util.Optional;
import java.util.function.BooleanSupplier;
import java.util.function.Supplier;
import pantograph.tool.Editor;
import pantograph.tool.control.Controller;
import pantograph.tool.points.ChosenPoints;

/** Breaking and joining paths. */
final class PointCommands {
    /** Joining compares every end with every other. */
    private static final int MOST_JOINED = 100;

    private PointCommands() {}

    static List<Command> all(Controller controller) {
        Editor editor = controller.bench().editor();
        Supplier<Optional<ChosenPoints>> points = controller.points()::chosenPoints;
        AnySelected closed = new AnySelected(editor, node -> !ChosenPoints.isOpen(node));
        BooleanSupplier severalPaths = () -> editor.selection().ids().size() > 1
                && editor.selection().ids().size() <= MOST_JOINED
                && !closed.getAsBoolean();
        return List.of(
                Command.of("path.break", "Break at Points", () -> points.get().ifPresent(ChosenPoints::breakApart))
                        .when(() -> points.get().filter(ChosenPoints::canBreak).isPresent()),
                Command.of(
                                "path.join",
                                "Join",
                                () -> points.get()
                                        .ifPresentOrElse(
                                                ChosenPoints::join,
                                                () -> editor.apply(
                                                        "Join Paths",
                                                        ChosenPoints.joined(editor.page(), editor.selection()))))
                        .when(() -> points.get().map(ChosenPoints::canJoin).orElseGet(severalPaths::getAsBoolean)));
    }
}
