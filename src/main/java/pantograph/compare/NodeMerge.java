package pantograph.compare;

import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Stream;
import pantograph.edit.Dimensions;
import pantograph.edit.shape.TextFit;
import pantograph.format.json.JsonForms;
import pantograph.model.Connector;
import pantograph.model.KeyedList;
import pantograph.model.Node;
import pantograph.model.label.RichText;
import pantograph.model.link.Attachment;
import pantograph.model.link.End;

/** Merges two edits of one node, apart from its place in the tree. What the editor did by itself is no edit. */
final class NodeMerge {
    private static final List<Function<Node, Object>> MEMBERS =
            List.of(Node::transform, Node::content, Node::style, Node::label, Node::marks);

    private final Node merged;
    private final List<FieldMerge.Clash> clashes;
    private final Optional<FieldMerge.Clash> markupClash;

    private NodeMerge(Node merged, List<FieldMerge.Clash> clashes, Optional<FieldMerge.Clash> markupClash) {
        this.merged = merged;
        this.clashes = clashes;
        this.markupClash = markupClash;
    }

    /** {@code deleted} tells the shapes that either side has deleted. */
    static NodeMerge of(Node base, Node mine, Node other, Predicate<String> deleted) {
        Node ours = Dimensions.withoutFollowing(mine, base);
        Node theirs = Dimensions.withoutFollowing(other, base);
        // Mostly the sides have changed different members of the node, and then no field needs a look.
        if (MEMBERS.stream()
                .anyMatch(member -> allDiffer(member.apply(base), member.apply(ours), member.apply(theirs)))) {
            return byField(base, ours, theirs, deleted);
        }
        Node merged = new Node(
                base.id(),
                changed(Node::transform, base, ours, theirs),
                changed(Node::content, base, ours, theirs),
                changed(Node::style, base, ours, theirs),
                changed(Node::label, base, ours, theirs),
                changed(Node::marks, base, ours, theirs),
                KeyedList.empty());
        return new NodeMerge(merged, List.of(), Optional.empty());
    }

    private static boolean allDiffer(Object base, Object ours, Object theirs) {
        return !ours.equals(base) && !theirs.equals(base) && !ours.equals(theirs);
    }

    private static <T> T changed(Function<Node, T> member, Node base, Node ours, Node theirs) {
        return member.apply(member.apply(ours).equals(member.apply(base)) ? theirs : ours);
    }

    private static NodeMerge byField(Node original, Node mine, Node other, Predicate<String> deleted) {
        Node base = alone(original);
        Node ours = alone(mine);
        Node theirs = alone(other);
        boolean refit = false;
        if (!ours.label().equals(base.label()) && !theirs.label().equals(base.label())) {
            Node ourEdit = beforeFitting(base, ours);
            Node theirEdit = beforeFitting(base, theirs);
            refit = !ours.label().equals(theirs.label()) && !(ourEdit.equals(ours) && theirEdit.equals(theirs));
            ours = refit ? ourEdit : ours;
            theirs = refit ? theirEdit : theirs;
            Optional<RichText> text = Stream.of(base, ours, theirs)
                            .allMatch(node -> node.label().text().runs().size() == 1)
                    ? Optional.empty()
                    : LineMerge.merged(
                            base.label().text(),
                            ours.label().text(),
                            theirs.label().text());
            if (text.isPresent()) {
                base = saying(base, text.get());
                ours = saying(ours, text.get());
                theirs = saying(theirs, text.get());
            }
        }
        if (base.isConnector() && ours.isConnector() && theirs.isConnector()) {
            Connector yielded = yielding(base.connector(), ours.connector(), theirs.connector(), deleted);
            theirs = theirs.withContent(yielding(base.connector(), theirs.connector(), yielded, deleted));
            ours = ours.withContent(yielded);
        }
        FieldMerge fields =
                FieldMerge.of(JsonForms.of(base), JsonForms.of(ours), JsonForms.of(theirs), JsonForms::node);
        Node node = JsonForms.node(fields.merged());
        return new NodeMerge(refit ? TextFit.fitted(node) : node, fields.clashes(), fields.markupClash());
    }

    Node merged() {
        return merged;
    }

    List<FieldMerge.Clash> clashes() {
        return clashes;
    }

    Optional<FieldMerge.Clash> markupClash() {
        return markupClash;
    }

    /** Whether somebody meant to change it, so that deleting it would lose their work. */
    static boolean isEdited(Node base, Node side, Predicate<String> deleted) {
        if (!base.isConnector() || !side.isConnector()) {
            return !Field.edited(base, Dimensions.withoutFollowing(side, base)).isEmpty();
        }
        Connector meant = side.connector();
        for (boolean atStart : new boolean[] {true, false}) {
            if (isReleased(base.connector().end(atStart), meant.end(atStart), deleted)) {
                meant = meant.attached(atStart, base.connector().end(atStart).attachment());
            }
        }
        if (isOwnRoute(base.connector()) && isOwnRoute(meant)) {
            meant = withRouteOf(meant, base.connector());
        }
        return !Field.edited(base, side.withContent(meant)).isEmpty();
    }

    private static Node alone(Node node) {
        return node.withChildren(KeyedList.empty());
    }

    private static Node saying(Node node, RichText text) {
        return node.withLabel(node.label().withText(text));
    }

    /** With the size that it had, if it has only followed its new text. */
    private static Node beforeFitting(Node base, Node side) {
        Node fitted = TextFit.fitted(base.withLabel(side.label()));
        return fitted.content().equals(side.content())
                ? side.withContent(base.content())
                        .withTransform(
                                fitted.transform().equals(side.transform()) ? base.transform() : side.transform())
                : side;
    }

    private static boolean isReleased(End base, End side, Predicate<String> deleted) {
        String shape = base.node();
        return shape != null && side.node() == null && deleted.test(shape);
    }

    /** Whether no person has placed its waypoints. */
    private static boolean isOwnRoute(Connector connector) {
        return connector.provisional() || connector.waypoints().isEmpty();
    }

    private static Connector withRouteOf(Connector connector, Connector model) {
        return connector.withWaypoints(model.waypoints()).withProvisional(model.provisional());
    }

    /** An end that was only released, and a route that a program found, give way to what the other side did. */
    private static Connector yielding(Connector base, Connector side, Connector other, Predicate<String> deleted) {
        Connector result = side;
        for (boolean atStart : new boolean[] {true, false}) {
            End was = base.end(atStart);
            Attachment wanted = other.end(atStart).attachment();
            // Of two released ends the same one must win, whichever side is ours.
            boolean outranks = !isReleased(was, other.end(atStart), deleted)
                    || wanted.toString()
                                    .compareTo(side.end(atStart).attachment().toString())
                            < 0;
            if (isReleased(was, side.end(atStart), deleted) && !wanted.equals(was.attachment()) && outranks) {
                result = result.attached(atStart, wanted);
            }
        }
        boolean bothRerouted =
                !side.waypoints().equals(base.waypoints()) && !other.waypoints().equals(base.waypoints());
        if (bothRerouted
                && !side.waypoints().equals(other.waypoints())
                && isOwnRoute(side)
                && (side.provisional() || isOwnRoute(base))) {
            return isOwnRoute(other) ? result.withWaypoints(List.of()) : withRouteOf(result, other);
        }
        return result;
    }
}
