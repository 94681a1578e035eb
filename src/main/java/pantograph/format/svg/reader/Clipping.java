package pantograph.format.svg.reader;

import java.awt.geom.Area;
import java.util.List;
import java.util.Optional;
import java.util.function.BiConsumer;
import java.util.function.Supplier;
import pantograph.format.markup.XmlElement;
import pantograph.geometry.Affine;
import pantograph.geometry.Box;
import pantograph.geometry.Point;
import pantograph.geometry.path.Outline;
import pantograph.model.Content;
import pantograph.model.Node;

/** Clip paths, and masks, which are taken for clip paths. */
record Clipping(SvgFile file) {
    /** Joining outlines exactly takes quadratic time; larger ones are just put together. */
    private static final int MOST_SEGMENTS_TO_JOIN = 2000;

    /** The box of a node's outlines, in its parent's space. */
    static Box boundsOf(Node node, boolean withStrokes) {
        Box own = node.content().box().grown(withStrokes ? node.style().strokeReach() : 0);
        for (Node child : node.children()) {
            own = own.union(boundsOf(child, withStrokes));
        }
        return node.transform().matrix().map(own);
    }

    /** {@code node} is in the user space of {@code scope}. Empty if nothing of it shows. */
    Optional<Node> apply(Node node, Scope scope) {
        Optional<Node> shown = Optional.of(node);
        for (String property : List.of("clip-path", "mask")) {
            Optional<Outline> clip = scope.own(property).isEmpty()
                    ? Optional.empty()
                    : outlineFor(scope, property, () -> boundsOf(node, false));
            if (clip.isPresent()) {
                shown = clip.get().isEmpty() ? Optional.empty() : shown.map(whole -> cut(whole, clip.get()));
            }
        }
        return shown;
    }

    /** The node as it is if the clip, given in its parent's space, takes nothing from it. */
    Node cut(Node node, Outline clip) {
        Box reach = boundsOf(node, true);
        if (reach.isEmpty()
                || clip.toAwt().contains(reach.grown(-reach.longerSide() * 1e-6).toAwt())) {
            return node;
        }
        Optional<Affine> toLocal = node.transform()
                .matrix()
                .inverse()
                .filter(any -> node.isGroup() && node.clip().isEmpty());
        return (toLocal.isPresent() ? node : Node.group(file.newId("clipped"), List.of(node)))
                .withContent(new Content.Group(
                        false, clip.mapped(toLocal.orElse(Affine.IDENTITY)).withPoints(Point::tidied)));
    }

    /** The box in an element's user space beyond which its clips and the page let nothing show; empty if none is known. */
    Optional<Box> window(Scope scope) {
        XmlElement element = scope.element();
        Scope outer = scope.outer();
        if (outer == null) {
            // A view box that is fitted into another shape shows some of what lies around it.
            return Spaces.viewBox(element.get("viewBox")).map(view -> view.grown(view.longerSide()));
        }
        if (!(Figure.isShape(element) || element.is("g") || element.is("a"))
                || !scope.own("transform-box").isEmpty()) {
            return Optional.empty();
        }
        Optional<Box> own = outlineFor(scope, "clip-path", () -> Box.EMPTY)
                .map(Outline::bounds)
                .filter(box -> !box.isEmpty() && box.longerSide() > 0);
        Optional<Box> around = window(outer)
                .flatMap(box -> Spaces.of(scope, () -> Box.EMPTY).inverse().map(toUser -> toUser.map(box)));
        return own.map(box -> around.map(box::intersection).orElse(box)).or(() -> around);
    }

    private Optional<Outline> outlineFor(Scope scope, String property, Supplier<Box> bounds) {
        String value = scope.own(property);
        if (!value.isEmpty() && !value.startsWith("url(")) {
            Optional<Outline> shape = property.equals("mask") ? Optional.empty() : CssShapes.of(value, scope, bounds);
            if (shape.isEmpty()) {
                file.leftovers.value(value);
            }
            return shape;
        }
        return file.target(value)
                .filter(target -> target.is(property.equals("mask") ? "mask" : "clipPath"))
                .flatMap(target -> file.inside(target, () -> {
                    Scope holder = file.scopeInPlace(target, scope.viewport());
                    boolean inBox = target.get(target.is("mask") ? "maskContentUnits" : "clipPathUnits")
                            .equals("objectBoundingBox");
                    if (target.is("mask")) {
                        file.job.lose("masks have hard edges, and no partly transparent areas");
                    }
                    Outline outline = members(holder, target.is("mask"))
                            .mapped((inBox ? Spaces.unitTo(bounds.get()) : Affine.IDENTITY)
                                    .then(Spaces.of(holder, bounds)));
                    return target.is("mask") && outline.isEmpty()
                            ? Optional.empty()
                            : Optional.of(clipped(outline, holder, bounds));
                }));
    }

    private Outline clipped(Outline outline, Scope scope, Supplier<Box> bounds) {
        return outlineFor(scope, "clip-path", bounds)
                .map(further -> joined(outline, further, Area::intersect))
                .orElse(outline);
    }

    /** In a mask, what is dark takes away from what came before it. */
    private Outline members(Scope holder, boolean mask) {
        Outline all = Outline.EMPTY;
        for (XmlElement child : holder.element().children()) {
            Scope scope = file.scope(child, holder);
            Outline member = member(scope, mask);
            boolean dark = mask
                    && !holder.own("mask-type").equals("alpha")
                    && !child.is("g")
                    && !child.is("use")
                    && scope.inherited("fill", scope::color)
                            .filter(fill -> (fill.argb() & 0x808080) == 0)
                            .isPresent();
            all = all.isEmpty() ? member : joined(all, member, dark ? Area::subtract : Area::add);
        }
        return all;
    }

    private Outline member(Scope scope, boolean mask) {
        XmlElement element = scope.element();
        return file.inside(element, () -> {
                    Outline outline;
                    if (element.is("use")) {
                        outline = file.linkedFrom(element)
                                .map(target -> member(file.scope(target, scope), mask))
                                .orElse(Outline.EMPTY)
                                .mapped(Affine.translate(scope.point("x", "y").minus(Point.ORIGIN)));
                    } else if (element.is("g") && mask) {
                        outline = members(scope, true);
                    } else {
                        outline = Figure.of(scope)
                                .filter(any -> scope.isVisible())
                                .map(figure -> figure.filledBy(scope.inherited("clip-rule"))
                                        .outline())
                                .orElse(Outline.EMPTY);
                    }
                    if (element.is("text")) {
                        file.job.lose("clipping by text is left out");
                    }
                    return Optional.of(
                                    clipped(outline, scope, outline::bounds).mapped(Spaces.of(scope, outline::bounds)))
                            .filter(any -> scope.isDisplayed());
                })
                .orElse(Outline.EMPTY);
    }

    private static Outline joined(Outline first, Outline second, BiConsumer<Area, Area> operation) {
        if (first.segments().size() + second.segments().size() > MOST_SEGMENTS_TO_JOIN) {
            return first.plus(second);
        }
        Area area = new Area(first.toAwt());
        operation.accept(area, new Area(second.toAwt()));
        return Outline.of(area);
    }
}
