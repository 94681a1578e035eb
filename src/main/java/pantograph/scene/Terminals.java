package pantograph.scene;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import pantograph.geometry.Affine;
import pantograph.geometry.Box;
import pantograph.geometry.Point;
import pantograph.geometry.Vec;
import pantograph.geometry.path.Outline;
import pantograph.model.label.LabelFrame;
import pantograph.model.link.Attachment;
import pantograph.model.link.End;
import pantograph.model.link.Side;
import pantograph.route.Arrowhead;
import pantograph.route.Terminal;
import pantograph.text.PlacedLabel;

/** Describes the ends of one connector for the routers, in the space that it is routed in. */
final class Terminals {
    /** What leaving by another side than the preferred one counts as: more than one bend, less than two. */
    private static final double DETOUR = 100;

    /** A connector meets the shapes of a group up to this size, and the frame of a larger one. */
    private static final int MOST_MEMBERS = 64;

    /** A shape this many times longer than it is thick is a bar, and is joined at its flanks rather than its tips. */
    private static final double BAR_RATIO = 9;

    private final Scene scene;
    private final Affine pageToSpace;
    private final Affine localToSpace;
    private final double strokeWidth;
    private boolean missedAShape;

    Terminals(Scene scene, Affine pageToSpace, Affine localToSpace, double strokeWidth) {
        this.scene = scene;
        this.pageToSpace = pageToSpace;
        this.localToSpace = localToSpace;
        this.strokeWidth = strokeWidth;
    }

    /** Whether an end is bound to something without a box, such as an empty layer. */
    boolean missedAShape() {
        return missedAShape;
    }

    Terminal of(End end) {
        double stub = Arrowhead.of(end, strokeWidth).extent() + 6;
        String id = end.node();
        if (end.attachment() instanceof Attachment.Free free) {
            return Terminal.free(localToSpace.map(free.point()), stub);
        }
        if (id == null || !scene.page().contains(id)) {
            missedAShape = true;
            return Terminal.free(localToSpace.map(Point.ORIGIN), stub);
        }
        Part whole = scene.part(id, "");
        Part part = Optional.of(scene.part(id, end.attachment().part()))
                .filter(found -> !found.node().node().isConnector())
                .orElse(whole);
        SceneNode target = part.node();
        Affine targetToSpace = part.localToPage().then(pageToSpace);
        if (target.node().isConnector() || target.localBounds().isEmpty()) {
            missedAShape = true;
            return Terminal.free(targetToSpace.map(Point.ORIGIN), stub);
        }
        boolean inTable =
                whole.node().node().content().hasRows() && !target.id().equals(id);
        if (end.attachment() instanceof Attachment.Port port) {
            Terminal own = port(target, targetToSpace, port.shares(), stub);
            return inTable
                    ? new Terminal(
                            own.anchor(),
                            own.box()
                                    .union(whole.node()
                                            .bounds(whole.localToPage().then(pageToSpace))),
                            own.outline(),
                            own.sides(),
                            stub)
                    : own;
        }
        Side preferred = ((Attachment.Floating) end.attachment()).side();
        return inTable ? inRow(whole, part, preferred, stub) : floating(part, preferred, stub);
    }

    /** It leaves by the side of the shape's own box that it is nearest to, wherever that now points. */
    private static Terminal port(SceneNode target, Affine targetToSpace, Point shares, double stub) {
        Point tip = targetToSpace.map(target.localBounds().at(shares.x(), shares.y()));
        Vec fromCentre = shares.minus(new Point(0.5, 0.5));
        double furthest = Math.max(Math.abs(fromCentre.x()), Math.abs(fromCentre.y()));
        if (furthest < (Ports.arePins(target.node()) ? 0.49 : 0.01)) {
            return Terminal.free(tip, stub);
        }
        Map<Side, Double> sides = new EnumMap<>(Side.class);
        for (Side side : Side.values()) {
            if (side.outward().dot(fromCentre) > furthest - 1e-9) {
                sides.put(Side.facing(targetToSpace.map(side.outward())), 0.0);
            }
        }
        return new Terminal(tip, target.bounds(targetToSpace).including(tip), Outline.EMPTY, sides, stub);
    }

    /** On the border of the table, level with the part; or straight above or below a cell that lies on that border. */
    private Terminal inRow(Part table, Part part, @Nullable Side preferred, double stub) {
        Box whole = table.node().localBounds();
        Box own = part.node()
                .bounds(part.localToPage().then(table.localToPage().inverse().orElse(Affine.IDENTITY)));
        List<Side> open = Stream.of(Side.values())
                .filter(side -> side.on(own, own.centre()).distanceTo(side.on(whole, own.centre())) < 0.5)
                .toList();
        boolean isRow =
                part.node().node().isGroup() || open.isEmpty() || open.containsAll(List.of(Side.LEFT, Side.RIGHT));
        Box band = isRow ? new Box(whole.minX(), own.minY(), whole.maxX(), own.maxY()) : own;
        Affine toSpace = table.localToPage().then(pageToSpace);
        Side wanted = preferred == null ? null : Side.facing(localToSpace.map(preferred.outward()));
        Map<Side, Double> sides = new EnumMap<>(Side.class);
        for (Side side : isRow ? List.of(Side.LEFT, Side.RIGHT) : open) {
            Side facing = Side.facing(toSpace.map(side.outward()));
            sides.put(facing, wanted == null || facing == wanted ? 0 : DETOUR);
        }
        return new Terminal(
                toSpace.map(band.centre()),
                toSpace.map(whole),
                Outline.rectangle(band, 0).mapped(toSpace),
                sides,
                stub,
                toSpace.map(band));
    }

    private Terminal floating(Part part, @Nullable Side preferred, double stub) {
        SceneNode target = part.node();
        Affine targetToSpace = part.localToPage().then(pageToSpace);
        Box box = target.bounds(targetToSpace);
        Point centre = targetToSpace.map(heartOf(target));
        Map<Side, Double> sides = Terminal.anySide();
        if (preferred != null) {
            Side wanted = Side.facing(localToSpace.map(preferred.outward()));
            sides.replaceAll((side, cost) -> side == wanted ? 0 : DETOUR);
        }
        if (target.node().label().isEmpty() && Math.min(box.width(), box.height()) * BAR_RATIO < box.longerSide()) {
            boolean level = box.width() > box.height();
            sides.replaceAll((side, cost) -> cost + (side.isHorizontal() == level ? DETOUR : 0));
        }
        List<Outline> members = new ArrayList<>();
        collect(target, targetToSpace, members);
        Outline outline = members.size() > MOST_MEMBERS || members.isEmpty()
                ? Outline.rectangle(target.localBounds(), 0).mapped(targetToSpace)
                : members.stream().reduce(Outline.EMPTY, Outline::plus);
        for (PlacedLabel label : target.labels().values()) {
            // A caption counts as part of its shape, or the line would strike it through.
            if (label.frame().kind() == LabelFrame.Kind.CAPTION
                    || label.label().place().position().isOutside()) {
                Affine blockToSpace = targetToSpace.times(label.blockToLocal(part.localToPage()));
                Outline caption =
                        Outline.rectangle(label.block().box().grown(2), 0).mapped(blockToSpace);
                sides.merge(Side.facing(caption.bounds().centre().minus(centre)), DETOUR / 2, Double::sum);
                outline = outline.plus(caption);
                box = box.union(caption.bounds());
            }
        }
        return new Terminal(box.nearest(centre), box, outline, sides, stub);
    }

    /** The centre, unless that is level with a gap in a figure, such as a person's neck: then that of its largest part. */
    private static Point heartOf(SceneNode shape) {
        Box box = shape.localBounds();
        Outline outline = shape.outline();
        if (outline.contours().size() < 2
                || outline.lastExit(box.at(0, 0.5), Side.RIGHT.outward()).isPresent()) {
            return box.centre();
        }
        return outline.contours().stream()
                .map(contour -> Outline.of(contour).bounds())
                .max(Comparator.comparingDouble(part -> part.width() * part.height()))
                .orElseThrow()
                .centre();
    }

    private static void collect(SceneNode node, Affine nodeToSpace, List<Outline> outlines) {
        if (!node.node().isGroup()
                || !node.node().clip().isEmpty()
                || node.node().content().hasRows()) {
            outlines.add((node.node().isGroup() ? Outline.rectangle(node.localBounds(), 0) : node.outline())
                    .mapped(nodeToSpace));
            return;
        }
        for (Iterator<SceneNode> children = node.children().iterator();
                children.hasNext() && outlines.size() <= MOST_MEMBERS; ) {
            SceneNode child = children.next();
            if (child.isVisible() && !child.node().isConnector()) {
                collect(child, nodeToSpace.times(child.localToParent()), outlines);
            }
        }
    }
}
