package pantograph.format.graph;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import java.util.stream.Stream;
import pantograph.layout.Sketch;
import pantograph.model.DiagramText;
import pantograph.model.Document;
import pantograph.model.Node;
import pantograph.model.Page;
import pantograph.model.link.Side;

/**
 * What a text says, before it is laid out. The id of each shape is its name in the text.
 *
 * @param shapes sized, but not placed; containers hold their members
 * @param flow the side of a shape that the next one is on
 * @param layout makes a page of it, which is slow
 */
public record Draft(List<Node> shapes, List<Node> connectors, Side flow, Supplier<Page> layout) {
    public static final Draft EMPTY = new Draft(
            List.of(), List.of(), Side.BOTTOM, () -> Document.blank().pages().get(0));

    /** With its heading, if it has one, as one more shape. */
    public static Draft of(Sketch sketch, Node title, Supplier<Page> layout) {
        return new Draft(
                Stream.concat(
                                sketch.shapes().stream(),
                                Stream.of(title).filter(node -> !node.label().isEmpty()))
                        .toList(),
                sketch.links().stream()
                        .filter(link -> link.role() != Sketch.Role.UNSEEN)
                        .map(Sketch.Link::node)
                        .toList(),
                sketch.flow().flow(),
                layout);
    }

    /** Each shape by its name, a container before its members. */
    public Map<String, Member> members() {
        Map<String, Member> members = new LinkedHashMap<>();
        shapes.forEach(shape -> collect(shape, "", members));
        return members;
    }

    private static void collect(Node shape, String parent, Map<String, Member> members) {
        members.put(shape.id(), new Member(shape, parent));
        if (shape.isContainer()) {
            shape.children().forEach(child -> collect(child, shape.id(), members));
        }
    }

    /** Laid out, and with the text that it came from. */
    public Page page(String text) {
        Page page = layout.get();
        Map<String, String> ids = new LinkedHashMap<>();
        members().keySet().stream().filter(page::contains).forEach(name -> ids.put(name, name));
        return ids.isEmpty()
                ? page
                : page.withSetup(
                        page.setup().withSources(List.of(new DiagramText(text.replaceFirst("^\\s*\\n", ""), ids))));
    }
}
