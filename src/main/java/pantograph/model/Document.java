package pantograph.model;

import java.util.List;
import java.util.NoSuchElementException;

/** A drawing: one or more pages with distinct ids. */
public record Document(List<Page> pages, List<UnknownField> unknown) {
    public Document {
        if (pages.isEmpty()) {
            throw new IllegalArgumentException("a document needs a page");
        }
        pages = List.copyOf(pages);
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

    public Document withPages(List<Page> changed) {
        return new Document(changed, unknown);
    }

    /** With {@code changed} in place of the page that has its id. */
    public Document replace(Page changed) {
        return withPages(pages.stream()
                .map(page -> page.id().equals(changed.id()) ? changed : page)
                .toList());
    }
}
