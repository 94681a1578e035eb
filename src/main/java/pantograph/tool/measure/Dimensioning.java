package pantograph.tool.measure;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import pantograph.edit.Dimensions;
import pantograph.edit.Outcome;
import pantograph.edit.Theming;
import pantograph.geometry.Affine;
import pantograph.geometry.Box;
import pantograph.geometry.Numbers;
import pantograph.geometry.Point;
import pantograph.geometry.Transform;
import pantograph.geometry.Vec;
import pantograph.geometry.path.Outline;
import pantograph.model.DimensionLine;
import pantograph.model.DimensionLine.Measure;
import pantograph.model.DimensionLine.Spot;
import pantograph.model.Kind;
import pantograph.model.Node;
import pantograph.model.Resources;
import pantograph.model.look.Preset;
import pantograph.scene.Part;
import pantograph.scene.Scene;
import pantograph.tool.Tool;
import pantograph.tool.Workbench;
import pantograph.tool.draw.Sheet;
import pantograph.tool.input.Gesture;
import pantograph.tool.input.Mode;
import pantograph.tool.input.Overlay;
import pantograph.tool.input.Pointer;
import pantograph.tool.input.PointerLook;
import pantograph.tool.snap.PointSnapper;
import pantograph.tool.snap.Snap;

/** Clicking the points of a dimension, and then the place of its line. A drag gives two points at once. */
public final class Dimensioning implements Gesture {
    private final Workbench bench;
    private final Scene scene;
    private final Outcome start;
    private final @Nullable String parent;
    private final String id;
    private final PointSnapper snapper;
    private final Measure measure;

    /** On the page. */
    private final List<Spot> spots = new ArrayList<>();

    private @Nullable Pointer press;
    private Optional<Point> next = Optional.empty();

    private Dimensioning(Workbench bench, boolean angle, Pointer first) {
        this.bench = bench;
        this.scene = bench.editor().scene();
        this.start = bench.editor().current();
        this.parent = Sheet.parentForNew(start);
        this.id = bench.ids().freshOn(start.page());
        this.snapper = new PointSnapper(bench, Set.of());
        this.press = first;
        Spot spot = spotAt(first);
        boolean onRim = !angle
                && snapper.found()
                        .filter(snap -> snap.type() == Snap.Type.OUTLINE
                                && scene.page().node(snap.node()).content().kind() == Kind.ELLIPSE)
                        .isPresent();
        this.measure = angle ? Measure.ANGLE : onRim ? Measure.RADIUS : Measure.LENGTH;
        spots.add(
                onRim
                        ? Dimensions.spotOn(
                                scene, spot.node(), scene.part(spot.node(), "").at(new Point(0.5, 0.5)))
                        : spot);
    }

    public static Mode mode(Workbench bench, boolean angle) {
        return new Mode() {
            @Override
            public Gesture press(Pointer pointer) {
                return new Dimensioning(bench, angle, pointer);
            }

            @Override
            public void show(Overlay overlay, @Nullable Pointer hover) {
                overlay.look(PointerLook.Kind.CROSSHAIR);
                overlay.hint(
                        angle
                                ? "Click the vertex, and then a point on each arm."
                                : "Click two points for a length, or the outline of a circle for its radius.");
                PointSnapper.showUnder(bench, hover, overlay);
            }
        };
    }

    private Spot spotAt(Pointer pointer) {
        Point point = snapper.snap(pointer.page(), pointer.held());
        return snapper.found()
                .filter(snap -> !snap.node().isEmpty())
                .map(snap -> Dimensions.spotOn(scene, snap.node(), point))
                .orElse(Spot.free(point));
    }

    private boolean hasItsPoints() {
        return measure == Measure.RADIUS || spots.size() == (measure == Measure.ANGLE ? 3 : 2);
    }

    private void addSpot(Pointer pointer) {
        Spot spot = spotAt(pointer);
        if (spots.stream()
                .noneMatch(other ->
                        other.at().distanceTo(spot.at()) < bench.viewport().pixel())) {
            spots.add(spot);
        }
    }

    @Override
    public Gesture press(Pointer pointer) {
        press = null;
        return this;
    }

    @Override
    public Gesture move(Pointer pointer) {
        if (hasItsPoints()) {
            bench.editor().preview(placed(pointer));
        } else {
            next = Optional.of(spotAt(pointer).at());
        }
        return this;
    }

    @Override
    public @Nullable Gesture release(Pointer pointer) {
        boolean firstClick = press != null && !pointer.hasLeft(press);
        press = null;
        if (!firstClick && hasItsPoints()) {
            bench.editor().apply("Add Dimension", placed(pointer));
            bench.tool().set(Tool.SELECT);
            return null;
        }
        if (!firstClick) {
            addSpot(pointer);
        }
        return move(pointer);
    }

    private Outcome placed(Pointer pointer) {
        Affine parentToPage = start.page().localToPage(parent);
        Affine pageToParent = parentToPage.inverse().orElseThrow();
        Point through = pageToParent.map(pointer.page());
        List<Spot> all = new ArrayList<>(spots);
        if (measure == Measure.RADIUS) {
            all.add(onRim(spots.get(0).node(), pointer));
        }
        boolean span = measure == Measure.LENGTH && pointer.held().shift();
        Box between = Box.spanning(
                pageToParent.map(all.get(0).at()), pageToParent.map(all.get(1).at()));
        Vec outside = through.minus(between.nearest(through));
        Transform axes =
                Transform.IDENTITY.withRotation(span && Math.abs(outside.x()) > Math.abs(outside.y()) ? -90 : 0);
        Affine pageToLocal = pageToParent.then(axes.matrix().inverse().orElseThrow());
        DimensionLine line = new DimensionLine(span ? Measure.SPAN : measure, all, 0, "")
                .withSpots(spot -> spot.movedTo(pageToLocal.map(spot.at())));
        Node plain = Node.of(id, line).withTransform(axes);
        Resources resources = start.page().resources();
        Node dressed = Theming.dressed(plain, resources.style(Preset.LINE.id()).orElseThrow(), resources);
        Node node = Dimensions.levelled(
                dressed,
                Optional.of(pageToLocal.map(pointer.page())),
                bench.editor().drafting());
        // Whole steps let several dimensions line up.
        DimensionLine levelled = DimensionLine.of(node).orElseThrow();
        double offset = snapper.snapLength(levelled.offset(), parentToPage.meanStretch(), pointer.held());
        return Outcome.adding(start.page(), parent, List.of(node.withContent(levelled.withOffset(offset))));
    }

    private Spot onRim(String circle, Pointer pointer) {
        Part part = scene.part(circle, "");
        Point centre = part.node().localBounds().centre();
        double angle = Numbers.roundTo(
                part.localToPage()
                        .inverse()
                        .orElseThrow()
                        .map(pointer.page())
                        .minus(centre)
                        .angle(),
                pointer.held().shift() ? 15 : 1);
        return Dimensions.spotOn(scene, circle, part.at(new Point(0.5, 0.5).plus(Vec.polar(0.5, angle))));
    }

    @Override
    public void show(Overlay overlay) {
        overlay.look(PointerLook.Kind.CROSSHAIR);
        if (hasItsPoints()) {
            overlay.hint(
                    measure == Measure.LENGTH
                            ? "Click to place the line. Shift measures only across or down."
                            : "Click to place it. Esc cancels.");
            return;
        }
        Stream.concat(spots.stream().skip(1).map(Spot::at), next.stream())
                .forEach(point -> overlay.trace(Outline.line(spots.get(0).at(), point), Overlay.Role.SELECTED));
        spots.forEach(spot -> overlay.grip(spot.at(), Overlay.GripKind.CONTROL));
        snapper.show(overlay);
        overlay.hint("Click the next point. Esc cancels.");
    }
}
