package pantograph.edit;

import java.awt.geom.Area;
import java.util.List;
import java.util.Optional;
import java.util.function.BiConsumer;
import java.util.function.UnaryOperator;
import pantograph.edit.shape.Outlines;
import pantograph.geometry.Affine;
import pantograph.geometry.Box;
import pantograph.geometry.Point;
import pantograph.geometry.RefusedException;
import pantograph.geometry.path.Outline;
import pantograph.geometry.path.Simplification;
import pantograph.model.Content;
import pantograph.model.KeyedList;
import pantograph.model.Node;
import pantograph.model.Page;
import pantograph.model.label.RichText;
import pantograph.model.link.Attachment;
import pantograph.model.link.End;

/** Merges the areas of shapes into one path, which has the place and style of the bottom one. */
public enum Combination {
    UNION(Area::add),
    /** The bottom shape less all the others. */
    SUBTRACT(Area::subtract),
    INTERSECT(Area::intersect),
    /** What an odd number of them cover. */
    EXCLUDE(Area::exclusiveOr);

    @SuppressWarnings("ImmutableEnumChecker") // A method reference without state.
    private final BiConsumer<Area, Area> operation;

    Combination(BiConsumer<Area, Area> operation) {
        this.operation = operation;
    }

    /** Whether the node is made only of areas that would lose nothing but their outline. */
    public static boolean accepts(Node node) {
        Content content = node.content();
        boolean plainArea = content.hasInside() && (content.isPath() || content.canBecomePath());
        return (node.isGroup() ? node.hasChildren() : plainArea)
                && node.children().stream().allMatch(Combination::accepts);
    }

    public Outcome apply(Page page, Selection selection) {
        List<String> ids = List.copyOf(selection.ids());
        Node bottom = page.node(ids.get(0));
        Affine pageToLocal = page.localToPage(bottom.id())
                .inverse()
                .orElseThrow(() -> new RefusedException("The bottom shape has a scale of 0."));
        Area area = areaOf(bottom, Affine.IDENTITY);
        for (String id : ids.subList(1, ids.size())) {
            operation.accept(area, areaOf(page.node(id), page.localToPage(id).then(pageToLocal)));
        }
        Outline outline = Simplification.withoutIdleKnots(Outline.of(area));
        if (outline.isEmpty()) {
            throw new RefusedException("Nothing would be left of the shapes.");
        }
        Node model = bottom;
        while (model.isGroup()) {
            model = model.children().get(0);
        }
        Node merged = Outlines.withOutline(
                model.withId(bottom.id())
                        .withTransform(bottom.transform())
                        .withChildren(KeyedList.empty())
                        .withMarks(bottom.marks()),
                outline);
        RichText words = merged.label().text().slice(0, 0);
        for (Node operand : ids.stream().map(page::node).toList()) {
            words = withTextOf(operand, words);
        }
        merged = merged.withLabel(merged.label().withText(words));
        Page rest = Structure.delete(rebound(page, selection, merged), Selection.of(page, ids.subList(1, ids.size())))
                .page();
        return Outcome.selecting(rest.replace(merged), List.of(merged.id()));
    }

    /** With the connectors on any of the shapes bound to the result. A port stays if it is still on the outline. */
    private static Page rebound(Page page, Selection operands, Node merged) {
        Affine pageToMerged = page.parentToPage(merged.id())
                .times(merged.transform().matrix())
                .inverse()
                .orElse(Affine.IDENTITY);
        UnaryOperator<End> rebind = end -> {
            if (!operands.covers(page, end.node())) {
                return end;
            }
            if (!(end.attachment() instanceof Attachment.Port port)) {
                return end.withAttachment(end.attachment().rebound(merged.id()));
            }
            Box box = page.node(port.node()).content().box();
            Optional<Point> place = Optional.of(port.shares())
                    .filter(shares -> !box.isEmpty())
                    .map(shares ->
                            page.localToPage(port.node()).then(pageToMerged).map(box.at(shares.x(), shares.y())))
                    .filter(point -> merged.content().outline().distanceTo(point, 1) < 0.5);
            return end.withAttachment(place.<Attachment>map(point ->
                            Attachment.Port.at(merged.id(), merged.content().box(), point))
                    .orElse(Attachment.on(merged.id())));
        };
        return page.updateEach(
                page.idsWhere(Node::isConnector),
                node -> node.withContent(node.connector().withEnds(rebind)));
    }

    /** No label is lost: each goes on a line of its own. */
    private static RichText withTextOf(Node node, RichText words) {
        RichText own = node.label().text();
        RichText line = words.isEmpty() ? own : own.replace(0, 0, RichText.of("\n", own.styleAt(0)));
        RichText all = own.isEmpty() ? words : words.replace(words.length(), words.length(), line);
        for (Node child : node.children()) {
            all = withTextOf(child, all);
        }
        return all;
    }

    private static Area areaOf(Node node, Affine localToTarget) {
        Area area =
                new Area(node.content().editableOutline().mapped(localToTarget).toAwt());
        for (Node child : node.children()) {
            if (!child.marks().hidden()) {
                area.add(areaOf(child, localToTarget.times(child.transform().matrix())));
            }
        }
        if (!node.clip().isEmpty()) {
            area.intersect(new Area(node.clip().mapped(localToTarget).toAwt()));
        }
        return area;
    }
}
