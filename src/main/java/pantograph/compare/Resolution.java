package pantograph.compare;

import static java.util.function.Predicate.not;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.UnaryOperator;
import pantograph.edit.Detaching;
import pantograph.edit.Dimensions;
import pantograph.edit.Links;
import pantograph.edit.Theming;
import pantograph.edit.shape.Reparenting;
import pantograph.edit.shape.TextFit;
import pantograph.format.json.JsonForms;
import pantograph.geometry.Affine;
import pantograph.model.Document;
import pantograph.model.Node;
import pantograph.model.Page;
import pantograph.model.Resources;
import pantograph.model.look.NamedStyle;
import pantograph.scene.Scene;

/** Settles conflicts by taking one side. It copes with a drawing that has been edited since the merge. */
public final class Resolution {
    private Resolution() {}

    public static Document choosing(Document document, List<Conflict> settled, boolean mine) {
        Document result = document;
        for (Conflict conflict : settled) {
            if (mine != conflict.showsMine()) {
                result = applied(result, conflict.owner(), conflict.patches(mine), conflict.patches(!mine));
            }
        }
        Set<Conflict> done = new HashSet<>(settled);
        return Conflict.stored(
                result,
                Conflict.in(document).stream()
                        .filter(conflict -> !done.contains(conflict))
                        .toList());
    }

    static Document applied(Document document, Owner owner, Map<String, Patch> wanted, Map<String, Patch> shown) {
        Patch own = wanted.get(Conflict.OWNER);
        if (own != null) {
            return own.deletes()
                    ? without(document, owner)
                    : applied(document, owner, own, shown.getOrDefault(Conflict.OWNER, Patch.KEPT));
        }
        return owner.treeIn(document)
                .map(tree -> owner.withTree(document, released(tree, applied(tree, wanted, shown))))
                .orElse(document);
    }

    /** Connectors whose shapes or parts have gone keep their ends where they were. */
    private static Page released(Page before, Page after) {
        boolean onlyFields = new TreeChanges(before, after)
                .entries().values().stream()
                        .allMatch(entry -> entry.after() != null
                                && !entry.after().content().hasParts());
        return Dimensions.refreshed(
                Links.repaired(onlyFields ? after : Links.released(Scene.of(before), after), warning -> {}));
    }

    private static Document applied(Document document, Owner owner, Patch wanted, Patch shown) {
        if (owner.type() == Owner.Type.DRAWING) {
            return DrawingForm.applied(document, wanted.appliedTo(DrawingForm.of(document), shown));
        }
        Optional<NamedStyle> style = owner.styleIn(document);
        if (style.isPresent()) {
            return Theming.following(
                    document,
                    document.resources().with(JsonForms.style(wanted.appliedTo(JsonForms.of(style.get()), shown))));
        }
        Optional<Page> tree = owner.treeIn(document);
        if (tree.isEmpty()) {
            return document;
        }
        Page page = tree.get()
                .withSetup(
                        JsonForms.setup(wanted.appliedTo(JsonForms.of(tree.get().setup()), shown)));
        return owner.type() == Owner.Type.PAGE && wanted.predecessor().isPresent()
                ? withPageAfter(document, page, wanted.predecessor().orElseThrow())
                : owner.withTree(document, page);
    }

    static Document withPageAfter(Document document, Page page, String predecessor) {
        List<Page> pages = new ArrayList<>(document.pages());
        pages.removeIf(other -> other.id().equals(page.id()));
        pages.add(pages.stream().map(Page::id).toList().indexOf(predecessor) + 1, page);
        return document.withPages(pages);
    }

    /** The instances of a component that goes become plain shapes. */
    static Document without(Document document, Owner owner) {
        if (owner.type() == Owner.Type.COMPONENT) {
            UnaryOperator<Page> detach = tree -> Detaching.writtenOut(
                    tree.withResources(document.resources()),
                    (node, matrix) ->
                            !node.isInstance() || !node.instance().component().equals(owner.id()));
            Resources detached = document.resources().mapComponents(detach);
            return document.withPages(document.pages().stream().map(detach).toList())
                    .withResources(detached.withComponents(detached.components().stream()
                            .filter(each -> !each.id().equals(owner.id()))
                            .toList()));
        }
        if (owner.type() != Owner.Type.PAGE) {
            return owner.styleIn(document)
                    .map(style -> Theming.without(document, style))
                    .orElse(document);
        }
        List<Page> rest = document.pages().stream()
                .filter(page -> !page.id().equals(owner.id()))
                .toList();
        return document.withPages(rest.isEmpty() ? Document.blank().pages() : rest);
    }

    static Page applied(Page start, Map<String, Patch> wanted, Map<String, Patch> shown) {
        Page page = start;
        for (Map.Entry<String, Patch> entry : wanted.entrySet()) {
            if (page.contains(entry.getKey())) {
                page = placed(page, entry.getKey(), entry.getValue());
            }
        }
        for (Map.Entry<String, Patch> entry : wanted.entrySet()) {
            if (entry.getValue().deletes() && page.contains(entry.getKey())) {
                page = page.remove(entry.getKey());
            }
        }
        for (Map.Entry<String, Patch> entry : wanted.entrySet()) {
            String id = entry.getKey();
            if (page.contains(id) && !entry.getValue().fields().isEmpty()) {
                // A transform means nothing in another parent than the one that it was made for.
                boolean lost = entry.getValue()
                        .parent()
                        .filter(not(TreeChanges.parentIn(page, id)::equals))
                        .isPresent();
                Patch from = entry.getValue().parent().isPresent() ? Patch.KEPT : shown.getOrDefault(id, Patch.KEPT);
                page = lost ? page : replaced(page, withFields(page.node(id), entry.getValue(), from));
            }
        }
        return page;
    }

    private static Node withFields(Node node, Patch wanted, Patch shown) {
        Node changed = JsonForms.node(wanted.appliedTo(JsonForms.of(node), shown));
        return wanted.fields().has("text") && !node.hasChildren() ? TextFit.fitted(changed) : changed;
    }

    /** It keeps the children that it has on the page. A table or an instance can have none, so they then lie on it. */
    static Page replaced(Page page, Node changed) {
        String id = changed.id();
        Node old = page.node(id);
        if (!changed.content().hasParts() || !old.hasChildren()) {
            return page.replace(changed.withChildren(old.children()));
        }
        List<Node> lifted = old.children().stream()
                .map(child -> Reparenting.carried(child, old.transform().matrix()))
                .toList();
        return page.replace(changed).insert(page.parentOf(id), page.indexOf(id) + 1, lifted);
    }

    private static Page placed(Page start, String id, Patch patch) {
        String parent = patch.parent().orElse(TreeChanges.parentIn(start, id));
        boolean atTop = parent.equals(TreeChanges.TOP);
        if (patch.predecessor().isEmpty()
                || !(atTop
                        || (start.contains(parent)
                                && !parent.equals(id)
                                && !start.node(parent).content().hasParts()))) {
            return start;
        }
        Page page = start;
        if (!atTop && page.isWithin(parent, id)) {
            String outside = page.parentOf(id);
            Node lifted = Reparenting.carried(
                    page.node(parent),
                    page.parentToPage(parent)
                            .then(page.localToPage(outside).inverse().orElse(Affine.IDENTITY)));
            page = page.remove(parent).add(outside, List.of(lifted));
        }
        Node node = page.node(id);
        return inserted(page.remove(id), node, parent, patch.predecessor().orElseThrow());
    }

    /** On top if its predecessor is no longer there. */
    static Page inserted(Page page, Node node, String parent, String predecessor) {
        boolean follows = page.contains(predecessor)
                && TreeChanges.parentIn(page, predecessor).equals(parent);
        if (!follows && !predecessor.isEmpty()) {
            return page.add(TreeChanges.orNull(parent), List.of(node));
        }
        return page.insert(TreeChanges.orNull(parent), follows ? page.indexOf(predecessor) + 1 : 0, List.of(node));
    }
}
