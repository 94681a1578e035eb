package pantograph.model;

import java.util.List;
import java.util.OptionalDouble;
import pantograph.geometry.Point;
import pantograph.geometry.path.Outline;
import pantograph.model.label.Label;
import pantograph.model.label.LabelFrame;

/** A shape from the catalogue. */
public record Symbol(Stencil stencil, double width, double height) implements Content.Sized {
    @Override
    public Kind kind() {
        return Kind.SHAPE;
    }

    @Override
    public String title() {
        return stencil.title();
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

    @Override
    public boolean canBecomePath() {
        return artwork().equals(Artwork.of(outline()));
    }

    @Override
    public boolean isPickedByBox() {
        return !pins().isEmpty() || !artwork().body().bounds().grown(1).contains(box());
    }

    @Override
    public boolean keepsProportions(boolean atCorner) {
        return stencil.keepsProportions();
    }

    @Override
    public boolean hasFixedLabelRoom() {
        return isContainer() || labelFrame().kind() == LabelFrame.Kind.CAPTION;
    }

    @Override
    public boolean followsItself() {
        return !isContainer() && !stencil.leadsToStep();
    }

    @Override
    public boolean isContainer() {
        return stencil.isContainer();
    }

    @Override
    public boolean isLane() {
        return stencil.isLane();
    }

    @Override
    public boolean isPool() {
        return stencil.id().startsWith("pool.");
    }

    @Override
    public List<Point> pins() {
        return stencil.pins();
    }

    @Override
    public boolean isWired() {
        return stencil.isWired();
    }

    @Override
    public OptionalDouble detail() {
        return stencil.detail(width, height);
    }

    @Override
    public boolean countsDetail() {
        return stencil.countsDetail();
    }

    @Override
    public boolean isLifeSize() {
        return stencil.isLifeSize();
    }

    @Override
    public String detailTitle() {
        return stencil.detailTitle();
    }

    @Override
    public Content withDetail(double length) {
        return detail().isPresent() ? new Symbol(stencil.withDetail(length), width, height) : this;
    }

    @Override
    public boolean isCataloguedAs(String trait) {
        return stencil.is(trait);
    }
}
