package pantograph.composite.table;

/** A block of places in a table. {@code right} and {@code bottom} are the first column and row beyond it. */
public record Range(int left, int top, int right, int bottom) {
    public int columns() {
        return right - left;
    }

    public int rows() {
        return bottom - top;
    }

    Range union(Range other) {
        return new Range(
                Math.min(left, other.left),
                Math.min(top, other.top),
                Math.max(right, other.right),
                Math.max(bottom, other.bottom));
    }

    boolean meets(Range other) {
        return left < other.right && other.left < right && top < other.bottom && other.top < bottom;
    }

    /** The first column or row. */
    public int start(boolean ofColumns) {
        return ofColumns ? left : top;
    }

    public int end(boolean ofColumns) {
        return ofColumns ? right : bottom;
    }
}
