package pantograph.route;

import static java.util.Objects.requireNonNull;

import java.util.Arrays;
import java.util.EnumSet;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import pantograph.geometry.Affine;
import pantograph.geometry.Box;
import pantograph.geometry.Point;
import pantograph.geometry.path.Outline;
import pantograph.geometry.path.PathData;
import pantograph.model.link.Arrow;
import pantograph.model.link.End;

/**
 * The drawing of an arrowhead, with its tip at the origin and the line coming from the right.
 *
 * @param length how far from the tip the line stops
 * @param extent how far from the tip the drawing reaches
 */
public record Arrowhead(Outline lines, Outline solids, double length, double extent) {
    private static final String CROWS_FOOT = "M0 -1.1L2 0L0 1.1";
    private static final Set<Arrow> SET_BACK = EnumSet.of(
            Arrow.OPEN,
            Arrow.FILLED,
            Arrow.NOTCHED,
            Arrow.TRIANGLE,
            Arrow.DIAMOND,
            Arrow.FILLED_DIAMOND,
            Arrow.CIRCLE,
            Arrow.DOT);
    private static final Map<Arrow, Arrowhead> AT_UNIT_SIZE =
            Arrays.stream(Arrow.values()).collect(Collectors.toMap(arrow -> arrow, Arrowhead::draw));

    public static Arrowhead of(Arrow arrow, double strokeWidth) {
        return of(arrow, strokeWidth, 1);
    }

    public static Arrowhead of(End end, double strokeWidth) {
        return of(end.arrow(), strokeWidth, end.arrowSize());
    }

    /** The length that the drawings of heads are measured in. It grows with the line, but more slowly. */
    public static double unit(double strokeWidth) {
        return 3.2 + 1.2 * strokeWidth;
    }

    /** A pointed head is set back so that its stroke ends at the tip. */
    private static Arrowhead of(Arrow arrow, double strokeWidth, double size) {
        Arrowhead head = requireNonNull(AT_UNIT_SIZE.get(arrow));
        if (arrow == Arrow.NONE) {
            return head;
        }
        double unit = unit(strokeWidth) * size;
        double setBack = SET_BACK.contains(arrow) ? strokeWidth : 0;
        Affine place = Affine.scale(unit).thenTranslate(setBack, 0);
        return new Arrowhead(
                head.lines.mapped(place),
                head.solids.mapped(place),
                head.length * unit + setBack,
                head.extent * unit + setBack);
    }

    private static Arrowhead draw(Arrow arrow) {
        return switch (arrow) {
            case NONE -> new Arrowhead(Outline.EMPTY, Outline.EMPTY, 0, 0);
            case OPEN -> head("M1.8 -0.95L0 0L1.8 0.95", false, 0.1);
            case FILLED -> head("M0 0L1.7 -0.72V0.72Z", true, 1.7);
            case NOTCHED -> head("M0 0L1.7 -0.8L1.28 0L1.7 0.8Z", true, 1.28);
            case SOCKET -> head("M0 -1.6C0.884 -1.6 1.6 -0.884 1.6 0C1.6 0.884 0.884 1.6 0 1.6", false, 1.6);
            case TRIANGLE -> head("M0 0L2.5 -1.35V1.35Z", false, 2.5);
            case DIAMOND, FILLED_DIAMOND -> head("M0 0L1.6 -0.95L3.2 0L1.6 0.95Z", arrow == Arrow.FILLED_DIAMOND, 3.2);
            case CIRCLE -> head(circle(0, 0.85), false, 1.7);
            case DOT -> head(circle(0, 0.65), true, 1.3);
            case BAR -> head("M0 -1.2V1.2", false, 0);
            case CROSS -> head("M0.6 -0.8L2.2 0.8M0.6 0.8L2.2 -0.8", false, 0);
            case ONE -> head("M1.8 -1.1V1.1", false, 0);
            case EXACTLY_ONE -> head("M1.4 -1.1V1.1M2.3 -1.1V1.1", false, 0);
            case ZERO_OR_ONE -> head("M0 0H2.3M1.4 -1.1V1.1" + circle(2.3, 0.75), false, 3.8);
            case MANY -> head(CROWS_FOOT, false, 0);
            case ONE_OR_MANY -> head(CROWS_FOOT + "M2.4 -1.1V1.1", false, 0);
            case ZERO_OR_MANY -> head(CROWS_FOOT + "M0 0H2.3" + circle(2.3, 0.75), false, 3.8);
        };
    }

    private static String circle(double left, double radius) {
        return PathData.format(Outline.ellipse(Box.around(new Point(left + radius, 0), radius), 4), Double::toString);
    }

    private static Arrowhead head(String pathData, boolean filled, double length) {
        Outline outline = PathData.parse(pathData);
        return new Arrowhead(
                outline,
                filled ? outline : Outline.EMPTY,
                length,
                outline.bounds().maxX());
    }
}
