package pantograph.format.drawio;

import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import pantograph.format.io.XmlOutput;
import pantograph.geometry.Affine;
import pantograph.geometry.Box;
import pantograph.geometry.Numbers;
import pantograph.geometry.Point;
import pantograph.geometry.Segment;
import pantograph.geometry.path.Polyline;
import pantograph.model.Annotations;
import pantograph.model.Connector;
import pantograph.model.LabelSlot;
import pantograph.model.label.Label;
import pantograph.model.link.Attachment;
import pantograph.model.link.Routing;
import pantograph.route.Route;
import pantograph.scene.Scene;
import pantograph.scene.SceneNode;
import pantograph.text.PlacedLabel;

/** Writes the cells of one page. */
final class PageExport {
    private final XmlOutput xml;
    private final Scene scene;
    private final Set<String> madeIds = new HashSet<>();

    private boolean isInObject;

    PageExport(XmlOutput xml, Scene scene) {
        this.xml = xml;
        this.scene = scene;
    }

    /** For a cell that stands for no node. */
    private String newId(String wanted) {
        String id = wanted;
        while (scene.page().contains(id) || !madeIds.add(id)) {
            id += "_";
        }
        return id;
    }

    /** Each run of nodes between layers gets a layer of its own, which keeps the order. */
    void write() {
        String root = newId("0");
        xml.empty("mxCell");
        xml.set("id", root);
        String loose = scene.root().children().isEmpty() ? layer(newId("1"), root) : null;
        for (SceneNode node : scene.root().children()) {
            if (node.node().isLayer() && scene.connectorsOn(node.id()).isEmpty() && !node.hasLabels()) {
                layer(node.id(), root);
                xml.set("value", node.node().marks().name());
                xml.set("style", node.node().marks().locked() ? "locked=1;" : "");
                xml.set("visible", node.node().marks().hidden() ? "0" : "1");
                children(
                        node,
                        node.localToParent(),
                        Point.ORIGIN,
                        node.node().style().opacity());
                loose = null;
            } else {
                loose = loose == null ? layer(newId("1"), root) : loose;
                tree(node, Affine.IDENTITY, loose, Point.ORIGIN, 1);
            }
        }
    }

    private String layer(String id, String root) {
        xml.empty("mxCell");
        xml.set("id", id);
        xml.set("parent", root);
        return id;
    }

    private void children(SceneNode parent, Affine localToPage, Point origin, double opacity) {
        parent.children().forEach(child -> tree(child, localToPage, parent.id(), origin, opacity));
    }

    /** {@code origin} is the page point that the parent cell's children are measured from. */
    private void tree(SceneNode node, Affine parentToPage, String parent, Point origin, double outerOpacity) {
        Affine localToPage = parentToPage.times(node.localToParent());
        double opacity = outerOpacity * node.node().style().opacity();
        if (!localToPage.isInvertible()) {
            return;
        }
        if (node.node().isConnector()) {
            edge(node, node.node().connector(), localToPage, parent, origin, opacity);
            node.children().forEach(child -> tree(child, localToPage, parent, origin, opacity));
            return;
        }
        CellBox cell = CellBox.of(node, localToPage);
        ShapeStyle look = new ShapeStyle(node, localToPage, cell, opacity);
        openCell(node.id(), look.value(), look.style(), "vertex", parent);
        if (node.node().marks().hidden()) {
            xml.set("visible", "0");
        }
        xml.empty("mxGeometry");
        point(cell.box().at(0, 0), origin, "geometry");
        xml.set("width", Numbers.display(cell.box().width(), 3));
        xml.set("height", Numbers.display(cell.box().height(), 3));
        closeCell();
        children(node, localToPage, cell.box().at(0, 0), opacity);
    }

    private void openCell(String id, String value, String style, String kind, String parent) {
        Map<String, String> attributes = CellAnnotations.attributesOf(
                scene.page().contains(id) ? scene.page().node(id).marks().annotations() : Annotations.NONE);
        isInObject = !attributes.isEmpty();
        xml.open(isInObject ? "object" : "mxCell");
        xml.set("id", id);
        xml.set(isInObject ? "label" : "value", value);
        if (isInObject) {
            attributes.forEach(xml::set);
            xml.open("mxCell");
        }
        xml.set("style", style);
        xml.set(kind, "1");
        xml.set("parent", parent);
    }

    private void closeCell() {
        xml.close();
        if (isInObject) {
            xml.close();
        }
    }

    private void point(Point point, Point origin, String role) {
        xml.set("x", Numbers.display(point.x() - origin.x(), 3));
        xml.set("y", Numbers.display(point.y() - origin.y(), 3));
        if (!role.isEmpty()) {
            xml.set("as", role);
        }
    }

    private void edge(
            SceneNode node, Connector connector, Affine localToPage, String parent, Point origin, double opacity) {
        Route route = scene.route(node.id());
        Polyline course = route.polyline();
        double scale = localToPage.meanStretch();
        List<Segment> runs = route.path().segments();
        boolean curved = !runs.stream().allMatch(Segment::isLine);
        // draw.io would add bends to a straight wire that ends inside its shape, as one on a junction does.
        boolean endsInside = Stream.of(true, false)
                .anyMatch(atStart -> Stream.ofNullable(connector.end(atStart).node())
                        .anyMatch(id -> scene.pageBounds(id).grown(-1).contains(route.tip(atStart))));
        boolean square = connector.routing() == Routing.ORTHOGONAL
                && localToPage.keepsAxes()
                && (runs.size() > 1 || !endsInside);
        StyleText style = new StyleText()
                .set("edgeStyle", square ? "orthogonalEdgeStyle" : "none")
                .set("rounded", connector.rounded() ? 1 : 0)
                .flag("curved", curved)
                .add(Arrows.write(connector.from(), node.node().style().pen().width(), "start")
                        + Arrows.write(connector.to(), node.node().style().pen().width(), "end")
                        + (connector.jumps() ? "jumpStyle=arc;" : ""))
                .stroke(node.node().style(), scale, opacity)
                .font(node.node().label().withAlign(Label.Align.CENTER), scale);
        port(style, "exit", connector.from().node(), course.first());
        port(style, "entry", connector.to().node(), course.last());
        openCell(node.id(), LabelHtml.of(node.node().label().text(), scale), style.toString(), "edge", parent);
        Stream.ofNullable(connector.from().node()).forEach(id -> xml.set("source", id));
        Stream.ofNullable(connector.to().node()).forEach(id -> xml.set("target", id));
        if (node.node().marks().hidden() || !route.shown()) {
            xml.set("visible", "0");
        }
        openLabelGeometry(node.labels().get(LabelSlot.MAIN), localToPage, course);
        xml.empty("mxPoint");
        point(course.first(), origin, "sourcePoint");
        xml.empty("mxPoint");
        point(course.last(), origin, "targetPoint");
        xml.open("Array");
        xml.set("as", "points");
        // draw.io's curve is pulled towards its points, much as a Bézier curve is towards its handles.
        for (Point point : curved
                ? runs.stream()
                        .flatMap(run -> Stream.of(run.startControl(), run.endControl()))
                        .toList()
                : course.points().subList(1, course.points().size() - 1)) {
            xml.empty("mxPoint");
            point(point, origin, "");
        }
        xml.close();
        xml.close();
        closeCell();
        node.labels().forEach((slot, label) -> {
            if (slot != LabelSlot.MAIN) {
                String look = new StyleText()
                        .add("edgeLabel;verticalAlign=middle;")
                        .font(label.label().withAlign(Label.Align.CENTER), scale)
                        .toString();
                openCell(
                        newId(node.id() + "-label"),
                        LabelHtml.of(label.label().text(), scale),
                        look,
                        "vertex",
                        node.id());
                xml.set("connectable", "0");
                openLabelGeometry(label, localToPage, course);
                xml.close();
                xml.close();
            }
        });
    }

    private void port(StyleText style, String key, @Nullable String target, Point tip) {
        if (target != null) {
            CellBox cell = CellBox.of(scene.node(target), scene.page().localToPage(target));
            Point shares = Attachment.Port.at(
                            target,
                            Box.sized(0, 0, cell.box().width(), cell.box().height()),
                            cell.pageToCell().map(tip))
                    .shares();
            style.set(key + "X", shares.x()).set(key + "Y", shares.y()).set(key + "Perimeter", 0);
        }
    }

    private void openLabelGeometry(@Nullable PlacedLabel label, Affine localToPage, Polyline course) {
        xml.open("mxGeometry");
        xml.set("relative", "1");
        xml.set("as", "geometry");
        if (label != null && course.length() > 0) {
            Point centre = localToPage.map(label.frame().area().centre());
            double distance = course.distanceAlong(centre);
            xml.set("x", Numbers.display(2 * distance / course.length() - 1, 4));
            xml.empty("mxPoint");
            point(centre.roundedTo(0.1), course.at(distance).roundedTo(0.1), "offset");
        }
    }
}
