package pantograph.edit;

import static java.util.Objects.requireNonNull;

import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import pantograph.geometry.RefusedException;
import pantograph.model.Component;
import pantograph.model.Connector;
import pantograph.model.Content;
import pantograph.model.Document;
import pantograph.model.Instance;
import pantograph.model.KeyedList;
import pantograph.model.Node;
import pantograph.model.Page;
import pantograph.model.PartOverride;
import pantograph.model.Parts;
import pantograph.model.link.Attachment;
import pantograph.model.link.End;
import pantograph.scene.Scene;

/** Makes components, and changes what instances show. */
public final class Components {
    private Components() {}

    /** The selection becomes a component, and an instance takes its place. Connectors from outside stay on their shapes. */
    public static Outcome made(Scene scene, Selection selection, String name, Ids ids) {
        selection.ids().forEach(id -> Locks.requireUnlocked(scene.page(), id));
        Selection whole = withInnerConnectors(scene, selection);
        Outcome grouped = Structure.group(scene.withShapesOf(Links.selfContained(scene, whole)), whole, ids);
        Page page = grouped.page();
        Node group = page.node(grouped.selection().only().orElseThrow());
        List<Node> parts = group.children().stream()
                .map(part -> part.isLayer() ? part.withContent(new Content.Group(false, part.clip())) : part)
                .toList();
        Component component =
                Component.of(ids.fresh(id -> page.resources().component(id).isPresent()), name, parts);
        UnaryOperator<End> rebind =
                end -> end.node() != null && component.body().contains(requireNonNull(end.node()))
                        ? end.withAttachment(end.attachment().rebound(group.id(), end.path()))
                        : end;
        List<String> outside = scene.connectors().stream()
                .filter(id -> !whole.covers(scene.page(), id))
                .toList();
        return new Outcome(
                page.withResources(page.resources().with(component))
                        .replace(group.withChildren(KeyedList.empty()).withContent(Instance.of(component.id())))
                        .updateEach(outside, link -> Connector.change(link, connector -> connector.withEnds(rebind))),
                grouped.selection());
    }

    private static Selection withInnerConnectors(Scene scene, Selection selection) {
        Page page = scene.page();
        Stream<String> inner = scene.connectors().stream()
                .filter(id -> !page.isLocked(id)
                        && selection.covers(
                                page, page.node(id).connector().from().node())
                        && selection.covers(page, page.node(id).connector().to().node()));
        return Selection.of(page, Stream.concat(selection.ids().stream(), inner).toList());
    }

    public static Page reset(Page page, Collection<String> ids) {
        return page.updateEach(
                ids,
                node -> node.isInstance() ? node.withContent(node.instance().withOverrides(Map.of())) : node);
    }

    /** An override or a connector goes to the part with the same id, else to that with the same name or text. */
    public static Page swapped(Scene scene, Collection<String> ids, String component) {
        Page page = scene.page();
        Map<String, Node> fresh = Parts.all(Instance.of(component), page.resources());
        for (String id : ids.stream()
                .filter(each -> scene.page().node(each).isInstance())
                .toList()) {
            Instance old = page.node(id).instance();
            Map<String, Node> parts = Parts.all(Instance.of(old.component()), page.resources());
            Function<String, Optional<String>> twin = path -> fresh.containsKey(path)
                    ? Optional.of(path)
                    : Optional.ofNullable(parts.get(path)).flatMap(part -> namesake(part, fresh));
            Map<String, PartOverride> overrides = new HashMap<>();
            old.overrides()
                    .forEach((path, override) -> twin.apply(path).ifPresent(found -> overrides.put(found, override)));
            UnaryOperator<End> rebind =
                    end -> id.equals(end.node()) && !end.attachment().part().isEmpty()
                            ? end.withAttachment(twin.apply(end.attachment().part())
                                    .map(path -> end.attachment().rebound(id, path))
                                    .orElse(Attachment.on(id)))
                            : end;
            page = page.update(
                            id,
                            node -> node.withContent(
                                    old.withComponent(component).withOverrides(overrides)))
                    .updateEach(
                            scene.connectorsOn(id),
                            link -> Connector.change(link, connector -> connector.withEnds(rebind)));
        }
        return page;
    }

    private static Optional<String> namesake(Node part, Map<String, Node> among) {
        boolean named = !part.marks().name().isBlank() || !part.label().isEmpty();
        return among.entrySet().stream()
                .filter(other -> named && other.getValue().title().equals(part.title()))
                .map(Map.Entry::getKey)
                .findFirst();
    }

    /** Refused while anything shows it. */
    public static Document without(Document document, Component component) {
        long uses = Stream.concat(
                        document.pages().stream(),
                        document.resources().components().stream().map(Component::body))
                .flatMap(page -> Instance.componentsIn(page.children()).stream())
                .filter(component.id()::equals)
                .count();
        if (uses > 0) {
            throw new RefusedException("“" + component.name() + "” is still used "
                    + (uses == 1 ? "once" : uses + " times") + ". Delete or detach its instances first.");
        }
        return document.withResources(document.resources()
                .withComponents(document.resources().components().stream()
                        .filter(other -> !other.id().equals(component.id()))
                        .toList()));
    }
}
