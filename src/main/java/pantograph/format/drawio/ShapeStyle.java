package pantograph.format.drawio;

import java.util.Locale;
import java.util.Optional;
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
import pantograph.model.label.RichText;
import pantograph.model.style.Rgba;
import pantograph.scene.SceneNode;
import pantograph.stencil.Entry;
import pantograph.text.PlacedLabel;

/** Says in draw.io's terms what a node looks like. {@code opacity} includes that of its ancestors. */
record ShapeStyle(SceneNode node, Affine localToPage, CellBox cell, double opacity) {
    private double scale() {
        return localToPage.meanStretch();
    }

    private boolean hasCompartments() {
        return node.node().labelFrame().kind() == LabelFrame.Kind.COMPARTMENTS;
    }

    String value() {
        RichText text = node.node().label().text();
        return hasCompartments() && !text.isEmpty()
                ? LabelHtml.inCompartments(text, scale())
                : LabelHtml.of(text, scale());
    }

    String style() {
        Node shape = node.node();
        StyleText style = new StyleText();
        if (shape.isGroup()) {
            style.add("group;");
        } else {
            form(style);
            style.fill(shape.content().hasInside() ? shape.style().fill() : Rgba.NONE)
                    .stroke(shape.style(), scale(), opacity)
                    .flag("flipH", cell.flipH())
                    .flag("flipV", cell.flipV());
        }
        if (Math.abs(cell.degrees()) > 1e-6) {
            style.set("rotation", cell.degrees());
        }
        label(style);
        return style.flag("container", shape.isContainer())
                .flag("locked", shape.marks().locked())
                .toString();
    }

    private void form(StyleText style) {
        Content content = node.node().content();
        if (content instanceof Content.Image image) {
            style.set("shape", "image")
                    .set("imageAspect", 0)
                    .set("image", image.picture().dataUrl().replace(";base64", ""));
        } else if (content.isFreeText()
                && !node.node().style().hasStroke()
                && !node.node().style().fill().isVisible()) {
            style.add("text;");
        } else if (cell.baked() || !isNative(content, style)) {
            Artwork art = node.artwork();
            Affine toCell = localToPage.then(cell.pageToCell());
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
        } else if (content instanceof Content.Rect rect) {
            rounded(style, rect.radius());
        } else if (content instanceof Content.Line line && line.height() == 0) {
            style.set("shape", "line");
        } else {
            return content instanceof Symbol symbol && isNative(symbol, style);
        }
        return true;
    }

    private void rounded(StyleText style, double radius) {
        if (radius > 0) {
            style.add("rounded=1;absoluteArcSize=1;").set("arcSize", 2 * radius * scale());
        }
    }

    private boolean isNative(Symbol symbol, StyleText style) {
        String id = symbol.stencil().id();
        double detail = symbol.stencil().detail(symbol.width(), symbol.height()).orElse(0) * scale();
        Optional<Entry> twin = ShapeNames.like(id);
        if (id.startsWith(ShapeNames.FOREIGN)) {
            style.set("shape", id.substring(ShapeNames.FOREIGN.length()));
        } else if (id.matches("(lane|pool)\\..*|frame.titled")) {
            style.add("swimlane;fontStyle=0;collapsible=0;").set("startSize", detail);
            style.set(
                    "swimlaneFillColor",
                    id.startsWith("lane")
                            ? StyleText.hex(node.node().style().fill().mainColor())
                            : "none");
        } else if (id.matches("frame|bpmn.task|uml.state|er.table|uml.class|uml.interface")) {
            rounded(style, id.matches("uml.(class|interface)") ? 0 : 8);
        } else if (id.equals("flow.terminator")) {
            rounded(style, Math.min(symbol.width(), symbol.height()) / 2);
        } else if (twin.isPresent()) {
            style.add(id.equals("diamond") ? "rhombus;" : "")
                    .set("shape", twin.get().id());
            String key = twin.get().field("sized").split(" ", -1)[0];
            if (!key.isEmpty()) {
                style.set(key, detail).flag("fixedSize", true);
            }
        } else {
            return false;
        }
        return true;
    }

    /** The spacings make draw.io's area for the text the same as the canvas's. */
    private void label(StyleText style) {
        Label label = node.node().label();
        style.font(label, scale())
                .set("verticalAlign", label.verticalAlign().name().toLowerCase(Locale.ROOT));
        PlacedLabel placed = node.labels().get(LabelSlot.MAIN);
        if (label.wrap()) {
            style.set("whiteSpace", "wrap");
        }
        if (node.node().labelFrame().kind() == LabelFrame.Kind.SIDEWAYS) {
            style.set("horizontal", 0);
        } else if (hasCompartments()) {
            style.set("overflow", "fill");
        } else if (placed != null
                && !(node.node().content() instanceof Symbol symbol
                        && symbol.stencil().id().matches("(lane|pool)\\..*|frame.titled|uml.lifeline"))) {
            Affine toUnturned = localToPage.then(
                    Affine.rotate(-cell.degrees()).about(cell.box().centre()));
            Box area = cell.baked()
                    ? toUnturned
                            .times(placed.blockToLocal(localToPage))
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
