package pantograph.text;

import java.util.List;
import pantograph.geometry.Box;
import pantograph.geometry.Vec;

/** One line of a block, its pieces from left to right. {@code end} is the last place that the caret can take on it. */
record TextLine(int start, int end, List<Piece> pieces, Box box, boolean rightToLeft) {
    TextLine movedBy(double dx, double dy) {
        List<Piece> moved = pieces.stream().map(piece -> piece.movedBy(dx, dy)).toList();
        return new TextLine(start, end, moved, box.moved(new Vec(dx, dy)), rightToLeft);
    }

    TextLine indented(double indent) {
        return indent == 0
                ? this
                : new TextLine(
                        start,
                        end,
                        movedBy(indent, 0).pieces,
                        Box.sized(box.minX(), box.minY(), box.width() + indent, box.height()),
                        rightToLeft);
    }

    /** With its height multiplied, and the letters in the middle. */
    TextLine spaced(double factor) {
        return new TextLine(
                start,
                end,
                movedBy(0, box.height() * (factor - 1) / 2).pieces,
                Box.sized(box.minX(), box.minY(), box.width(), box.height() * factor),
                rightToLeft);
    }

    /** Where two directions meet, the caret stays with the character before it. */
    double caretX(int position) {
        int character = Math.max(start, position - 1);
        for (Piece piece : pieces) {
            if (piece.start() <= character && character < piece.end()) {
                return piece.caretX(position);
            }
        }
        return box.minX();
    }

    int positionAt(double x) {
        int position = start;
        for (Piece piece : pieces) {
            position = piece.positionAt(x);
            if (x < piece.origin().x() + piece.width()) {
                break;
            }
        }
        return Math.min(position, end);
    }
}
