package pantograph.format.drawio;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.function.BiConsumer;
import java.util.stream.Stream;
import pantograph.format.io.Import;
import pantograph.format.markup.Css;
import pantograph.geometry.Affine;
import pantograph.geometry.Box;
import pantograph.geometry.Numbers;
import pantograph.geometry.Point;
import pantograph.geometry.Vec;
import pantograph.geometry.path.Outline;
import pantograph.model.Artwork;
import pantograph.model.Content;
import pantograph.model.KeyedList;
import pantograph.model.Kind;
import pantograph.model.Marks;
import pantograph.model.Node;
import pantograph.model.Stencil;
import pantograph.model.Symbol;
import pantograph.model.label.Label;
import pantograph.model.label.LabelFrame;
import pantograph.model.label.LabelPlace;
import pantograph.model.label.RichText;
import pantograph.model.label.TextStyle;
import pantograph.model.style.Gradient;
import pantograph.model.style.Rgba;
import pantograph.model.style.Style;
import pantograph.stencil.Catalogue;
import pantograph.stencil.Entry;
import pantograph.text.PlacedLabel;
import pantograph.text.TextBlock;

/** Makes the node for a draw.io shape, in the cell's local space and without the cell's children. */
record CellShapes(Import job, CellLabels labels, VendorShapes vendors) {
    /** What a rectangle that holds other shapes becomes. */
    static final String CONTAINER = "frame.plain";

    Node of(Cell cell) {
        CellLabels.Words words = labels.of(cell);

        Node node = vendors.of(cell).orElseGet(() -> body(cell, words));
        if (cell.style.has("image") && !cell.style.is("shape", "image")) {
            node = new CellPictures(job, vendors).withIcon(node, cell);
        }
        if (node.content().kind() == Kind.RECT) {
            node = withFinish(node, cell);
        }
        if (cell.style.shape().matches("mxgraph.bpmn.task2?")) {
            node = new BpmnShapes(job, cell).marked(node);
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
            double inset = (cell.box.width() - tab.width()) / 2;
            double height = TextBlock.of(
                            label.text(), label.align(), label.wrap() ? tab.width() : Double.POSITIVE_INFINITY)
                    .box()
                    .height();
            return node.withLabel(label.withVerticalAlign(Label.VerticalAlign.TOP)
                    .withPlace(new LabelPlace(
                            LabelPlace.Position.BOX,
                            new Vec(-inset, Math.rint((tab.height() - height) / 2 - PlacedLabel.PADDING)),
                            inset - PlacedLabel.PADDING,
                            false)));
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
            return standIn(cell, "custom shape", words);
        }
        return switch (shape) {
            case "image" -> new CellPictures(job, vendors).picture(cell);
            case "transparent", "mxgraph.mockup.containers.anchor", "mxgraph.mockup.anchor" ->
                Node.of(cell.id, new Content.Text(box.width(), box.height()));
            case "swimlane", "table", "tableRow", "partialRectangle", "umlFrame" -> new CellHolders(job, cell).node();
            case "mxgraph.bpmn.event", "mxgraph.bpmn.shape", "mxgraph.bpmn.gateway2" ->
                new BpmnShapes(job, cell).node();
            default ->
                ShapeNames.named(shape)
                        .map(entry -> switch (entry.field("same")) {
                            case "rect" -> rectangle(cell, words);
                            case "ellipse" -> plain(cell, new Content.Ellipse(box.width(), box.height()));
                            case "" ->
                                drawn(
                                        cell,
                                        ShapeNames.given(entry, style)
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
                        && (style.is("rectStyle", "rounded") || style.shape().endsWith("2"))
                ? style.length("size", 10)
                : !style.flag("rounded", false)
                        ? 0
                        : style.flag("absoluteArcSize", false)
                                ? style.length("arcSize", 20) / 2
                                : Math.min(box.width(), box.height()) * style.length("arcSize", 15) / 100;
        return box(cell, Numbers.roundTo(Math.min(radius, box.longerSide()), 0.01));
    }

    /** What draw.io drops shapes into is a container here too, so that a click goes to the shape inside. */
    static Node box(Cell cell, double radius) {
        Box box = cell.localBox();
        boolean holds = cell.style.flag("container", false) && !cell.style.flag("group", false);
        return plain(
                cell,
                holds
                        ? new Symbol(Catalogue.get(CONTAINER).withDetail(radius), box.width(), box.height())
                        : new Content.Rect(box.width(), box.height(), radius));
    }

    /** A rectangle may have a second border, or a gleam. */
    private Node withFinish(Node plain, Cell cell) {
        Box box = cell.localBox();
        double radius = plain.content().cornerRadius().orElse(0);
        Node node = plain;
        if (cell.style.flag("double", false) && Math.min(box.width(), box.height()) > 8) {
            node = decorated(
                    node,
                    lines(
                            job.id(cell.id + "-border"),
                            Outline.rectangle(box.grown(-3), Math.max(0, radius - 3)),
                            plain.style()));
        }
        if (cell.style.flag("glass", false) && plain.style().fill() instanceof Gradient gradient) {
            // As a stop of the fill, the gleam stays behind the label.
            Rgba top = gradient.mainColor();
            node = node.withStyle(plain.style()
                    .withFill(Gradient.linear(
                            90,
                            List.of(
                                    new Gradient.Stop(0, Rgba.WHITE),
                                    new Gradient.Stop(0.4, top),
                                    new Gradient.Stop(1, gradient.lastColor())))));
        } else if (cell.style.flag("glass", false)) {
            job.lose("the gleam of glass is not shown");
        }
        return node;
    }

    private Node fromCatalogue(Cell cell, Entry entry) {
        Affine turn = Affine.rotate(Css.number(entry.field("turn")).orElse(0.0))
                .then(Affine.scale(entry.field("mirrored").isEmpty() ? 1 : -1, 1));
        Box box = turn.map(cell.drawingBox());
        Stencil stencil = ShapeNames.sized(Catalogue.get(entry.field("same")), entry, cell.style, box.width());
        Affine toDrawing = turn.then(Affine.translate(Point.ORIGIN.minus(
                turn.map(Box.sized(0, 0, box.width(), box.height())).at(0, 0))));
        if (stencil.id().equals("uml.lifeline")
                && (cell.style.has("participant") || cell.style.flag("rounded", false))) {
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
                .orElse(Artwork.of(Outline.rectangle(
                        top, cell.style.flag("rounded", false) ? 0.15 * Math.min(top.width(), top.height()) : 0)));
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
        int longestWord =
                Stream.of(title.split(" ", -1)).mapToInt(String::length).max().orElse(1);
        double size = Math.min(
                Math.min(11, 1.7 * box.width() / (longestWord + 1)),
                Math.sqrt(box.width() * box.height() / (title.length() + 4)));
        TextStyle small = TextStyle.DEFAULT
                .withSize(Css.textSize(Math.floor(2 * size) / 2))
                .withColor(fill.isVisible() && !isLight(fill, 2.0 / 3) ? Rgba.WHITE : Rgba.opaque(0x495057));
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

    /** Whether it is brighter than a share of white. */
    static boolean isLight(Rgba color, double share) {
        return 0.3 * ((color.argb() >> 16) & 0xff) + 0.6 * ((color.argb() >> 8) & 0xff) + 0.1 * (color.argb() & 0xff)
                > 255 * share;
    }
}
