package pantograph.tool.command;

import java.util.List;
import java.util.stream.Stream;
import pantograph.tool.Viewport;
import pantograph.tool.Workbench;

/** Zooming and turning the view, and the drawing aids. All of them work in the middle of a drag. */
final class ViewCommands {
    private static final double TURN_STEP = 15;

    private final Workbench bench;
    private final Viewport viewport;

    ViewCommands(Workbench bench) {
        this.bench = bench;
        this.viewport = bench.viewport();
    }

    List<Command> all() {
        return Stream.of(
                        Command.of("zoom.in", "Zoom In", () -> viewport.zoomStep(true))
                                .on("ctrl EQUALS", "ctrl PLUS", "ctrl shift EQUALS", "ctrl ADD"),
                        Command.of("zoom.out", "Zoom Out", () -> viewport.zoomStep(false))
                                .on("ctrl MINUS", "ctrl SUBTRACT"),
                        Command.of("zoom.actual", "Zoom to 100%", () -> viewport.zoomTo(1))
                                .on("ctrl 0", "ctrl NUMPAD0"),
                        Command.of("zoom.all", "Zoom to Fit All", viewport::fitAll)
                                .on("shift 1"),
                        Command.of("zoom.selection", "Zoom to Selection", viewport::fitSelection)
                                .on("shift 2")
                                .when(() -> !bench.editor().selection().isEmpty()),
                        Command.of(
                                        "view.right",
                                        "Turn View Right",
                                        () -> turnTo(viewport.camera().turn() + TURN_STEP))
                                .on("ctrl PERIOD"),
                        Command.of(
                                        "view.left",
                                        "Turn View Left",
                                        () -> turnTo(viewport.camera().turn() - TURN_STEP))
                                .on("ctrl COMMA"),
                        Command.of("view.level", "Reset View Angle", () -> turnTo(0))
                                .when(() -> viewport.camera().turn() != 0),
                        Command.toggle("grid.show", "Show Grid", bench.aids().showGrid())
                                .on("ctrl QUOTE"),
                        Command.toggle(
                                "plane.group",
                                "Follow a Group's Axes",
                                bench.aids().groupAxes()),
                        Command.toggle(
                                "transforms.show",
                                "Show Transforms",
                                bench.aids().showTransforms()),
                        Command.toggle("grid.snap", "Snap to Grid", bench.aids().snapToGrid()),
                        Command.toggle(
                                "shapes.snap", "Snap to Shapes", bench.aids().snapToShapes()))
                .map(Command::keepingGesture)
                .toList();
    }

    private void turnTo(double degrees) {
        viewport.set(viewport.camera().turnedTo(degrees));
    }
}
