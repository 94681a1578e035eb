package pantograph.render;

import java.awt.Color;
import pantograph.geometry.Affine;
import pantograph.geometry.Box;
import pantograph.geometry.path.Outline;
import pantograph.model.Content;
import pantograph.model.style.Ink;
import pantograph.model.style.Pen;
import pantograph.text.Piece;
import pantograph.text.PlacedLabel;

/** Paints on a surface through Java2D, in the space that {@code toDevice} leads from. */
record SurfaceBrush(Surface surface, Lighting lighting, Affine toDevice) implements Brush {
    SurfaceBrush {
        surface.use(toDevice);
    }

    @Override
    public void fill(Outline outline, Ink ink, Box box, double opacity) {
        surface.faded(opacity, () -> surface.fill(outline, box, Paints.of(ink, box, lighting)));
    }

    @Override
    public void stroke(Outline outline, Ink ink, Box box, Pen pen) {
        surface.stroke(outline, box, pen, Paints.of(ink, box, lighting));
    }

    @Override
    public void picture(Content.Image image) {
        Pictures.paint(image, toDevice, surface);
        surface.use(toDevice);
    }

    @Override
    public void letters(Piece piece, PlacedLabel label) {
        Color color = lighting.show(piece.style().color());
        if (piece.picture().isPresent()) {
            Box box = piece.pictureBox();
            Pictures.paint(
                    new Content.Image(box.width(), box.height(), piece.picture().get()),
                    toDevice.times(Affine.translate(box.minX(), box.minY())),
                    surface);
            surface.use(toDevice);
        } else if (surface.isHuge(label.ink())) {
            surface.fill(Outline.of(piece.glyphs()), label.ink(), color);
        } else {
            surface.fill(piece.glyphs(), color);
        }
    }
}
