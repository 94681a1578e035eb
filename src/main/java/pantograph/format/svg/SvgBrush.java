package pantograph.format.svg;

import java.util.Optional;
import org.jspecify.annotations.Nullable;
import pantograph.format.picture.PortablePicture;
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
record SvgBrush(
        SvgOutput out, boolean textAsOutlines, @Nullable WebFonts fonts) implements Brush {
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
        if (picture.pixelated()) {
            // Older viewers know only the attribute's word, and browsers only the style's.
            out.xml.set("image-rendering", "optimizeSpeed");
            out.xml.set("style", "image-rendering:pixelated");
        }
        out.xml.set("xlink:href", PortablePicture.of(picture).dataUrl());
    }

    @Override
    public void letters(Piece piece, PlacedLabel label) {
        if (piece.characters().isBlank()) {
            return;
        }
        Optional<String> family = fonts == null ? Optional.empty() : fonts.familyOf(piece);
        if (!textAsOutlines && piece.picture().isEmpty() && (fonts == null || family.isPresent())) {
            new SvgText(out).write(piece, label, family);
            return;
        }
        piece.picture().ifPresent(emoji -> picture(emoji, piece.pictureBox()));
        Outline outline = Outline.of(piece.glyphs());
        if (!outline.isEmpty()) {
            fill(outline, piece.style().color(), label.ink(), 1);
        }
        if (!textAsOutlines) {
            new SvgText(out).writeUnseen(piece, label);
        }
    }
}
