package pantograph.format.drawio;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.BiConsumer;
import java.util.stream.Stream;
import pantograph.edit.shape.Reparenting;
import pantograph.format.io.Import;
import pantograph.format.markup.Css;
import pantograph.format.svg.reader.Illustration;
import pantograph.geometry.Affine;
import pantograph.geometry.Box;
import pantograph.geometry.Numbers;
import pantograph.geometry.Point;
import pantograph.geometry.Vec;
import pantograph.geometry.path.Outline;
import pantograph.model.Artwork;
import pantograph.model.Content;
import pantograph.model.KeyedList;
import pantograph.model.Marks;
import pantograph.model.Node;
import pantograph.model.Stencil;
import pantograph.model.Symbol;
import pantograph.model.label.Label;
import pantograph.model.label.LabelFrame;
import pantograph.model.label.LabelPlace;
import pantograph.model.label.RichText;
import pantograph.model.label.TextStyle;
import pantograph.model.style.Rgba;
import pantograph.model.style.Style;
import pantograph.stencil.Catalogue;
import pantograph.stencil.Entry;
import pantograph.text.PlacedLabel;

/** Makes the node for a draw.io shape, in the cell's local space and without the cell's children. */
record CellShapes(Import job, CellLabels labels) {
    /** What a rectangle that holds other shapes becomes. */
    static final String CONTAINER = "frame.plain";

    Node of(Cell cell) {
        CellLabels.Words words = labels.of(cell);

        Node node = body(cell, words);
        if (cell.style.has("image") && !cell.style.is("shape", "image")) {
            node = withIcon(node, cell);
        }
        boolean compartments = node.content().labelFrame().kind() == LabelFrame.Kind.COMPARTMENTS;
        boolean inOwnArea = node.isContainer()
                || node.content().labelFrame().area().equals(cell.localBox())
                || cell.style.is("shape", "umlLifeline")
                || (cell.style.flag("boundedLbl", cell.style.is("shape", "datastore"))
                        && node.content() instanceof Symbol);
        if (compartments) {
            return node.withLabel(Label.FREE.withText(words.text()).withGrow(false));
        }
        Label label = CellLabels.onShape(cell, words, inOwnArea);
        if (cell.style.is("shape", "umlFrame")) {
            Box tab = CellHolders.frameTab(cell);
            return decorated(
                    node,
                    Node.of(job.id(cell.id + "-title"), new Content.Text(tab.width(), tab.height()))
                            .withLabel(label));
        }
        return node.withLabel(
                node.content().isPath() && !cell.style.is("shape", "umlLifeline")
                        ? inBox(label, cell, node.content().box())
                        : label);
    }

    /** A path's own box may be smaller than the cell's, as that of a level line is. */
    private static Label inBox(Label label, Cell cell, Box drawn) {
        Vec step = label.place().position().step();
        Point shares = new Point(
                label.align().share() + step.x(), label.verticalAlign().share() + step.y());
        Vec gap = cell.localBox().at(shares.x(), shares.y()).minus(drawn.at(shares.x(), shares.y()));
        return label.withPlace(label.place()
                .withShift(Point.ORIGIN
                        .plus(label.place().shift().plus(gap))
                        .roundedTo(0.01)
                        .minus(Point.ORIGIN)));
    }

    private Node body(Cell cell, CellLabels.Words words) {
        CellStyle style = cell.style;
        Box box = cell.localBox();
        String shape = style.shape();
        if (InlineStencil.isOne(shape)) {
            return InlineStencil.read(
                            shape, cell.drawingBox(), style.look().stroke().mainColor(), job)
                    .map(art -> drawn(cell, art, Affine.IDENTITY))
                    .orElseGet(() -> standIn(cell, "custom shape", words));
        }
        return switch (shape) {
            case "image" -> picture(cell);
            case "swimlane", "table", "tableRow", "partialRectangle", "umlFrame" -> new CellHolders(job, cell).node();
            case "mxgraph.bpmn.event", "mxgraph.bpmn.shape", "mxgraph.bpmn.gateway2" -> bpmn(cell);
            default ->
                ShapeNames.named(shape)
                        .map(entry -> switch (entry.field("same")) {
                            case "rect" -> rectangle(cell, words);
                            case "ellipse" -> plain(cell, new Content.Ellipse(box.width(), box.height()));
                            case "" ->
                                drawn(
                                        cell,
                                        (style.has("jettyWidth")
                                                        ? entry.withDetail(style.length("jettyWidth", 0) / 2)
                                                        : entry)
                                                .draw(
                                                        cell.drawingBox().width(),
                                                        cell.drawingBox().height()),
                                        Affine.IDENTITY);
                            default -> fromCatalogue(cell, entry);
                        })
                        .orElseGet(() -> standIn(cell, style.get("resIcon", style.get("prIcon", shape)), words));
        };
    }

    static Node plain(Cell cell, Content content) {
        return Node.of(cell.id, content).withStyle(cell.style.look());
    }

    static Node decorated(Node node, Node part) {
        return node.withChildren(node.children().inserted(node.children().size(), List.of(part)));
    }

    /** Stroked as {@code style} says, with no fill or shadow. */
    static Node lines(String id, Outline outline, Style style) {
        return Node.of(id, new Content.Path(outline))
                .withStyle(style.withFill(Rgba.NONE).withShadow(null));
    }

    private static Node rectangle(Cell cell, CellLabels.Words words) {
        CellStyle style = cell.style;
        Box box = cell.localBox();
        Style look = style.look();
        if (words.ruled()) {
            return plain(cell, new Symbol(Catalogue.get("uml.class"), box.width(), box.height()));
        }
        if (!look.fill().isVisible() && !look.hasStroke() && !style.flag("group", false)) {
            return Node.of(cell.id, new Content.Text(box.width(), box.height()));
        }
        double radius = style.shape().startsWith("mxgraph.bpmn")
                ? style.length("size", 10)
                : !style.flag("rounded", false)
                        ? 0
                        : style.flag("absoluteArcSize", false)
                                ? style.length("arcSize", 20) / 2
                                : Math.min(box.width(), box.height()) * style.length("arcSize", 15) / 100;
        return plain(
                cell,
                new Content.Rect(box.width(), box.height(), Numbers.roundTo(Math.min(radius, box.longerSide()), 0.01)));
    }

    private Node fromCatalogue(Cell cell, Entry entry) {
        Affine turn = Affine.rotate(Css.number(entry.field("turn")).orElse(0.0))
                .then(Affine.scale(entry.field("mirrored").isEmpty() ? 1 : -1, 1));
        Box box = turn.map(cell.drawingBox());
        Stencil stencil = ShapeNames.sized(Catalogue.get(entry.field("same")), entry, cell.style, box.width());
        Affine toDrawing = turn.then(Affine.translate(Point.ORIGIN.minus(
                turn.map(Box.sized(0, 0, box.width(), box.height())).at(0, 0))));
        if (stencil.id().equals("uml.lifeline") && cell.style.has("participant")) {
            return participant(cell, stencil);
        }
        if (stencil.id().equals("flow.database") && entry.field("sized").isEmpty()) {
            stencil = stencil.withDetail(Math.min(11, box.height() / 8));
        }
        Box drawn = stencil.draw(box.width(), box.height()).all().bounds();
        if (stencil.keepsProportions()
                && drawn.width() * drawn.height() > 0
                && drawn.width() * drawn.height() < 0.8 * box.width() * box.height()) {
            // An icon that kept its proportions would not reach the connectors on it.
            Affine stretch = Affine.translate(-drawn.minX(), -drawn.minY())
                    .then(Affine.scale(box.width() / drawn.width(), box.height() / drawn.height()));
            return outlined(drawn(cell, stencil.draw(box.width(), box.height()), stretch.then(toDrawing)), stencil);
        }
        if (toDrawing.then(cell.orientation()).equals(Affine.IDENTITY)
                || stencil.id().equals("diamond")) {
            return outlined(
                    plain(
                            cell,
                            new Symbol(
                                    stencil,
                                    cell.localBox().width(),
                                    cell.localBox().height())),
                    stencil);
        }
        return drawn(cell, stencil.draw(box.width(), box.height()), toDrawing);
    }

    /** An icon of draw.io's may be all fill, and the catalogue's are line drawings. */
    private static Node outlined(Node icon, Stencil stencil) {
        Style look = Style.DEFAULT.withStroke(icon.style().fill());
        return stencil.id().startsWith("net.") && !icon.style().hasStroke()
                ? icon.mapTree(part -> part.withStyle(part.id().equals(icon.id()) ? look : look.withFill(Rgba.NONE)))
                : icon;
    }

    /** A lifeline with an actor or the like for its head. */
    private Node participant(Cell cell, Stencil lifeline) {
        Box box = cell.localBox();
        Artwork whole = lifeline.draw(box.width(), box.height());
        Box top = whole.body().bounds();
        Artwork head = ShapeNames.named(cell.style.get("participant", ""))
                .filter(entry -> !entry.field("same").matches("rect|ellipse"))
                .map(entry -> (entry.field("same").isEmpty() ? entry : Catalogue.get(entry.field("same")))
                        .draw(top.width(), top.height()))
                .orElse(Artwork.of(whole.body()));
        return drawn(
                cell,
                new Artwork(head.body(), Outline.EMPTY, head.lines().plus(whole.lines()), head.solids()),
                Affine.IDENTITY);
    }

    /** As a path, with any further lines and solid parts as its children. */
    private Node drawn(Cell cell, Artwork art, Affine toDrawing) {
        Affine toLocal = toDrawing.then(cell.orientation());
        Style look = cell.style.look();
        List<Node> parts = new ArrayList<>();
        BiConsumer<Outline, Style> add = (outline, style) -> {
            if (!outline.isEmpty()) {
                parts.add(Node.of(
                                parts.isEmpty() ? cell.id : job.id(cell.id + "-part"),
                                new Content.Path(outline.mapped(toLocal).withPoints(Point::tidied)))
                        .withStyle(style));
            }
        };
        add.accept(art.body(), look);
        add.accept(art.lines(), look.withFill(Rgba.NONE).withShadow(null));
        add.accept(art.solids(), Style.BARE.withFill(look.stroke()));
        if (parts.isEmpty()) {
            return plain(
                    cell,
                    new Content.Rect(cell.localBox().width(), cell.localBox().height(), 0));
        }
        return parts.get(0).withChildren(KeyedList.of(parts.subList(1, parts.size())));
    }

    private Node bpmn(Cell cell) {
        CellStyle style = cell.style;
        String symbol = style.get("symbol", "general");
        String outline = style.get("outline", "standard");
        boolean gateway = style.shape().endsWith("gateway2") || style.is("background", "gateway");
        String id =
                switch (style.get("gwType", symbol)) {
                    case "exclusive", "exclusiveGw" -> "bpmn.exclusive";
                    case "parallel", "parallelGw" -> "bpmn.parallel";
                    case "message" -> "bpmn.message";
                    case "timer" -> "bpmn.timer";
                    default ->
                        gateway
                                ? outline.equals("none") ? "diamond" : "bpmn.inclusive"
                                : outline.equals("end")
                                        ? "bpmn.end"
                                        : outline.matches("standard|event.*") ? "bpmn.start" : "bpmn.intermediate";
                };
        if (!symbol.matches("general|none|message|timer|.*Gw")) {
            job.lose("BPMN events lose their signs, except those for messages and timers");
        }
        return plain(
                cell,
                new Symbol(
                        Catalogue.get(id),
                        cell.localBox().width(),
                        cell.localBox().height()));
    }

    private Node picture(Cell cell) {
        Box box = cell.localBox();
        Optional<Illustration> picture = Illustration.at(cell.style.get("image", ""), job);
        if (picture.isEmpty()) {
            return Illustration.standIn(cell.id, box);
        }
        String aspect = cell.style.flag("imageAspect", true) ? "" : "none";
        Node shown = Reparenting.carried(
                picture.get().fitted(job.id(cell.id + "-picture"), cell.drawingBox(), aspect), cell.orientation());
        if (shown.content() instanceof Content.Image image
                && cell.orientation().equals(Affine.IDENTITY)
                && image.width() * image.height() > 0.95 * box.width() * box.height()) {
            return Node.of(cell.id, image.withSize(box.width(), box.height()));
        }
        Style backing = Style.BARE
                .withFill(cell.style.color("imageBackground", Rgba.NONE))
                .withStroke(cell.style.color("imageBorder", Rgba.NONE));
        return decorated(
                Node.of(cell.id, new Content.Rect(box.width(), box.height(), 0)).withStyle(backing), shown);
    }

    private Node withIcon(Node node, Cell cell) {
        CellStyle style = cell.style;
        Box icon = Box.sized(0, 0, style.length("imageWidth", 42), style.length("imageHeight", 42));
        double across = style.is("imageAlign", "center") ? 0.5 : style.is("imageAlign", "right") ? 1 : 0;
        double down = style.is("imageVerticalAlign", "top") ? 0 : style.is("imageVerticalAlign", "bottom") ? 1 : 0.5;
        Box place = icon.moved(cell.localBox()
                .at(across, down)
                .plus(7 - 14 * across, 7 - 14 * down)
                .minus(icon.at(across, down)));
        String id = job.id(cell.id + "-picture");
        return decorated(
                node,
                Illustration.at(style.get("image", ""), job)
                        .map(picture -> picture.fitted(id, place, ""))
                        .orElseGet(() -> Illustration.standIn(id, place)));
    }

    /** A box that remembers the name of the shape, and shows it where the cell's own label leaves room. */
    private Node standIn(Cell cell, String name, CellLabels.Words words) {
        job.lose("shapes that the library lacks are boxes with the shape's name");
        Box box = cell.localBox();
        String title = name.substring(name.lastIndexOf('.') + 1)
                .replaceAll("(?<=[a-z])(?=[A-Z])|_", " ")
                .toLowerCase(Locale.ROOT);
        Node node = plain(
                        cell,
                        new Symbol(
                                Catalogue.get(ShapeNames.FOREIGN
                                        + (InlineStencil.isOne(cell.style.shape()) ? "rectangle" : cell.style.shape())),
                                box.width(),
                                box.height()))
                .withMarks(Marks.NONE.withName(title));
        Rgba fill = node.style().fill().mainColor();
        if (!node.style().hasStroke() && (!fill.isVisible() || fill.equals(Rgba.WHITE))) {
            node = node.withStyle(node.style().withStroke(Rgba.opaque(0x868e96)));
        }
        if (!words.text().isEmpty()
                && !CellLabels.onShape(cell, words, false).place().position().isOutside()) {
            return node;
        }
        int brightness = 3 * ((fill.argb() >> 16) & 0xff) + 6 * ((fill.argb() >> 8) & 0xff) + (fill.argb() & 0xff);
        int longestWord =
                Stream.of(title.split(" ", -1)).mapToInt(String::length).max().orElse(1);
        double size = Math.min(
                Math.min(11, 1.7 * box.width() / (longestWord + 1)),
                Math.sqrt(box.width() * box.height() / (title.length() + 4)));
        TextStyle small = TextStyle.DEFAULT
                .withSize(Css.textSize(Math.floor(2 * size) / 2))
                .withColor(fill.isVisible() && brightness < 1700 ? Rgba.WHITE : Rgba.opaque(0x495057));
        return decorated(
                node,
                Node.of(job.id(cell.id + "-name"), new Content.Text(box.width(), box.height()))
                        .withLabel(Label.CENTRED
                                .withGrow(false)
                                .withVerticalAlign(
                                        box.height() > 5 * size
                                                ? Label.VerticalAlign.BOTTOM
                                                : Label.VerticalAlign.MIDDLE)
                                .withText(RichText.of(title, small))
                                .withPlace(LabelPlace.USUAL.withInset(-PlacedLabel.PADDING))));
    }
}
