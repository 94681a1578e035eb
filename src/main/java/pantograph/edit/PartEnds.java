package pantograph.edit;

import static java.util.Objects.requireNonNull;

import java.util.List;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.function.Supplier;
import pantograph.model.Component;
import pantograph.model.Document;
import pantograph.model.Page;
import pantograph.model.Parts;
import pantograph.model.Resources;
import pantograph.model.Sharing;
import pantograph.model.link.End;
import pantograph.scene.Scene;

/** The rule that a connector whose part has gone from a component keeps its end where it was, free. */
public final class PartEnds {
    private PartEnds() {}

    /** {@code scenes} gives the scene of a page of {@code before}. */
    public static Document released(Document before, Document after, Function<Page, Scene> scenes) {
        Resources old = before.resources();
        Resources fresh = after.resources();
        if (Sharing.same(old.components(), fresh.components())
                || old.components().stream().noneMatch(component -> hasLostParts(component, fresh))) {
            return after;
        }
        List<Page> pages = after.pages().stream()
                .map(page -> before.indexOf(page.id()) < 0
                        ? page
                        : released(page, () -> scenes.apply(before.page(page.id()))))
                .toList();
        return after.withPages(pages)
                .withResources(fresh.mapComponents(body -> old.component(body.id())
                        .map(was -> released(
                                body.withResources(fresh),
                                () -> Scene.of(was.body().withResources(old))))
                        .orElse(body)));
    }

    private static boolean hasLostParts(Component old, Resources fresh) {
        return fresh.component(old.id())
                .filter(now -> !Sharing.same(now, old))
                .filter(now -> {
                    Difference difference = new Difference(old.body(), now.body());
                    return !difference.removed().isEmpty()
                            || difference.changes().stream()
                                    .anyMatch(
                                            change -> change.before().content().hasParts());
                })
                .isPresent();
    }

    private static Page released(Page page, Supplier<Scene> before) {
        Predicate<End> isLost = end -> !end.attachment().part().isEmpty()
                && page.contains(requireNonNull(end.node()))
                && Parts.find(
                                page.node(requireNonNull(end.node())).content(),
                                end.attachment().part(),
                                page.resources())
                        .isEmpty();
        List<String> orphans = page.idsWhere(node -> node.isConnector()
                && (isLost.test(node.connector().from())
                        || isLost.test(node.connector().to())));
        if (orphans.isEmpty()) {
            return page;
        }
        Scene scene = before.get();
        return page.updateEach(
                orphans.stream().filter(scene.connectors()::contains).toList(),
                link -> Links.freed(link, scene, page.localToPage(link.id()), isLost));
    }
}
