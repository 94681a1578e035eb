package pantograph.format.json;

import com.fasterxml.jackson.core.JsonLocation;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import pantograph.format.io.FileProblem;
import pantograph.geometry.Transform;
import pantograph.model.Annotations;
import pantograph.model.Content;
import pantograph.model.KeyedList;
import pantograph.model.Marks;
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
    private Marks marks = Marks.NONE;
    private List<Node> children = List.of();

    private NodeJson(JsonInput in, Set<String> idsOnPage, int depth) {
        this.in = in;
        this.idsOnPage = idsOnPage;
        this.depth = depth;
        this.start = in.place();
        this.content = new ContentJson(in, unknown);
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
        Content built = content.build(needs);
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
                unknown.isEmpty() ? sharedMarks() : marks.withUnknown(unknown),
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
            case "name" -> marks = marks.withName(in.text());
            case "hidden" -> marks = marks.withHidden(in.flag());
            case "locked" -> marks = marks.withLocked(in.flag());
            case "styleName", "link", "tooltip" -> {
                return in.isText() && readWords(name);
            }
            case "data" ->
                in.leniently(
                        name,
                        unknown,
                        (again, same) -> annotate(marks.annotations().withData(again.map(again::text))));
            case "transform" -> transform = TransformJson.read(in, unknown);
            case "style" -> StyleJson.read(in, style, unknown);
            case "text" -> label().readText();
            case "textStyle" -> label().readTextStyle();
            case "children" -> children = readList(in, idsOnPage, depth + 1);
            default -> {
                return content.readField(name);
            }
        }
        return true;
    }

    private boolean readWords(String name) throws IOException {
        if (name.equals("styleName")) {
            marks = marks.withStyleName(in.text());
            return true;
        }
        return annotate(
                name.equals("link")
                        ? marks.annotations().withLink(in.text())
                        : marks.annotations().withTooltip(in.text()));
    }

    private boolean annotate(Annotations annotations) {
        marks = marks.withAnnotations(annotations);
        return true;
    }

    private Marks sharedMarks() {
        return marks.styleName().isEmpty() ? marks : in.shared(Marks.class, marks);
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

    private static void write(JsonOutput out, Node node) throws IOException {
        Content content = node.content();
        KindJson<?> form = KindJson.of(content.kind());
        List<UnknownField> unknown = form.withoutClashes(node.marks().unknown());
        out.field("id").text(node.id());
        out.field("type").text(content.type());
        out.optional("name", node.marks().name(), "");
        out.optional("hidden", node.marks().hidden(), false);
        out.optional("locked", node.marks().locked(), false);
        TransformJson.write(out, node.transform(), unknown);
        form.write(out, content, unknown);
        out.optional("styleName", node.marks().styleName(), "");
        StyleJson.write(out, node.style(), content.defaultStyle(), unknown);
        LabelJson.write(out, node.label(), content.defaultLabel(), unknown);
        Annotations annotations = node.marks().annotations();
        out.optional("link", annotations.link(), "");
        out.optional("tooltip", annotations.tooltip(), "");
        if (!annotations.data().isEmpty()) {
            out.field("data").texts(annotations.data());
        }
        out.unknown("", unknown);
        if (node.hasChildren()) {
            writeList(out, node.children());
        }
    }
}
