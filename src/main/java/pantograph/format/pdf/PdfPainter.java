package pantograph.format.pdf;

import java.io.IOException;
import java.util.HexFormat;
import java.util.List;
import java.util.Optional;
import pantograph.geometry.Affine;
import pantograph.geometry.Box;
import pantograph.geometry.Point;
import pantograph.geometry.path.Outline;
import pantograph.model.Content;
import pantograph.model.label.TextStyle;
import pantograph.model.style.Gradient;
import pantograph.model.style.Ink;
import pantograph.model.style.Pen;
import pantograph.model.style.Rgba;
import pantograph.render.Brush;
import pantograph.render.ShadowPicture;
import pantograph.scene.SceneNode;
import pantograph.text.Glyph;
import pantograph.text.Piece;
import pantograph.text.PlacedLabel;

/** Paints nodes into a content stream, in the canvas's order. Each has its whole matrix, as readers limit nesting. */
record PdfPainter(PdfObjects objects, PdfFonts fonts, Operators out, Box area, boolean textAsOutlines)
        implements Brush {
    void paintTree(SceneNode node, Affine parentToPage) throws IOException {
        Affine localToPage = parentToPage.times(node.localToParent());
        if (!node.isVisible()
                || !localToPage.isInvertible()
                || !parentToPage.map(node.box()).meets(area)) {
            return;
        }
        double opacity = node.node().style().opacity();
        Outline clip = node.node().clip();
        if (opacity == 1 && clip.isEmpty()) {
            paintOpaque(node, localToPage);
            return;
        }
        PdfPainter inner = new PdfPainter(objects, fonts, new Operators(), area, textAsOutlines);
        if (!clip.isEmpty()) {
            inner.out.path(clip.mapped(localToPage)).add("W n");
        }
        inner.paintOpaque(node, localToPage);
        String group = objects.add(
                "XObject", objects.group(inner.out, parentToPage.map(node.box()).intersection(area), "DeviceRGB"));
        out.add("q " + objects.opacity(opacity) + " gs " + group + " Do Q");
    }

    private void paintOpaque(SceneNode node, Affine localToPage) throws IOException {
        if (!node.node().isGroup()) {
            out.add("q").matrix("cm", localToPage);
            Optional<ShadowPicture> shadow = ShadowPicture.of(node);
            if (shadow.isPresent()) {
                image(objects.image(shadow.get().image()), shadow.get().localBox());
            }
            paintBody(node);
            out.add("Q");
        }
        for (PlacedLabel label : node.labels().values()) {
            out.add("q").matrix("cm", localToPage.times(label.blockToLocal(localToPage)));
            paintRules(label, node.node().style());
            paintText(label);
            out.add("Q");
        }
        for (SceneNode child : node.children()) {
            paintTree(child, localToPage);
        }
    }

    @Override
    public void picture(Content.Image image) {
        objects.picture(image.picture()).ifPresent(name -> image(name, image.box()));
    }

    private void image(String name, Box box) {
        out.add("q")
                .matrix("cm", new Affine(box.width(), 0, 0, -box.height(), box.minX(), box.maxY()))
                .add(name + " Do Q");
    }

    private void begin(double opacity) {
        out.add(opacity < 1 ? "q " + objects.opacity(opacity) + " gs" : "q");
    }

    @Override
    public void fill(Outline outline, Ink ink, Box box, double opacity) {
        if (outline.isEmpty() || !ink.isVisible()) {
            return;
        }
        if (!(ink instanceof Gradient gradient) || gradient.isFlatOn(box)) {
            Rgba color = ink instanceof Gradient flat ? flat.lastColor() : ink.mainColor();
            begin(opacity * color.alpha() / 255);
            out.color("rg", color).path(outline).add("f Q");
            return;
        }
        begin(opacity);
        out.path(outline).add("W n");
        if (gradient.stops().stream().anyMatch(stop -> stop.color().alpha() < 255)) {
            Operators mask = new Operators()
                    .matrix("cm", gradient.unitToLocal(box))
                    .add(objects.shading(gradient, color -> new double[] {color.alpha() / 255.0}) + " sh");
            out.add(objects.add(
                            "ExtGState",
                            PdfObjects.dictionary(
                                    "SMask",
                                    PdfObjects.dictionary(
                                            "S",
                                            "Luminosity",
                                            "G",
                                            objects.group(mask, outline.bounds(), "DeviceGray"))))
                    + " gs");
        }
        out.matrix("cm", gradient.unitToLocal(box)).add(objects.shading(gradient, Operators::channels) + " sh Q");
    }

    @Override
    public void stroke(Outline outline, Ink ink, Box box, Pen pen) {
        if (ink instanceof Rgba color) {
            begin(color.alpha() / 255.0);
            out.color("RG", color).pen(pen).path(outline).add("S Q");
        } else {
            Pen drawable = pen.period() * 10_000 > box.longerSide() ? pen : pen.withDashes(List.of());
            fill(Outline.of(drawable.toAwt(0).createStrokedShape(outline.toAwt())), ink, box, 1);
        }
    }

    @Override
    public void letters(Piece piece, PlacedLabel label) {
        piece.picture().flatMap(objects::picture).ifPresent(name -> image(name, piece.pictureBox()));
        TextStyle look = piece.style();
        if (textAsOutlines) {
            fill(Outline.of(piece.glyphs()), look.color(), label.ink(), 1);
            return;
        }
        begin(look.color().alpha() / 255.0);
        out.color("rg", look.color()).add("BT").matrix("Tm", Affine.scale(1, -1));
        String font = "";
        Point pen = Point.ORIGIN;
        for (Glyph glyph : piece.eachGlyph()) {
            PdfFonts.Code code = fonts.codeOf(glyph);
            if (!code.font().equals(font)) {
                font = code.font();
                out.add(font).add("Tf", look.size());
            }
            out.add(
                    "Td <" + HexFormat.of().toHexDigits((byte) code.number()) + "> Tj",
                    glyph.origin().x() - pen.x(),
                    pen.y() - glyph.origin().y());
            pen = glyph.origin();
        }
        out.add("ET Q");
    }
}
