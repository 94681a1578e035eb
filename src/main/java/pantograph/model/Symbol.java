package pantograph.model;

import pantograph.geometry.path.Outline;
import pantograph.model.label.Label;
import pantograph.model.label.LabelFrame;

/** A shape from the catalogue. */
public record Symbol(Stencil stencil, double width, double height) implements Content.Sized {
    @Override
    public String type() {
        return "shape";
    }

    @Override
    public Artwork artwork() {
        return stencil.draw(width, height);
    }

    @Override
    public Outline outline() {
        return artwork().all();
    }

    @Override
    public LabelFrame labelFrame() {
        return stencil.labelFrame(width, height);
    }

    @Override
    public Label defaultLabel() {
        return stencil.defaultLabel();
    }

    @Override
    public Symbol withSize(double newWidth, double newHeight) {
        return new Symbol(stencil, newWidth, newHeight);
    }
}
