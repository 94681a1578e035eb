package pantograph.text;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import pantograph.geometry.Box;
import pantograph.geometry.Point;
import pantograph.model.label.Label;
import pantograph.model.label.RichText;

/** Text set in lines, with its top left corner at the origin. It converts between positions and places. */
public final class TextBlock {
    private static final String RULE = "--";
    private static final double RULE_HEIGHT = 10;
    private final List<TextLine> lines;
    private final Box box;

    private final List<Double> rules;
    private final List<Piece> pieces;
    private final List<Piece> highlighted;
    private final double largestSize;

    private TextBlock(List<TextLine> lines, Box box, List<Double> rules) {
        this.lines = lines;
        this.box = box;
        this.rules = rules;
        List<Piece> all = new ArrayList<>();
        List<Piece> marked = new ArrayList<>();
        double largest = 0;
        for (TextLine line : lines) {
            for (Piece piece : line.pieces()) {
                all.add(piece);
                largest = Math.max(largest, piece.style().size());
                if (piece.style().highlight().isVisible()) {
                    marked.add(piece);
                }
            }
        }
        this.pieces = lines.size() == 1 ? lines.get(0).pieces() : List.copyOf(all);
        this.highlighted = marked.isEmpty() ? List.of() : List.copyOf(marked);
        this.largestSize = largest;
    }

    /** An infinite {@code width} turns wrapping off. */
    public static TextBlock of(RichText text, Label.Align align, double width) {
        List<TextLine> plain = PlainParagraph.lines(text, 0, width);
        return plain.size() == 1 && text.styleAt(0).paragraph().align() == null
                ? new TextBlock(plain, plain.get(0).box(), List.of())
                : set(text, align, width, -1);
    }

    /** At least {@code leastWidth} wide, with rules for lines of two hyphens, and centred above the first rule. */
    static TextBlock inCompartments(RichText text, Label.Align align, double width, double leastWidth) {
        return set(text, align, width, Math.max(0, leastWidth));
    }

    private static TextBlock set(RichText text, Label.Align align, double width, double compartmentWidth) {
        boolean compartments = compartmentWidth >= 0;
        List<TextLine> loose = new ArrayList<>();
        Map<Integer, Label.Align> ownAligns = new HashMap<>();
        int start = 0;
        for (String paragraph : text.plain().split("\n", -1)) {
            int end = start + paragraph.length();
            RichText words = text.slice(start, end);
            Label.Align own = words.styleAt(0).paragraph().align();
            List<TextLine> set = compartments && paragraph.equals(RULE)
                    ? List.of(new TextLine(start, end, List.of(), Box.sized(0, 0, 0, RULE_HEIGHT), false))
                    : linesOf(words, start, width, Objects.requireNonNullElse(own, align));
            loose.addAll(set);
            if (own != null) {
                set.forEach(line -> ownAligns.put(line.start(), own));
            }
            start = end + 1;
        }
        // Paragraphs that differ in alignment need the whole width to show it.
        boolean mixed =
                ownAligns.values().stream().anyMatch(own -> own != align) && Double.isFinite(width) && !compartments;
        double widest = loose.stream()
                .mapToDouble(line -> line.box().width())
                .reduce(mixed ? Math.floor(width) : compartmentWidth, Math::max);
        List<TextLine> lines = new ArrayList<>();
        List<Double> rules = new ArrayList<>();
        double y = 0;
        for (TextLine line : loose) {
            if (line.pieces().isEmpty() && line.end() > line.start()) {
                rules.add(y + RULE_HEIGHT / 2);
            }
            lines.add(line.movedBy(
                    (widest - line.box().width())
                            * (compartments && rules.isEmpty()
                                    ? 0.5
                                    : ownAligns
                                            .getOrDefault(line.start(), align)
                                            .share()),
                    y));
            y += line.box().height();
        }
        return new TextBlock(List.copyOf(lines), Box.sized(0, 0, widest, y), List.copyOf(rules));
    }

    private static List<TextLine> linesOf(RichText paragraph, int offset, double width, Label.Align align) {
        List<TextLine> plain = PlainParagraph.lines(paragraph, offset, width);
        return plain.isEmpty() ? new Paragraph(paragraph, offset).lines(width, align == Label.Align.LEFT) : plain;
    }

    /** With only the lines painted that lie mostly between two heights. */
    TextBlock showing(double top, double bottom) {
        return new TextBlock(
                lines.stream()
                        .map(line -> line.box().centre().y() >= top
                                        && line.box().centre().y() <= bottom
                                ? line
                                : new TextLine(line.start(), line.end(), List.of(), line.box(), line.rightToLeft()))
                        .toList(),
                box,
                rules);
    }

    public Box box() {
        return box;
    }

    /** The heights at which compartments part. */
    List<Double> rules() {
        return rules;
    }

    public int lineCount() {
        return lines.size();
    }

    /** Line by line, from left to right. */
    public List<Piece> pieces() {
        return pieces;
    }

    /** The pieces with a colour behind them, which is painted before any letters. */
    public List<Piece> highlighted() {
        return highlighted;
    }

    public double largestSize() {
        return largestSize;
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
    public List<Box> boxesBehind(int from, int to) {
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
