package pantograph.edit;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import pantograph.geometry.Box;
import pantograph.model.Document;
import pantograph.model.Node;
import pantograph.model.Page;

/** What a presentation shows, one after the other. */
public final class Slides {
    /** {@code frame} is the id of the frame to fill the screen with; null for the whole page. */
    public record Slide(String pageId, @Nullable String frame) {}

    private Slides() {}

    public static List<Slide> ofPages(Document document) {
        return document.pages().stream().map(page -> new Slide(page.id(), null)).toList();
    }

    /** The outermost frames of each page in reading order. A page without any is one slide. */
    public static List<Slide> ofFrames(Document document) {
        List<Slide> slides = new ArrayList<>();
        for (Page page : document.pages()) {
            List<String> frames =
                    inReadingOrder(page, page.idsWhere(node -> node.isContainer() && isShownAndOutermost(page, node)));
            frames.forEach(frame -> slides.add(new Slide(page.id(), frame)));
            if (frames.isEmpty()) {
                slides.add(new Slide(page.id(), null));
            }
        }
        return slides;
    }

    private static boolean isShownAndOutermost(Page page, Node frame) {
        return page.chain(frame.id()).stream()
                .noneMatch(node -> node.marks().hidden()
                        || (node.isContainer() && !node.id().equals(frame.id())));
    }

    private static List<String> inReadingOrder(Page page, List<String> frames) {
        Function<String, Box> box =
                id -> page.localToPage(id).map(page.node(id).content().box());
        List<String> left = new ArrayList<>(frames);
        List<String> ordered = new ArrayList<>();
        while (!left.isEmpty()) {
            Box top = left.stream()
                    .map(box)
                    .min(Comparator.comparingDouble(Box::minY))
                    .orElseThrow();
            List<String> row = left.stream()
                    .filter(id -> box.apply(id).minY() <= top.centre().y())
                    .sorted(Comparator.comparingDouble(id -> box.apply(id).minX()))
                    .toList();
            ordered.addAll(row);
            left.removeAll(row);
        }
        return ordered;
    }
}
