package pantograph.edit;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import pantograph.model.Document;
import pantograph.model.Page;
import pantograph.model.PageSetup;

/** Operations on the list of pages. Each ends on the page that the user would want to see next. */
public final class Pages {
    private Pages() {}

    /** An empty page with the same paper, after the current one. */
    public static Snapshot add(Snapshot now, Ids ids) {
        String name = unusedName(
                now.document(), number -> "Page " + (now.document().pages().size() + number));
        Page page = Page.of(
                PageSetup.endless(freshId(now, ids), name)
                        .withPaper(now.page().setup().paper())
                        .withBackground(now.page().setup().background()),
                List.of());
        return move(insert(now, page), now.document().pages().size());
    }

    /** Ids need only be unique within a page, so the nodes are shared as they are. */
    public static Snapshot duplicate(Snapshot any, Ids ids) {
        Snapshot now = any.closed();
        PageSetup setup = now.page().setup();
        String name = unusedName(now.document(), number -> setup.name() + " copy" + (number == 1 ? "" : " " + number));
        return insert(now, now.page().withSetup(setup.withId(freshId(now, ids)).withName(name)));
    }

    /** With pages of another drawing after the last, under ids of their own. The page in view stays. */
    public static Snapshot append(Snapshot now, List<Page> foreign, Ids ids) {
        Snapshot result = now;
        for (Page page : foreign) {
            PageSetup setup = page.setup();
            String name =
                    unusedName(result.document(), number -> setup.name() + (number == 1 ? "" : " (" + number + ")"));
            List<Page> pages = new ArrayList<>(result.document().pages());
            Borrowed borrowed = Borrowed.into(result.document().resources(), page, false, ids);
            pages.add(borrowed.page()
                    .withSetup(
                            borrowed.page().setup().withId(freshId(result, ids)).withName(name)));
            result = new Snapshot(
                    result.document()
                            .withPages(pages)
                            .withResources(borrowed.page().resources()),
                    now.pageId(),
                    now.closed().selection());
        }
        return result;
    }

    private static String freshId(Snapshot now, Ids ids) {
        return ids.fresh(id -> now.document().indexOf(id) >= 0);
    }

    private static String unusedName(Document document, IntFunction<String> naming) {
        Set<String> taken =
                document.pages().stream().map(page -> page.setup().name()).collect(Collectors.toSet());
        return IntStream.iterate(1, number -> number + 1)
                .mapToObj(naming)
                .filter(name -> !taken.contains(name))
                .findFirst()
                .orElseThrow();
    }

    private static Snapshot insert(Snapshot now, Page page) {
        List<Page> pages = new ArrayList<>(now.document().pages());
        pages.add(now.pageIndex() + 1, page);
        return new Snapshot(now.document().withPages(pages), page.id(), Selection.NONE);
    }

    /** There must be another page. */
    public static Snapshot delete(Snapshot now) {
        List<Page> pages = new ArrayList<>(now.document().pages());
        pages.remove(now.pageIndex());
        return new Snapshot(
                now.document().withPages(pages),
                pages.get(Math.min(now.pageIndex(), pages.size() - 1)).id(),
                Selection.NONE);
    }

    public static Snapshot move(Snapshot now, int toIndex) {
        List<Page> pages = new ArrayList<>(now.document().pages());
        pages.add(toIndex, pages.remove(now.pageIndex()));
        return new Snapshot(
                now.document().withPages(pages), now.pageId(), now.closed().selection());
    }
}
