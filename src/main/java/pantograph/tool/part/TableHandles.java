package pantograph.tool.part;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import pantograph.composite.table.Range;
import pantograph.composite.table.Table;
import pantograph.composite.table.TableEdits;
import pantograph.composite.table.TableGeometry;
import pantograph.composite.table.Tables;
import pantograph.edit.Outcome;
import pantograph.geometry.Box;
import pantograph.geometry.Point;
import pantograph.geometry.Vec;
import pantograph.model.link.Side;
import pantograph.tool.input.Armed;
import pantograph.tool.input.Gesture;
import pantograph.tool.input.Overlay;
import pantograph.tool.input.Pointer;
import pantograph.tool.input.PointerLook;

/** The lines of the selected table, which resize, and the grips beside its chosen cells, which move and insert. */
final class TableHandles {
    private static final double LINE_REACH = 3.5;
    private static final double GRIP_OFFSET = 8;
    private static final double GRIP_REACH = 7;
    private static final double SMALLEST = 12;

    /** Lines are not offered in rows that are lower than this on screen, where they would leave nothing to click. */
    private static final double ROOMY = 14;

    private record Grip(Overlay.Grip shown, boolean columns) {
        boolean inserts() {
            return shown.kind() == Overlay.GripKind.PLUS;
        }
    }

    /** The line after a column or row. */
    private record Line(boolean columns, int index) {}

    private final Subject subject;
    private final Table table;
    private final TableEditor editor;
    private final TableGeometry geometry;

    TableHandles(Subject subject, Table table, TableEditor editor) {
        this.subject = subject;
        this.table = table;
        this.editor = editor;
        this.geometry = table.geometry();
    }

    private List<Grip> grips() {
        return table.spanOf(subject.first(), subject.last())
                .map(geometry::boxOf)
                .map(box -> List.of(
                        grip(Overlay.GripKind.BAR, true, box.centre().x()),
                                grip(Overlay.GripKind.BAR, false, box.centre().y()),
                        grip(Overlay.GripKind.PLUS, true, box.maxX()), grip(Overlay.GripKind.PLUS, false, box.maxY())))
                .orElse(List.of());
    }

    private Grip grip(Overlay.GripKind kind, boolean columns, double place) {
        Vec outward = subject.localToScreen()
                .map((columns ? Side.TOP : Side.LEFT).outward())
                .unit();
        Point point = subject.localToScreen()
                .map(columns ? new Point(place, 0) : new Point(0, place))
                .plus(outward.times(GRIP_OFFSET));
        return new Grip(
                new Overlay.Grip(
                        point,
                        kind,
                        kind == Overlay.GripKind.BAR ? outward.perpendicular().angle() : 0),
                columns);
    }

    private Optional<Grip> gripUnder(Pointer pointer) {
        return grips().stream()
                .filter(grip -> grip.shown.point().distanceTo(pointer.screen()) <= GRIP_REACH)
                .findFirst();
    }

    private Optional<Line> lineUnder(Pointer pointer) {
        Point at = subject.local(pointer);
        Range cell = table.placeOf(table.at(geometry.indexAt(true, at), geometry.indexAt(false, at))
                        .id())
                .orElseThrow();
        Box box = geometry.boxOf(cell);
        Box onScreen = subject.localToScreen().map(box);
        return Stream.of(Side.RIGHT, Side.LEFT, Side.BOTTOM, Side.TOP)
                .filter(side -> Math.min(onScreen.width(), onScreen.height()) >= ROOMY
                        && subject.distance(pointer, side.on(box, box.nearest(at))) <= LINE_REACH)
                .map(side -> new Line(
                        side.isHorizontal(),
                        (side == Side.LEFT || side == Side.TOP
                                        ? cell.start(side.isHorizontal())
                                        : cell.end(side.isHorizontal()))
                                - 1))
                .filter(line -> line.index >= 0)
                .findFirst();
    }

    private PointerLook lookOf(Line line) {
        return new PointerLook(
                PointerLook.Kind.RESIZE,
                subject.localToScreen()
                        .map((line.columns ? Side.RIGHT : Side.BOTTOM).outward())
                        .angle());
    }

    Optional<Gesture> grab(Pointer press) {
        return gripUnder(press)
                .map(grip -> new Armed(press, moving(grip.columns, press), overlay -> show(overlay, press))
                        .onClick(() -> click(grip)))
                .or(() -> lineUnder(press)
                        .map(line -> new Armed(press, resizing(line, press), overlay -> show(overlay, press))
                                .onClick(() -> {
                                    if (press.clicks() == 2) {
                                        subject.apply(
                                                "Fit to Text",
                                                resized(
                                                        line,
                                                        line.columns
                                                                ? Tables.fittingWidth(table, line.index)
                                                                : SMALLEST));
                                    }
                                    return null;
                                })))
                .map(Gesture.class::cast);
    }

    private @Nullable Gesture click(Grip grip) {
        if (grip.inserts()) {
            return editor.insert(grip.columns ? Side.RIGHT : Side.BOTTOM);
        }
        editor.chooseWhole(grip.columns);
        return null;
    }

    private Gesture moving(boolean columns, Pointer press) {
        int offset = table.spanOf(subject.first(), subject.last()).orElseThrow().start(columns)
                - geometry.indexAt(columns, subject.local(press));
        return subject.dragging(
                columns ? "Move Column" : "Move Row",
                PointerLook.of(PointerLook.Kind.MOVE),
                "Connectors go along. Esc cancels.",
                pointer -> editor.movedTo(columns, geometry.indexAt(columns, subject.local(pointer)) + offset));
    }

    private Outcome resized(Line line, double length) {
        return subject.with(
                new TableEdits(table).resized(line.columns, line.index, Math.max(SMALLEST, Math.rint(length))));
    }

    private Gesture resizing(Line line, Pointer press) {
        return subject.dragging(
                line.columns ? "Resize Column" : "Resize Row",
                lookOf(line),
                "It never gets too small for its text. Esc cancels.",
                pointer -> {
                    Vec step = subject.local(pointer).minus(subject.local(press));
                    return resized(
                            line, geometry.length(line.columns, line.index) + (line.columns ? step.x() : step.y()));
                });
    }

    boolean show(Overlay overlay, @Nullable Pointer hover) {
        grips().forEach(grip -> overlay.grip(grip.shown));
        Optional<Grip> grip = Optional.ofNullable(hover).flatMap(this::gripUnder);
        Optional<Line> line =
                Optional.ofNullable(hover).filter(any -> grip.isEmpty()).flatMap(this::lineUnder);
        grip.ifPresent(found ->
                overlay.hint((found.inserts() ? "Click to insert a %s." : "Drag to move the %s, or click to choose it.")
                        .formatted(found.columns ? "column" : "row")));
        line.ifPresent(found -> {
            overlay.look(lookOf(found));
            overlay.hint("Drag to resize. Double-click to fit the text.");
        });
        return grip.isPresent() || line.isPresent();
    }
}
