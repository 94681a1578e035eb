package pantograph.render;

import java.awt.Color;
import java.util.Arrays;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import pantograph.model.PageSetup;
import pantograph.model.style.Rgba;

/** How a drawing's colours are shown. Files and exports always hold the true ones. */
public enum Lighting {
    /** As they are. */
    DAY,
    /** Light and dark change places while hues stay, so that what was drawn for white paper reads on dark. */
    NIGHT;

    private static final int MOST_CACHED = 4096;
    private static final Map<Integer, Integer> AT_NIGHT = new ConcurrentHashMap<>();

    public Color show(Rgba color) {
        return new Color(argb(color), true);
    }

    int argb(Rgba color) {
        if (this == DAY) {
            return color.argb();
        }
        if (AT_NIGHT.size() > MOST_CACHED) {
            AT_NIGHT.clear();
        }
        return (color.argb() & 0xff000000) | AT_NIGHT.computeIfAbsent(color.argb() & 0xffffff, Lighting::darkened);
    }

    /**
     * Inverts the luminance so that contrast ratios nearly stay, which keeps a label as legible on its fill as it was.
     * White becomes #1e1e1e. A bright, strong colour counts as darker than it is, or yellow would turn black.
     */
    private static int darkened(int rgb) {
        int[] channels = {rgb >> 16, (rgb >> 8) & 0xff, rgb & 0xff};
        double chroma = (Arrays.stream(channels).max().orElseThrow()
                        - Arrays.stream(channels).min().orElseThrow())
                / 255.0;
        double luminance = luminance(channels, 0);
        double wanted = 0.0658 * Math.pow(luminance - 0.8 * chroma * Math.max(0, luminance - 0.2) + 0.05, -0.88) - 0.05;
        int shift = -256;
        for (int step = 256; step > 0; step /= 2) {
            shift += luminance(channels, shift + step) <= wanted + 2e-4 ? step : 0;
        }
        return (shifted(channels[0], shift) << 16) | (shifted(channels[1], shift) << 8) | shifted(channels[2], shift);
    }

    private static int shifted(int channel, int shift) {
        return Math.max(0, Math.min(255, channel + shift));
    }

    private static double luminance(int[] channels, int shift) {
        return 0.2126 * linear(shifted(channels[0], shift))
                + 0.7152 * linear(shifted(channels[1], shift))
                + 0.0722 * linear(shifted(channels[2], shift));
    }

    private static double linear(int channel) {
        double value = channel / 255.0;
        return value <= 0.04045 ? value / 12.92 : Math.pow((value + 0.055) / 1.055, 2.4);
    }

    /** A page that is dark already is shown as it is. */
    public Lighting on(PageSetup page) {
        return isDark(page.background()) ? DAY : this;
    }

    /** The page's own colour in this light; else {@code usual}. */
    public Color paperOf(PageSetup page, Color usual) {
        return page.background().isVisible() ? on(page).show(page.background().withAlpha(255)) : usual;
    }

    public static boolean isDark(Rgba color) {
        return color.isVisible()
                && luminance(
                                new int[] {(color.argb() >> 16) & 0xff, (color.argb() >> 8) & 0xff, color.argb() & 0xff
                                },
                                0)
                        < 0.2;
    }
}
