package pantograph.format.drawio;

import java.util.Locale;
import java.util.stream.Collectors;
import pantograph.geometry.Numbers;
import pantograph.model.label.Label;
import pantograph.model.label.TextStyle;
import pantograph.model.link.Side;
import pantograph.model.style.Gradient;
import pantograph.model.style.Ink;
import pantograph.model.style.Rgba;
import pantograph.model.style.Style;

/** Builds the {@code style} of a cell. */
final class StyleText {
    private final StringBuilder text = new StringBuilder("html=1;");

    StyleText add(String entries) {
        text.append(entries);
        return this;
    }

    /** The value loses what would end it early. */
    StyleText set(String key, String value) {
        return add(key + "=" + value.replaceAll("[;\"<>\\p{Cc}]", "") + ";");
    }

    StyleText set(String key, double value) {
        return set(key, Numbers.display(value, 4));
    }

    StyleText flag(String key, boolean on) {
        return on ? set(key, 1) : this;
    }

    static String hex(Rgba color) {
        return color.isVisible() ? color.withAlpha(255).notation() : "none";
    }

    private StyleText color(String part, Rgba color) {
        set(part + "Color", hex(color));
        return color.isVisible() && color.alpha() < 255 ? set(part + "Opacity", Math.rint(color.alpha() / 2.55)) : this;
    }

    StyleText stroke(Style style, double scale, double opacity) {
        color("stroke", style.hasStroke() ? style.stroke().mainColor() : Rgba.NONE)
                .set("strokeWidth", style.pen().width() * scale)
                .flag("shadow", style.shadow() != null);
        if (!style.isClean()) {
            flag("sketch", true)
                    .set("jiggle", 2 * style.roughness())
                    .set(
                            "fillStyle",
                            switch (style.hatch()) {
                                case NONE -> "solid";
                                case LINES -> "hachure";
                                case CROSS -> "cross-hatch";
                            });
        }
        if (style.pen().period() > 0) {
            flag("dashed", true)
                    .set(
                            "dashPattern",
                            style.pen().dashes().stream()
                                    .map(dash -> Numbers.display(dash, 2))
                                    .collect(Collectors.joining(" ")));
        }
        return opacity < 1
                ? set("opacity", Math.rint(100 * opacity)).set("textOpacity", Math.rint(100 * opacity))
                : this;
    }

    StyleText fill(Ink ink) {
        color("fill", ink.mainColor());
        if (ink instanceof Gradient gradient) {
            Side side = Side.facing(gradient.to().minus(gradient.from()));
            set("gradientColor", hex(gradient.lastColor()))
                    .set(
                            "gradientDirection",
                            gradient.kind() == Gradient.Kind.RADIAL
                                    ? "radial"
                                    : switch (side) {
                                        case RIGHT -> "east";
                                        case BOTTOM -> "south";
                                        case LEFT -> "west";
                                        case TOP -> "north";
                                    });
        }
        return this;
    }

    /** What the first character has; {@link LabelHtml} marks up the rest. */
    StyleText font(Label label, double scale) {
        TextStyle base = label.text().styleAt(0);
        return set("fontFamily", LabelHtml.family(base))
                .set("fontSize", base.size() * scale)
                .set("fontColor", hex(base.color()))
                .set("align", label.align().name().toLowerCase(Locale.ROOT));
    }

    @Override
    public String toString() {
        return text.toString();
    }
}
