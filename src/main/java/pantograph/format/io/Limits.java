package pantograph.format.io;

import java.util.Locale;

/** What a file may ask for. Each is far above real use, and is checked before the memory is spent. */
public final class Limits {
    private static final int MEGABYTE = 1_000_000;

    /** Of a file in the editor's own format, which is read as a stream. */
    public static final long OWN_FILE_BYTES = 2_000L * MEGABYTE;

    /** Of any other file, and of all that is decompressed from it together. */
    public static final int FILE_BYTES = 100 * MEGABYTE;

    /** Of XML elements, JSON values or graph statements inside each other. */
    public static final int NESTING = 400;

    /** Of XML elements in a file. */
    public static final int ELEMENTS = 400_000;

    /** Of shapes made by an import, counting each use of a symbol, marker or pattern, and long work as several. */
    static final int SHAPES = 300_000;

    /** Of nodes and edges in a graph that has to be laid out. */
    public static final int GRAPH_PARTS = 10_000;

    /** Of a coordinate or length in an imported file; a larger one counts as this. */
    public static final double NUMBER = 1e9;

    private Limits() {}

    public static String megabytes(long bytes) {
        return bytes / MEGABYTE + " MB";
    }

    public static String grouped(long count) {
        return String.format(Locale.ROOT, "%,d", count);
    }
}
