package pantograph.tool.link;

import java.util.Comparator;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import org.jspecify.annotations.Nullable;
import pantograph.composite.table.Table;
import pantograph.geometry.Affine;
import pantograph.geometry.Box;
import pantograph.geometry.Point;
import pantograph.geometry.Vec;
import pantograph.model.Composite;
import pantograph.model.Node;
import pantograph.model.link.Attachment;
import pantograph.model.link.Side;
import pantograph.scene.Part;
import pantograph.scene.Picker;
import pantograph.scene.Ports;
import pantograph.scene.Scene;
import pantograph.tool.Workbench;
import pantograph.tool.input.Overlay;
import pantograph.tool.input.Pointer;
import pantograph.tool.snap.Snapper;

/**
 * Where an end would be attached if it were let go now.
 *
 * @param leaning the direction on the page in which a floating end would rather leave; zero for any
 */
record Landing(@Nullable String target, @Nullable Point port, Point pagePoint, Vec leaning, String part) {
    private static final double SHAPE_REACH = 10;
    private static final double PORT_REACH = 7;

    Landing(@Nullable String target, @Nullable Point port, Point pagePoint, Vec leaning) {
        this(target, port, pagePoint, leaning, "");
    }

    static Landing on(String target, @Nullable Point port) {
        return new Landing(target, port, Point.ORIGIN, Vec.ZERO);
    }

    /** With Shift the group that the shape is in; with Ctrl nothing. A symbol with pins takes the nearest pin. */
    static Landing at(Workbench bench, Scene scene, Pointer pointer, Snapper snapper) {
        Affine pageToScreen = bench.viewport().camera().pageToScreen();
        Optional<Picker.Hit> hit = pointer.held().ctrl()
                ? Optional.empty()
                : Picker.targetAt(scene, pageToScreen, pointer.screen(), SHAPE_REACH);
        Point free = snapper.snap(pointer.page(), pointer.held(), hit.isEmpty(), hit.isEmpty());
        if (hit.isEmpty()) {
            return new Landing(null, null, free, Vec.ZERO);
        }
        Node leaf = hit.get().leaf();
        Node target = pointer.held().shift()
                ? hit.get().chain().stream()
                        .filter(node -> node.isGroup() && !node.isLayer())
                        .findFirst()
                        .orElse(leaf)
                : leaf;
        String path = pointer.held().shift() ? "" : hit.get().part();
        Optional<Composite> composite = target.content().composite();
        if (composite.isPresent() && !meansCell(scene, hit.get(), pageToScreen, pointer)) {
            path = composite.get().jointAt(path);
        }
        Part part = scene.part(target.id(), path);
        ToDoubleFunction<Point> distance =
                shares -> pageToScreen.map(part.at(shares)).distanceTo(pointer.screen());
        Optional<Point> port = portNear(part, pageToScreen, pointer)
                .filter(any -> composite.isEmpty()
                        || !part.node().node().isGroup()
                        || part.node().id().equals(target.id()));
        // On a thin bar the two sides cannot be told apart, so the route chooses.
        boolean twoSided = !Ports.arePins(part.node().node())
                && port.flatMap(near -> Ports.of(part.node()).stream()
                                .filter(other -> !other.equals(near) && distance.applyAsDouble(other) <= PORT_REACH)
                                .findAny())
                        .isPresent();
        return new Landing(target.id(), twoSided ? null : port.orElse(null), Point.ORIGIN, Vec.ZERO, path);
    }

    /** With Alt, or on one of its dots in the top or bottom border of a table. */
    private static boolean meansCell(Scene scene, Picker.Hit hit, Affine pageToScreen, Pointer pointer) {
        Part cell = scene.part(hit.leaf().id(), hit.part());
        Box whole = hit.leaf().content().box();
        Affine pageToTable = scene.page().localToPage(hit.leaf().id()).inverse().orElse(Affine.IDENTITY);
        boolean onBorder = portNear(cell, pageToScreen, pointer)
                .map(cell::at)
                .map(pageToTable::map)
                .filter(point -> Math.min(point.y() - whole.minY(), whole.maxY() - point.y()) < 0.5)
                .isPresent();
        return Table.of(hit.leaf())
                .filter(table -> !table.ownerOf(hit.part()).isEmpty()
                        && (pointer.held().alt()
                                || (onBorder && !table.jointAt(hit.part()).isEmpty())))
                .isPresent();
    }

    private static Optional<Point> portNear(Part part, Affine pageToScreen, Pointer pointer) {
        ToDoubleFunction<Point> distance =
                shares -> pageToScreen.map(part.at(shares)).distanceTo(pointer.screen());
        return Ports.of(part.node()).stream()
                .min(Comparator.comparingDouble(distance))
                .filter(shares -> Ports.arePins(part.node().node()) || distance.applyAsDouble(shares) <= PORT_REACH);
    }

    static Point onPage(Scene scene, String id, Point shares) {
        return scene.page().localToPage(id).map(scene.node(id).localBounds().at(shares.x(), shares.y()));
    }

    Attachment attachment(Affine pageToConnector) {
        if (target == null) {
            return new Attachment.Free(pageToConnector.map(pagePoint).tidied());
        }
        Side side = leaning.equals(Vec.ZERO) ? null : Side.facing(pageToConnector.map(leaning));
        return port == null ? new Attachment.Floating(target, side, part) : new Attachment.Port(target, port, part);
    }

    void show(Overlay overlay, Scene scene) {
        if (target != null) {
            Part shape = scene.part(target, part);
            overlay.trace(shape, port == null ? Overlay.Role.HOVER : Overlay.Role.SELECTED);
            for (Point shares : Ports.of(shape.node())) {
                overlay.grip(
                        shape.at(shares), shares.equals(port) ? Overlay.GripKind.ROUND_CHOSEN : Overlay.GripKind.PORT);
            }
        }
    }
}
