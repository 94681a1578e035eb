package pantograph.format.excalidraw;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.ArrayList;
import java.util.List;
import pantograph.edit.shape.Reparenting;
import pantograph.format.io.Import;
import pantograph.format.svg.reader.Illustration;
import pantograph.geometry.Affine;
import pantograph.geometry.Box;
import pantograph.geometry.Numbers;
import pantograph.geometry.Point;
import pantograph.geometry.Transform;
import pantograph.geometry.Vec;
import pantograph.geometry.path.Contour;
import pantograph.geometry.path.CurveFitter;
import pantograph.geometry.path.Knot;
import pantograph.geometry.path.Outline;
import pantograph.geometry.path.Polyline;
import pantograph.model.Content;
import pantograph.model.Node;
import pantograph.model.Symbol;
import pantograph.model.label.Label;
import pantograph.model.label.LabelPlace;
import pantograph.model.label.RichText;
import pantograph.model.label.TextStyle;
import pantograph.model.style.Rgba;
import pantograph.model.style.Style;
import pantograph.stencil.Catalogue;
import pantograph.text.PlacedLabel;

/** Makes the node for any Excalidraw element but an arrow, in page space. {@code files} holds the pictures. */
record ElementShapes(Import job, JsonNode files) {
    /** A line whose ends are this close is a loop, and may be filled. */
    private static final double CLOSING = 8;

    Node of(Element element, String id) {
        Box box = element.box();
        Node node = element.isLinear()
                ? line(element, id)
                : switch (element.type()) {
                    case "text" -> text(element, id);
                    case "image" -> image(element, id);
                    case "frame", "magicframe" ->
                        boxed(id, box, new Symbol(Catalogue.get("frame"), box.width(), box.height()))
                                .withStyle(Style.BARE.withStroke(Rgba.opaque(0xbbbbbb)))
                                .withLabel(Label.FREE
                                        .movedTo(LabelPlace.Position.ABOVE, Label.FREE)
                                        .withAlign(Label.Align.LEFT)
                                        .withText(RichText.of(
                                                element.text("name").isEmpty()
                                                        ? "Frame"
                                                        : RichText.withLineFeeds(element.text("name")),
                                                TextStyle.DEFAULT.withColor(Rgba.opaque(0x868e96)))));
                    case "ellipse" ->
                        boxed(id, box, new Content.Ellipse(box.width(), box.height()))
                                .withStyle(element.style());
                    case "diamond" ->
                        boxed(id, box, new Symbol(Catalogue.get("diamond"), box.width(), box.height()))
                                .withStyle(element.style());
                    case "rectangle" ->
                        boxed(id, box, new Content.Rect(box.width(), box.height(), radius(element)))
                                .withStyle(element.style());
                    default -> {
                        job.lose("embedded web pages and unknown elements are replaced by a box");
                        yield Illustration.standIn(id, box);
                    }
                };
        return Reparenting.carried(node, element.turn());
    }

    private static Node boxed(String id, Box box, Content.Sized content) {
        return Node.of(id, content.withSize(Numbers.tidy(box.width()), Numbers.tidy(box.height())))
                .withTransform(Transform.at(box.minX(), box.minY()));
    }

    private static double radius(Element element) {
        double quarter = Math.min(element.box().width(), element.box().height()) / 4;
        JsonNode roundness = element.field("roundness");
        double limit = roundness.path("type").asInt() == 3
                ? Math.max(0, Element.number(roundness.path("value"), 32))
                : quarter;
        // Excalidraw's corners are parabolas, which look tighter than arcs of the same reach.
        return element.isRounded() ? Numbers.roundTo(0.85 * Math.min(quarter, limit), 0.1) : 0;
    }

    private static Node text(Element element, String id) {
        Box box = element.box().grown(PlacedLabel.PADDING);
        return boxed(id, box, new Content.Text(0, 0))
                .withLabel(ElementText.of(element))
                .withStyle(Style.BARE.withOpacity(element.opacity()));
    }

    private Node image(Element element, String id) {
        Box box = element.box();
        JsonNode scale = element.field("scale");
        Affine flip = Affine.scale(
                        scale.path(0).asDouble() < 0 ? -1 : 1, scale.path(1).asDouble() < 0 ? -1 : 1)
                .about(box.centre());
        Node picture = Illustration.at(
                        files.path(element.text("fileId")).path("dataURL").asText(), job)
                .map(found -> cropped(found, id, box, new Element(element.field("crop"))))
                .orElseGet(() -> Illustration.standIn(id, box));
        return Reparenting.carried(picture.withStyle(picture.style().withOpacity(element.opacity())), flip);
    }

    private Node cropped(Illustration picture, String id, Box box, Element crop) {
        Box part = crop.box();
        if (part.width() * part.height() < 1) {
            return picture.fitted(id, box, "none");
        }
        Affine toPage = Affine.translate(-part.minX(), -part.minY())
                .then(Affine.scale(box.width() / part.width(), box.height() / part.height()))
                .thenTranslate(box.minX(), box.minY());
        Box whole = toPage.map(Box.sized(
                0,
                0,
                Math.abs(crop.number("naturalWidth", part.maxX())),
                Math.abs(crop.number("naturalHeight", part.maxY()))));
        return Node.group(id, List.of(picture.fitted(job.id(id + "-picture"), whole, "none")))
                .withContent(new Content.Group(false, Outline.rectangle(box, 0)));
    }

    private static Node line(Element element, String id) {
        List<Point> points = element.points();
        Style style = element.style();
        boolean loop = points.size() > 2 && points.get(0).distanceTo(points.get(points.size() - 1)) <= CLOSING;
        Outline outline = new Polyline(points).outline();
        if (element.type().equals("freedraw")) {
            Outline fitted = element.box().longerSide() > 1 ? CurveFitter.fit(points, 0.6, false) : outline;
            outline = fitted.isEmpty() ? outline : fitted;
            style = style.withPen(
                    style.pen().withWidth(2.5 * style.pen().width()).withDashes(List.of()));
        } else if (element.isRounded() && points.size() > 2) {
            outline = curveThrough(points);
        }
        return Node.of(id, new Content.Path(outline)).withStyle(loop ? style : style.withFill(Rgba.NONE));
    }

    /** The Catmull–Rom curve, which is what Excalidraw draws. */
    private static Outline curveThrough(List<Point> points) {
        List<Knot> knots = new ArrayList<>();
        for (int i = 0; i < points.size(); i++) {
            Vec handle = points.get(Math.min(points.size() - 1, i + 1))
                    .minus(points.get(Math.max(0, i - 1)))
                    .times(1.0 / 6);
            knots.add(Knot.smooth(points.get(i), points.get(i).plus(handle).roundedTo(0.01)));
        }
        return Outline.of(new Contour(knots, false));
    }
}
