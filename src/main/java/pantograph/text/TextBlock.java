package pantograph.text;

import java.util.ArrayList;
import java.util.List;
import pantograph.geometry.Box;
import pantograph.geometry.Point;
import pantograph.model.label.Label;
import pantograph.model.label.RichText;

/** Text set in lines, with its top left corner at the origin. It converts between positions and places. */
public final class TextBlock {
    private final List<TextLine> lines;
    private final Box box;

    private TextBlock(List<TextLine> lines, Box box) {
        this.lines = lines;
        this.box = box;
    }

    /** An infinite {@code width} turns wrapping off. */
    public static TextBlock of(RichText text, Label.Align align, double width) {
        List<TextLine> loose = new ArrayList<>();
        int start = 0;
        for (String paragraph : text.plain().split("\n", -1)) {
            loose.addAll(new Paragraph(text.slice(start, start + paragraph.length()), start).lines(width));
            start += paragraph.length() + 1;
        }
        double widest =
                loose.stream().mapToDouble(line -> line.box().width()).max().orElseThrow();
        List<TextLine> lines = new ArrayList<>();
        double y = 0;
        for (TextLine line : loose) {
            lines.add(line.movedBy((widest - line.box().width()) * align.share(), y));
            y += line.box().height();
        }
        return new TextBlock(lines, Box.sized(0, 0, widest, y));
    }

    public Box box() {
        return box;
    }

    public int lineCount() {
        return lines.size();
    }

    /** Line by line, from left to right. */
    public List<Piece> pieces() {
        return lines.stream().flatMap(line -> line.pieces().stream()).toList();
    }

    /** A box of no width. */
    public Box caret(int position) {
        TextLine line = lineOf(position);
        double x = line.caretX(Math.min(position, line.end()));
        return new Box(x, line.box().minY(), x, line.box().maxY());
    }

    public int positionAt(Point point) {
        for (TextLine line : lines) {
            if (point.y() < line.box().maxY()) {
                return line.positionAt(point.x());
            }
        }
        return lines.get(lines.size() - 1).positionAt(point.x());
    }

    public int lineStart(int position) {
        return lineOf(position).start();
    }

    public int lineEnd(int position) {
        return lineOf(position).end();
    }

    public boolean readsRightToLeft(int position) {
        return lineOf(position).rightToLeft();
    }

    /** The boxes behind a range of characters; in mixed directions they need not touch. */
    public List<Box> highlight(int from, int to) {
        List<Box> boxes = new ArrayList<>();
        for (TextLine line : lines) {
            for (Piece piece : line.pieces()) {
                int first = Math.max(from, piece.start());
                int last = Math.min(to, piece.end());
                if (first < last) {
                    boxes.add(Box.spanning(
                            new Point(piece.caretX(first), line.box().minY()),
                            new Point(piece.caretX(last), line.box().maxY())));
                }
            }
        }
        return boxes;
    }

    private TextLine lineOf(int position) {
        int index = lines.size() - 1;
        while (index > 0 && lines.get(index).start() > position) {
            index--;
        }
        return lines.get(index);
    }
}
