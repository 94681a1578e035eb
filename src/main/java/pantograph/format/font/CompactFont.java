package pantograph.format.font;

import java.awt.geom.PathIterator;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import pantograph.geometry.Box;
import pantograph.geometry.path.Outline;

/** Writes a subset in Adobe's Compact Font Format, which PDF calls Type 1C and OpenType holds in a table. */
public final class CompactFont {
    /** The format has this many strings of its own, and a font's are numbered after them. */
    private static final int STANDARD_STRINGS = 391;

    private static final int FONT_BOX = 5;
    private static final int CHARSET = 15;
    private static final int ENCODING = 16;
    private static final int CHAR_STRINGS = 17;
    private static final int PRIVATE = 18;
    private static final int DEFAULT_WIDTH = 20;

    private static final int LINE = 5;
    private static final int CURVE = 8;
    private static final int END = 14;
    private static final int MOVE = 21;

    private CompactFont() {}

    public static byte[] of(FontSubset subset, String name) {
        int count = subset.glyphs().size();
        FontBytes encoding = new FontBytes()
                .bytes(0, count)
                .bytes(IntStream.rangeClosed(1, count).toArray());
        FontBytes charset = new FontBytes()
                .bytes(0)
                .shorts(IntStream.range(STANDARD_STRINGS, STANDARD_STRINGS + count)
                        .toArray());
        List<byte[]> programs = new ArrayList<>(List.of(program(Outline.EMPTY, 0)));
        for (int i = 0; i < count; i++) {
            programs.add(program(
                    subset.outlines().get(i), FontSubset.widthOf(subset.glyphs().get(i))));
        }
        byte[] drawings = index(programs);
        byte[] own = entry(new FontBytes(), DEFAULT_WIDTH, 0).toArray();
        Box box = subset.bounds();
        IntFunction<FontBytes> headEndingAt = end -> {
            FontBytes top = new FontBytes();
            entry(top, FONT_BOX, (int) box.minX(), (int) box.minY(), (int) box.maxX(), (int) box.maxY());
            entry(top, ENCODING, end);
            entry(top, CHARSET, end + encoding.size());
            entry(top, CHAR_STRINGS, end + encoding.size() + charset.size());
            entry(top, PRIVATE, own.length, end + encoding.size() + charset.size() + drawings.length);
            return head(name, top, count);
        };
        // The head has the same length whatever offsets it holds.
        return headEndingAt
                .apply(headEndingAt.apply(0).size())
                .add(encoding.toArray())
                .add(charset.toArray())
                .add(drawings)
                .add(own)
                .toArray();
    }

    private static FontBytes head(String name, FontBytes top, int count) {
        List<byte[]> glyphNames = IntStream.rangeClosed(1, count)
                .mapToObj(number -> FontSubset.glyphName(number).getBytes(StandardCharsets.US_ASCII))
                .toList();
        return new FontBytes()
                .bytes(1, 0, 4, 4)
                .add(index(List.of(name.getBytes(StandardCharsets.US_ASCII))))
                .add(index(List.of(top.toArray())))
                .add(index(glyphNames))
                .add(index(List.of()));
    }

    private static FontBytes entry(FontBytes dictionary, int key, int... values) {
        IntStream.of(values).forEach(value -> dictionary.bytes(29).ints(value));
        return dictionary.bytes(key);
    }

    private static byte[] index(List<byte[]> items) {
        FontBytes index = new FontBytes().shorts(items.size());
        if (!items.isEmpty()) {
            int offset = 1;
            index.bytes(4).ints(offset);
            for (byte[] item : items) {
                offset += item.length;
                index.ints(offset);
            }
            items.forEach(index::add);
        }
        return index.toArray();
    }

    private static byte[] program(Outline outline, int width) {
        FontBytes program = number(new FontBytes(), width);
        double[] at = new double[6];
        double[] pen = new double[2];
        for (PathIterator step = outline.toAwt().getPathIterator(null); !step.isDone(); step.next()) {
            int kind = step.currentSegment(at);
            // A contour closes by itself, and an outline has no quadratic curves.
            if (kind != PathIterator.SEG_CLOSE) {
                for (int i = 0; i < (kind == PathIterator.SEG_CUBICTO ? 6 : 2); i++) {
                    number(program, (int) (at[i] - pen[i % 2]));
                    pen[i % 2] = at[i];
                }
                program.bytes(kind == PathIterator.SEG_MOVETO ? MOVE : kind == PathIterator.SEG_LINETO ? LINE : CURVE);
            }
        }
        return program.bytes(END).toArray();
    }

    private static FontBytes number(FontBytes program, int value) {
        return Math.abs(value) <= 107
                ? program.bytes(value + 139)
                : program.bytes(28).shorts(value);
    }
}
