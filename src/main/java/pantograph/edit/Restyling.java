package pantograph.edit;

import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.function.UnaryOperator;
import pantograph.edit.shape.TextFit;
import pantograph.geometry.RefusedException;
import pantograph.model.Composite;
import pantograph.model.Connector;
import pantograph.model.Content;
import pantograph.model.LabelSlot;
import pantograph.model.Node;
import pantograph.model.Page;
import pantograph.model.Parts;
import pantograph.model.label.Label;
import pantograph.model.label.LabelPlace;
import pantograph.model.label.TextStyle;
import pantograph.model.style.Ink;
import pantograph.model.style.Style;

/** Changes the look of a selection. A group has none of its own, so the unlocked shapes in it are changed. */
public record Restyling(Page page, Selection selection) {
    private static final int MOST_OVERRIDDEN = 1000;

    public Page eachShape(UnaryOperator<Node> change) {
        return page.updateEach(selection.ids(), node -> throughGroups(node, change));
    }

    /** Like {@link #eachShape}, but of a whole table or sequence diagram only the parts that carry its colour. */
    public Page eachAccent(UnaryOperator<Node> change) {
        return page.updateEach(
                selection.ids(),
                node -> node.content()
                        .composite()
                        .filter(any -> selection.part().isEmpty())
                        .map(composite -> node.withContent(changed(composite, composite.accents(), change)))
                        .orElseGet(() -> throughGroups(node, change)));
    }

    private static Composite changed(Composite composite, List<String> parts, UnaryOperator<Node> change) {
        Set<String> meant = Set.copyOf(parts);
        return composite.mapParts(part -> meant.contains(part.id()) ? change.apply(part) : part);
    }

    private Node throughGroups(Node node, UnaryOperator<Node> change) {
        Optional<Composite> composite = node.content().composite();
        if (composite.isPresent()) {
            return node.withContent(
                    selection.part().isEmpty()
                            ? composite.get().mapParts(change)
                            : changed(composite.get(), selection.partsOf(node), change));
        }
        if (node.content().hasParts()) {
            Content content = node.content();
            Set<String> paths = partsMeant(node).keySet();
            if (paths.size() > MOST_OVERRIDDEN) {
                throw new RefusedException(
                        "This has too many parts to restyle one by one. Double-click it, and restyle its component.");
            }
            for (String path : paths) {
                content = content.withPart(path, change, page.resources());
            }
            return node.withContent(content);
        }
        if (!node.isGroup()) {
            return withOrnamentsFollowing(node.style(), change.apply(node));
        }
        return node.withChildren(
                node.children().map((key, child) -> child.marks().locked() ? child : throughGroups(child, change)));
    }

    /** What helps to draw a shape in one of its colours takes the new one. */
    private static Node withOrnamentsFollowing(Style old, Node shape) {
        if (!shape.hasChildren()) {
            return shape;
        }
        Map<Ink, Ink> inks = new HashMap<>();
        inks.put(old.stroke(), shape.style().stroke());
        inks.merge(old.fill(), shape.style().fill(), (stroke, fill) -> fill.equals(old.fill()) ? stroke : fill);
        UnaryOperator<Ink> follow = ink -> ink.isVisible() ? inks.getOrDefault(ink, ink) : ink;
        return shape.withChildren(shape.children()
                .map((key, child) -> !child.marks().ornament()
                        ? child
                        : child.withStyle(child.style()
                                .withFill(follow.apply(child.style().fill()))
                                .withStroke(follow.apply(child.style().stroke())))));
    }

    /** The chosen parts, else all; by their paths. */
    public Map<String, Node> partsMeant(Node whole) {
        List<String> paths = selection.part().isEmpty()
                ? whole.content().composite().map(Composite::labelledParts).orElse(List.of())
                : selection.partsOf(whole);
        if (paths.isEmpty()) {
            Map<String, Node> all = Parts.all(whole.content(), page.resources());
            all.values().removeIf(Node::isGroup);
            return all;
        }
        Map<String, Node> parts = new LinkedHashMap<>();
        paths.forEach(
                path -> Parts.find(whole.content(), path, page.resources()).ifPresent(part -> parts.put(path, part)));
        return parts;
    }

    public Page eachStyle(UnaryOperator<Style> change) {
        return eachShape(node -> node.withStyle(change.apply(node.style())));
    }

    public Page eachConnector(UnaryOperator<Connector> change) {
        return eachShape(node -> Connector.change(node, change));
    }

    /** Lines have nothing to fill, and keep their style. */
    public Page eachFill(UnaryOperator<Ink> change) {
        return eachShape(node -> node.content().hasInside()
                ? node.withStyle(node.style().withFill(change.apply(node.style().fill())))
                : node);
    }

    public Page eachLabel(UnaryOperator<Label> change, boolean emptyOnesToo) {
        return eachShape(node -> {
            Node changed = node;
            for (LabelSlot slot : LabelSlot.of(node)) {
                if (emptyOnesToo || !slot.get(node).isEmpty()) {
                    changed = slot.set(changed, change.apply(slot.get(node)));
                }
            }
            return changed.equals(node) ? node : TextFit.fitted(changed);
        });
    }

    public Page withLabelsAt(LabelPlace.Position position) {
        return eachShape(node -> {
            Label usual = position == LabelPlace.Position.USUAL ? node.content().defaultLabel() : Label.CENTRED;
            return node.isConnector()
                    ? node
                    : TextFit.fitted(node.withLabel(node.label().movedTo(position, usual)));
        });
    }

    /** With the style, corners, arrowheads and text style of {@code model}. */
    public Page imitating(Node model) {
        return eachShape(node -> imitating(node, model));
    }

    private static Node imitating(Node node, Node model) {
        boolean keepsFill = !model.content().hasInside() || !node.content().hasInside();
        Node styled = node.withMarks(node.marks().withStyleName(model.marks().styleName()))
                .withStyle(keepsFill ? model.style().withFill(node.style().fill()) : model.style());
        if (model.isConnector()) {
            Connector like = model.connector();
            styled = Connector.change(
                    styled,
                    own -> own.withRounded(like.rounded())
                            .withJumps(like.jumps())
                            .withEnd(true, end -> end.withHeadOf(like.from()))
                            .withEnd(false, end -> end.withHeadOf(like.to())));
        }
        OptionalDouble radius = model.content().cornerRadius();
        if (radius.isPresent()) {
            styled = styled.withContent(styled.content().withCornerRadius(radius.getAsDouble()));
        }
        TextStyle text = model.label().text().styleAt(0);
        return TextFit.fitted(
                styled.withLabel(node.label().withText(node.label().text().restyled(old -> text))));
    }
}
