package pantograph.render;

import java.awt.Shape;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import pantograph.geometry.Box;
import pantograph.geometry.Point;
import pantograph.geometry.Segment;
import pantograph.geometry.path.Contour;
import pantograph.geometry.path.Outline;
import pantograph.geometry.path.OutlineBuilder;

/**
 * Cuts an outline down to what is near a view. Java2D rasterises in limited precision and computes every dash, so at
 * deep zoom it must not be given the whole outline.
 */
public final class VisiblePart {
    private static final int DEEPEST_SPLIT = 60;

    /** A stretch of a contour, and the length of the contour before it. */
    public record Run(Shape path, double travelled) {}

    private VisiblePart() {}

    /** A shape that covers the same part of {@code view} as the inside of the outline does. */
    public static Shape ofArea(Outline outline, Box view) {
        OutlineBuilder area = new OutlineBuilder();
        for (Contour contour : outline.contours()) {
            List<Segment> segments = Outline.of(contour).segments();
            Point first = contour.knots().get(0).point();
            segments.add(Segment.line(
                    segments.isEmpty()
                            ? first
                            : segments.get(segments.size() - 1).end(),
                    first));
            area.moveTo(view.nearest(first));
            for (Segment segment : segments) {
                split(segment, view, 0, part -> {
                    if (part.hull().meets(view)) {
                        area.lineTo(part.start());
                        area.curveTo(part.startControl(), part.endControl(), part.end());
                    } else {
                        // Sliding along the view's edge winds round the inside just as the real curve does.
                        area.lineTo(view.nearest(part.start()));
                        area.lineTo(view.nearest(part.end()));
                    }
                });
            }
            area.close();
        }
        return area.build().toAwt();
    }

    /** The stretches of the outline's curves that come near {@code view}. */
    public static List<Run> ofCurves(Outline outline, Box view) {
        List<Run> runs = new ArrayList<>();
        for (Contour contour : outline.contours()) {
            List<Segment> parts = new ArrayList<>();
            Outline.of(contour).segments().forEach(segment -> split(segment, view, 0, parts::add));
            if (parts.stream().allMatch(part -> part.hull().meets(view))) {
                runs.add(new Run(Outline.of(contour).toAwt(), 0));
            } else {
                addRuns(parts, contour.closed(), view, runs);
            }
        }
        return runs;
    }

    private static void addRuns(List<Segment> parts, boolean closed, Box view, List<Run> runs) {
        double travelled = 0;
        int start = 0;
        for (int i = 0; i <= parts.size(); i++) {
            if (i < parts.size() && parts.get(i).hull().meets(view)) {
                continue;
            }
            if (start < i) {
                runs.add(new Run(joined(parts.subList(start, i)), travelled));
            }
            travelled += parts.subList(start, Math.min(i + 1, parts.size())).stream()
                    .mapToDouble(Segment::length)
                    .sum();
            start = i + 1;
        }
        Segment first = parts.get(0);
        Segment last = parts.get(parts.size() - 1);
        if (closed && first.hull().meets(view) && last.hull().meets(view)) {
            // The corner at which the contour closes belongs to neither run.
            runs.add(new Run(joined(List.of(last.after(1 - 1e-6), first.before(1e-6))), 0));
        }
    }

    private static Shape joined(List<Segment> parts) {
        OutlineBuilder run = new OutlineBuilder();
        run.moveTo(parts.get(0).start());
        parts.forEach(part -> run.curveTo(part.startControl(), part.endControl(), part.end()));
        return run.build().toAwt();
    }

    private static void split(Segment segment, Box view, int depth, Consumer<Segment> parts) {
        Box hull = segment.hull();
        if (!hull.meets(view) || hull.longerSide() <= view.longerSide() || depth == DEEPEST_SPLIT) {
            parts.accept(segment);
        } else {
            split(segment.before(0.5), view, depth + 1, parts);
            split(segment.after(0.5), view, depth + 1, parts);
        }
    }
}
