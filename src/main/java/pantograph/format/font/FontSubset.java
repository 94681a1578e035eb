package pantograph.format.font;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import pantograph.geometry.Affine;
import pantograph.geometry.Box;
import pantograph.geometry.Point;
import pantograph.geometry.path.Outline;
import pantograph.text.Glyph;

/** Up to 255 glyphs of one face, numbered from 1 in the order in which they were added. */
public final class FontSubset {
    /** To the em. */
    public static final int UNITS = 1000;

    private static final int MOST_GLYPHS = 255;
    private static final int LONGEST_NAME = 56;

    private final String face;
    private final List<Glyph> glyphs = new ArrayList<>();
    private final List<Outline> outlines = new ArrayList<>();

    public FontSubset(String face) {
        this.face = face;
    }

    public int room() {
        return MOST_GLYPHS - glyphs.size();
    }

    /** Gives its number. */
    public int add(Glyph glyph) {
        glyphs.add(glyph);
        outlines.add(glyph.outline().get().mapped(Affine.scale(UNITS, -UNITS)).withPoints(point -> point.roundedTo(1)));
        return glyphs.size();
    }

    public List<Glyph> glyphs() {
        return Collections.unmodifiableList(glyphs);
    }

    /** In font units, with y upwards. */
    List<Outline> outlines() {
        return outlines;
    }

    public static int widthOf(Glyph glyph) {
        return (int) Math.max(0, Math.round(glyph.advance() * UNITS));
    }

    /** What holds any of its glyphs, in font units. */
    public Box bounds() {
        return outlines.stream().map(Outline::bounds).reduce(Box.around(Point.ORIGIN, 1), Box::union);
    }

    /** Six capitals that differ between subsets, a plus and the face: the form that PDF asks of a subset's name. */
    public String name() {
        long hash = Integer.toUnsignedLong(glyphs.stream()
                .map(glyph -> glyph.code() + glyph.characters())
                .toList()
                .hashCode());
        StringBuilder tag = new StringBuilder();
        for (int i = 0; i < 6; i++) {
            tag.append((char) ('A' + hash % 26));
            hash /= 26;
        }
        String plain = face.replaceAll("[^A-Za-z0-9-]", "");
        return tag + "+" + (plain.isEmpty() ? "Font" : plain.substring(0, Math.min(plain.length(), LONGEST_NAME)));
    }

    public static String glyphName(int number) {
        return "g" + number;
    }
}
