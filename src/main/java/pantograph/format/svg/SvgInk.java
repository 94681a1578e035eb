package pantograph.format.svg;

import java.util.Locale;
import org.jspecify.annotations.Nullable;
import pantograph.geometry.Box;
import pantograph.model.style.Gradient;
import pantograph.model.style.Ink;
import pantograph.model.style.Pen;
import pantograph.model.style.Rgba;

/** A colour or gradient, ready to be named as a fill or a stroke. */
final class SvgInk {
    private final SvgOutput out;
    private final Rgba color;
    private final @Nullable String reference;

    private SvgInk(SvgOutput out, Rgba color, @Nullable String reference) {
        this.out = out;
        this.color = color;
        this.reference = reference;
    }

    /** Writes a gradient's definition, so it must come before the element that uses it. */
    static SvgInk of(SvgOutput out, Ink ink, Box box) {
        if (!(ink instanceof Gradient gradient)) {
            return new SvgInk(out, ink.mainColor(), null);
        }
        if (gradient.isFlatOn(box)) {
            return new SvgInk(out, gradient.lastColor(), null);
        }
        boolean linear = gradient.kind() == Gradient.Kind.LINEAR;
        String reference = out.define(linear ? "linearGradient" : "radialGradient");
        out.xml.set("gradientUnits", "userSpaceOnUse");
        out.matrix("gradientTransform", gradient.unitToLocal(box));
        out.number(linear ? "x1" : "cx", 0);
        out.number(linear ? "y1" : "cy", 0);
        if (linear) {
            out.number("x2", 1);
            out.number("y2", 0);
        } else {
            out.number("r", 1);
            out.number("fx", gradient.unitFocus().x());
            out.number("fy", gradient.unitFocus().y());
        }
        for (Gradient.Stop stop : gradient.stops()) {
            out.xml.empty("stop");
            out.number("offset", stop.offset());
            out.color("stop-color", "stop-opacity", stop.color());
        }
        out.xml.close();
        return new SvgInk(out, gradient.lastColor(), reference);
    }

    private void use(String attribute) {
        if (reference != null) {
            out.xml.set(attribute, reference);
        } else if (color.isVisible()) {
            out.color(attribute, attribute + "-opacity", color);
        }
    }

    /** Fills the element just started. The root has turned SVG's default fill off. */
    void fill() {
        use("fill");
    }

    void stroke(Pen pen) {
        use("stroke");
        out.number("stroke-width", pen.width());
        if (pen.period() > 0) {
            out.xml.set(
                    "stroke-dasharray",
                    SvgOutput.list(pen.dashes().stream()
                            .mapToDouble(dash -> dash * pen.width())
                            .toArray()));
        }
        if (pen.period() > 0 && pen.dashOffset() > 0) {
            out.number("stroke-dashoffset", pen.dashOffset() * pen.width());
        }
        if (pen.miterLimit() != Pen.DEFAULT.miterLimit()) {
            out.number("stroke-miterlimit", pen.miterLimit());
        }
        if (pen.cap() != Pen.Cap.BUTT) {
            out.xml.set("stroke-linecap", pen.cap().name().toLowerCase(Locale.ROOT));
        }
        if (pen.join() != Pen.Join.MITER) {
            out.xml.set("stroke-linejoin", pen.join().name().toLowerCase(Locale.ROOT));
        }
    }
}
