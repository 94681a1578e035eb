package pantograph.format.svg.reader;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import pantograph.format.markup.Css;
import pantograph.format.markup.XmlElement;
import pantograph.geometry.Affine;
import pantograph.geometry.Box;
import pantograph.geometry.Numbers;
import pantograph.geometry.Point;
import pantograph.geometry.Transform;
import pantograph.geometry.Vec;
import pantograph.geometry.path.EvenOdd;
import pantograph.geometry.path.Outline;
import pantograph.geometry.path.OutlineBuilder;
import pantograph.geometry.path.PathData;
import pantograph.model.Content;

/** A basic shape or path of SVG as the editor's nearest kind of content, with what places it in user space. */
record Figure(Content content, Transform placing) {
    private static final Set<String> SHAPES =
            Set.of("rect", "circle", "ellipse", "line", "polyline", "polygon", "path");

    /** Empty if the element is no shape, or draws nothing. */
    static Optional<Figure> of(Scope scope) {
        XmlElement element = scope.element();
        return switch (element.name()) {
            case "rect" -> rectangle(scope);
            case "circle" -> scope.length(scope.own("r")).flatMap(radius -> ellipse(scope, new Vec(radius, radius)));
            case "ellipse" -> ellipse(scope, radii(scope));
            case "line" -> line(scope.point("x1", "y1"), scope.point("x2", "y2"));
            case "polyline", "polygon" -> polygon(Css.numbers(element.get("points")), element.is("polygon"));
            case "path" -> path(pathData(scope));
            default -> Optional.empty();
        };
    }

    static boolean isShape(XmlElement element) {
        return SHAPES.contains(element.name());
    }

    private static Outline pathData(Scope scope) {
        String data = scope.own("d");
        if (data.startsWith("path(")) {
            data = data.replaceAll("path\\(|[\"')]", "");
        }
        try {
            return PathData.parse(data);
        } catch (IllegalArgumentException fault) {
            scope.leftovers().value(data);
            return PathData.parseUntilFault(data);
        }
    }

    /** In user space. */
    Outline outline() {
        return content.outline().mapped(placing.matrix());
    }

    /** Drawn so that the nonzero rule covers what the named rule would. */
    Figure filledBy(String rule) {
        return rule.equals("evenodd") && content instanceof Content.Path path
                ? new Figure(new Content.Path(EvenOdd.asNonzero(path.outline())), placing)
                : this;
    }

    private static Vec radii(Scope scope) {
        Optional<Double> rx = scope.across(scope.own("rx")).filter(radius -> radius >= 0);
        Optional<Double> ry = scope.down(scope.own("ry")).filter(radius -> radius >= 0);
        return new Vec(rx.or(() -> ry).orElse(0.0), ry.or(() -> rx).orElse(0.0));
    }

    private static Optional<Figure> rectangle(Scope scope) {
        Box box = scope.box(Vec.ZERO);
        if (box.isEmpty()) {
            return Optional.empty();
        }
        Vec radii = radii(scope);
        double rx = Math.min(radii.x(), box.width() / 2);
        double ry = Math.min(radii.y(), box.height() / 2);
        if (Math.min(rx, ry) > 1e-9 && Math.abs(rx - ry) > rx / 50) {
            Affine squash = Affine.scale(1, ry / rx);
            return path(Outline.rectangle(Affine.scale(1, rx / ry).map(box), rx).mapped(squash));
        }
        return Optional.of(new Figure(
                new Content.Rect(Numbers.tidy(box.width()), Numbers.tidy(box.height()), Math.min(rx, ry)),
                Transform.at(box.minX(), box.minY())));
    }

    private static Optional<Figure> ellipse(Scope scope, Vec radii) {
        Point corner = scope.point("cx", "cy").plus(radii.times(-1)).tidied();
        return radii.x() > 0 && radii.y() > 0
                ? Optional.of(new Figure(
                        new Content.Ellipse(2 * radii.x(), 2 * radii.y()), Transform.at(corner.x(), corner.y())))
                : Optional.empty();
    }

    private static Optional<Figure> line(Point start, Point end) {
        Vec along = end.minus(start);
        return along.equals(Vec.ZERO)
                ? path(Outline.line(start, end))
                : Optional.of(new Figure(
                        new Content.Line(Numbers.tidy(along.length()), 0),
                        Transform.at(start.x(), start.y()).withRotation(Numbers.tidy(along.angle()))));
    }

    private static Optional<Figure> polygon(List<Double> numbers, boolean closed) {
        OutlineBuilder pen = new OutlineBuilder();
        for (int i = 0; i + 1 < numbers.size(); i += 2) {
            Point corner = new Point(numbers.get(i), numbers.get(i + 1));
            if (i == 0) {
                pen.moveTo(corner);
            } else {
                pen.lineTo(corner);
            }
        }
        if (closed) {
            pen.close();
        }
        return path(pen.build());
    }

    private static Optional<Figure> path(Outline outline) {
        return outline.isEmpty()
                ? Optional.empty()
                : Optional.of(new Figure(new Content.Path(outline.withPoints(Point::tidied)), Transform.IDENTITY));
    }
}
