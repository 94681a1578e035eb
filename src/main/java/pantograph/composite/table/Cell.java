package pantograph.composite.table;

import java.util.Objects;
import org.jspecify.annotations.Nullable;
import pantograph.geometry.Vec;
import pantograph.model.Content;
import pantograph.model.Looks;
import pantograph.model.Node;
import pantograph.model.label.Label;
import pantograph.model.label.LabelPlace;
import pantograph.model.look.Preset;
import pantograph.model.style.Pen;
import pantograph.model.style.Style;
import pantograph.text.PlacedLabel;

/** One place in a table. It may span the places to its right and below, whose own cells are then not shown. */
public final class Cell {
    /** The look of a cell that nobody has styled. */
    public static final Node USUAL = Looks.preset(
            Node.of("", new Content.Rect(0, 0, 0))
                    .withStyle(Style.DEFAULT.withPen(Pen.DEFAULT.withWidth(0.5)))
                    .withLabel(Label.CENTRED.withAlign(Label.Align.LEFT).withPlace(LabelPlace.USUAL.withInset(4))),
            Preset.FRAME);

    private record Measured(double width, Vec needed) {}

    private final Node look;
    private final int columns;
    private final int rows;

    /** Text is slow to measure, and an edit leaves most cells as they are. Threads may race to fill it in. */
    private @Nullable Measured measured;

    /** Of {@code look} only the id, style, label and marks count. */
    public Cell(Node look, int columns, int rows) {
        this.look = USUAL.withId(look.id())
                .withStyle(look.style())
                .withLabel(look.label())
                .withMarks(look.marks());
        this.columns = Math.max(1, columns);
        this.rows = Math.max(1, rows);
    }

    public static Cell saying(String id, String text) {
        return new Cell(USUAL.withId(id).withLabel(USUAL.label().saying(text)), 1, 1);
    }

    public Node look() {
        return look;
    }

    public String id() {
        return look.id();
    }

    public String text() {
        return look.label().text().plain();
    }

    public int columns() {
        return columns;
    }

    public int rows() {
        return rows;
    }

    public Cell withLook(Node changed) {
        return changed.equals(look) ? this : new Cell(changed, columns, rows);
    }

    public Cell withText(String text) {
        return withLook(look.withLabel(look.label().saying(text)));
    }

    Cell withSpan(int across, int down) {
        return across == columns && down == rows ? this : new Cell(look, across, down);
    }

    /** The room that its text asks for in a cell of this width. */
    Vec needed(double width) {
        Label label = look.label();
        if (label.isEmpty() || !label.grow()) {
            return Vec.ZERO;
        }
        Measured known = measured;
        if (known == null || (label.wrap() && known.width != width)) {
            Vec text = PlacedLabel.of(
                            label,
                            look.withContent(new Content.Rect(width, 0, 0)).labelFrame())
                    .neededSize();
            known = new Measured(
                    width, new Vec(Math.ceil(text.x() + 2 * label.place().inset()), Math.ceil(text.y())));
            measured = known;
        }
        return known.needed;
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Cell cell && look.equals(cell.look) && columns == cell.columns && rows == cell.rows;
    }

    @Override
    public int hashCode() {
        return Objects.hash(look, columns, rows);
    }

    @Override
    public String toString() {
        return id() + "=" + text() + (columns * rows > 1 ? " " + columns + "×" + rows : "");
    }
}
