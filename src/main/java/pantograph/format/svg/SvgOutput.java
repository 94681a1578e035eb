package pantograph.format.svg;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import org.jspecify.annotations.Nullable;
import pantograph.format.io.XmlOutput;
import pantograph.geometry.Affine;
import pantograph.geometry.Box;
import pantograph.geometry.Numbers;
import pantograph.geometry.path.Outline;
import pantograph.geometry.path.PathData;
import pantograph.model.Page;
import pantograph.model.style.Rgba;

/** SVG's notation for numbers, matrices, paths and colours. */
final class SvgOutput {
    /** More than renderers compute with, and few enough to hide the noise of arithmetic. */
    private static final MathContext PRECISION = new MathContext(10);

    final XmlOutput xml;
    private final Page page;
    private final @Nullable DarkColors dark;
    private int lastDefinition;

    SvgOutput(XmlOutput xml, Page page, @Nullable DarkColors dark) {
        this.dark = dark;
        this.xml = xml;
        this.page = page;
    }

    static String digits(double value) {
        return BigDecimal.valueOf(value).round(PRECISION).stripTrailingZeros().toPlainString();
    }

    static String list(double... values) {
        return DoubleStream.of(values).mapToObj(SvgOutput::digits).collect(Collectors.joining(" "));
    }

    void number(String name, double value) {
        xml.set(name, digits(value));
    }

    void matrix(String name, Affine m) {
        if (!m.equals(Affine.IDENTITY)) {
            xml.set(name, "matrix(" + list(m.a(), m.b(), m.c(), m.d(), m.e(), m.f()) + ")");
        }
    }

    void box(Box box) {
        number("x", box.minX());
        number("y", box.minY());
        number("width", box.width());
        number("height", box.height());
    }

    void path(Outline outline) {
        xml.empty("path");
        xml.set("d", PathData.format(outline, SvgOutput::digits));
    }

    /** SVG 1.1 has no alpha in colours, so it goes into an attribute of its own. */
    void color(String name, String opacityName, Rgba color) {
        xml.set(name, color.withAlpha(255).notation());
        if (dark != null) {
            dark.note(name, color.withAlpha(255));
        }
        if (color.alpha() < 255) {
            number(opacityName, Numbers.roundTo(color.alpha() / 255.0, 1e-4));
        }
    }

    /** Starts a gradient or filter under an id that no node has, and gives the reference to it. */
    String define(String element) {
        String id;
        do {
            id = element + ++lastDefinition;
        } while (page.contains(id));
        xml.open(element);
        xml.set("id", id);
        return "url(#" + id + ")";
    }

    void style(String css) {
        xml.open("style");
        xml.closeWith(css);
    }

    String defineClip(Outline clip) {
        String reference = define("clipPath");
        path(clip);
        xml.close();
        return reference;
    }
}
