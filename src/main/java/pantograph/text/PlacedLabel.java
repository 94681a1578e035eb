package pantograph.text;

import pantograph.geometry.Affine;
import pantograph.geometry.Box;
import pantograph.geometry.Point;
import pantograph.geometry.Vec;
import pantograph.model.label.Label;

/** A label set inside an area of its node's local space. */
public record PlacedLabel(Label label, TextBlock block, Box area, boolean alongLine) {
    /** Between the text and the edge of the area. */
    public static final double PADDING = 4;

    /** So that text which was fitted exactly does not wrap because of rounding. */
    private static final double SLACK = 0.01;

    /** With {@code alongLine}, the text is turned over where it would otherwise read from right to left. */
    public static PlacedLabel of(Label label, Box area, boolean alongLine) {
        double width = label.wrap() ? area.width() - 2 * PADDING + SLACK : Double.POSITIVE_INFINITY;
        return new PlacedLabel(label, TextBlock.of(label.text(), label.align(), width), area, alongLine);
    }

    /** From the block's space to the node's. It undoes any mirror above, and any turn if the label is kept upright. */
    public Affine blockToLocal(Affine localToPage) {
        return placement().then(correction(localToPage).about(area.centre()));
    }

    private Affine placement() {
        Box inner = area.grown(-PADDING);
        return Affine.translate(
                inner.minX()
                        + (inner.width() - block.box().width()) * label.align().share(),
                inner.minY()
                        + (inner.height() - block.box().height())
                                * label.verticalAlign().share());
    }

    private Affine correction(Affine localToPage) {
        double hand = localToPage.mirrors() ? -1 : 1;
        if (label.upright()) {
            Vec level = new Vec(localToPage.d(), -localToPage.b()).times(hand);
            return Affine.scale(1, hand).thenRotate(level.angle());
        }
        Vec reading = localToPage.xAxis().unit();
        boolean backwards = Math.abs(reading.x()) < 1e-9 ? reading.y() > 0 : reading.x() < 0;
        double flip = backwards && (hand < 0 || alongLine) ? -1 : 1;
        return Affine.scale(flip, flip * hand);
    }

    /** The block with room for accents and italics, which reach beyond their lines. */
    public Box ink() {
        return block.box().grown(0.3 * block.box().height() / block.lineCount());
    }

    /** A local box that holds the text whatever {@link #blockToLocal} is given. */
    public Box reach() {
        Box placed = placement().map(ink());
        Point centre = area.centre();
        if (label.upright()) {
            return Box.around(
                    centre,
                    placed.corners().stream()
                            .mapToDouble(centre::distanceTo)
                            .max()
                            .orElseThrow());
        }
        return placed.union(Affine.rotate(180).about(centre).map(placed));
    }
}
