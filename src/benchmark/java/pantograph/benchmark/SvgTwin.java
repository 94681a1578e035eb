package pantograph.benchmark;

import java.util.Locale;
import pantograph.geometry.Box;
import pantograph.geometry.Numbers;
import pantograph.geometry.Point;
import pantograph.geometry.Transform;
import pantograph.geometry.path.PathData;
import pantograph.model.Content;
import pantograph.model.Document;
import pantograph.model.Node;

/** A drawing of shapes and one-line labels as the plainest SVG, for an independent renderer. */
final class SvgTwin {
    private final StringBuilder svg = new StringBuilder();

    private SvgTwin() {}

    static String of(Document document, Box area) {
        SvgTwin twin = new SvgTwin();
        document.pages().get(0).children().forEach(twin::append);
        return String.format(
                Locale.ROOT,
                "<svg xmlns='http://www.w3.org/2000/svg' viewBox='%f %f %f %f'>%s</svg>",
                area.minX(),
                area.minY(),
                area.width(),
                area.height(),
                twin.svg);
    }

    private void append(Node node) {
        Transform t = node.transform();
        String place = " transform='translate(" + t.x() + " " + t.y() + ") rotate(" + t.rotation() + ") scale("
                + t.scaleX() + ")'";
        if (node.isGroup()) {
            svg.append("<g id='" + node.id() + "'" + place + ">\n");
            node.children().forEach(this::append);
            svg.append("</g>\n");
            return;
        }
        svg.append(element(node.content()) + " id='" + node.id() + "'" + place + " fill='"
                + node.style().fill().mainColor().notation() + "' stroke='#222222' stroke-width='1.5'/>\n");
        if (!node.label().isEmpty()) {
            Point middle = node.content().box().centre();
            svg.append("<text" + place + " x='" + middle.x() + "' y='" + Numbers.tidy(middle.y() + 5)
                    + "' font-family='sans-serif' font-size='14' text-anchor='middle'>"
                    + node.label().text().plain() + "</text>\n");
        }
    }

    private static String element(Content content) {
        Box box = content.box();
        Point mid = box.centre();
        if (content instanceof Content.Rect rect) {
            return "<rect width='" + box.width() + "' height='" + box.height() + "' rx='" + rect.radius() + "'";
        }
        return content instanceof Content.Ellipse
                ? "<ellipse cx='" + mid.x() + "' cy='" + mid.y() + "' rx='" + mid.x() + "' ry='" + mid.y() + "'"
                : "<path d='" + PathData.format(content.outline(), number -> Numbers.display(number, 3)) + "'";
    }
}
