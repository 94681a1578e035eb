package pantograph.format.json;

import com.fasterxml.jackson.core.JsonLocation;
import java.io.IOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiFunction;
import pantograph.geometry.Point;
import pantograph.model.UnknownField;
import pantograph.model.style.Gradient;
import pantograph.model.style.Ink;
import pantograph.model.style.Pen;
import pantograph.model.style.Rgba;
import pantograph.model.style.Shadow;
import pantograph.model.style.Style;

/** The {@code style} of a node. */
final class StyleJson {
    private StyleJson() {}

    static void read(JsonInput in, Changes<Style> style, List<UnknownField> unknown) throws IOException {
        in.object("style", unknown, name -> switch (name) {
            case "fill" -> style.set(readInk(in, "fill", unknown), Style::withFill);
            case "stroke" -> style.set(readInk(in, "stroke", unknown), Style::withStroke);
            case "strokeWidth" -> style.set(in.length(), onPen(Pen::withWidth));
            case "dashes" -> style.set(in.list(in::length), onPen(Pen::withDashes));
            case "dashOffset" -> style.set(in.length(), onPen(Pen::withDashOffset));
            case "miterLimit" -> style.set(in.between(1, Pen.LARGEST_MITER_LIMIT), onPen(Pen::withMiterLimit));
            case "cap" -> style.set(in.choice(Pen.Cap.class), onPen(Pen::withCap));
            case "join" -> style.set(in.choice(Pen.Join.class), onPen(Pen::withJoin));
            case "opacity" -> style.set(in.between(0, 1), Style::withOpacity);
            case "shadow" ->
                in.isObject()
                        ? style.set(readShadow(in, unknown), Style::withShadow)
                        : style.set(in.flag(), (old, on) -> old.withShadow(on ? Shadow.SOFT : null));
            case "roughness" -> in.isNumber() && style.set(in.between(0, Style.ROUGHEST), Style::withRoughness);
            case "hatch" -> in.isText() && style.set(in.choice(Style.Hatch.class), Style::withHatch);
            default -> false;
        });
    }

    private static <V> BiFunction<Style, V, Style> onPen(BiFunction<Pen, V, Pen> setter) {
        return (style, value) -> style.withPen(setter.apply(style.pen(), value));
    }

    private static Shadow readShadow(JsonInput in, List<UnknownField> unknown) throws IOException {
        Changes<Shadow> shadow = new Changes<>();
        in.object("shadow", unknown, name -> switch (name) {
            case "x" -> shadow.set(in.number(), (old, x) -> old.withOffset(x, old.y()));
            case "y" -> shadow.set(in.number(), (old, y) -> old.withOffset(old.x(), y));
            case "blur" -> shadow.set(in.length(), Shadow::withBlur);
            case "color" -> shadow.set(in.color(), Shadow::withColor);
            default -> false;
        });
        return shadow.applyTo(Shadow.SOFT);
    }

    private static Ink readInk(JsonInput in, String section, List<UnknownField> unknown) throws IOException {
        if (!in.isObject()) {
            return in.color();
        }
        JsonLocation start = in.place();
        Map<String, Point> points = new HashMap<>();
        List<Gradient.Stop> stops = new ArrayList<>();
        Changes<Gradient.Kind> kind = new Changes<>();
        in.object(section, unknown, name -> switch (name) {
            case "type" -> kind.set(in.choice(Gradient.Kind.class), (usual, given) -> given);
            case "from", "to", "across", "focus" -> points.put(name, in.point()) == null;
            case "stops" -> {
                stops.addAll(in.list(() -> in.pair(() -> in.between(0, 1), in::color, Gradient.Stop::new)));
                yield true;
            }
            default -> false;
        });
        if (stops.size() < 2 || stops.size() > Gradient.MOST_STOPS) {
            throw in.invalid(start, "a gradient needs from 2 to " + Gradient.MOST_STOPS + " \"stops\"");
        }
        Gradient usual = kind.applyTo(Gradient.Kind.LINEAR) == Gradient.Kind.LINEAR
                ? Gradient.linear(0, stops)
                : Gradient.radial(stops);
        return new Gradient(
                usual.kind(),
                points.getOrDefault("from", usual.from()),
                points.getOrDefault("to", usual.to()),
                stops,
                points.get("across"),
                points.get("focus"));
    }

    static void write(JsonOutput out, Style style, Style usual, List<UnknownField> unknown) throws IOException {
        out.section("style", !style.equals(usual), unknown, () -> {
            writeInk(out, "fill", style.fill(), usual.fill(), unknown);
            writeInk(out, "stroke", style.stroke(), usual.stroke(), unknown);
            Pen pen = style.pen();
            out.optional("strokeWidth", pen.width(), usual.pen().width());
            if (!pen.dashes().equals(usual.pen().dashes())) {
                out.field("dashes")
                        .numbers(pen.dashes().stream()
                                .mapToDouble(Double::doubleValue)
                                .toArray());
            }
            out.optional("dashOffset", pen.dashOffset(), usual.pen().dashOffset());
            out.optional("cap", pen.cap(), usual.pen().cap());
            out.optional("join", pen.join(), usual.pen().join());
            out.optional("miterLimit", pen.miterLimit(), usual.pen().miterLimit());
            out.optional("opacity", style.opacity(), usual.opacity());
            out.optional("roughness", style.roughness(), usual.roughness());
            out.optional("hatch", style.hatch(), usual.hatch());
            Shadow shadow = style.shadow();
            if (shadow == null) {
                out.optional("shadow", false, usual.shadow() != null);
            } else if (!shadow.equals(usual.shadow())) {
                out.section("shadow", true, unknown, () -> {
                    out.field("x").number(shadow.x());
                    out.field("y").number(shadow.y());
                    out.field("blur").number(shadow.blur());
                    out.field("color").text(shadow.color().notation());
                });
            }
        });
    }

    private static void writeInk(JsonOutput out, String name, Ink ink, Ink usual, List<UnknownField> unknown)
            throws IOException {
        if (!(ink instanceof Gradient gradient)) {
            out.optional(name, ink.mainColor().notation(), usual instanceof Rgba flat ? flat.notation() : "");
            return;
        }
        out.section(name, true, unknown, () -> {
            out.field("type").text(JsonOutput.wordFor(gradient.kind()));
            out.field("from").point(gradient.from());
            out.field("to").point(gradient.to());
            if (gradient.across() != null) {
                out.field("across").point(gradient.across());
            }
            if (gradient.focus() != null) {
                out.field("focus").point(gradient.focus());
            }
            out.field("stops").list(() -> {
                for (Gradient.Stop stop : gradient.stops()) {
                    out.list(() -> {
                        out.number(stop.offset());
                        out.text(stop.color().notation());
                    });
                }
            });
        });
    }
}
