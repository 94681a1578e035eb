package pantograph.ui.color;

import com.formdev.flatlaf.util.UIScale;
import java.awt.Color;
import java.awt.GradientPaint;
import java.awt.LinearGradientPaint;
import java.awt.Paint;
import java.util.List;
import java.util.Optional;
import java.util.function.BiConsumer;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import javax.swing.JButton;
import javax.swing.JComponent;
import javax.swing.JPanel;
import pantograph.geometry.Box;
import pantograph.geometry.Numbers;
import pantograph.geometry.Point;
import pantograph.model.style.Rgba;
import pantograph.ui.look.EntryField;
import pantograph.ui.look.NumberField;
import pantograph.ui.look.Popover;
import pantograph.ui.look.Widgets;
import pantograph.ui.system.Preferences;

/** The palette, recent colours, a mixer, and fields for hex and opacity. Each change is applied at once. */
final class ColorPicker {
    private static final String RECENT = "colors.recent";

    /** Greys, then nine hues in rows from pale, for fills, to deep, for strokes and text. */
    private static final int[] PALETTE = {
        0xffffff, 0xfde5e3, 0xfeebd8, 0xfef6d0, 0xe4f5dc, 0xd9f4ee, 0xe3edfc, 0xe9e5fb, 0xfbe3f1, 0xf1e9df,
        0xe4e7ec, 0xf8b4af, 0xfcc794, 0xfae388, 0xb2e0a0, 0x99dfd1, 0xb0cbf7, 0xc4b9f4, 0xf4b0d6, 0xd8c3a8,
        0x9aa1ad, 0xe5484d, 0xf08a24, 0xf2c318, 0x55b043, 0x22ab96, 0x3f7fee, 0x8067e4, 0xdf4f9f, 0xa57f52,
        0x5b6270, 0xb3282f, 0xbb600d, 0xb08a06, 0x358028, 0x127c6c, 0x2257bd, 0x5940b5, 0xaa2c73, 0x795831,
        0x222222, 0x74191e, 0x7a3e08, 0x6f5704, 0x21521a, 0x0b5046, 0x33507e, 0x392977, 0x6e1c4b, 0x4c371f
    };

    private final Preferences preferences;
    private final BiConsumer<Rgba, Boolean> apply;
    private final JPanel panel = Widgets.panel("insets 8 4 10 4, wrap, gap 0", "[fill]", "");
    private final Popover popover = new Popover(panel).onClose(this::rememberColor);
    private final EntryField hex = new EntryField("color.hex", "Hex colour", this::typeHex, popover::close);
    private final NumberField opacity =
            new NumberField("color.alpha", "Opacity of the colour", this::typeOpacity, popover::close);
    private final Rgba initial;
    private Rgba color;

    /** Kept beside the colour, which for greys forgets its hue. */
    private float[] mix = new float[3];

    /** {@code apply} also learns whether a change continues a drag. */
    ColorPicker(Rgba initial, Preferences preferences, BiConsumer<Rgba, Boolean> apply) {
        this.initial = initial;
        this.color = initial;
        this.preferences = preferences;
        this.apply = apply;
    }

    void show(JComponent owner, List<Rgba> used) {

        panel.add(
                swatches("color.", IntStream.of(PALETTE).mapToObj(Rgba::opaque).toList()));
        if (!used.isEmpty()) {
            panel.add(Widgets.quietLabel("In this drawing"), "gap 6 0 6 2");
            panel.add(swatches("used.", used));
        }
        List<Rgba> recent = preferences.recent(RECENT).stream()
                .flatMap(text -> Rgba.parse(text).stream())
                .toList();
        if (!recent.isEmpty()) {
            panel.add(Widgets.quietLabel("Recent"), "gap 6 0 6 2");
            panel.add(swatches("recent.", recent));
        }
        addMixer();
        panel.add(swatch("color.", Rgba.NONE), "split 3, w 24!, h 24!, gap 4 4 8 0");
        panel.add(hex, "growx, wmin 0, gaptop 8");
        panel.add(opacity, "w 60!, gap 6 6 8 0");
        follow(color);
        popover.open(owner, -panel.getPreferredSize().width - UIScale.scale(8), -UIScale.scale(60), hex);
    }

    private void rememberColor() {
        if (!color.equals(initial) && color.isVisible()) {
            preferences.addRecent(RECENT, color.notation());
        }
    }

    private JPanel swatches(String prefix, List<Rgba> colors) {
        JPanel grid = Widgets.panel("insets 0 4 0 4, wrap 10, gap 0", "", "");
        grid.setOpaque(false);
        colors.forEach(option -> grid.add(swatch(prefix, option), "w 24!, h 24!"));
        return grid;
    }

    private JButton swatch(String prefix, Rgba option) {
        JButton button = new JButton(Swatch.icon(20, 20, () -> Optional.of(option)));
        Widgets.flat(Widgets.named(
                button, prefix + option.notation(), option.isVisible() ? option.notation() : "No colour"));
        button.addActionListener(event -> {
            choose(option);
            popover.close();
        });
        return button;
    }

    private void addMixer() {
        panel.add(
                new ColorPad(
                        "color.shade",
                        "Saturation and brightness",
                        box -> List.of(
                                across(box, Color.WHITE, Color.getHSBColor(mix[0], 1, 1)),
                                new GradientPaint(
                                        0, (float) box.minY(), new Color(0, true), 0, (float) box.maxY(), Color.BLACK)),
                        () -> new Point(mix[1], 1 - mix[2]),
                        (at, continuing) -> remix(mix[0], at.x(), 1 - at.y(), continuing)),
                "h 104!, gaptop 4");
        panel.add(
                new ColorPad(
                        "color.hue",
                        "Hue",
                        box -> List.of(across(
                                box,
                                IntStream.rangeClosed(0, 6)
                                        .mapToObj(i -> Color.getHSBColor(i / 6f, 1, 1))
                                        .toArray(Color[]::new))),
                        () -> new Point(mix[0], 0.5),
                        (at, continuing) -> remix(at.x(), mix[1], mix[2], continuing)),
                "h 16!");
        panel.add(
                new ColorPad(
                        "color.opacity",
                        "Opacity",
                        box -> List.of(
                                Swatch.checkers(),
                                across(box, new Color(color.withAlpha(0).argb(), true), new Color(color.argb()))),
                        () -> new Point(color.alpha() / 255.0, 0.5),
                        (at, continuing) -> change(color.withAlpha((int) Math.round(255 * at.x())), continuing)),
                "h 16!, gaptop 3");
    }

    private static Paint across(Box box, Color... colors) {
        float[] offsets = new float[colors.length];
        for (int i = 0; i < offsets.length; i++) {
            offsets[i] = i / (offsets.length - 1f);
        }
        return new LinearGradientPaint((float) box.minX(), 0, (float) box.maxX(), 0, offsets, colors);
    }

    private void remix(double hue, double saturation, double brightness, boolean continuing) {
        mix = new float[] {(float) hue, (float) saturation, (float) brightness};
        change(
                new Rgba(Color.HSBtoRGB(mix[0], mix[1], mix[2])).withAlpha(color.isVisible() ? color.alpha() : 255),
                continuing);
    }

    private boolean typeHex(String text) {
        Optional<Rgba> typed = Rgba.parse(text).or(() -> Rgba.parse("#" + text.strip()));
        typed.ifPresent(this::choose);
        return typed.isPresent();
    }

    private void typeOpacity(double percent) {
        change(color.withAlpha((int) Math.round(Numbers.clamp(percent, 0, 100) * 2.55)), false);
    }

    private void choose(Rgba chosen) {
        follow(chosen);
        change(chosen, false);
    }

    private void follow(Rgba given) {
        Color rgb = new Color(given.argb());
        mix = Color.RGBtoHSB(rgb.getRed(), rgb.getGreen(), rgb.getBlue(), null);
        display(given);
    }

    private void change(Rgba changed, boolean continuing) {
        color = changed;
        display(changed);
        apply.accept(changed, continuing);
    }

    private void display(Rgba given) {
        hex.display(given.notation());
        opacity.display(DoubleStream.of(Math.rint(given.alpha() / 2.55)), "%");
        panel.repaint();
    }
}
