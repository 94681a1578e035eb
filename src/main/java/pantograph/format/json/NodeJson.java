package pantograph.format.json;

import com.fasterxml.jackson.core.JsonLocation;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import pantograph.format.io.FileProblem;
import pantograph.geometry.RefusedException;
import pantograph.geometry.Transform;
import pantograph.model.Content;
import pantograph.model.KeyedList;
import pantograph.model.Node;
import pantograph.model.Page;
import pantograph.model.UnknownField;
import pantograph.model.style.Style;

/** One node, and through it all that is under it. */
final class NodeJson {
    /** What making a node's content needs once its fields are read. */
    interface Needs {
        /** Insists on a field that has no default. */
        <T> T field(String name, @Nullable T value) throws IOException;

        /** One object for all equal values of the file. */
        <T> T shared(Class<T> type, T value);
    }

    private final JsonInput in;
    private final Set<String> idsOnPage;
    private final int depth;
    private final JsonLocation start;
    private final List<UnknownField> unknown = new ArrayList<>();
    private final Changes<Style> style = new Changes<>();
    private final ContentJson content;
    private @Nullable LabelJson label;
    private @Nullable String id;
    private Transform transform = Transform.IDENTITY;
    private final MarksJson marks;
    private List<Node> children = List.of();

    private NodeJson(JsonInput in, Set<String> idsOnPage, int depth) {
        this.in = in;
        this.idsOnPage = idsOnPage;
        this.depth = depth;
        this.start = in.place();
        this.content = new ContentJson(in, unknown);
        this.marks = new MarksJson(in, unknown);
    }

    /** {@code depth} is 1 for the nodes directly on a page. */
    static List<Node> readList(JsonInput in, Set<String> idsOnPage, int depth) throws IOException {
        return in.list(() -> new NodeJson(in, idsOnPage, depth).read());
    }

    private Node read() throws IOException {
        if (depth > Page.DEEPEST_NESTING) {
            throw in.invalid("shapes are nested more than " + Page.DEEPEST_NESTING + " levels deep");
        }
        in.object("", unknown, this::readField);
        Needs needs = new OwnNeeds();
        String ownId = needs.field("id", id);
        Content built;
        try {
            built = content.build(needs);
        } catch (RefusedException refusal) {
            throw in.invalid(start, "the node " + FileProblem.quoted(ownId) + " is refused. " + refusal.getMessage());
        }
        if (built.hasParts() && !children.isEmpty()) {
            throw in.invalid(
                    start, "the " + built.type() + " " + FileProblem.quoted(ownId) + " cannot have \"children\"");
        }
        return new Node(
                ownId,
                transform,
                built,
                in.shared(Style.class, style.applyTo(built.defaultStyle())),
                label == null ? built.defaultLabel() : label.build(built.defaultLabel()),
                marks.build(""),
                KeyedList.of(children));
    }

    private final class OwnNeeds implements Needs {
        @Override
        public <T> T field(String name, @Nullable T value) throws IOException {
            if (value == null) {
                throw in.invalid(
                        start,
                        (id == null ? "this node" : "the node " + FileProblem.quoted(id)) + " has no \"" + name + "\"");
            }
            return value;
        }

        @Override
        public <T> T shared(Class<T> type, T value) {
            return in.shared(type, value);
        }
    }

    private boolean readField(String name) throws IOException {
        switch (name) {
            case "id" -> id = in.uniqueId(idsOnPage, "nodes on this page");
            case "transform" -> transform = TransformJson.read(in, unknown);
            case "style" -> StyleJson.read(in, style, unknown);
            case "text" -> label().readText();
            case "textStyle" -> label().readTextStyle();
            case "children" -> children = readList(in, idsOnPage, depth + 1);
            default -> {
                return marks.readField(name) || content.readField(name);
            }
        }
        return true;
    }

    private LabelJson label() {
        if (label == null) {
            label = new LabelJson(in, unknown);
        }
        return label;
    }

    static void writeList(JsonOutput out, List<Node> nodes) throws IOException {
        out.field("children").list(() -> {
            for (Node node : nodes) {
                out.block(() -> write(out, node));
            }
        });
    }

    static void write(JsonOutput out, Node node) throws IOException {
        Content content = node.content();
        KindJson<?> form = KindJson.of(content.kind());
        List<UnknownField> unknown = form.withoutClashes(node.marks().unknown());
        out.field("id").text(node.id());
        out.field("type").text(content.type());
        MarksJson.writeStates(out, node.marks());
        TransformJson.write(out, node.transform(), unknown);
        form.write(out, content, unknown);
        out.optional("styleName", node.marks().styleName(), "");
        StyleJson.write(out, node.style(), content.defaultStyle(), unknown);
        LabelJson.write(out, node.label(), content.defaultLabel(), unknown);
        MarksJson.writeAnnotations(out, node.marks().annotations());
        out.unknown("", unknown);
        if (node.hasChildren()) {
            writeList(out, node.children());
        }
    }
}
