package pantograph.model;

import java.util.List;
import java.util.function.Consumer;
import java.util.function.UnaryOperator;
import pantograph.geometry.Transform;
import pantograph.geometry.path.Outline;
import pantograph.model.label.Label;
import pantograph.model.label.LabelFrame;
import pantograph.model.style.Style;

/** A shape or group. Its children paint above it, in its local space. */
public record Node(
        String id,
        Transform transform,
        Content content,
        Style style,
        Label label,
        Marks marks,
        KeyedList<Node> children) {

    public Node {
        if (content.hasParts() && !children.isEmpty()) {
            throw new IllegalArgumentException(id + " has parts, and so cannot have children");
        }
    }

    public static Node of(String id, Content content) {
        return new Node(
                id,
                Transform.IDENTITY,
                content,
                content.defaultStyle(),
                content.defaultLabel(),
                Marks.NONE,
                KeyedList.empty());
    }

    public static Node group(String id, List<Node> children) {
        return of(id, Content.Group.PLAIN).withChildren(KeyedList.of(children));
    }

    /** Whether it has no outline, and is as large as what it shows: a group, or an instance. */
    public boolean isGroup() {
        return content.kind() == Kind.GROUP || content.hasParts();
    }

    public boolean isInstance() {
        return content.kind() == Kind.INSTANCE;
    }

    public boolean isDimension() {
        return content.kind() == Kind.DIMENSION;
    }

    /** For a node that {@link #isInstance}. */
    public Instance instance() {
        return (Instance) content;
    }

    public boolean isLayer() {
        return content.isLayer();
    }

    public boolean isConnector() {
        return content instanceof Connector;
    }

    /** For a node that {@link #isConnector}. */
    public Connector connector() {
        return (Connector) content;
    }

    /** A frame or lane: it adopts what is dropped in, and clicks go straight to its children. */
    public boolean isContainer() {
        return content.isContainer();
    }

    public boolean isLane() {
        return content.isLane();
    }

    public boolean hasChildren() {
        return !children.isEmpty();
    }

    /** What to call it: its name, else its text, else its kind. */
    public String title() {
        String given = marks.name().isBlank() ? label.text().plain().split("\n--", 2)[0] : marks.name();
        return given.isBlank() ? content.title() : given.strip();
    }

    /** What this node and all under it are cut to, in its local space; empty if they are not. */
    public Outline clip() {
        return content.clip();
    }

    /** Where a shape carries this node's label. */
    public LabelFrame labelFrame() {
        return label.place().frame(content.labelFrame(), content.box());
    }

    public boolean equalsApartFromChildren(Node other) {
        return id.equals(other.id)
                && transform.equals(other.transform)
                && content.equals(other.content)
                && style.equals(other.style)
                && label.equals(other.label)
                && marks.equals(other.marks);
    }

    /** Visits this node and all under it, in paint order. */
    public void forEachInTree(Consumer<Node> visitor) {
        visitor.accept(this);
        if (hasChildren()) {
            for (Node child : children) {
                child.forEachInTree(visitor);
            }
        }
    }

    /** With {@code change} applied to this node and all under it. */
    public Node mapTree(UnaryOperator<Node> change) {
        return change.apply(withChildren(children.map((key, child) -> child.mapTree(change))));
    }

    public Node withId(String changed) {
        return new Node(changed, transform, content, style, label, marks, children);
    }

    public Node withTransform(Transform changed) {
        return new Node(id, changed, content, style, label, marks, children);
    }

    public Node withContent(Content changed) {
        return new Node(id, transform, changed, style, label, marks, children);
    }

    public Node withStyle(Style changed) {
        return new Node(id, transform, content, changed, label, marks, children);
    }

    public Node withLabel(Label changed) {
        return new Node(id, transform, content, style, changed, marks, children);
    }

    public Node withMarks(Marks changed) {
        return new Node(id, transform, content, style, label, changed, children);
    }

    public Node withChildren(KeyedList<Node> changed) {
        return new Node(id, transform, content, style, label, marks, changed);
    }
}
