package pantograph.format.drawio;

import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Base64;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import pantograph.edit.shape.Reparenting;
import pantograph.format.io.Import;
import pantograph.format.markup.Colors;
import pantograph.format.markup.Tag;
import pantograph.format.markup.XmlElement;
import pantograph.format.svg.reader.Illustration;
import pantograph.geometry.Affine;
import pantograph.geometry.Box;
import pantograph.geometry.Numbers;
import pantograph.geometry.Point;
import pantograph.geometry.Transform;
import pantograph.geometry.path.Outline;
import pantograph.model.Content;
import pantograph.model.IconArt;
import pantograph.model.IconShape;
import pantograph.model.KeyedList;
import pantograph.model.Node;
import pantograph.model.style.Pen;
import pantograph.model.style.Rgba;
import pantograph.model.style.Style;

/** Makes the nodes for draw.io's libraries of icons: with their own artwork where the user has added it, else with the nearest of the editor's. */
final class VendorShapes {
    private static final Pattern ICON_FAMILY = Pattern.compile(
            "mxgraph\\.(aws\\w*|azure|mscae|gcp\\w*|kubernetes\\w*|cisco\\w*|networks\\w*|office|ibm\\w*|veeam\\w*|vvd|citrix\\w*"
                    + "|alibaba\\w*|openstack|sap|salesforce|atlassian|weblogos|webicons|ios7\\.icons|signs|gmdl)\\..*");

    /** The catalogue's shapes for these can be edited as what they are. */
    private static final Pattern OWN_FAMILY = Pattern.compile("mxgraph\\.(flowchart|basic|arrows|bpmn)\\..*");

    private static final double PALE = 0.8;
    private static final double BADGE = 25;
    private static final Rgba PICTURE_BLUE = Rgba.opaque(0x0078d4);

    private final Import job;
    private final ShapeStore store;
    private final Map<String, Optional<XmlElement>> stencils = new HashMap<>();

    VendorShapes(Import job, ShapeStore store) {
        this.job = job;
        this.store = store;
    }

    Optional<XmlElement> stencil(String name) {
        return stencils.computeIfAbsent(
                name.toLowerCase(Locale.ROOT),
                key -> store.find(key)
                        .flatMap(bytes -> Tag.parse(new String(bytes, StandardCharsets.UTF_8)))
                        .flatMap(holder -> holder.child("shape"))
                        .map(Tag::toElement));
    }

    /** Empty for a shape that is not one of them, or that the editor has a better one for. */
    Optional<Node> of(Cell cell) {
        CellStyle style = cell.style;
        String shape = style.shape();
        if (InlineStencil.isOne(shape)) {
            return InlineStencil.read(shape, job).flatMap(stencil -> drawn(cell, stencil));
        }
        if (!shape.startsWith(ShapeStore.STENCILS)
                || (OWN_FAMILY.matcher(shape).matches()
                        && ShapeNames.named(shape).isPresent())) {
            return Optional.empty();
        }
        Box box = cell.drawingBox();
        Rgba ink = style.paint("strokeColor", Colors.BLACK, "strokeOpacity");
        return switch (shape.substring(ShapeStore.STENCILS.length())) {
            case "aws4.resourceIcon" ->
                Optional.of(tile(
                        cell, Outline.rectangle(box, 0), glyph(cell, style.get("resIcon", ""), inset(box, 0.1), ink)));
            case "aws4.productIcon" -> Optional.of(product(cell, ink));
            case "aws4.group", "aws4.group2", "aws4.groupCenter" -> Optional.of(group(cell, ink));
            case "kubernetes.icon", "kubernetes.icon2" -> Optional.of(kubernetes(cell));
            case "gcp2.hexIcon" -> Optional.of(hexagon(cell));
            case "cisco_safe.compositeIcon" ->
                Optional.of(tile(
                        cell,
                        Outline.ellipse(box, 4),
                        glyph(cell, "icon." + style.get("resIcon", ""), inset(box, 0.15), ink)));
            case "cisco19.rect" ->
                Optional.of(tile(
                        cell,
                        Outline.rectangle(box, 2),
                        glyph(cell, "mxgraph.cisco19." + style.get("prIcon", ""), inset(box, 0.15), ink)));
            default ->
                stencil(shape)
                        .flatMap(stencil -> drawn(cell, stencil))
                        .or(() -> Optional.of(shape)
                                .filter(ICON_FAMILY.asMatchPredicate())
                                .filter(name -> ShapeNames.named(name).isEmpty())
                                .map(name -> standIn(cell, style.get("prIcon", name), silhouette(style))));
        };
    }

    /** The colour that an icon mostly has, unless that is too pale for a line and it has another. */
    private static Rgba silhouette(CellStyle style) {
        List<Rgba> colors = Stream.of("fillColor", "strokeColor")
                .map(key -> style.color(key, Rgba.NONE))
                .filter(Rgba::isVisible)
                .toList();
        return colors.stream()
                .filter(color -> !CellShapes.isLight(color, PALE))
                .findFirst()
                .or(() -> colors.stream().findFirst())
                .orElse(Rgba.INK);
    }

    /** The path in the store of a picture that comes with draw.io. */
    private static Optional<String> picturePath(String url) {
        return Optional.of(url.replaceFirst("^(https?://(\\w+\\.)?(diagrams\\.net|draw\\.io))?/?", ""))
                .filter(path -> path.startsWith("img/"));
    }

    /** One that the file carries, or else one of the store. */
    Optional<Illustration> picture(String url) {
        Optional<byte[]> stored = picturePath(url).flatMap(store::find);
        return stored.isEmpty() && picturePath(url).isPresent()
                ? Optional.empty()
                : Illustration.at(
                        stored.map(bytes ->
                                        "data:;base64," + Base64.getEncoder().encodeToString(bytes))
                                .orElse(url),
                        job);
    }

    /** For a {@link #picture} that is missing. */
    Node inPlaceOf(String url, String id, Box box) {
        return picturePath(url)
                .map(path -> nearest(path, box, PICTURE_BLUE).withId(id))
                .orElseGet(() -> Illustration.standIn(id, box));
    }

    private static Box inset(Box box, double share) {
        return Box.spanning(box.at(share, share), box.at(1 - share, 1 - share));
    }

    private Node standIn(Cell cell, String name, Rgba color) {
        return nearest(name, cell.localBox(), color).withId(cell.id);
    }

    private Node nearest(String name, Box box, Rgba color) {
        job.lose("vendors' icons are shown as similar ones, until you add the shapes of your own copy of draw.io");
        return icon(NearestIcon.to(name), box, color);
    }

    static Node icon(IconArt art, Box box, Rgba color) {
        Node icon = Node.of("", new IconShape(art, box.width(), box.height(), false))
                .withTransform(Transform.at(box.minX(), box.minY()));
        double width = Numbers.roundTo(Math.max(1, Math.min(box.width(), box.height()) / 18), 0.1);
        return icon.withStyle(icon.style()
                .withFill(Rgba.NONE)
                .withStroke(color)
                .withPen(icon.style().pen().withWidth(width)));
    }

    private List<Node> glyph(Cell cell, String name, Box box, Rgba color) {
        return stencil(name)
                .map(stencil -> StencilDrawing.of(stencil, box, Style.BARE.withFill(color), cell.style, job))
                .orElseGet(() -> List.of(nearest(name, box, color)));
    }

    /** The figures are in the cell's drawing box. */
    private Node withFigures(Node body, Cell cell, List<Node> figures) {
        return body.withChildren(KeyedList.of(figures.stream()
                .map(figure -> Reparenting.carried(figure.withId(job.id(cell.id + "-part")), cell.orientation()))
                .toList()));
    }

    private Node tile(Cell cell, Outline outline, List<Node> figures) {
        Box box = cell.localBox();
        Content content = outline.equals(Outline.rectangle(cell.drawingBox(), 0))
                ? new Content.Rect(box.width(), box.height(), 0)
                : new Content.Path(outline.mapped(cell.orientation()).withPoints(Point::tidied));
        return withFigures(
                Node.of(cell.id, content).withStyle(cell.style.look().withPen(Pen.DEFAULT.withWidth(0))),
                cell,
                figures);
    }

    /** A square tile, with room for the label below it. */
    private Node product(Cell cell, Rgba ink) {
        Box square = Box.sized(
                0,
                0,
                cell.drawingBox().width(),
                Math.min(cell.drawingBox().width(), cell.drawingBox().height()));
        return tile(
                cell,
                Outline.rectangle(square, 0),
                glyph(cell, cell.style.get("prIcon", ""), inset(square, 0.15), ink));
    }

    private Node group(Cell cell, Rgba ink) {
        String name = cell.style.get("grIcon", "");
        boolean centred = cell.style.shape().endsWith("Center");
        Box badge = Box.sized(centred ? (cell.drawingBox().width() - BADGE) / 2 : 0, 0, BADGE, BADGE);
        List<Node> figures = new ArrayList<>();
        if (stencil(name).isPresent() && !cell.style.shape().endsWith("2")) {
            figures.addAll(glyph(cell, name, badge, ink));
        } else if (!name.isEmpty()) {
            figures.add(
                    Node.of("", new Content.Path(Outline.rectangle(badge, 0))).withStyle(Style.BARE.withFill(ink)));
            figures.addAll(glyph(
                    cell,
                    stencil(name).isPresent() ? name : name.replace(".group_", "."),
                    inset(badge, 0.12),
                    Rgba.WHITE));
        }
        Node frame = CellShapes.box(cell, 0);
        return withFigures(
                cell.style.flag("grStroke", true)
                        ? frame
                        : frame.withStyle(frame.style().withStroke(Rgba.NONE)),
                cell,
                figures);
    }

    /** A regular polygon that fills a box. */
    private static Outline polygon(int corners, double firstDegrees, Box box) {
        Outline round = Outline.polygon(IntStream.range(0, corners)
                .mapToObj(corner ->
                        Affine.rotate(firstDegrees + 360.0 * corner / corners).map(new Point(1, 0)))
                .toList());
        Box own = round.bounds();
        return round.mapped(Affine.translate(-own.minX(), -own.minY())
                .then(Affine.scale(box.width() / own.width(), box.height() / own.height()))
                .thenTranslate(box.minX(), box.minY()));
    }

    private Node kubernetes(Cell cell) {
        String icon = cell.style.get("prIcon", "");
        Box box = inset(cell.drawingBox(), 0.2);
        Optional<XmlElement> newer = stencil("mxgraph.kubernetes2." + icon)
                .filter(any -> cell.style.shape().endsWith("2"));
        Rgba ink = cell.style.color("strokeColor", Rgba.WHITE);
        return tile(
                cell,
                polygon(7, -90, inset(cell.drawingBox(), 0.03)),
                newer.map(stencil -> StencilDrawing.of(stencil, box, Style.BARE.withFill(ink), cell.style, job))
                        .orElseGet(() -> glyph(cell, "mxgraph.kubernetes." + icon, box, ink)));
    }

    /** Google's artwork has its hexagon in it. */
    private Node hexagon(Cell cell) {
        Box box =
                Box.spanning(cell.drawingBox().at(0.17, 0.16), cell.drawingBox().at(0.83, 0.84));
        String name = "mxgraph.gcp2." + cell.style.get("prIcon", "compute_engine");
        return stencil(name)
                .flatMap(stencil -> body(
                        cell,
                        StencilDrawing.of(stencil, box, cell.style.look().withStroke(Rgba.NONE), cell.style, job),
                        box))
                .orElseGet(() -> tile(cell, polygon(6, 0, box), List.of(nearest(name, inset(box, 0.2), Rgba.WHITE))));
    }

    private Optional<Node> drawn(Cell cell, XmlElement stencil) {
        return body(
                cell,
                StencilDrawing.of(stencil, cell.drawingBox(), cell.style.look(), cell.style, job),
                cell.drawingBox());
    }

    /** The first figure is the node itself if it is most of the shape, so that a new fill shows on it. */
    private Optional<Node> body(Cell cell, List<Node> figures, Box box) {
        if (figures.isEmpty()) {
            return Optional.empty();
        }
        Node first = figures.get(0);
        Box bounds = first.content().box();
        boolean whole = first.content().isPath()
                && (figures.size() == 1
                        || (bounds.width() >= 0.8 * box.width() && bounds.height() >= 0.8 * box.height()));
        Node body = whole
                ? first.withId(cell.id)
                        .withContent(new Content.Path(first.content()
                                .outline()
                                .mapped(cell.orientation())
                                .withPoints(Point::tidied)))
                : Node.of(
                                cell.id,
                                new Content.Rect(
                                        cell.localBox().width(), cell.localBox().height(), 0))
                        .withStyle(Style.BARE);
        return Optional.of(withFigures(body, cell, figures.subList(whole ? 1 : 0, figures.size())));
    }
}
