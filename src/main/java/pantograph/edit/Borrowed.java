package pantograph.edit;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import pantograph.model.Component;
import pantograph.model.Document;
import pantograph.model.Node;
import pantograph.model.Page;
import pantograph.model.Resources;
import pantograph.model.look.NamedStyle;

/** A page of another drawing, made to fit this one: in its theme, and with the resources that it needs added to ours. */
record Borrowed(Page page) {
    /**
     * No component is added twice. With {@code oursWin}, one that has our id and name is taken for an earlier version
     * of ours, as it is on the clipboard after its original was edited.
     */
    static Borrowed into(Resources own, Page foreign, boolean oursWin, Ids ids) {
        Resources theirs =
                foreign.resources().withComponents(foreign.resources().neededBy(foreign.children()));
        Set<String> named = Stream.concat(
                        Stream.of(foreign), theirs.components().stream().map(Component::body))
                .flatMap(page -> page.idsWhere(node -> !node.marks().styleName().isEmpty()).stream()
                        .map(id -> page.node(id).marks().styleName()))
                .collect(Collectors.toSet());
        Resources merged = own;
        for (NamedStyle style : theirs.ownStyles()) {
            merged = named.contains(style.id()) && own.style(style.id()).isEmpty() ? merged.with(style) : merged;
        }
        Page themed = Theming.following(new Document(List.of(foreign.withResources(theirs)), List.of()), merged)
                .pages()
                .get(0);
        Map<String, String> renamed = new HashMap<>();
        UnaryOperator<Node> relink = node -> node.isInstance()
                ? node.withContent(node.instance()
                        .withComponent(renamed.getOrDefault(
                                node.instance().component(), node.instance().component())))
                : node;
        List<Component> components = new ArrayList<>(own.components());
        for (Component theirsNow : themed.resources().components()) {
            Component component = new Component(theirsNow.body().mapNodes(relink));
            Optional<Component> twin = components.stream()
                    .filter(ours -> ours.name().equals(component.name()))
                    .filter(ours -> (oursWin && ours.id().equals(component.id()))
                            || ours.body().children().equals(component.body().children()))
                    .findFirst();
            Predicate<String> taken =
                    id -> components.stream().anyMatch(ours -> ours.id().equals(id));
            String id = twin.map(Component::id)
                    .orElseGet(() -> taken.test(component.id()) ? ids.fresh(taken) : component.id());
            renamed.put(component.id(), id);
            if (twin.isEmpty()) {
                components.add(new Component(
                        component.body().withSetup(component.body().setup().withId(id))));
            }
        }
        return new Borrowed(themed.mapNodes(relink)
                .withResources(
                        components.size() == own.components().size() ? merged : merged.withComponents(components)));
    }
}
