package pantograph.geometry.path;

import java.awt.geom.Area;
import java.awt.geom.Path2D;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import pantograph.geometry.Box;

/** Outlines are filled by the nonzero rule. This redraws one that was meant for the even-odd rule to look the same. */
public final class EvenOdd {
    /** Finding crossings takes quadratic time, so a larger outline is taken to have none. */
    private static final int MOST_SEGMENTS_TO_CROSS = 300;

    private static final int MOST_CONTOURS = 2000;

    private EvenOdd() {}

    public static Outline asNonzero(Outline outline) {
        Outline turned = outline.contours().size() > MOST_CONTOURS ? outline : withAlternatingTurns(outline);
        int segments = outline.segments().size();
        if (segments < 4 || segments > MOST_SEGMENTS_TO_CROSS) {
            return turned;
        }
        Path2D wanted = new Path2D.Double(outline.toAwt());
        wanted.setWindingRule(Path2D.WIND_EVEN_ODD);
        Area area = new Area(wanted);
        Area difference = new Area(turned.toAwt());
        difference.exclusiveOr(area);
        double error = Outline.of(difference).contours().stream()
                .mapToDouble(
                        contour -> Math.abs(Polyline.along(Outline.of(contour)).area()))
                .sum();
        Box box = outline.bounds();
        return error <= box.width() * box.height() / 1000 || area.isEmpty() ? turned : Outline.of(area);
    }

    /** A contour inside an odd number of others runs the other way round, and so is a hole. Its curves stay exact. */
    private static Outline withAlternatingTurns(Outline outline) {
        if (outline.contours().size() < 2) {
            return outline;
        }
        List<Outline> parts = outline.contours().stream().map(Outline::of).toList();
        List<Box> boxes = parts.stream().map(Outline::bounds).toList();
        List<Contour> turned = new ArrayList<>();
        for (int i = 0; i < parts.size(); i++) {
            Contour contour = outline.contours().get(i);
            boolean hole = false;
            for (int other = 0; other < parts.size(); other++) {
                hole ^= other != i
                        && boxes.get(other).contains(boxes.get(i))
                        && parts.get(other).contains(contour.segment(0).at(0.5));
            }
            turned.add((Polyline.along(parts.get(i)).area() < 0) == hole ? contour : reversed(contour));
        }
        return new Outline(turned);
    }

    private static Contour reversed(Contour contour) {
        List<Knot> knots = new ArrayList<>();
        contour.knots().forEach(knot -> knots.add(new Knot(knot.out(), knot.point(), knot.in())));
        Collections.reverse(knots);
        return new Contour(knots, contour.closed());
    }
}
