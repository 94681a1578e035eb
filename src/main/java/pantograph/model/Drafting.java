package pantograph.model;

import java.util.List;
import pantograph.geometry.Numbers;
import pantograph.geometry.Point;
import pantograph.geometry.RefusedException;
import pantograph.geometry.Segment;
import pantograph.geometry.Unit;
import pantograph.geometry.Vec;

/**
 * How a page is measured. Its coordinates stay pixels on paper, at 96 to the inch, so it prints true whatever these say.
 *
 * @param scale how many times larger things are than on paper: 50 for 1:50
 * @param grid the size of its squares, in {@code unit}; 0 leaves that to the zoom
 */
public record Drafting(Unit unit, double scale, double grid, boolean isometric, List<Guide> guides) {
    public static final Drafting USUAL = new Drafting(Unit.PX, 1, 0, false, List.of());
    public static final double MOST_SCALE = 1e9;

    /** An endless line to snap to, which is never exported. The angle is clockwise from the x axis. */
    public record Guide(Point through, double angle) {
        public Vec direction() {
            return Vec.polar(1, angle);
        }

        public Point nearest(Point point) {
            return through.plus(direction().times(point.minus(through).dot(direction())));
        }

        /** The part of it that is within a distance of the point nearest to another. */
        public Segment around(Point point, double reach) {
            return Segment.line(
                    nearest(point).plus(direction().times(-reach)),
                    nearest(point).plus(direction().times(reach)));
        }
    }

    public Drafting {
        if (!(scale >= 1 / MOST_SCALE && scale <= MOST_SCALE) || !(grid == 0 || (grid >= 1e-9 && grid <= MOST_SCALE))) {
            throw new RefusedException("A scale or a grid size is a number above 0, such as 50.");
        }
        guides = List.copyOf(guides);
    }

    /** The scale in a text such as {@code 1:50}, {@code 2:1}, {@code 50} or {@code 1/4" = 1'}. */
    public static double scaleOf(String typed) {
        String[] sides = typed.split("[:=]", -1);
        if (sides.length > 2 || typed.isBlank()) {
            throw new RefusedException("Type a scale, such as 1:50.");
        }
        double real = Unit.PX.parse(sides[sides.length - 1]);
        return sides.length == 1 ? real : Numbers.tidyFactor(real / Unit.PX.parse(sides[0]));
    }

    public String scaleAsRatio() {
        return scale >= 1 ? "1:" + Numbers.display(scale, 4) : Numbers.display(1 / scale, 4) + ":1";
    }

    /** Whether its lengths stand for real ones. */
    public boolean isMeasured() {
        return unit != Unit.PX || scale != 1;
    }

    /** The page length of so much of its unit. */
    public double toPage(double amount) {
        return amount * unit.pixels() / scale;
    }

    public double fromPage(double length) {
        return length * scale / unit.pixels();
    }

    public String format(double pageLength) {
        return unit.format(fromPage(pageLength));
    }

    /** The page length of a text such as {@code 2.4 m}; refused with the reason if it is none. */
    public double parse(String typed) {
        return Numbers.storable(toPage(unit.parse(typed)));
    }

    /** The largest round length of its unit that is not above a page length. Feet count in inches. */
    public double roundStep(double pageLength) {
        double parts = unit == Unit.FT ? 12 : 1;
        return toPage(Numbers.decimalStep(fromPage(pageLength) * parts) / parts);
    }

    /** The page length of one press of an arrow key: a pixel, or a round length of its unit near that. */
    public double nudge() {
        return isMeasured() ? roundStep(2) : 1;
    }

    /** For lengths of the paper itself. */
    public Drafting onPaper() {
        return USUAL.withUnit(
                switch (unit) {
                    case M, CM -> Unit.MM;
                    case FT -> Unit.IN;
                    default -> unit;
                });
    }

    /** The grid keeps its size. */
    public Drafting withUnit(Unit changed) {
        return new Drafting(
                changed, scale, Numbers.tidyFactor(grid * unit.pixels() / changed.pixels()), isometric, guides);
    }

    public Drafting withScale(double changed) {
        return new Drafting(unit, changed, grid, isometric, guides);
    }

    public Drafting withGrid(double changed) {
        return new Drafting(unit, scale, changed, isometric, guides);
    }

    public Drafting withIsometric(boolean changed) {
        return new Drafting(unit, scale, grid, changed, guides);
    }

    public Drafting withGuides(List<Guide> changed) {
        return new Drafting(unit, scale, grid, isometric, changed);
    }
}
