package pantograph.compare;

import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import pantograph.edit.Ids;
import pantograph.model.DiagramText;
import pantograph.model.Document;
import pantograph.model.Page;

/** Makes the ids of two versions agree: the same id for the same thing, and different ids for different things. */
final class IdClashes {
    private IdClashes() {}

    /** Their page, with other ids for the new nodes that are not the ones that we have added under those ids. */
    static Page avoided(Page base, Page ours, Page theirs, Set<String> changedByUs) {
        Page page = theirs;
        while (true) {
            Page now = page;
            Map<String, String> names = new HashMap<>();
            changedByUs.stream()
                    .filter(id -> !base.contains(id) && now.contains(id))
                    .filter(id -> !now.node(id).marks().ornament() || !base.contains(TreeChanges.parentIn(now, id)))
                    .filter(id -> !Objects.equals(ours.parentOf(id), now.parentOf(id))
                            || !Field.edited(ours.node(id), now.node(id)).isEmpty())
                    .forEach(id -> names.put(
                            id, unused(id, name -> base.contains(name) || ours.contains(name) || now.contains(name))));
            if (names.isEmpty()) {
                return page;
            }
            // A connector or child of what has been renamed may now differ too.
            UnaryOperator<String> name = id -> names.getOrDefault(id, id);
            List<DiagramText> sources = page.setup().sources().stream()
                    .map(source -> source.following(
                            source.ids().values().stream().distinct().collect(Collectors.toMap(id -> id, name))))
                    .toList();
            page = Page.of(page.setup().withSources(sources), Ids.renamed(page.children(), name))
                    .withResources(page.resources());
        }
    }

    /** The same for pages and components. */
    static Document avoided(Document base, Document ours, Document theirs) {
        Document result = theirs;
        for (Owner.Type type : List.of(Owner.Type.PAGE, Owner.Type.COMPONENT)) {
            for (Page tree : Owner.treesOf(type, theirs)) {
                Owner owner = new Owner(type, tree.id());
                if (owner.treeIn(base).isEmpty()
                        && owner.treeIn(ours)
                                .filter(mine -> !isSameThing(type, mine, tree))
                                .isPresent()) {
                    List<Document> all = List.of(base, ours, result);
                    result = renamed(
                            result,
                            owner,
                            unused(
                                    tree.id(),
                                    id -> all.stream()
                                            .anyMatch(each -> new Owner(type, id)
                                                    .treeIn(each)
                                                    .isPresent())));
                }
            }
        }
        return result;
    }

    private static boolean isSameThing(Owner.Type type, Page one, Page other) {
        return type == Owner.Type.PAGE
                ? one.setup().name().equals(other.setup().name()) || shareNodes(one, other)
                : one.children().equals(other.children());
    }

    private static boolean shareNodes(Page one, Page other) {
        return one.children().stream().anyMatch(node -> other.contains(node.id()));
    }

    /**
     * For each page of {@code old} that {@code fresh} has under another id, that id. Files of other formats often give
     * their pages none, or a new one with each save.
     */
    static Map<String, String> newPageIds(Document old, Document fresh, boolean loosely) {
        Map<String, String> ids = new LinkedHashMap<>();
        boolean single = old.pages().size() == 1 && fresh.pages().size() == 1;
        for (Page page : old.pages()) {
            fresh.pages().stream()
                    .filter(other -> fresh.indexOf(page.id()) < 0
                            && old.indexOf(other.id()) < 0
                            && !ids.containsValue(other.id()))
                    .filter(other -> shareNodes(page, other)
                            || (loosely
                                    && (single
                                            || page.setup()
                                                    .name()
                                                    .equals(other.setup().name()))))
                    .findFirst()
                    .ifPresent(other -> ids.put(page.id(), other.id()));
        }
        return ids;
    }

    static Document withPageIds(Document document, Map<String, String> ids) {
        Document result = document;
        for (Map.Entry<String, String> id : ids.entrySet()) {
            if (result.indexOf(id.getValue()) < 0) {
                result = renamed(result, new Owner(Owner.Type.PAGE, id.getKey()), id.getValue());
            }
        }
        return result;
    }

    private static Document renamed(Document document, Owner owner, String id) {
        UnaryOperator<Page> rename = tree ->
                tree.id().equals(owner.id()) ? tree.withSetup(tree.setup().withId(id)) : tree;
        if (owner.type() == Owner.Type.PAGE) {
            return document.withPages(document.pages().stream().map(rename).toList())
                    .mapNodes(node -> node.marks().annotations().page().equals(Optional.of(owner.id()))
                            ? node.withMarks(node.marks()
                                    .withAnnotations(node.marks().annotations().withLink("#" + id)))
                            : node);
        }
        return document.withResources(document.resources().mapComponents(rename))
                .mapNodes(
                        node -> node.isInstance() && node.instance().component().equals(owner.id())
                                ? node.withContent(node.instance().withComponent(id))
                                : node);
    }

    private static String unused(String id, Predicate<String> taken) {
        return IntStream.iterate(2, n -> n + 1)
                .mapToObj(n -> id + "-" + n)
                .filter(taken.negate())
                .findFirst()
                .orElseThrow();
    }
}
