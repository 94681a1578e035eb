package pantograph.compare;

import java.util.List;
import java.util.stream.Stream;
import pantograph.geometry.Affine;
import pantograph.geometry.Box;
import pantograph.geometry.Point;
import pantograph.geometry.path.Contour;
import pantograph.geometry.path.Outline;
import pantograph.geometry.path.PathData;
import pantograph.model.Content;
import pantograph.model.Node;
import pantograph.model.style.Pen;
import pantograph.model.style.Rgba;
import pantograph.model.style.Style;

/**
 * How each type of change is marked. Sign and line tell them apart as well as colour does, and the colours are Okabe and
 * Ito's, which people with any common colour blindness can tell apart. All paths are open, so no connector avoids one.
 */
@SuppressWarnings("ImmutableEnumChecker")
public enum Mark {
    ADDED(0x0072b2, 2.5, List.of(), "M-4 0H4M0 -4V4"),
    CHANGED(0xd98600, 2.5, List.of(0.1, 1.9), "M-4.5 1C-3 -3 -1.5 -2 0 0S3 3 4.5 -1"),
    REMOVED(0xb5508c, 1.5, List.of(4.0, 3.0), "M-4 0H4");

    /** The radius of a badge. */
    public static final double RADIUS = 8;

    private final Rgba color;
    private final Pen pen;
    private final Outline sign;

    Mark(int rgb, double width, List<Double> dashes, String sign) {
        this.color = Rgba.opaque(rgb);
        this.pen = Pen.DEFAULT.withWidth(width).withDashes(dashes).withCap(Pen.Cap.ROUND);
        this.sign = PathData.parse(sign);
    }

    public static Mark of(Change.Type type) {
        return valueOf(type.name());
    }

    public Rgba color() {
        return color;
    }

    /** About the origin, to be stroked on a disc. */
    public Outline sign() {
        return sign;
    }

    Node line(Outline outline) {
        return path(outline, Style.BARE.withStroke(color).withPen(pen));
    }

    Node glow(Outline route) {
        return path(
                route,
                Style.BARE
                        .withStroke(color.withAlpha(70))
                        .withPen(Pen.DEFAULT.withWidth(9).withCap(Pen.Cap.ROUND).withJoin(Pen.Join.ROUND)));
    }

    Node tint(Outline area) {
        return path(area, Style.BARE.withFill(color.withAlpha(56)));
    }

    List<Node> badge(Point centre) {
        return List.of(
                path(
                        Outline.ellipse(Box.around(centre, RADIUS), 4),
                        Style.BARE.withFill(color).withStroke(Rgba.WHITE)),
                path(
                        sign.mapped(Affine.translate(centre.x(), centre.y())),
                        Style.BARE
                                .withStroke(Rgba.WHITE)
                                .withPen(Pen.DEFAULT.withWidth(2).withCap(Pen.Cap.ROUND))));
    }

    static Node path(Outline outline, Style style) {
        return Node.of(
                        "mark",
                        new Content.Path(new Outline(
                                outline.contours().stream().map(Mark::opened).toList())))
                .withStyle(style);
    }

    private static Contour opened(Contour contour) {
        return contour.closed()
                ? new Contour(
                        Stream.concat(
                                        contour.knots().stream(),
                                        Stream.of(contour.knots().get(0)))
                                .toList(),
                        false)
                : contour;
    }
}
