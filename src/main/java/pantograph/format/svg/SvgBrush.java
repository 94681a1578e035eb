package pantograph.format.svg;

import pantograph.geometry.Box;
import pantograph.geometry.path.Outline;
import pantograph.model.Content;
import pantograph.model.Picture;
import pantograph.model.style.Ink;
import pantograph.model.style.Pen;
import pantograph.render.Brush;
import pantograph.text.Piece;
import pantograph.text.PlacedLabel;

/** Writes each mark as an element. */
record SvgBrush(SvgOutput out, boolean textAsOutlines) implements Brush {
    @Override
    public void fill(Outline outline, Ink ink, Box box, double opacity) {
        SvgInk paint = SvgInk.of(out, ink, box);
        out.path(outline);
        paint.fill();
        if (opacity < 1) {
            out.number("opacity", opacity);
        }
    }

    @Override
    public void stroke(Outline outline, Ink ink, Box box, Pen pen) {
        SvgInk paint = SvgInk.of(out, ink, box);
        out.path(outline);
        paint.stroke(pen);
    }

    @Override
    public void picture(Content.Image image) {
        picture(image.picture(), image.box());
    }

    private void picture(Picture picture, Box box) {
        out.xml.empty("image");
        out.box(box);
        out.xml.set("preserveAspectRatio", "none");
        out.xml.set("xlink:href", picture.dataUrl());
    }

    @Override
    public void letters(Piece piece, PlacedLabel label) {
        if (piece.characters().isBlank()) {
            return;
        }
        if (piece.picture().isPresent()) {
            picture(piece.picture().get(), piece.pictureBox());
            if (!textAsOutlines) {
                new SvgText(out).writeUnseen(piece, label);
            }
        } else if (!textAsOutlines) {
            new SvgText(out).write(piece, label);
        } else if (!Outline.of(piece.glyphs()).isEmpty()) {
            fill(Outline.of(piece.glyphs()), piece.style().color(), label.ink(), 1);
        }
    }
}
