package pantograph.format.svg;

import pantograph.geometry.Affine;
import pantograph.geometry.Box;
import pantograph.geometry.path.Outline;
import pantograph.model.Artwork;
import pantograph.model.Content;
import pantograph.model.style.Rgba;
import pantograph.model.style.Shadow;
import pantograph.model.style.Style;
import pantograph.render.Brush;
import pantograph.scene.SceneNode;

/** A node's shadow and body. A plain shape is one element, with both its fill and its stroke. */
record SvgBody(SvgOutput out, Brush brush, SceneNode node) {
    void write() {
        Shadow shadow = node.node().style().shadow();
        if (shadow != null) {
            String filter = defineShadow(shadow);
            out.xml.open("g");
            out.xml.set("filter", filter);
            out.matrix("transform", Affine.translate(shadow.x(), shadow.y()));
            writeInks();
            out.xml.close();
        }
        writeInks();
    }

    /** The filter gets a copy of the shape, so that the shape itself stays vector wherever filters are rasterised. */
    private String defineShadow(Shadow shadow) {
        String reference = out.define("filter");
        out.xml.set("filterUnits", "userSpaceOnUse");
        out.xml.set("color-interpolation-filters", "sRGB");
        out.box(node.artwork().all().bounds().grown(node.node().style().strokeReach() + shadow.spread() + 1));
        out.xml.empty("feFlood");
        out.color("flood-color", "flood-opacity", shadow.color());
        out.xml.empty("feComposite");
        out.xml.set("in2", "SourceAlpha");
        out.xml.set("operator", "in");
        if (shadow.blur() > 0) {
            out.xml.empty("feGaussianBlur");
            out.number("stdDeviation", shadow.blur());
        }
        out.xml.close();
        return reference;
    }

    private void writeInks() {
        Content content = node.node().content();
        Style style = node.node().style();
        Artwork art = node.artwork();
        if (node.wire() != null || !style.isClean() || content.isPicture() || !art.equals(Artwork.of(art.body()))) {
            brush.paintBody(node);
        } else if ((content.hasInside() && style.fill().isVisible()) || style.hasStroke()) {
            SvgInk fill = SvgInk.of(out, content.hasInside() ? style.fill() : Rgba.NONE, node.localBounds());
            SvgInk stroke = SvgInk.of(out, style.stroke(), node.localBounds());
            outline(content, art.body());
            fill.fill();
            if (style.hasStroke()) {
                stroke.stroke(style.pen());
            }
        }
    }

    /** As SVG's own shape where that looks the same: it draws none without area, and may start dashes elsewhere. */
    private void outline(Content content, Outline body) {
        Box box = content.box();
        boolean plain =
                box.width() > 0 && box.height() > 0 && node.node().style().pen().period() == 0;
        if (plain && content instanceof Content.Rect rect) {
            out.xml.empty("rect");
            out.box(box);
            if (rect.radius() > 0) {
                out.number("rx", Math.min(rect.radius(), Math.min(box.width(), box.height()) / 2));
            }
        } else if (plain && content instanceof Content.Ellipse) {
            out.xml.empty("ellipse");
            out.number("cx", box.centre().x());
            out.number("cy", box.centre().y());
            out.number("rx", box.width() / 2);
            out.number("ry", box.height() / 2);
        } else {
            out.path(body);
        }
    }
}
