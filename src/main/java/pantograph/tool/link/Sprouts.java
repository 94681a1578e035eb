package pantograph.tool.link;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import pantograph.composite.table.Table;
import pantograph.geometry.Affine;
import pantograph.geometry.Box;
import pantograph.geometry.Point;
import pantograph.geometry.Vec;
import pantograph.model.Content;
import pantograph.model.Kind;
import pantograph.model.Node;
import pantograph.model.label.LabelFrame;
import pantograph.model.link.Side;
import pantograph.scene.Picker;
import pantograph.scene.Ports;
import pantograph.scene.Scene;
import pantograph.scene.SceneNode;
import pantograph.tool.Tool;
import pantograph.tool.Workbench;
import pantograph.tool.input.Armed;
import pantograph.tool.input.Gesture;
import pantograph.tool.input.Modifiers;
import pantograph.tool.input.Overlay;
import pantograph.tool.input.Pointer;
import pantograph.tool.input.PointerLook;

/** The dots around the shape under the pointer. Dragging one pulls a connector out; clicking it adds a shape. */
public final class Sprouts {
    private static final double OFFSET = 18;
    private static final double GRAB = 7;

    /** Dots would bury a shape smaller than this on screen. */
    private static final double SMALLEST = 14;

    private record Dot(Point screen, Side side, @Nullable Point pin, String part) {}

    private final Workbench bench;
    private final String id;
    private final List<Dot> dots = new ArrayList<>();

    private Sprouts(Workbench bench, String id, Pointer pointer) {
        this.bench = bench;
        this.id = id;
        Scene scene = bench.editor().scene();
        SceneNode node = scene.node(id);
        Affine localToScreen =
                bench.viewport().camera().pageToScreen().times(scene.page().localToPage(id));
        Box box = node.localBounds();
        if (Ports.arePins(node.node())) {
            for (Point pin : Ports.of(node)) {
                Side side = Side.facing(pin.minus(new Point(0.5, 0.5)));
                boolean onEdge = Math.max(Math.abs(pin.x() - 0.5), Math.abs(pin.y() - 0.5)) > 0.49;
                boolean standsOff = onEdge && bench.editor().selection().contains(id);
                addDot(localToScreen, box.at(pin.x(), pin.y()), side, standsOff ? OFFSET : 0, pin, "");
            }
        } else if (localToScreen.map(box).longerSide() >= SMALLEST) {
            // A dot would hide a letter of a caption.
            Box captioned = node.labels().values().stream()
                    .filter(label -> label.frame().kind() == LabelFrame.Kind.CAPTION)
                    .map(label -> label.bounds(Affine.IDENTITY, Affine.IDENTITY).centre())
                    .reduce(box, Box::including, Box::union);
            String row = rowAt(
                    node.node(), localToScreen.inverse().orElse(Affine.IDENTITY).map(pointer.screen()));
            Point middle = row.isEmpty()
                    ? box.centre()
                    : scene.page()
                            .localToPage(id)
                            .inverse()
                            .orElse(Affine.IDENTITY)
                            .map(scene.part(id, row).at(new Point(0.5, 0.5)));
            for (Side side : Side.values()) {
                addDot(
                        localToScreen,
                        side.on(captioned, side.isHorizontal() ? middle : box.centre()),
                        side,
                        OFFSET + (localToScreen.map(box).longerSide() < 28 ? 6 : 0),
                        null,
                        side.isHorizontal() ? row : "");
            }
        }
    }

    /** The dots beside a table follow the pointer from row to row. */
    private static String rowAt(Node node, Point localPoint) {
        return Table.of(node)
                .map(table -> table.jointAt(
                        table.at(0, table.geometry().indexAt(false, localPoint)).id()))
                .orElse("");
    }

    private void addDot(
            Affine localToScreen, Point localPoint, Side side, double offset, @Nullable Point pin, String part) {
        Vec outward = localToScreen.map(side.outward()).unit();
        dots.add(new Dot(localToScreen.map(localPoint).plus(outward.times(offset)), Side.facing(outward), pin, part));
    }

    /** {@code level} picks the node of a chain that a click would take. */
    public static Optional<Sprouts> near(Workbench bench, Pointer pointer, Function<Picker.Hit, String> level) {
        Scene scene = bench.editor().scene();
        if (bench.tool().get() != Tool.SELECT || !pointer.held().equals(Modifiers.NONE)) {
            return Optional.empty();
        }
        Optional<Sprouts> ofSelected = bench.editor()
                .selection()
                .only()
                .filter(id -> offers(scene.page().node(id)) && !bench.editor().selectionIsLocked())
                .map(id -> new Sprouts(bench, id, pointer));
        return ofSelected
                .filter(sprouts -> sprouts.isUnder(pointer))
                .or(() -> Picker.targetAt(
                                scene,
                                bench.viewport().camera().pageToScreen(),
                                pointer.screen(),
                                OFFSET + 2 * GRAB + 10)
                        .map(level)
                        .filter(id -> offers(scene.page().node(id)))
                        .map(id -> new Sprouts(bench, id, pointer)));
    }

    private static boolean offers(Node node) {
        Content content = node.content();
        return (node.isGroup()
                        && content.kind() != Kind.SEQUENCE
                        && !node.isLayer()
                        && (node.hasChildren() || node.content().hasParts()))
                || (content.hasInside() && !node.isContainer() && !content.isOpenPath());
    }

    private Optional<Dot> dotUnder(Pointer pointer) {
        return dots.stream()
                .filter(dot -> dot.screen.distanceTo(pointer.screen()) <= GRAB)
                .findFirst();
    }

    /** A dot that lies over another shape gives way to it, so that shapes can be clicked right up to their edges. */
    public boolean isUnder(Pointer pointer) {
        Scene scene = bench.editor().scene();
        Optional<Dot> dot = dotUnder(pointer);
        return dot.isPresent()
                && Picker.at(scene, bench.viewport().camera().pageToScreen(), pointer.screen())
                        .filter(hit -> hit.distance() == 0
                                && hit.leaf().content().hasInside()
                                && !hit.leaf().isContainer())
                        .map(hit -> scene.page().isWithin(hit.leaf().id(), id)
                                ? dot.get().pin != null && !isJunction(dot.get().pin)
                                : scene.pageBounds(hit.leaf().id()).contains(scene.pageBounds(id)))
                        .orElse(true);
    }

    /** Its one pin is all there is of it, and it has to be movable too. */
    private boolean isJunction(Point pin) {
        return dots.size() == 1 && pin.equals(new Point(0.5, 0.5));
    }

    /** A dot often lies on a connector that leaves there. A click then means the connector; a drag still pulls a new one. */
    private Optional<String> connectorUnder(Pointer pointer) {
        return bench.pickAt(pointer.screen())
                .map(Picker.Hit::leaf)
                .filter(Node::isConnector)
                .map(Node::id);
    }

    /** For a pointer that {@link #isUnder} one of the dots. */
    public Gesture grab(Pointer press) {
        Dot dot = dotUnder(press).orElseThrow();
        Armed pulling = new Armed(
                press,
                new Connecting(
                        bench,
                        new Landing(
                                id,
                                dot.pin,
                                press.page(),
                                bench.viewport()
                                        .alongScreen(
                                                dot.side.outward().x(),
                                                dot.side.outward().y()),
                                dot.part)),
                overlay -> show(overlay, press));
        return pulling.onClick(() -> {
            Optional<String> line = connectorUnder(press);
            if (line.isPresent()) {
                bench.editor().select(List.of(line.get()));
                return null;
            }
            bench.editor().select(List.of(id));
            return dot.pin == null && Growing.canGrow(bench.editor()) ? Growing.towards(bench, dot.side) : null;
        });
    }

    public void show(Overlay overlay, Pointer pointer) {
        boolean under = isUnder(pointer);
        for (Dot dot : dots) {
            boolean chosen = under && dotUnder(pointer).equals(Optional.of(dot));
            overlay.grip(
                    new Overlay.Grip(dot.screen, chosen ? Overlay.GripKind.SPROUT_CHOSEN : Overlay.GripKind.SPROUT, 0));
        }
        if (under) {
            overlay.look(PointerLook.Kind.CROSSHAIR);
            overlay.hint("Drag to pull out a connector."
                    + (dots.get(0).pin == null && connectorUnder(pointer).isEmpty()
                            ? " Click to add a connected shape."
                            : ""));
        }
    }
}
