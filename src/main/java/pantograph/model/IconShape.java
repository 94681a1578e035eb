package pantograph.model;

import pantograph.geometry.Affine;
import pantograph.geometry.Vec;
import pantograph.geometry.path.Outline;
import pantograph.model.label.Label;
import pantograph.model.label.LabelFrame;
import pantograph.model.style.Pen;
import pantograph.model.style.Style;

/** An icon with its caption below it, on a rounded tile or by itself. */
public record IconShape(IconArt art, double width, double height, boolean tile) implements Content.Sized {
    /** Of the tile's shorter side. */
    private static final double ON_TILE = 0.64;

    private static final Style STYLE =
            Style.DEFAULT.withPen(Pen.DEFAULT.withCap(Pen.Cap.ROUND).withJoin(Pen.Join.ROUND));
    private static final Label CAPTION =
            Label.CENTRED.withVerticalAlign(Label.VerticalAlign.TOP).withWrap(false);

    @Override
    public Kind kind() {
        return Kind.ICON;
    }

    @Override
    public String title() {
        return art.name();
    }

    @Override
    public Artwork artwork() {
        double side = Math.min(width, height);
        Affine gridToLocal = Affine.translate(-IconArt.GRID / 2, -IconArt.GRID / 2)
                .thenScale(side * (tile ? ON_TILE : 1) / IconArt.GRID)
                .thenTranslate(width / 2, height / 2);
        return new Artwork(
                tile ? Outline.rectangle(box(), side / 5) : Outline.EMPTY,
                Outline.EMPTY,
                art.lines().mapped(gridToLocal),
                art.solids().mapped(gridToLocal));
    }

    @Override
    public Outline outline() {
        Outline drawn = tile ? artwork().body() : artwork().all();
        return drawn.isEmpty() ? Outline.rectangle(box(), 0) : drawn;
    }

    @Override
    public LabelFrame labelFrame() {
        return new LabelFrame(box().moved(new Vec(0, height)), LabelFrame.Kind.CAPTION);
    }

    @Override
    public Style defaultStyle() {
        return STYLE;
    }

    @Override
    public Label defaultLabel() {
        return CAPTION;
    }

    @Override
    public Sized withSize(double newWidth, double newHeight) {
        return new IconShape(art, newWidth, newHeight, tile);
    }

    @Override
    public boolean isPickedByBox() {
        return true;
    }

    @Override
    public boolean keepsProportions(boolean atCorner) {
        return true;
    }

    @Override
    public boolean hasFixedLabelRoom() {
        return true;
    }

    @Override
    public boolean followsItself() {
        return true;
    }

    public IconShape withTile(boolean changed) {
        return new IconShape(art, width, height, changed);
    }

    public IconShape withArt(IconArt changed) {
        return new IconShape(changed, width, height, tile);
    }
}
