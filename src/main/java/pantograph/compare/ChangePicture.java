package pantograph.compare;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import pantograph.geometry.Box;
import pantograph.geometry.Point;
import pantograph.model.Document;
import pantograph.model.Node;
import pantograph.model.Page;
import pantograph.model.label.Label;
import pantograph.model.label.RichText;
import pantograph.model.label.TextStyle;
import pantograph.model.style.Ink;
import pantograph.model.style.Rgba;
import pantograph.render.Lighting;
import pantograph.scene.Scene;

/** The new version as a drawing to export: its changes marked, the rest faded, and a key below. */
public final class ChangePicture {
    private static final double FADED = 0.3;
    private static final double KEY_STEP = 100;

    private ChangePicture() {}

    /** With the pages that have changed; the first page if none has. */
    public static Document of(Comparison comparison) {
        Document before = comparison.before();
        Document after = comparison.after();
        List<Page> pages = new ArrayList<>();
        for (String id : Stream.of(after, before)
                .flatMap(each -> each.pages().stream())
                .map(Page::id)
                .distinct()
                .toList()) {
            Scene scene = Scene.of(Markings.pageOf(after, before, id));
            Markings markings = new Markings(comparison, Scene.of(Markings.pageOf(before, after, id)), scene);
            if (!markings.isEmpty()) {
                pages.add(pictured(scene, markings));
            }
        }
        return pages.isEmpty()
                ? Document.blank().withPages(after.pages().subList(0, 1)).withResources(after.resources())
                : after.withPages(pages);
    }

    private static Page pictured(Scene scene, Markings markings) {
        Page page = scene.page();
        Node marks = markings.group();
        Box content = scene.inkBounds()
                .union(Scene.of(Page.of(page.setup(), List.of(marks))).inkBounds());
        List<Node> key = key(
                content.isEmpty() ? Point.ORIGIN : content.at(0, 1).plus(Mark.RADIUS, 32),
                page.setup().background());
        List<Node> nodes = new ArrayList<>(
                page.children().stream().map(node -> faded(node, markings)).toList());
        nodes.add(marks);
        IntStream.range(0, key.size()).forEach(i -> nodes.add(key.get(i).withId(marks.id() + "-key" + i)));
        return Page.of(page.setup().withPaper(null).withSheet(null), nodes);
    }

    private static boolean holdsMarks(Node node, Markings markings) {
        return markings.isMarked(node.id()) || node.children().stream().anyMatch(child -> holdsMarks(child, markings));
    }

    private static Node faded(Node node, Markings markings) {
        if (!holdsMarks(node, markings)) {
            return node.withStyle(node.style().withOpacity(node.style().opacity() * FADED));
        }
        boolean marked = markings.isMarked(node.id());
        // What is in a marked group is the change. Opacity would reach children, so around a change the inks fade.
        Node inner = node.withChildren(node.children()
                .map((key, child) ->
                        marked && (node.isGroup() || child.marks().ornament()) ? child : faded(child, markings)));
        return marked
                ? inner
                : inner.withStyle(node.style()
                                .withFill(faded(node.style().fill()))
                                .withStroke(faded(node.style().stroke()))
                                .withShadow(null))
                        .withLabel(node.label()
                                .withText(
                                        node.label().text().restyled(style -> style.withColor(faded(style.color())))));
    }

    private static Rgba faded(Ink ink) {
        return ink.mainColor().withAlpha((int) (ink.mainColor().alpha() * FADED));
    }

    private static List<Node> key(Point start, Rgba paper) {
        TextStyle style = TextStyle.DEFAULT
                .withSize(12)
                .withColor(paper.isVisible() && Lighting.isDark(paper) ? Rgba.WHITE : Rgba.INK);
        List<Node> nodes = new ArrayList<>();
        for (Mark mark : Mark.values()) {
            Point place = start.plus(KEY_STEP * List.of(Mark.values()).indexOf(mark), 0);
            nodes.addAll(mark.badge(place));
            Node words = Markings.words(
                    Box.sized(place.x() + Mark.RADIUS, place.y() - 12, 76, 24),
                    RichText.of(mark.name().toLowerCase(Locale.ROOT), style));
            nodes.add(words.withLabel(words.label().withAlign(Label.Align.LEFT)));
        }
        return nodes;
    }
}
