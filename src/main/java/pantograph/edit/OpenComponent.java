package pantograph.edit;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import pantograph.edit.shape.Reparenting;
import pantograph.geometry.Affine;
import pantograph.geometry.RefusedException;
import pantograph.geometry.Transform;
import pantograph.model.Component;
import pantograph.model.Content;
import pantograph.model.Instance;
import pantograph.model.Marks;
import pantograph.model.Node;
import pantograph.model.Page;
import pantograph.model.Parts;

/**
 * A component that is being edited through one of its instances. The tools work on a page of its own, which has the
 * parts in one layer under that instance's matrix.
 *
 * @param instance its id on the page, or in the component that is open around this one
 */
public record OpenComponent(
        String component,
        String instance,
        Affine placement,
        Page working,
        String layer,
        @Nullable OpenComponent outer) {
    static OpenComponent of(Page page, String instance, @Nullable OpenComponent outer) {
        Locks.requireUnlocked(page, instance);
        Instance content = page.node(instance).instance();
        Affine placement = page.localToPage(instance)
                .times(Affine.scale(content.stretch().x(), content.stretch().y()));
        if (page.resources().component(content.component()).isEmpty() || !placement.isInvertible()) {
            throw new RefusedException("This instance shows nothing that could be edited.");
        }
        return showing(content.component(), instance, placement, page, outer);
    }

    private static OpenComponent showing(
            String id, String instance, Affine placement, Page page, @Nullable OpenComponent outer) {
        Component component = page.resources().component(id).orElseThrow();
        String layer = Stream.iterate("component", name -> name + "_")
                .filter(name -> !component.body().contains(name))
                .findFirst()
                .orElseThrow();
        Node holder = Node.of(layer, Content.Group.LAYER)
                .withTransform(Transform.of(placement))
                .withMarks(Marks.NONE.withName(component.name()))
                .withChildren(component.body().children());
        return new OpenComponent(
                id,
                instance,
                placement,
                Page.of(page.setup(), List.of(holder)).withResources(page.resources()),
                layer,
                outer);
    }

    /** As the component is in the resources of {@code page}. */
    OpenComponent following(Page page) {
        return showing(component, instance, placement, page, outer);
    }

    /** After an edit of the working page, whose resources then have the component as edited. */
    OpenComponent with(Page edited) {
        Node usual = working.node(layer);
        boolean inPlace =
                edited.children().size() == 1 && edited.children().get(0).equalsApartFromChildren(usual);
        List<Node> parts = inPlace ? edited.childrenOf(layer) : gathered(edited);
        if (parts.isEmpty()) {
            throw new RefusedException(
                    "A component needs at least one shape. To remove an instance, press Esc and delete that.");
        }
        Component old = edited.resources().component(component).orElseThrow();
        Page page = old.body().children().equals(parts)
                ? edited
                : edited.withResources(
                        edited.resources().with(new Component(old.body().withNodes(parts))));
        return inPlace ? new OpenComponent(component, instance, placement, page, layer, outer) : following(page);
    }

    /** What an edit has put beside the layer, or moved with it, belongs to the component all the same. */
    private List<Node> gathered(Page edited) {
        Affine pageToComponent = placement.inverse().orElseThrow();
        return edited.children().stream()
                .flatMap(top -> top.id().equals(layer) ? top.children().stream() : Stream.of(top))
                .map(node ->
                        Reparenting.carried(node, edited.parentToPage(node.id()).then(pageToComponent)))
                .map(node -> node.isLayer() ? node.withContent(new Content.Group(false, node.clip())) : node)
                .toList();
    }

    public String name() {
        return working.node(layer).marks().name();
    }

    /** The page as it is shown behind the component: without the instance that is being edited. */
    public Page surroundings(Page page) {
        Deque<String> path = new ArrayDeque<>();
        for (OpenComponent level = this; level != null; level = level.outer) {
            path.addFirst(level.instance);
        }
        // It is made transparent and not hidden, so that the connectors on it stay.
        UnaryOperator<Node> fade = node -> node.withStyle(node.style().withOpacity(0));
        return page.update(
                path.removeFirst(),
                top -> path.isEmpty()
                        ? fade.apply(top)
                        : top.withContent(
                                top.content().withPart(String.join(Parts.SEPARATOR, path), fade, page.resources())));
    }
}
