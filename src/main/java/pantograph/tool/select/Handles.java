package pantograph.tool.select;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import pantograph.geometry.Affine;
import pantograph.geometry.Box;
import pantograph.geometry.Point;
import pantograph.geometry.Vec;
import pantograph.geometry.path.Outline;
import pantograph.scene.Frame;
import pantograph.tool.Editor;
import pantograph.tool.Tool;
import pantograph.tool.Workbench;
import pantograph.tool.input.Overlay;
import pantograph.tool.part.PartEditor;

/** Lays out the handles of a frame on the screen. */
public final class Handles {
    /** On a frame smaller than this the handles stand off from it, so that its middle can still be grabbed. */
    private static final double ROOMY = 28;

    private static final double ROTATE_OFFSET = 38;
    private static final double PIVOT_BESIDE = 24;

    private final Frame frame;
    private final Affine pageToScreen;
    private final Affine frameToScreen;
    private final Box box;
    private final List<Handle> all = new ArrayList<>();

    private Handles(Frame frame, Affine pageToScreen, boolean line) {
        this.frame = frame;
        this.pageToScreen = pageToScreen;
        this.frameToScreen = pageToScreen.times(frame.frameToPage());
        Box own = frame.box();
        // Pixels across the frame for each unit of it, which under shear is less than along its edges.
        double area = Math.abs(frameToScreen.determinant());
        double perUnitX = area / frameToScreen.yAxis().length();
        double perUnitY = area / frameToScreen.xAxis().length();
        double padX = Math.max(0, ROOMY / perUnitX - own.width()) / 2;
        double padY = Math.max(0, ROOMY / perUnitY - own.height()) / 2;
        this.box = line ? own : new Box(own.minX() - padX, own.minY() - padY, own.maxX() + padX, own.maxY() + padY);
        if (line) {
            addLineEnds();
        } else {
            addResizers();
        }
        addTurners();
    }

    public static Optional<Handles> of(Workbench bench) {
        Editor editor = bench.editor();
        boolean line = bench.tool().get() != Tool.SCALE
                && editor.selection()
                        .only()
                        .filter(id -> editor.page().node(id).content().isStraightLine())
                        .isPresent();
        return editor.frame()
                .filter(frame -> !editor.selectionIsLocked()
                        && PartEditor.ofChosen(bench).isEmpty()
                        && editor.selection()
                                .only()
                                .filter(id -> editor.page().node(id).isConnector()
                                        || editor.page().node(id).isDimension())
                                .isEmpty())
                .map(frame -> new Handles(frame, bench.viewport().camera().pageToScreen(), line));
    }

    private void addLineEnds() {
        Point start = frameToScreen.map(box.at(0, 0));
        Point end = frameToScreen.map(box.at(1, 1));
        Vec standOff = end.minus(start).unit().times(Math.max(0, ROOMY - start.distanceTo(end)) / 2);
        all.add(new Handle(Handle.Kind.LINE_END, end.plus(standOff), 1, 1, 0));
        all.add(new Handle(Handle.Kind.LINE_END, start.plus(standOff.times(-1)), 0, 0, 0));
    }

    private void addResizers() {
        for (double down = 0; down <= 1; down += 0.5) {
            for (double across = 0; across <= 1; across += 0.5) {
                if (across != 0.5 || down != 0.5) {
                    Handle.Kind kind = across == 0.5 || down == 0.5 ? Handle.Kind.SIDE : Handle.Kind.CORNER;
                    all.add(new Handle(
                            kind,
                            frameToScreen.map(box.at(across, down)),
                            across,
                            down,
                            outward(across, down).angle()));
                }
            }
        }
    }

    /** On screen: square to a side, and halfway between two sides at a corner. */
    private Vec outward(double across, double down) {
        double hand = frameToScreen.mirrors() ? -1 : 1;
        Vec right = frameToScreen.yAxis().unit().perpendicular().times(-hand);
        Vec below = frameToScreen.xAxis().unit().perpendicular().times(hand);
        return right.times(2 * across - 1).plus(below.times(2 * down - 1)).unit();
    }

    private void addTurners() {
        Vec up = outward(0.5, 0);
        Point knob = frameToScreen.map(box.at(0.5, 0)).plus(up.times(ROTATE_OFFSET));
        all.add(new Handle(Handle.Kind.ROTATE, knob, 0.5, 0, up.angle()));
        if (frame.pivotIsSet()) {
            all.add(new Handle(Handle.Kind.PIVOT, pageToScreen.map(frame.pivot()), 0, 0, 0));
        }
        if (!frame.pivotIsSet() || pivotFillsTheFrame()) {
            all.add(new Handle(
                    Handle.Kind.PARKED_PIVOT, knob.plus(up.perpendicular().times(PIVOT_BESIDE)), 0, 0, 0));
        }
    }

    /** Such a pivot is shown, but a drag there moves the shape; the parked handle then moves the pivot. */
    private boolean pivotFillsTheFrame() {
        return frame.contains(frame.pivot()) && frameToScreen.map(frame.box()).longerSide() < 1.5 * ROOMY;
    }

    public List<Handle> all() {
        return Collections.unmodifiableList(all);
    }

    Frame frame() {
        return frame;
    }

    /** The first in the list wins, so a pivot on a corner is grabbed by the ring around the corner's handle. */
    Optional<Handle> under(Point screenPoint) {
        return all.stream()
                .filter(handle ->
                        handle.isUnder(screenPoint) && !(handle.kind() == Handle.Kind.PIVOT && pivotFillsTheFrame()))
                .findFirst();
    }

    void show(Overlay overlay, boolean scaling) {
        overlay.traceOnScreen(Outline.rectangle(box, 0).mapped(frameToScreen), Overlay.Role.FRAME);
        for (int i = all.size() - 1; i >= 0; i--) {
            Handle handle = all.get(i);
            if (handle.kind() == Handle.Kind.SIDE && isCrowded(handle)) {
                continue;
            }
            Overlay.GripKind kind =
                    switch (handle.kind()) {
                        case CORNER, SIDE -> scaling ? Overlay.GripKind.SQUARE_CHOSEN : Overlay.GripKind.SQUARE;
                        case LINE_END -> Overlay.GripKind.ROUND;
                        case ROTATE -> Overlay.GripKind.ROTATE;
                        case PIVOT -> Overlay.GripKind.PIVOT;
                        case PARKED_PIVOT -> Overlay.GripKind.CENTRE;
                    };
            overlay.grip(new Overlay.Grip(
                    handle.screen(), kind, frameToScreen.xAxis().angle()));
        }
    }

    /** A side handle this close to its corners still works, but drawing it would hide the shape. */
    private boolean isCrowded(Handle side) {
        return all.stream()
                .anyMatch(other ->
                        other.kind() == Handle.Kind.CORNER && other.screen().distanceTo(side.screen()) < 0.7 * ROOMY);
    }
}
