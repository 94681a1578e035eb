package pantograph.render;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Random;
import pantograph.geometry.Affine;
import pantograph.geometry.Box;
import pantograph.geometry.Point;
import pantograph.geometry.Segment;
import pantograph.geometry.Vec;
import pantograph.geometry.path.Contour;
import pantograph.geometry.path.Outline;
import pantograph.geometry.path.OutlineBuilder;
import pantograph.geometry.path.Polyline;
import pantograph.model.style.Pen;
import pantograph.model.style.Style;

/** Lines and fills as if drawn with a pen. The same outline and seed always give the same strokes. */
final class HandDrawing {
    private static final double HATCH_DEGREES = 41;
    private static final double HATCH_GAP = 6;
    private static final int MOST_HATCH_LINES = 600;

    /** A line this long strays as far as its roughness allows; a shorter one less, or small details would be lost. */
    private static final double LONG_LINE = 70;

    private final Random random;
    private final double stray;

    HandDrawing(String seed, Style style) {
        // The first numbers from neighbouring seeds would be alike.
        this.random = new Random(seed.hashCode() * 0x9e3779b97f4a7c15L);
        this.stray = Style.STRAY * style.roughness() / 2;
    }

    /** Solid lines are gone over twice. Dashes would not fall on each other. */
    Outline lines(Outline outline, Pen pen) {
        if (stray == 0) {
            return outline;
        }
        Outline once = wobbly(outline);
        return pen.period() > 0 ? once : once.plus(wobbly(outline));
    }

    /** Each corner lifts the pen, so that sides may miss each other a little; a smooth join does not. */
    private Outline wobbly(Outline outline) {
        OutlineBuilder line = new OutlineBuilder();
        for (Contour contour : outline.contours()) {
            double small = Math.min(1, Outline.of(contour).bounds().longerSide() / LONG_LINE);
            Vec heading = Vec.ZERO;
            Vec miss = Vec.ZERO;
            for (Segment segment : Outline.of(contour).segments()) {
                if (segment.at(0.01).minus(segment.start()).unit().dot(heading) < 0.95) {
                    miss = miss(small);
                    line.moveTo(segment.start().plus(miss));
                }
                Vec missAtEnd = miss(small);
                double bow = Math.min(1, segment.start().distanceTo(segment.end()) / LONG_LINE);
                Point first = segment.isLine() ? segment.start().towards(segment.end(), 0.3) : segment.startControl();
                Point second = segment.isLine() ? segment.start().towards(segment.end(), 0.7) : segment.endControl();
                line.curveTo(
                        first.plus(miss).plus(miss(bow)),
                        second.plus(missAtEnd).plus(miss(bow)),
                        segment.end().plus(missAtEnd));
                heading = segment.end().minus(segment.at(0.99)).unit();
                miss = missAtEnd;
            }
        }
        return line.build();
    }

    private Vec miss(double share) {
        return new Vec(2 * random.nextDouble() - 1, 2 * random.nextDouble() - 1).times(stray * share * 0.7);
    }

    /** The strokes that stand for a fill. */
    Outline hatch(Outline area, Style.Hatch kind) {
        Outline lines = across(area, HATCH_DEGREES);
        lines = kind == Style.Hatch.CROSS ? lines.plus(across(area, HATCH_DEGREES - 90)) : lines;
        return stray == 0 ? lines : wobbly(lines);
    }

    static Pen hatchPen() {
        return new Pen(1.2, List.of(), Pen.Cap.ROUND, Pen.Join.ROUND);
    }

    private static Outline across(Outline area, double degrees) {
        Outline turned = area.mapped(Affine.rotate(degrees));
        List<List<Point>> polygons = turned.contours().stream()
                .map(contour -> Polyline.along(Outline.of(contour)).points())
                .toList();
        Box box = turned.bounds();
        double gap = Math.max(HATCH_GAP, box.height() / MOST_HATCH_LINES);
        OutlineBuilder lines = new OutlineBuilder();
        for (int i = 0; i < Math.min(MOST_HATCH_LINES, box.height() / gap); i++) {
            addLine(lines, polygons, box.minY() + (i + 0.5) * gap);
        }
        return lines.build().mapped(Affine.rotate(-degrees));
    }

    /** Where a level line is inside, by the nonzero rule. */
    private static void addLine(OutlineBuilder lines, List<List<Point>> polygons, double y) {
        record Crossing(double x, int way) {}
        List<Crossing> crossings = new ArrayList<>();
        for (List<Point> polygon : polygons) {
            for (int i = 0; i < polygon.size(); i++) {
                Point from = polygon.get(i);
                Point to = polygon.get((i + 1) % polygon.size());
                if ((from.y() <= y) != (to.y() <= y)) {
                    crossings.add(new Crossing(
                            from.towards(to, (y - from.y()) / (to.y() - from.y()))
                                    .x(),
                            to.y() > y ? 1 : -1));
                }
            }
        }
        crossings.sort(Comparator.comparingDouble(Crossing::x));
        int winding = 0;
        for (Crossing crossing : crossings) {
            if (winding == 0) {
                lines.moveTo(new Point(crossing.x, y));
            }
            winding += crossing.way;
            if (winding == 0) {
                lines.lineTo(new Point(crossing.x, y));
            }
        }
    }
}
