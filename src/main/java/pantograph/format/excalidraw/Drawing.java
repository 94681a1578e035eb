package pantograph.format.excalidraw;

import static java.util.Objects.requireNonNull;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import pantograph.edit.shape.Reparenting;
import pantograph.format.io.Import;
import pantograph.format.io.NamedKeys;
import pantograph.geometry.Affine;
import pantograph.model.Annotations;
import pantograph.model.KeyedList;
import pantograph.model.Node;

/** Turns a flat list of Excalidraw elements into a tree of frames, groups and shapes. */
final class Drawing {
    /** A frame, a group or the page, with what is in it so far. */
    private static final class Holder {
        final Map<String, Holder> groups = new HashMap<>();
        final List<Supplier<Node>> members = new ArrayList<>();

        List<Node> nodes() {
            return members.stream().map(Supplier::get).toList();
        }
    }

    private final Import job;
    private final List<Element> elements = new ArrayList<>();
    private final Map<String, Element> byId = new HashMap<>();
    private final IdentityHashMap<Element, String> ids = new IdentityHashMap<>();
    private final IdentityHashMap<Element, Node> shapes = new IdentityHashMap<>();

    /** The bound text of each element that has one. */
    private final IdentityHashMap<Element, Element> labels = new IdentityHashMap<>();

    private final Holder page = new Holder();
    private final IdentityHashMap<Element, Holder> frames = new IdentityHashMap<>();

    private Drawing(Import job) {
        this.job = job;
    }

    static List<Node> nodes(JsonNode list, JsonNode files, Import job) {
        Drawing drawing = new Drawing(job);
        job.spend(list.size());
        list.forEach(json -> drawing.add(new Element(json)));
        return drawing.build(new ElementShapes(job, files));
    }

    private void add(Element element) {
        if (!element.flag("isDeleted")
                && element.json().isObject()
                && !element.type().equals("selection")) {
            elements.add(element);
            byId.putIfAbsent(element.id(), element);
            ids.put(element, job.id(element.id()));
        }
    }

    private Optional<Element> named(String id) {
        return id.isEmpty() ? Optional.empty() : Optional.ofNullable(byId.get(id));
    }

    private List<Node> build(ElementShapes maker) {
        List<Element> shown = new ArrayList<>();
        for (Element element : elements) {
            Optional<Element> container = named(element.text("containerId"))
                    .filter(found ->
                            element.type().equals("text") && found.type().matches("rectangle|ellipse|diamond|arrow"));
            if (container.isEmpty() || labels.putIfAbsent(container.get(), element) != null) {
                shown.add(element);
            }
        }
        shown.stream()
                .filter(element -> !element.type().equals("arrow"))
                .forEach(element -> shapes.put(element, maker.of(element, requireNonNull(ids.get(element)))));
        ElementArrows arrows = new ElementArrows(
                job,
                id -> named(id)
                        .map(found -> shapes.containsKey(found)
                                ? found
                                : named(found.text("containerId")).orElse(found))
                        .map(shapes::get));
        for (Element element : shown) {
            if (element.isFrame()) {
                frame(element);
            } else {
                Node node = finished(
                        element,
                        shapes.containsKey(element)
                                ? shapes.get(element)
                                : arrows.of(element, requireNonNull(ids.get(element))));
                holderOf(element).members.add(() -> node);
            }
        }
        NamedKeys.tellIgnored(
                "field", elements.stream().flatMap(Element::unused).toList(), job);
        return page.nodes();
    }

    private Node finished(Element element, Node node) {
        Element text = labels.get(element);
        // A label fades with its shape, so only an opacity of its own is lost.
        if (text != null && text.json().path("opacity").equals(element.json().path("opacity"))) {
            text.field("opacity");
        }
        Node marked = node.withMarks(node.marks()
                .withLocked(element.flag("locked"))
                .withAnnotations(Annotations.NONE.withLink(element.text("link"))));
        return text == null
                ? marked
                : marked.withLabel(
                        node.isConnector()
                                ? ElementText.onLine(text)
                                : ElementText.of(text).withWrap(true));
    }

    private Holder frame(Element element) {
        return frames.computeIfAbsent(element, first -> {
            Holder inside = new Holder();
            Node frame = finished(element, requireNonNull(shapes.get(element)));
            Affine toFrame = frame.transform().matrix().inverse().orElseThrow();
            page.members.add(() -> frame.withChildren(KeyedList.of(inside.nodes().stream()
                    .map(node -> Reparenting.carried(node, toFrame))
                    .toList())));
            return inside;
        });
    }

    private Holder holderOf(Element element) {
        Optional<Element> frame = named(element.text("frameId")).filter(Element::isFrame);
        if (frame.map(found -> found.box().grown(1))
                .filter(box -> !box.union(element.box()).equals(box))
                .isPresent()) {
            job.lose("frames do not cut off what sticks out of them");
        }
        Holder holder = frame.map(this::frame).orElse(page);
        for (String group : element.groups()) {
            Holder outer = holder;
            holder = outer.groups.computeIfAbsent(group, id -> {
                Holder inner = new Holder();
                String ownId = job.id(id);
                outer.members.add(() -> Node.group(ownId, inner.nodes()));
                return inner;
            });
        }
        return holder;
    }
}
