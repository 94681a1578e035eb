package pantograph.model.style;

import java.util.HexFormat;
import java.util.Optional;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** An sRGB colour with straight alpha, packed as {@code 0xAARRGGBB}. */
public record Rgba(int argb) implements Ink {
    public static final Rgba NONE = new Rgba(0);
    public static final Rgba WHITE = opaque(0xffffff);
    public static final Rgba INK = opaque(0x222222);

    private static final Pattern HEX = Pattern.compile("#(\\p{XDigit}{3}|\\p{XDigit}{6}|\\p{XDigit}{8})");

    public static Rgba opaque(int rgb) {
        return new Rgba(0xff000000 | rgb);
    }

    /** Reads {@code #rgb}, {@code #rrggbb}, {@code #rrggbbaa} or {@code none}, in either letter case. */
    public static Optional<Rgba> parse(String text) {
        String trimmed = text.strip();
        if (trimmed.equalsIgnoreCase("none")) {
            return Optional.of(NONE);
        }
        if (!HEX.matcher(trimmed).matches()) {
            return Optional.empty();
        }
        String digits =
                trimmed.length() == 4 ? trimmed.substring(1).replaceAll("\\p{XDigit}", "$0$0") : trimmed.substring(1);
        int value = Integer.parseUnsignedInt(digits, 16);
        return Optional.of(digits.length() == 6 ? opaque(value) : new Rgba(Integer.rotateRight(value, 8)));
    }

    /** Written out, like those of {@link Pen} and {@link Style}: reading a file compares one for every shape. */
    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Rgba color && argb == color.argb;
    }

    @Override
    public int hashCode() {
        return argb;
    }

    public int alpha() {
        return argb >>> 24;
    }

    /** Halfway between the two. */
    public Rgba mixedWith(Rgba other) {
        return new Rgba((argb & other.argb) + (((argb ^ other.argb) >>> 1) & 0x7f7f7f7f));
    }

    /** A share of the way to another, in each channel. */
    public Rgba towards(Rgba other, double share) {
        int mixed = 0;
        for (int shift = 0; shift < Integer.SIZE; shift += Byte.SIZE) {
            mixed |= (int) Math.round((argb >>> shift & 0xff) * (1 - share) + (other.argb >>> shift & 0xff) * share)
                    << shift;
        }
        return new Rgba(mixed);
    }

    public Rgba withAlpha(int alpha) {
        return new Rgba((alpha << 24) | (argb & 0xffffff));
    }

    @Override
    public boolean isVisible() {
        return alpha() > 0;
    }

    @Override
    public Rgba mainColor() {
        return this;
    }

    /** The shortest form that {@link #parse} reads back, other than {@code #rgb}. */
    public String notation() {
        if (argb == 0) {
            return "none";
        }
        String digits = HexFormat.of().toHexDigits(Integer.rotateLeft(argb, 8));
        return "#" + (alpha() == 255 ? digits.substring(0, 6) : digits);
    }
}
