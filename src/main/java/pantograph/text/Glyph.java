package pantograph.text;

import java.util.function.Supplier;
import pantograph.geometry.Point;
import pantograph.geometry.path.Outline;

/**
 * One glyph of a piece, for formats that bring their own fonts.
 *
 * @param face names the font that {@code code} counts in
 * @param characters what it stands for; empty if an earlier glyph already does
 * @param origin in the block's space
 * @param outline about its origin, at size 1, as {@code advance} is
 */
public record Glyph(
        String face, int code, String characters, Point origin, double advance, Supplier<Outline> outline) {}
