package pantograph.model;

import java.util.List;
import java.util.NoSuchElementException;
import java.util.function.UnaryOperator;

/** A drawing: one or more pages with distinct ids. All get the resources of the first. */
public record Document(List<Page> pages, List<UnknownField> unknown) {
    /** The unknown field in which a merge leaves its conflicts, so that every release keeps them. */
    public static final String CONFLICTS = "mergeConflicts";

    public Document {
        if (pages.isEmpty()) {
            throw new IllegalArgumentException("a document needs a page");
        }
        Resources common = pages.get(0).resources();
        pages = pages.stream().map(page -> page.withResources(common)).toList();
        unknown = List.copyOf(unknown);
    }

    /** With the nodes on one endless page. */
    public static Document of(List<Node> nodes) {
        return new Document(List.of(Page.of(PageSetup.endless("page1", "Page 1"), nodes)), List.of());
    }

    public static Document blank() {
        return of(List.of());
    }

    public int indexOf(String pageId) {
        return pages.stream().map(Page::id).toList().indexOf(pageId);
    }

    public Page page(String id) {
        for (Page page : pages) {
            if (page.id().equals(id)) {
                return page;
            }
        }
        throw new NoSuchElementException("no page has the id " + id);
    }

    public Resources resources() {
        return pages.get(0).resources();
    }

    public Document withResources(Resources changed) {
        return new Document(
                pages.stream().map(page -> page.withResources(changed)).toList(), unknown);
    }

    /** The resources stay, whatever the pages bring. */
    public Document withPages(List<Page> changed) {
        return new Document(changed, unknown).withResources(resources());
    }

    /** With a change applied to every node of every page and component. */
    public Document mapNodes(UnaryOperator<Node> change) {
        return withPages(pages.stream().map(page -> page.mapNodes(change)).toList())
                .withResources(resources().mapComponents(body -> body.mapNodes(change)));
    }

    /** With {@code changed} in place of the page that has its id, and with its resources. */
    public Document replace(Page changed) {
        return withPages(pages.stream()
                        .map(page -> page.id().equals(changed.id()) ? changed : page)
                        .toList())
                .withResources(changed.resources());
    }
}
