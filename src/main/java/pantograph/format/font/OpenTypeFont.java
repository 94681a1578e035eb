package pantograph.format.font;

import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.IntStream;
import pantograph.geometry.Box;
import pantograph.geometry.path.Outline;

/** Wraps a subset in the tables that browsers demand of a web font. Each glyph must stand for one character of its own. */
public final class OpenTypeFont {
    private static final int VERSION_1 = 0x10000;
    private static final int MAGIC = 0x5f0f3cf5;
    private static final int WHOLE_SUM = 0xb1b0afba;
    private static final int ASCENT = 990;
    private static final int DESCENT = 260;
    private static final int WINDOWS = 3;

    private OpenTypeFont() {}

    public static byte[] of(FontSubset subset) {
        String name = subset.name().replace('+', '-');
        Box box = subset.bounds();
        int count = subset.glyphs().size() + 1;
        int widest =
                subset.glyphs().stream().mapToInt(FontSubset::widthOf).max().orElse(0);
        FontBytes metrics = new FontBytes().shorts(0, 0);
        for (int i = 1; i < count; i++) {
            Outline outline = subset.outlines().get(i - 1);
            metrics.shorts(
                    FontSubset.widthOf(subset.glyphs().get(i - 1)),
                    outline.isEmpty() ? 0 : (int) outline.bounds().minX());
        }
        SortedMap<String, FontBytes> tables = new TreeMap<>();
        tables.put("CFF ", new FontBytes().add(CompactFont.of(subset, name)));
        tables.put("OS/2", windowsMetrics());
        tables.put("cmap", characterMap(subset));
        tables.put(
                "head",
                new FontBytes()
                        .ints(VERSION_1, VERSION_1, 0, MAGIC)
                        .shorts(1, FontSubset.UNITS)
                        .ints(0, 0, 0, 0)
                        .shorts((int) box.minX(), (int) box.minY(), (int) box.maxX(), (int) box.maxY())
                        .shorts(0, 8, 2, 0, 0));
        tables.put(
                "hhea",
                new FontBytes()
                        .ints(VERSION_1)
                        .shorts(ASCENT, -DESCENT, 0, widest, (int) box.minX(), 0, (int) box.maxX())
                        .shorts(1, 0, 0, 0, 0, 0, 0, 0, count));
        tables.put("hmtx", metrics);
        tables.put("maxp", new FontBytes().ints(0x5000).shorts(count));
        tables.put("name", names(name));
        tables.put(
                "post", new FontBytes().ints(3 * VERSION_1, 0).shorts(-120, 70).add(new byte[20]));
        return file(tables);
    }

    private static FontBytes windowsMetrics() {
        return new FontBytes()
                .shorts(3, 500, 400, 5, 0)
                .shorts(650, 600, 0, 75, 650, 600, 0, 350, 70, 310, 0)
                .add(new byte[10 + 16])
                .ascii("NONE")
                .shorts(0x40, 0x20, 0xffff, ASCENT, -DESCENT, 0, ASCENT, DESCENT)
                .ints(1, 0)
                .shorts(540, 730, 0, 0x20, 1);
    }

    /** Format 12, with a group for each character. */
    private static FontBytes characterMap(FontSubset subset) {
        SortedMap<Integer, Integer> numbers = new TreeMap<>();
        subset.glyphs().forEach(glyph -> numbers.put(glyph.characters().codePointAt(0), numbers.size() + 1));
        FontBytes map = new FontBytes()
                .shorts(0, 1, WINDOWS, 10)
                .ints(12)
                .shorts(12, 0)
                .ints(16 + 12 * numbers.size(), 0, numbers.size());
        numbers.forEach((character, number) -> map.ints(character, character, number));
        return map;
    }

    /** The family, style, unique, full and PostScript names. */
    private static FontBytes names(String name) {
        List<Integer> ids = List.of(1, 2, 3, 4, 6);
        String style = "Regular";
        FontBytes table = new FontBytes().shorts(0, ids.size(), 6 + 12 * ids.size());
        for (int id : ids) {
            table.shorts(WINDOWS, 1, 0x409, id, 2 * (id == 2 ? style : name).length(), id == 2 ? 2 * name.length() : 0);
        }
        return table.add((name + style).getBytes(StandardCharsets.UTF_16BE));
    }

    private static byte[] file(SortedMap<String, FontBytes> tables) {
        int power = Integer.highestOneBit(tables.size());
        FontBytes file = new FontBytes()
                .ascii("OTTO")
                .shorts(tables.size(), 16 * power, Integer.numberOfTrailingZeros(power), 16 * (tables.size() - power));
        FontBytes data = new FontBytes();
        int head = 0;
        for (Map.Entry<String, FontBytes> table : tables.entrySet()) {
            int offset = 12 + 16 * tables.size() + data.size();
            int length = table.getValue().size();
            byte[] padded = Arrays.copyOf(table.getValue().toArray(), (length + 3) & ~3);
            file.ascii(table.getKey()).ints(sum(padded), offset, length);
            data.add(padded);
            head = table.getKey().equals("head") ? offset : head;
        }
        byte[] whole = file.add(data.toArray()).toArray();
        return ByteBuffer.wrap(whole).putInt(head + 8, WHOLE_SUM - sum(whole)).array();
    }

    private static int sum(byte[] bytes) {
        ByteBuffer words = ByteBuffer.wrap(bytes);
        return IntStream.range(0, bytes.length / 4)
                .map(i -> words.getInt(4 * i))
                .sum();
    }
}
