package pantograph.format.drawio;

import java.util.EnumSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import pantograph.composite.table.Table;
import pantograph.geometry.Affine;
import pantograph.geometry.Box;
import pantograph.geometry.Point;
import pantograph.geometry.Vec;
import pantograph.model.Kind;
import pantograph.scene.SceneNode;

/** Writes the cell of one shape: what its source said with the edits put in, or else all anew. */
final class ShapeExport {
    /** The keys and named styles that say which shape a cell is, and how its label lies in that shape. */
    private static final String FORM_KEYS =
            "shape|text|edgeLabel|label|icon|group|swimlane|ellipse|rhombus|triangle|line|arrow|.*[iI]mage.*|clipPath|.*Icon|"
                    + "perimeter|points|aspect|direction|size|fixedSize|rounded|.*[aA]rcSize|double|boundedLbl|childLayout|container|horizontal|overflow|spacing.*|.*[lL]abelPosition";

    private final SceneNode node;
    private final Subject subject;
    private final Kept kept;
    private final Set<Aspect> changed;
    private final String keptId;
    private final boolean redrawn;
    final CellMarkup cell;
    final CellBox box;

    /** {@code subject} has the look to write, which for a table is that of its frame and title. */
    ShapeExport(SceneNode node, Subject subject, Kept kept, String indentation) {
        this.node = node;
        this.subject = subject;
        this.kept = kept;
        Optional<CellMarkup> given = kept.markup().filter(CellMarkup::isShape);
        this.changed = given.isPresent() ? Aspect.changed(subject, kept.read()) : Aspect.all(subject);
        this.keptId = given.map(CellMarkup::id).orElse("");
        this.cell = given.orElseGet(() -> CellMarkup.fresh(indentation, "vertex", new StyleText()));
        this.redrawn = changed.contains(Aspect.FORM)
                || (CellBox.shears(subject.localToPage())
                        && !subject.node().content().isPicture());
        this.box = redrawn && Table.of(subject.node()).isEmpty()
                ? CellBox.of(node, subject.localToPage())
                : CellBox.of(localBox(), subject.localToPage(), subject.label());
    }

    /** Whether the cell is still the shape that it came as, and so draws the node's ornaments itself. */
    boolean keepsForm() {
        return !redrawn;
    }

    Set<Aspect> changed() {
        return changed;
    }

    /** The id that the cell had in its source; else empty. */
    String keptId() {
        return keptId;
    }

    /** The cell's box in the node's space. It follows the node's own, which may be smaller, as that of a star is. */
    private Box localBox() {
        Box now = subject.extent();
        if (redrawn) {
            return now;
        }
        Box given = Box.sized(0, 0, cell.box().width(), cell.box().height());
        Box was = kept.boxOr(given);
        if (now.isEmpty()) {
            return given;
        }
        if (subject.node().content().kind() == Kind.GROUP) {
            // Its corner stays, or one member that moves would move all the others in the file.
            return Box.sized(
                    0,
                    0,
                    Math.max(0, given.width() + now.maxX() - was.maxX()),
                    Math.max(0, given.height() + now.maxY() - was.maxY()));
        }
        return Affine.translate(-was.minX(), -was.minY())
                .then(Affine.scale(growth(was.width(), now.width()), growth(was.height(), now.height())))
                .thenTranslate(now.minX(), now.minY())
                .map(given);
    }

    private static double growth(double was, double now) {
        return was > 1e-6 ? now / was : 1;
    }

    void writeLook() {
        if (redrawn) {
            cell.unstyle(FORM_KEYS);
            cell.restyle(
                    Table.of(subject.node()).isPresent()
                            ? TableExport.style(subject)
                            : new ShapeStyle(node, subject, box).style());
            cell.setValue(LabelHtml.of(subject));
        } else {
            cell.restyle(changedKeys());
            LabelExport.write(cell, subject, changed);
            turn();
        }
        if (changed.contains(Aspect.HIDDEN)) {
            cell.setVisible(!subject.node().marks().hidden());
        }
        cell.annotate(subject.node().marks().annotations());
    }

    private StyleText changedKeys() {
        Set<Aspect> aspects = EnumSet.noneOf(Aspect.class);
        changed.stream().filter(aspect -> !Aspect.LETTERS.contains(aspect)).forEach(aspects::add);
        if (subject.node().content().kind() != Kind.ICON) {
            return Aspect.keys(aspects, subject);
        }
        // The icon stands in for a silhouette: its lines have the colour that the cell is filled with.
        boolean recoloured = aspects.remove(Aspect.STROKE);
        aspects.removeAll(List.of(Aspect.FILL, Aspect.WIDTH));
        StyleText keys = Aspect.keys(aspects, subject);
        return recoloured ? keys.color("fill", subject.style().stroke().mainColor()) : keys;
    }

    /** The flips that the cell came with are part of the node's outline. */
    private void turn() {
        CellStyle style = cell.style();
        StyleText keys = new StyleText();
        if (Math.abs(Math.IEEEremainder(box.degrees() - style.number("rotation", 0), 360)) > 1e-4) {
            keys.set("rotation", box.degrees());
        }
        if (box.flipH()) {
            keys.flag("flipH", !style.flag("flipH", false));
        }
        if (box.flipV()) {
            keys.flag("flipV", !style.flag("flipV", false));
        }
        cell.restyle(keys);
    }

    /** {@code sameParent} says that the cell is still in the cell that it came in, or in a copy of that. */
    void writeGeometry(CellBox parent, boolean sameParent, boolean onEdge) {
        Box given = cell.box();
        Box wanted = box.box().moved(Point.ORIGIN.minus(subject.origin()));
        if (cell.isRelative() && sameParent && (onEdge || parent.box().longerSide() > 0)) {
            cell.setOffset(onEdge ? cell.offset().plus(riding()) : offsetIn(parent, given));
            wanted = Box.sized(given.minX(), given.minY(), wanted.width(), wanted.height());
        } else if (cell.isRelative() && !sameParent) {
            cell.setRelative(false);
        }
        cell.setBox(wanted);
    }

    /** How far it has been moved from where the edge had put it. */
    private Vec riding() {
        Point corner = subject.node().transform().matrix().map(Point.ORIGIN);
        return corner.minus(kept.place().orElse(corner));
    }

    private Vec offsetIn(CellBox parent, Box shares) {
        Point centre = Affine.rotate(-parent.degrees())
                .about(parent.box().centre())
                .map(box.box().centre());
        return centre.plus(-box.box().width() / 2, -box.box().height() / 2)
                .minus(parent.box().at(shares.minX(), shares.minY()));
    }
}
