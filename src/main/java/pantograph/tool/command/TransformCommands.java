package pantograph.tool.command;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.function.Function;
import pantograph.edit.Outcome;
import pantograph.edit.Structure;
import pantograph.edit.shape.Alignment;
import pantograph.edit.shape.Face;
import pantograph.edit.shape.Placement;
import pantograph.edit.shape.Transforms;
import pantograph.geometry.Affine;
import pantograph.geometry.Point;
import pantograph.geometry.Vec;
import pantograph.model.Kind;
import pantograph.model.Page;
import pantograph.scene.Frame;
import pantograph.tool.Editor;
import pantograph.tool.Plane;
import pantograph.tool.Viewport;
import pantograph.tool.Workbench;
import pantograph.tool.input.Key;

/** Nudging, turning, flipping and lining up. Left, right, up and down are those of the screen, or of the {@link Plane}. */
final class TransformCommands {
    private final Workbench bench;
    private final Editor editor;
    private final Viewport viewport;
    private final Nudging nudging;

    TransformCommands(Workbench bench) {
        this.bench = bench;
        this.editor = bench.editor();
        this.viewport = bench.viewport();
        this.nudging = new Nudging(editor);
    }

    List<Command> all() {
        List<Command> commands = new ArrayList<>();
        for (Key arrow : List.of(Key.LEFT, Key.RIGHT, Key.UP, Key.DOWN)) {
            String way = arrow.name().toLowerCase(Locale.ROOT);
            String title = "Nudge " + arrow.name().charAt(0) + way.substring(1);
            commands.add(nudge("nudge." + way, title, arrow.direction()).on(arrow.name()));
            commands.add(nudge(
                            "nudge.far." + way,
                            title + " by 10",
                            arrow.direction().times(10))
                    .on("shift " + arrow.name()));
        }
        commands.addAll(List.of(
                turn("rotate.right", "Rotate 90° Right", 90).on("ctrl R"),
                turn("rotate.left", "Rotate 90° Left", -90).on("ctrl shift R"),
                turn("rotate.right.little", "Rotate 15° Right", 15).on("CLOSE_BRACKET"),
                turn("rotate.left.little", "Rotate 15° Left", -15).on("OPEN_BRACKET"),
                flip("flip.horizontal", "Flip Horizontally", 1, 0).on("shift H"),
                flip("flip.vertical", "Flip Vertically", 0, 1).on("shift V"),
                Command.of(
                                "pivot.reset",
                                "Reset Pivot",
                                () -> editor.apply(
                                        "Reset Pivot", editor.current().pivotedAt(null)))
                        .when(() -> editor.frame().filter(Frame::pivotIsSet).isPresent()),
                Command.of(
                                "transform.reset",
                                "Reset Transform",
                                () -> editor.apply(
                                        "Reset Transform",
                                        editor.current().placed(editor.scene(), Placement::untransformed, false)))
                        .when(() -> !editor.selection().isEmpty()),
                project(Face.TOP, "Top"),
                project(Face.LEFT, "Left"),
                project(Face.RIGHT, "Right"),
                align("align.left", "Align Left", 1, 0, 0),
                align("align.centre", "Align Centres", 1, 0, 0.5),
                align("align.right", "Align Right", 1, 0, 1),
                align("align.top", "Align Top", 0, 1, 0),
                align("align.middle", "Align Middles", 0, 1, 0.5),
                align("align.bottom", "Align Bottom", 0, 1, 1),
                several(
                        "distribute.across",
                        "Distribute Horizontally",
                        3,
                        ids -> Alignment.distribute(editor.scene(), ids, axes(true))),
                several(
                        "distribute.down",
                        "Distribute Vertically",
                        3,
                        ids -> Alignment.distribute(editor.scene(), ids, axes(false))),
                several("same.width", "Same Width", 2, ids -> Alignment.sameSize(editor.scene(), ids, true, false)),
                several("same.height", "Same Height", 2, ids -> Alignment.sameSize(editor.scene(), ids, false, true)),
                several("same.size", "Same Size", 2, ids -> Alignment.sameSize(editor.scene(), ids, true, true))));
        return commands;
    }

    /** The x axis of the result is the one to work along. */
    private Affine axes(boolean across) {
        return Plane.of(bench).axes(viewport).times(across ? Affine.IDENTITY : Affine.SWAP_AXES);
    }

    private Affine flipping(Point pivot, double right, double down) {
        Affine axes = axes(right > down);
        return Plane.of(bench).own()
                ? axes.inverse()
                        .orElse(Affine.IDENTITY)
                        .then(Affine.scale(-1, 1))
                        .then(axes)
                        .about(pivot)
                : Transforms.flipping(pivot, viewport.alongScreen(right, down));
    }

    /** The result is always a group, so that it can be entered and drawn in. */
    private Command project(Face face, String title) {
        return Command.of("project." + face.name().toLowerCase(Locale.ROOT), "Project onto " + title + " Face", () -> {
                    boolean isGroup = editor.selection()
                            .only()
                            .filter(id -> editor.page().node(id).content().kind() == Kind.GROUP)
                            .isPresent();
                    Outcome grouped = isGroup
                            ? editor.current()
                            : Structure.group(editor.scene(), editor.selection(), bench.ids());
                    editor.apply(
                            "Project",
                            grouped.placed(
                                    editor.scene().withShapesOf(grouped.page()),
                                    isGroup ? face::projected : face::projectedAfresh,
                                    false));
                })
                .when(() -> !editor.selection().isEmpty());
    }

    private Command nudge(String id, String title, Vec screenStep) {
        return Command.of(id, title, () -> nudging.by(Plane.nudge(bench, screenStep)))
                .when(() -> !editor.selection().isEmpty());
    }

    private Command turn(String id, String title, double degrees) {
        return aboutPivot(id, title, "Rotate", pivot -> editor.current().turned(pivot, degrees));
    }

    private Command flip(String id, String title, double right, double down) {
        return aboutPivot(id, title, "Flip", pivot -> editor.current().scaled(flipping(pivot, right, down)));
    }

    private Command aboutPivot(String id, String title, String name, Function<Point, Outcome> change) {
        return Command.of(
                        id,
                        title,
                        () -> editor.frame().ifPresent(frame -> editor.apply(name, change.apply(frame.pivot()))))
                .when(() -> !editor.selection().isEmpty());
    }

    private Command align(String id, String title, double right, double down, double share) {
        return several(id, title, 2, ids -> Alignment.align(editor.scene(), ids, axes(right > down), share));
    }

    private Command several(String id, String title, int least, Function<List<String>, Page> change) {
        return Command.of(
                        id,
                        title,
                        () -> editor.apply(
                                title,
                                change.apply(editor.selection().ids().stream()
                                        .filter(node ->
                                                !editor.page().node(node).isConnector())
                                        .toList())))
                .when(() -> editor.selection().ids().size() >= least);
    }
}
