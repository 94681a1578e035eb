package pantograph.text;

import static java.util.Objects.requireNonNull;

import java.awt.Font;
import java.awt.Shape;
import java.awt.font.GlyphVector;
import java.awt.font.TextHitInfo;
import java.awt.font.TextLayout;
import java.awt.geom.Path2D;
import java.awt.geom.Point2D;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import pantograph.geometry.Affine;
import pantograph.geometry.Box;
import pantograph.geometry.Point;
import pantograph.geometry.Vec;
import pantograph.geometry.path.Outline;
import pantograph.model.Picture;
import pantograph.model.label.TextStyle;
import pantograph.text.emoji.Emoji;

/** Characters of one line that share a style, a font and a direction; or one colour emoji. */
public final class Piece {
    /** Of the {@link #bar}, as a share of the line's height. */
    public static final double BAR_HEIGHT = 0.5;

    private final int start;
    private final String characters;
    private final Font font;
    private final TextStyle style;

    private final @Nullable Emoji emoji;
    private final double unit;
    private final Point origin;
    private final double width;
    private volatile @Nullable Shape glyphs;

    /** Plain text gets it only when its letters are needed. */
    private volatile @Nullable TextLayout layout;

    /** The layout is made at a large size, for precision; {@code unit} scales it back. */
    Piece(
            int start,
            String characters,
            Font font,
            TextStyle style,
            @Nullable TextLayout layout,
            @Nullable Emoji emoji,
            double unit,
            Point origin,
            double width) {
        this.emoji = emoji;
        this.characters = characters;
        this.font = font;
        this.start = start;
        this.style = style;
        this.layout = layout;
        this.unit = unit;
        this.origin = origin;
        this.width = width;
    }

    private TextLayout layout() {
        TextLayout known = layout;
        if (known == null) {
            known = new TextLayout(characters, font, Paragraph.UNHINTED);
            layout = known;
        }
        return known;
    }

    public TextStyle style() {
        return style;
    }

    /** In reading order. */
    public String characters() {
        return characters;
    }

    /** Of the font really used, which is not the style's where that is missing or lacks these characters. */
    public String fontFamily() {
        return font.getFamily(Locale.ROOT);
    }

    public boolean readsRightToLeft() {
        TextLayout known = layout;
        return known != null && !known.isLeftToRight();
    }

    /** The left end of the baseline. */
    public Point origin() {
        return origin;
    }

    /** What is painted in place of letters, if this is a colour emoji. */
    public Optional<Picture> picture() {
        return Optional.ofNullable(emoji).map(Emoji::picture);
    }

    /** Where the {@link #picture} goes, in the block's space. */
    public Box pictureBox() {
        return emoji == null
                ? Box.EMPTY
                : Affine.scale(style.size())
                        .thenTranslate(origin.x(), origin.y())
                        .map(emoji.box());
    }

    /** The letters as curves, in the block's space. An emoji has none. */
    public Shape glyphs() {
        Shape shape = glyphs;
        if (shape == null) {
            shape = emoji != null
                    ? new Path2D.Double()
                    : layout().getOutline(Affine.scale(unit)
                            .thenTranslate(origin.x(), origin.y())
                            .toAwt());
            glyphs = shape;
        }
        return shape;
    }

    /** From left to right. An emoji is one blank glyph. */
    public List<Glyph> eachGlyph() {
        if (emoji != null) {
            return List.of(new Glyph("Emoji", 0, characters, origin, emoji.advance(), () -> Outline.EMPTY));
        }
        GlyphVector set = font.layoutGlyphVector(
                Paragraph.UNHINTED,
                characters.toCharArray(),
                0,
                characters.length(),
                readsRightToLeft() ? Font.LAYOUT_RIGHT_TO_LEFT : Font.LAYOUT_LEFT_TO_RIGHT);
        List<Integer> shown = IntStream.range(0, set.getNumGlyphs())
                .filter(i -> (set.getGlyphCode(i) & 0xfffe) != 0xfffe)
                .boxed()
                .toList();
        TreeSet<Integer> starts =
                shown.stream().map(set::getGlyphCharIndex).collect(Collectors.toCollection(TreeSet::new));
        starts.add(characters.length());
        String face = faceName();
        Set<Integer> told = new HashSet<>();
        List<Glyph> all = new ArrayList<>();
        for (int i : shown) {
            int first = set.getGlyphCharIndex(i);
            Point2D place = set.getGlyphPosition(i);
            all.add(new Glyph(
                    face,
                    set.getGlyphCode(i),
                    told.add(first) ? characters.substring(first, requireNonNull(starts.higher(first))) : "",
                    origin.plus(place.getX() * unit, place.getY() * unit),
                    set.getGlyphMetrics(i).getAdvance() / font.getSize2D(),
                    () -> Outline.of(set.getGlyphOutline(i))
                            .mapped(Affine.translate(-place.getX(), -place.getY())
                                    .thenScale(1 / font.getSize2D()))));
        }
        return all;
    }

    /** Java thickens or slants a font that lacks the face, which must then count as another. */
    private String faceName() {
        String name = font.getPSName();
        String lower = name.toLowerCase(Locale.ROOT);
        return name
                + (font.isBold() && !lower.contains("bold") ? "-Bold" : "")
                + (font.isItalic() && !lower.matches(".*(italic|oblique).*") ? "-Italic" : "");
    }

    /** Where most of the ink is: what stands for the letters when they are too small to read. */
    public Box bar() {
        return Box.sized(origin.x(), origin.y() - 0.62 * style.size(), width(), BAR_HEIGHT * 1.25 * style.size());
    }

    /** What a highlight covers. */
    public Box backing() {
        return Box.sized(
                origin.x(),
                origin.y() - Paragraph.BASELINE * style.size(),
                width(),
                Paragraph.LINE_HEIGHT * style.size());
    }

    public Box underline() {
        return Box.sized(origin.x(), origin.y() + 0.12 * style.size(), width(), 0.07 * style.size());
    }

    public Box strike() {
        return underline().moved(new Vec(0, -0.43 * style.size()));
    }

    Piece movedBy(double dx, double dy) {
        return new Piece(start, characters, font, style, layout, emoji, unit, origin.plus(dx, dy), width);
    }

    int start() {
        return start;
    }

    int end() {
        return start + characters.length();
    }

    public double width() {
        return width;
    }

    double caretX(int position) {
        if (position == start || position == end()) {
            return (position == start) != readsRightToLeft() ? origin.x() : origin.x() + width();
        }
        return origin.x() + layout().getCaretInfo(TextHitInfo.leading(position - start))[0] * unit;
    }

    int positionAt(double x) {
        if (emoji != null) {
            return (x < origin.x() + width / 2) != readsRightToLeft() ? start : end();
        }
        return start
                + layout().hitTestChar((float) ((x - origin.x()) / unit), 0).getInsertionIndex();
    }
}
