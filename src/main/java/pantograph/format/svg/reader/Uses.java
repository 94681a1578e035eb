package pantograph.format.svg.reader;

import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import pantograph.format.markup.XmlElement;
import pantograph.geometry.RefusedException;
import pantograph.model.Component;
import pantograph.model.Instance;
import pantograph.model.KeyedList;
import pantograph.model.Node;
import pantograph.model.Page;
import pantograph.model.Resources;

/** Turns the copies that {@code use} elements have made into instances, wherever they have come out alike. */
final class Uses {
    private final Map<String, XmlElement> targets = new HashMap<>();
    private final IdentityHashMap<XmlElement, Integer> counts = new IdentityHashMap<>();
    private final Map<List<Node>, Component> components = new LinkedHashMap<>();

    void note(String copy, XmlElement target) {
        targets.put(copy, target);
        counts.merge(target, 1, Integer::sum);
    }

    /** A copy that inherits other colours becomes an instance of a component of its own, so the picture stays. */
    Page shared(Page page) {
        if (targets.isEmpty()) {
            return page;
        }
        Page linked = page.mapNodes(this::linked);
        try {
            return linked.withResources(Resources.NONE.withComponents(List.copyOf(components.values())));
        } catch (RefusedException tooLarge) {
            return page;
        }
    }

    /** A single shape that is used again, such as a glyph or a marker, is handier as a plain copy. */
    private Node linked(Node copy) {
        XmlElement target = targets.get(copy.id());
        if (target == null
                || !copy.isGroup()
                || copy.isLayer()
                || !copy.hasChildren()
                || !(target.is("symbol") || counts.getOrDefault(target, 0) > 1)) {
            return copy;
        }
        List<Node> parts = copy.clip().isEmpty()
                ? copy.children()
                : List.of(Node.of(copy.id(), copy.content()).withChildren(copy.children()));
        int[] serial = {0};
        List<Node> likeness = parts.stream()
                .map(part -> part.mapTree(node -> node.withId(Integer.toString(serial[0]++))))
                .toList();
        String name = target.child("title")
                .map(XmlElement::text)
                .filter(title -> !title.isBlank())
                .orElse(target.get("id"))
                .strip();
        Component component = components.computeIfAbsent(
                likeness, key -> Component.of(target.get("id") + "-" + (components.size() + 1), name, parts));
        return copy.withChildren(KeyedList.empty()).withContent(Instance.of(component.id()));
    }
}
