package pantograph.format.svg.reader;

import java.awt.geom.Area;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import pantograph.edit.shape.Reparenting;
import pantograph.format.markup.Colors;
import pantograph.geometry.Affine;
import pantograph.geometry.Box;
import pantograph.geometry.Point;
import pantograph.geometry.Vec;
import pantograph.geometry.path.Outline;
import pantograph.model.Content;
import pantograph.model.Node;
import pantograph.model.style.Shadow;
import pantograph.model.style.Style;

/** Gives shapes the shadows that filters describe. Shadows are given in the space of the node's parent. */
final class Shadows {
    /** Cutting an outline out of a frame takes quadratic time. */
    private static final int MOST_SEGMENTS = 2000;

    /** A node that shows only as its shadow. */
    private record Caster(Node node, Shadow shadow) {}

    private final SvgFile file;

    /** By the id of the group that hides each. */
    private final Map<String, Caster> casters = new HashMap<>();

    Shadows(SvgFile file) {
        this.file = file;
    }

    /** The parts cast it one by one, but for those that lie on a filled one before them, as the text on a card does. */
    Node cast(Node node, Function<Part, Shadow> shadow) {
        Map<String, Shadow> byId = new HashMap<>();
        Box covered = Box.EMPTY;
        for (Part part : Part.allOf(node)) {
            if (!covered.isEmpty() && covered.contains(part.bounds())) {
                continue;
            }
            if (part.isText()) {
                file.job.lose("text casts no shadow");
            } else {
                byId.put(part.node().id(), part.local(shadow.apply(part)));
                covered = part.isFilled() ? part.bounds() : covered;
            }
        }
        return node.mapTree(part ->
                byId.containsKey(part.id()) ? part.withStyle(part.style().withShadow(byId.get(part.id()))) : part);
    }

    /** The shadow without the node. */
    Node alone(Node node, Shadow shadow) {
        Box reach = Clipping.boundsOf(node, true);
        if (reach.isEmpty()) {
            return node;
        }
        Box seen = reach.moved(new Vec(shadow.x(), shadow.y())).grown(shadow.spread() + 1);
        Node group = through(Outline.rectangle(seen, 0), node, shadow);
        casters.put(group.id(), new Caster(node, shadow));
        return group;
    }

    /** The node is moved out of the window, while its shadow still falls into it. */
    private Node through(Outline window, Node node, Shadow shadow) {
        double away =
                Math.ceil(Clipping.boundsOf(node, true).maxX() - window.bounds().minX() + 1);
        Node aside = cast(
                Reparenting.carried(node, Affine.translate(-away, 0)),
                part -> shadow.withOffset(shadow.x() + away, shadow.y()));
        return Node.group(file.newId("shadow"), List.of(aside)).withContent(new Content.Group(false, window));
    }

    /** The shadow that a frame around the node casts into it. Empty if the node has no inside, or too intricate a one. */
    Optional<Node> inner(Node node, Shadow shadow) {
        List<Outline> outlines = Part.allOf(node).stream()
                .filter(Part::isFilled)
                .map(Part::outline)
                .toList();
        if (outlines.stream().mapToInt(outline -> outline.segments().size()).sum() > MOST_SEGMENTS) {
            return Optional.empty();
        }
        Area inside = new Area();
        outlines.forEach(outline -> inside.add(new Area(outline.toAwt())));
        if (inside.isEmpty()) {
            return Optional.empty();
        }
        Area frame = new Area(Box.of(inside.getBounds2D())
                .grown(Math.hypot(shadow.x(), shadow.y()) + shadow.spread() + 1)
                .toAwt());
        frame.subtract(inside);
        Node caster = Node.of(file.newId("frame"), new Content.Path(Outline.of(frame)))
                .withStyle(Style.BARE.withFill(Colors.BLACK));
        return Optional.of(through(Outline.of(inside), caster, shadow));
    }

    /** Sketch and our own export draw a shadow as a filtered copy under its shape. Here the shape gets it back. */
    List<Node> merged(List<Node> siblings) {
        if (casters.isEmpty()) {
            return siblings;
        }
        List<Node> merged = new ArrayList<>();
        for (Node node : siblings) {
            Optional<Node> owner =
                    merged.isEmpty() ? Optional.empty() : withShadowOf(merged.get(merged.size() - 1), node);
            owner.ifPresentOrElse(shaded -> merged.set(merged.size() - 1, shaded), () -> merged.add(node));
        }
        return merged;
    }

    private Optional<Node> withShadowOf(Node shadowOnly, Node next) {
        Caster caster = casters.get(shadowOnly.id());
        if (caster == null
                || next.isGroup()
                || next.style().shadow() != null
                || shadowOnly.style().opacity() < 1
                || !shadowOnly.transform().matrix().xAxis().equals(new Vec(1, 0))) {
            return Optional.empty();
        }
        List<Part> copies = Part.allOf(
                Reparenting.carried(caster.node, shadowOnly.transform().matrix()));
        Part owner = new Part(next, next.transform().matrix());
        if (copies.size() != 1 || !isShiftedCopy(copies.get(0), owner)) {
            return Optional.empty();
        }
        Vec shift =
                copies.get(0).toOuter().map(Point.ORIGIN).minus(owner.toOuter().map(Point.ORIGIN));
        Shadow shadow = caster.shadow.withOffset(caster.shadow.x() + shift.x(), caster.shadow.y() + shift.y());
        return Optional.of(next.withStyle(next.style().withShadow(owner.local(shadow))));
    }

    private static boolean isShiftedCopy(Part copy, Part original) {
        return copy.node().content().equals(original.node().content())
                && copy.isFilled() == original.isFilled()
                && copy.toOuter().xAxis().equals(original.toOuter().xAxis())
                && copy.toOuter().yAxis().equals(original.toOuter().yAxis());
    }
}
