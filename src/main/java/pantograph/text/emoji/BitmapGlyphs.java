package pantograph.text.emoji;

import java.nio.ByteBuffer;
import java.util.Comparator;
import java.util.Optional;
import java.util.stream.IntStream;

/** The PNG pictures in a font: in the tables of Noto Color Emoji, or in that of Apple Color Emoji. */
record BitmapGlyphs(FontTables tables) {
    private static final int STRIKE_BYTES = 48;

    /** From the largest size that the font has. */
    Optional<ByteBuffer> png(int glyph) {
        return tables.find("sbix")
                .flatMap(sbix -> ofApple(sbix, glyph))
                .or(() -> tables.find("CBLC")
                        .flatMap(index -> tables.find("CBDT").flatMap(data -> ofGoogle(index, data, glyph))));
    }

    private static Optional<ByteBuffer> ofApple(ByteBuffer sbix, int glyph) {
        return IntStream.range(0, sbix.getInt(4))
                .mapToObj(i -> sbix.getInt(8 + 4 * i))
                .max(Comparator.comparingInt(strike -> sbix.getChar(strike)))
                .flatMap(strike -> inStrike(sbix, strike, glyph, true));
    }

    private static Optional<ByteBuffer> inStrike(ByteBuffer sbix, int strike, int glyph, boolean mayRefer) {
        int start = strike + sbix.getInt(strike + 4 + 4 * glyph);
        int end = strike + sbix.getInt(strike + 8 + 4 * glyph);
        int type = end > start + 8 ? sbix.getInt(start + 4) : 0;
        if (mayRefer && (type == FontTables.code("dupe") || type == FontTables.code("flip"))) {
            return inStrike(sbix, strike, sbix.getChar(start + 8), false);
        }
        return type == FontTables.code("png ") ? Optional.of(sbix.slice(start + 8, end - start - 8)) : Optional.empty();
    }

    private static Optional<ByteBuffer> ofGoogle(ByteBuffer index, ByteBuffer data, int glyph) {
        int strike = IntStream.range(0, index.getInt(4))
                .mapToObj(i -> 8 + STRIKE_BYTES * i)
                .max(Comparator.comparingInt(each -> Byte.toUnsignedInt(index.get(each + 45))))
                .orElse(8);
        int ranges = index.getInt(strike);
        for (int i = 0; i < index.getInt(strike + 8); i++) {
            int range = ranges + 8 * i;
            if (index.getChar(range) <= glyph && glyph <= index.getChar(range + 2)) {
                return inRange(index, ranges + index.getInt(range + 4), glyph - index.getChar(range), data);
            }
        }
        return Optional.empty();
    }

    private static Optional<ByteBuffer> inRange(ByteBuffer index, int header, int nth, ByteBuffer data) {
        int offset =
                switch (index.getChar(header)) {
                    case 1 -> index.getInt(header + 8 + 4 * nth);
                    case 2 -> index.getInt(header + 8) * nth;
                    case 3 -> index.getChar(header + 8 + 2 * nth);
                    default -> -1;
                };
        int metricsBytes =
                switch (index.getChar(header + 2)) {
                    case 17 -> 5;
                    case 18 -> 8;
                    case 19 -> 0;
                    default -> -1;
                };
        int length = index.getInt(header + 4) + offset + metricsBytes;
        return offset < 0 || metricsBytes < 0
                ? Optional.empty()
                : Optional.of(data.slice(length + 4, data.getInt(length)));
    }
}
