package pantograph.format.drawio;

import pantograph.geometry.Affine;
import pantograph.geometry.Box;
import pantograph.geometry.Point;
import pantograph.geometry.Vec;
import pantograph.model.label.Label;
import pantograph.scene.SceneNode;
import pantograph.text.PlacedLabel;

/**
 * Where a node stands for draw.io, which knows only a box, a rotation about its centre and flips.
 *
 * @param box on the page, before the rotation
 * @param baked whether the node's matrix is more than that, so that its outline has to be redrawn inside the box
 */
record CellBox(Box box, double degrees, boolean flipH, boolean flipV, boolean baked) {
    static boolean shears(Affine localToPage) {
        return Math.abs(localToPage.xAxis().unit().dot(localToPage.yAxis().unit())) > 1e-6;
    }

    static CellBox of(SceneNode node, Affine localToPage) {
        boolean turnedUnderLabel = node.node().label().upright()
                && node.hasLabels()
                && !(localToPage.b() == 0 && (localToPage.a() > 0 || localToPage.mirrors()));
        Box local = node.localBounds();
        if (local.isEmpty()
                || node.node().isGroup()
                || ((shears(localToPage) || turnedUnderLabel)
                        && !node.node().content().isPicture())) {
            return new CellBox(
                    local.isEmpty() ? Box.around(localToPage.map(Point.ORIGIN), 0) : opened(node.bounds(localToPage)),
                    0,
                    false,
                    false,
                    true);
        }
        CellBox exact = of(local, localToPage, node.node().label());
        return new CellBox(opened(exact.box), exact.degrees, exact.flipH, exact.flipV, false);
    }

    /** Of a local box, leaving any shear aside. */
    static CellBox of(Box local, Affine localToPage, Label label) {
        Vec across = localToPage.xAxis();
        boolean keptReadable = label.readable() && PlacedLabel.readsBackwards(localToPage);
        boolean backwards = localToPage.mirrors() ? across.x() < 0 : keptReadable;
        Vec half = new Vec(
                        local.width() * across.length(),
                        local.height() * localToPage.yAxis().length())
                .times(0.5);
        Point centre = localToPage.map(local.centre());
        return new CellBox(
                Box.spanning(centre.plus(half), centre.plus(half.times(-1))),
                across.times(backwards ? -1 : 1).angle(),
                backwards,
                localToPage.mirrors() != backwards,
                false);
    }

    /** Of a cell that has children but no place of its own, such as a layer. */
    static CellBox at(Point origin) {
        return new CellBox(Box.around(origin, 0), 0, false, false, false);
    }

    /** draw.io draws nothing in a box without area, such as that of a level line. */
    private static Box opened(Box box) {
        Vec more = new Vec(box.width() < 0.01 ? 5 : 0, box.height() < 0.01 ? 5 : 0);
        return Box.spanning(box.at(0, 0).plus(more.times(-1)), box.at(1, 1).plus(more));
    }

    /** To the space in which the cell is drawn from (0, 0), unturned and unflipped. */
    Affine pageToCell() {
        return Affine.rotate(-degrees)
                .then(Affine.scale(flipH ? -1 : 1, flipV ? -1 : 1))
                .about(box.centre())
                .thenTranslate(-box.minX(), -box.minY());
    }
}
