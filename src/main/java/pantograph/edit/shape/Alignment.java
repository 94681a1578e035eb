package pantograph.edit.shape;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.List;
import pantograph.geometry.Affine;
import pantograph.geometry.Box;
import pantograph.geometry.Vec;
import pantograph.model.Page;
import pantograph.scene.Scene;

/** Lines nodes up, spaces them and makes them the same size. */
public final class Alignment {
    private record Spanned(String id, double from, double to) {}

    private Alignment() {}

    /** Along {@code axis}, a unit page vector: {@code share} 0 lines up the near edges, 0.5 the centres, 1 the far. */
    public static Page align(Scene scene, Collection<String> ids, Vec axis, double share) {
        return align(scene, ids, axesAlong(axis), share);
    }

    private static Affine axesAlong(Vec axis) {
        return new Affine(axis.x(), axis.y(), -axis.y(), axis.x(), 0, 0);
    }

    /** Along the x axis of a space, so that the edges come to lie on a line that runs as its y axis does. */
    public static Page align(Scene scene, Collection<String> ids, Affine axesToPage, double share) {
        Vec axis = axesToPage.xAxis();
        List<Spanned> spans = spans(scene, ids, axesToPage);
        double from = spans.stream().mapToDouble(Spanned::from).min().orElse(0);
        double to = spans.stream().mapToDouble(Spanned::to).max().orElse(0);
        Page page = scene.page();
        for (Spanned span : spans) {
            page = Transforms.move(
                    page, List.of(span.id), axis.times((from - span.from) * (1 - share) + (to - span.to) * share));
        }
        return page;
    }

    /** Makes the gaps equal; the first and the last stay. */
    public static Page distribute(Scene scene, Collection<String> ids, Vec axis) {
        return distribute(scene, ids, axesAlong(axis));
    }

    public static Page distribute(Scene scene, Collection<String> ids, Affine axesToPage) {
        Vec axis = axesToPage.xAxis();
        List<Spanned> spans = spans(scene, ids, axesToPage);
        Page page = scene.page();
        if (spans.size() < 3) {
            return page;
        }
        double occupied =
                spans.stream().mapToDouble(span -> span.to - span.from).sum();
        double next = spans.get(0).from;
        double gap = (spans.get(spans.size() - 1).to - next - occupied) / (spans.size() - 1);
        for (Spanned span : spans) {
            page = Transforms.move(page, List.of(span.id), axis.times(next - span.from));
            next += span.to - span.from + gap;
        }
        return page;
    }

    private static List<Spanned> spans(Scene scene, Collection<String> ids, Affine axesToPage) {
        Affine pageToAxis = axesToPage.inverse().orElse(Affine.IDENTITY);
        List<Spanned> spans = new ArrayList<>();
        for (String id : ids) {
            Box box = scene.treeBounds(List.of(id), pageToAxis);
            if (!box.isEmpty()) {
                spans.add(new Spanned(id, box.minX(), box.maxX()));
            }
        }
        spans.sort(Comparator.comparingDouble(span -> span.from + span.to));
        return spans;
    }

    /** Gives each node the largest width or height among them, measured on the page along its own axes. */
    public static Page sameSize(Scene scene, Collection<String> ids, boolean width, boolean height) {
        Page page = scene.page();
        List<String> sized = ids.stream()
                .filter(id -> scene.page().localToPage(id).isInvertible())
                .toList();
        double widest = 0;
        double tallest = 0;
        for (String id : sized) {
            Box box = Placement.of(scene.node(id)).box();
            widest = Math.max(widest, box.width() * page.localToPage(id).xAxis().length());
            tallest = Math.max(
                    tallest, box.height() * page.localToPage(id).yAxis().length());
        }
        for (String id : sized) {
            Placement placement = Placement.of(scene.node(id));
            Affine matrix = page.localToPage(id);
            page = page.replace(TextFit.afterResize(
                    placement.node(),
                    placement.withSize(
                            width
                                    ? widest / matrix.xAxis().length()
                                    : placement.box().width(),
                            height && placement.box().height() > 0
                                    ? tallest / matrix.yAxis().length()
                                    : placement.box().height())));
        }
        return Lettering.unsheared(scene.page(), page, sized);
    }
}
