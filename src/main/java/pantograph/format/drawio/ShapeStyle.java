package pantograph.format.drawio;

import java.util.List;
import java.util.Optional;
import pantograph.format.picture.PortablePicture;
import pantograph.geometry.Affine;
import pantograph.geometry.Box;
import pantograph.geometry.Vec;
import pantograph.geometry.path.Outline;
import pantograph.model.Artwork;
import pantograph.model.Content;
import pantograph.model.LabelSlot;
import pantograph.model.Node;
import pantograph.model.Symbol;
import pantograph.model.label.Label;
import pantograph.model.label.LabelFrame;
import pantograph.scene.SceneNode;
import pantograph.stencil.Entry;
import pantograph.text.PlacedLabel;

/** Says in draw.io's terms all that a shape looks like. */
record ShapeStyle(SceneNode node, Subject subject, CellBox cell) {
    private static final String TITLED = "(lane|pool)\\..*|frame.titled";

    private Affine localToPage() {
        return subject.localToPage();
    }

    private double scale() {
        return subject.scale();
    }

    private boolean hasCompartments() {
        return node.node().labelFrame().kind() == LabelFrame.Kind.COMPARTMENTS;
    }

    StyleText style() {
        Node shape = node.node();
        StyleText style = new StyleText().flag("html", true);
        if (shape.isGroup()) {
            style.add("group;");
        } else {
            form(style);
            style.add(Aspect.keys(List.of(Aspect.FILL), subject))
                    .add(Aspect.keys(Aspect.LINE, subject))
                    .flag("flipH", cell.flipH())
                    .flag("flipV", cell.flipV());
        }
        label(style.set("rotation", cell.degrees()));
        return style.add(shape.isContainer() ? "container=1" : "")
                .flag("locked", shape.marks().locked());
    }

    static StyleText corners(Subject subject) {
        return subject.node().content().cornerRadius().stream()
                .mapToObj(radius -> rounded(radius * subject.scale()))
                .findFirst()
                .orElseGet(StyleText::new);
    }

    private static StyleText rounded(double radius) {
        return radius > 0
                ? new StyleText().add("rounded=1;absoluteArcSize=1").set("arcSize", 2 * radius)
                : new StyleText().flag("rounded", false);
    }

    /** The size of a title, a cap or the like. */
    static StyleText detail(Subject subject) {
        StyleText style = new StyleText();
        if (!(subject.node().content() instanceof Symbol symbol)) {
            return style;
        }
        String id = symbol.stencil().id();
        double detail = symbol.detail().orElse(0) * subject.scale();
        if (id.matches(TITLED)) {
            return style.set("startSize", detail);
        }
        if (id.equals(CellShapes.CONTAINER)) {
            return rounded(detail);
        }
        String key = ShapeNames.like(id)
                .map(twin -> twin.field("sized").split(" ", -1)[0])
                .orElse("");
        return key.isEmpty() ? style : style.set(key, detail).flag("fixedSize", true);
    }

    private void form(StyleText style) {
        Content content = node.node().content();
        if (content instanceof Content.Image image) {
            style.set("shape", "image")
                    .set("imageAspect", 0)
                    .set("image", PortablePicture.of(image.picture()).dataUrl().replace(";base64", ""));
        } else if (content.isFreeText()
                && !node.node().style().hasStroke()
                && !node.node().style().fill().isVisible()) {
            style.add("text;");
        } else if (cell.baked() || !isNative(content, style)) {
            Artwork art = node.artwork();
            Affine toCell = localToPage().then(cell.pageToCell());
            Artwork drawn = new Artwork(
                    art.body().mapped(toCell),
                    Outline.EMPTY,
                    art.lines().mapped(toCell),
                    art.solids().mapped(toCell));
            style.set(
                    "shape",
                    InlineStencil.write(
                            drawn,
                            content.hasInside(),
                            node.node().style().stroke().mainColor(),
                            new Vec(cell.box().width(), cell.box().height())));
        }
    }

    /** Names a shape of draw.io's own, if one looks the same. */
    private boolean isNative(Content content, StyleText style) {
        if (content instanceof Content.Ellipse) {
            style.add("ellipse;");
        } else if (content instanceof Content.Rect) {
            style.add(corners(subject));
        } else if (content instanceof Content.Line line && line.height() == 0) {
            style.set("shape", "line");
        } else {
            return content instanceof Symbol symbol && isNative(symbol, style);
        }
        return true;
    }

    private boolean isNative(Symbol symbol, StyleText style) {
        String id = symbol.stencil().id();
        style.add(detail(subject));
        Optional<Entry> twin = ShapeNames.like(id);
        if (id.startsWith(ShapeNames.FOREIGN)) {
            style.set("shape", id.substring(ShapeNames.FOREIGN.length()));
        } else if (id.matches(TITLED)) {
            style.add("swimlane;collapsible=0;");
            style.set(
                    "swimlaneFillColor",
                    id.startsWith("lane")
                            ? StyleText.hex(node.node().style().fill().mainColor())
                            : "none");
        } else if (id.matches("frame|bpmn.task|uml.state|er.table|uml.class|uml.interface")) {
            style.add(rounded(id.matches("uml.(class|interface)") ? 0 : 8 * scale()));
        } else if (id.equals("flow.terminator")) {
            style.add(rounded(Math.min(symbol.width(), symbol.height()) / 2 * scale()));
        } else if (id.equals("cloud")) {
            style.set("shape", id);
        } else if (twin.isPresent()) {
            style.add(id.equals("diamond") ? "rhombus;" : "")
                    .set("shape", twin.get().id());
        } else {
            return id.equals(CellShapes.CONTAINER);
        }
        return true;
    }

    /** The spacings make draw.io's area for the text the same as the canvas's. */
    private void label(StyleText style) {
        Label label = subject.label();
        style.add(Aspect.keys(Aspect.LETTERS, subject))
                .add(Aspect.keys(List.of(Aspect.ALIGN, Aspect.VERTICAL_ALIGN, Aspect.WRAP), subject));
        PlacedLabel placed = node.labels().get(LabelSlot.MAIN);

        if (node.node().labelFrame().kind() == LabelFrame.Kind.SIDEWAYS) {
            style.set("horizontal", 0);
        } else if (hasCompartments()) {
            style.set("overflow", "fill");
        } else if (placed != null
                && !(node.node().content() instanceof Symbol symbol
                        && symbol.stencil().id().matches("(lane|pool)\\..*|frame.titled|uml.lifeline"))) {
            Affine toUnturned = localToPage()
                    .then(Affine.rotate(-cell.degrees()).about(cell.box().centre()));
            Box area = cell.baked()
                    ? toUnturned
                            .times(placed.blockToLocal(localToPage()))
                            .map(placed.block().box())
                            .grown(PlacedLabel.PADDING * scale())
                    : toUnturned.map(placed.frame().area());
            Box box = cell.box();
            double padding = PlacedLabel.PADDING * scale();
            style.set("spacing", 0)
                    .set("spacingLeft", Math.rint(area.minX() - box.minX() + padding))
                    .set("spacingRight", Math.rint(box.maxX() - area.maxX() + padding))
                    .set(
                            "spacingTop",
                            Math.rint(area.minY()
                                    - box.minY()
                                    + padding
                                    - (label.verticalAlign() == Label.VerticalAlign.TOP ? CellLabels.HEAD_ROOM : 0)))
                    .set("spacingBottom", Math.rint(box.maxY() - area.maxY() + padding));
        }
    }
}
