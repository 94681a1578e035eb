package pantograph.format.svg.reader;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import pantograph.edit.shape.Reparenting;
import pantograph.format.markup.Css;
import pantograph.format.markup.NamedValues;
import pantograph.format.markup.XmlElement;
import pantograph.geometry.Affine;
import pantograph.geometry.Box;
import pantograph.geometry.Point;
import pantograph.geometry.Segment;
import pantograph.geometry.Vec;
import pantograph.geometry.path.Contour;
import pantograph.geometry.path.Outline;
import pantograph.model.Node;
import pantograph.model.style.Style;

/** Puts the markers of a line, path or polygon on its corners, as shapes. */
record Markers(SvgFile file, SvgTree tree, Scope user, Style style) {
    /** A corner, with the direction of the path there. */
    private record Vertex(Point point, double degrees) {}

    /** {@code property} is "marker-start", "marker-mid" or "marker-end". */
    private Optional<XmlElement> marker(String property) {
        return file.target(user.inherited(property)).filter(target -> target.is("marker") && target.parent() != null);
    }

    boolean areAny() {
        user.draws(Drawn.MARKERS);
        return marker("marker-start").isPresent()
                || marker("marker-mid").isPresent()
                || marker("marker-end").isPresent();
    }

    /** The marker at one end, as it would be on a line that ends at the origin and comes from the left. */
    Optional<Node> head(boolean atStart) {
        user.draws(Drawn.MARKERS);
        Vertex origin = new Vertex(Point.ORIGIN, atStart ? 180 : 0);
        return marker(atStart ? "marker-start" : "marker-end")
                .flatMap(marker -> file.inside(marker, () -> placed(marker, origin, atStart)));
    }

    /** In user space. */
    List<Node> along(Outline outline) {
        List<Optional<XmlElement>> markers =
                List.of(marker("marker-start"), marker("marker-mid"), marker("marker-end"));
        List<Node> nodes = new ArrayList<>();
        List<Vertex> vertices = vertices(outline);
        for (int i = 0; i < vertices.size(); i++) {
            Vertex vertex = vertices.get(i);
            boolean first = i == 0;
            markers.get(first ? 0 : i < vertices.size() - 1 ? 1 : 2)
                    .flatMap(marker -> file.inside(marker, () -> placed(marker, vertex, first)))
                    .ifPresent(nodes::add);
        }
        return nodes;
    }

    private static List<Vertex> vertices(Outline outline) {
        List<Vertex> vertices = new ArrayList<>();
        for (Contour contour : outline.contours()) {
            int count = contour.segmentCount();
            for (int i = 0; i <= count; i++) {
                Segment before = contour.segment(i > 0 ? i - 1 : count - 1);
                Segment after = contour.segment(i < count ? i : 0);
                Vec in = i > 0 || contour.closed() ? leaving(before.reversed()).times(-1) : Vec.ZERO;
                Vec out = i < count || contour.closed() ? leaving(after) : Vec.ZERO;
                Vec halfway = in.plus(out);
                vertices.add(new Vertex(
                        i < count ? after.start() : before.end(),
                        halfway.length() > 1e-9 || in.equals(Vec.ZERO) ? halfway.angle() : in.angle() + 90));
            }
        }
        return vertices;
    }

    private static Vec leaving(Segment segment) {
        return Stream.of(segment.startControl(), segment.endControl(), segment.end())
                .map(point -> point.minus(segment.start()))
                .filter(step -> step.length() > 1e-9)
                .findFirst()
                .orElse(Vec.ZERO)
                .unit();
    }

    private Optional<Node> placed(XmlElement marker, Vertex vertex, boolean first) {
        Declared context = new Declared(
                XmlElement.blank("context"),
                NamedValues.of(Map.of(
                        "context-stroke",
                        style.stroke().mainColor().notation(),
                        "context-fill",
                        style.fill().mainColor().notation())));
        Scope scope = file.scope(
                marker,
                file.scopeInPlace(requireNonNull(marker.parent()), user.viewport())
                        .inner(context));
        Box port = Box.sized(
                0,
                0,
                scope.across(marker.get("markerWidth")).orElse(3.0),
                scope.down(marker.get("markerHeight")).orElse(3.0));
        double scale = marker.get("markerUnits").equals("userSpaceOnUse") ? 1 : new Inks(file, user).width();
        if (port.isEmpty() || port.width() * port.height() * scale == 0) {
            return Optional.empty();
        }
        Affine toPort = Spaces.viewBox(marker.get("viewBox"))
                .map(view -> Spaces.fitting(view, port, marker.get("preserveAspectRatio")))
                .orElse(Affine.IDENTITY);
        double degrees =
                switch (marker.get("orient")) {
                    case "auto" -> vertex.degrees;
                    case "auto-start-reverse" -> vertex.degrees + (first ? 180 : 0);
                    default -> Css.degrees(marker.get("orient")).orElse(0.0);
                };
        Affine toUser = Affine.translate(Point.ORIGIN.minus(toPort.map(scope.point("refX", "refY"))))
                .thenScale(scale)
                .thenRotate(degrees)
                .thenTranslate(vertex.point.x(), vertex.point.y());
        return tree.group(file.newId("marker"), tree.children(scope))
                .map(group -> Reparenting.carried(group, toPort))
                .map(group -> scope.showsOverflow() ? group : new Clipping(file).cut(group, Outline.rectangle(port, 0)))
                .map(group -> Reparenting.carried(group, toUser));
    }
}
