package pantograph.format.drawio;

import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import pantograph.format.markup.Colors;
import pantograph.format.markup.Css;
import pantograph.geometry.Numbers;
import pantograph.model.style.Gradient;
import pantograph.model.style.Ink;
import pantograph.model.style.Pen;
import pantograph.model.style.Rgba;
import pantograph.model.style.Shadow;
import pantograph.model.style.Style;

/** A cell's {@code style}: keys and values, with those of draw.io's named styles filled in. */
final class CellStyle {
    private static final String BARE_TEXT =
            "fillColor=none;gradientColor=none;strokeColor=none;align=left;verticalAlign=top";
    private static final Map<String, String> NAMED = Map.ofEntries(
            Map.entry("text", BARE_TEXT),
            Map.entry("edgeLabel", BARE_TEXT + ";fontSize=11;labelBackgroundColor=default"),
            Map.entry("label", "fontStyle=1;align=left;verticalAlign=middle;spacingLeft=52;rounded=1"),
            Map.entry(
                    "icon", "align=center;imageAlign=center;verticalLabelPosition=bottom;verticalAlign=top;rounded=1"),
            Map.entry("swimlane", "shape=swimlane;fontStyle=1;startSize=23"),
            Map.entry("group", "group=1;verticalAlign=top;fillColor=none;strokeColor=none;gradientColor=none"),
            Map.entry("ellipse", "shape=ellipse;perimeter=ellipsePerimeter"),
            Map.entry("rhombus", "shape=rhombus;perimeter=rhombusPerimeter"),
            Map.entry("triangle", "shape=triangle;perimeter=trianglePerimeter"),
            Map.entry("line", "shape=line;strokeWidth=4;verticalAlign=top;spacingTop=8"),
            Map.entry("image", "shape=image;verticalAlign=top;verticalLabelPosition=bottom"),
            Map.entry("fancy", "shadow=1;glass=1"),
            Map.entry("roundImage", "image;perimeter=ellipsePerimeter"),
            Map.entry("rhombusImage", "image;perimeter=rhombusPerimeter"),
            Map.entry("arrow", "shape=arrow;edgeStyle=none"));

    /** Fill, gradient and stroke of the named styles that are colours. Without "plain-" they gleam and have a shadow. */
    private static final Map<String, String> COLORS = Map.of(
            "gray",
            "f5f5f5 b3b3b3 666666",
            "blue",
            "dae8fc 7ea6e0 6c8ebf",
            "green",
            "d5e8d4 97d077 82b366",
            "turquoise",
            "d5e8d4 67ab9f 6a9153",
            "yellow",
            "fff2cc ffd966 d6b656",
            "orange",
            "ffcd28 ffa500 d79b00",
            "red",
            "f8cecc ea6b66 b85450",
            "pink",
            "e6d0de b5739d 996185",
            "purple",
            "e1d5e7 8c6c9c 9673a6");

    /** Keys that concern editing alone, or that steer a layout whose result the file holds. */
    private static final Pattern FOR_EDITING = Pattern.compile(
            "\\w*[ai]ble|(resize|allow|snap|autosize|movable|editable|stack|margin|libavoid)\\w*|recursiveResize|tree(Folding|Moving)|expand"
                    + "|container(Type)?|childLayout|horizontalStack|aspect|points|pointerEvents|outlineConnect|dropTarget|part|metaEdit"
                    + "|newEdgeStyle|portConstraint(Rotation)?|fixed(Rows|Width)|backgroundOutline|convertToSvg|linkTarget|anchorPointDirection");

    /** Keys that are asked for wherever they show. draw.io leaves them on cells where they do not. */
    private static final Pattern READ_WHERE_SHOWN = Pattern.compile(
            "shape|html|group|direction|flip[HV]|size|fixedSize|rounded|(absoluteA|a)rcSize|rectStyle|boundedLbl|horizontal"
                    + "|(fill|stroke)(Color|Opacity)|strokeWidth|fillStyle|gradientDirection|dashed|dashPattern|fixDash|sketch|jiggle"
                    + "|edgeStyle|elbow|(exit|entry)([XY]|D[xy]|Perimeter)|(start|end)(Arrow|Fill|Size)|perimeter|(row|col)span|(row|column)Lines"
                    + "|top|left|bottom|right|image(Aspect|Align|VerticalAlign|Width|Height)?|spacing(Top|Left|Bottom|Right)?"
                    + "|labelPosition|verticalLabelPosition|verticalAlign|white[sS]pace|overflow");

    /** Keys for fine points that the editor settles by itself: its hand-drawn strokes, its jumps, and where a route turns. */
    private static final Pattern FINE_POINTS = Pattern.compile(
            "curveFitting|hachureGap|fillWeight|sketchStyle|jumpSize|(j|sourceJ|targetJ)ettySize|orthogonal(Loop)?|routingCenter[XY]|fontSource");

    /** For "key=value". Most keys are off unless they are set, but the lines of a lane are on. */
    private static final Pattern USUAL =
            Pattern.compile("[^=]*=(none|default)?|(?!swimlane)[^=]*=0|swimlane(Line|Head|Body)=1");

    private final Set<String> asked = new HashSet<>();
    private final Map<String, String> values = new HashMap<>();
    private final @Nullable CellStyle parent;

    CellStyle(String text, @Nullable CellStyle parent) {
        this.parent = parent;
        add(text);
    }

    private void add(String text) {
        // The ";base64" of a data URL would be taken for the next key.
        for (String part : text.replace(";base64,", ",").split(";", -1)) {
            int equals = part.indexOf('=');
            if (equals > 0) {
                values.put(part.substring(0, equals).strip(), part.substring(equals + 1));
            } else if (NAMED.containsKey(part.strip())) {
                add(NAMED.get(part.strip()));
            } else if (COLORS.containsKey(part.strip().replace("plain-", ""))) {
                String[] colors = COLORS.get(part.strip().replace("plain-", "")).split(" ", -1);
                add("fillColor=#" + colors[0] + ";gradientColor=#" + colors[1] + ";strokeColor=#" + colors[2]
                        + (part.contains("plain-") ? "" : ";fancy"));
            }
        }
    }

    List<String> unread() {
        return values.keySet().stream()
                .filter(key -> !asked.contains(key)
                        && !USUAL.matcher(key + "=" + values.get(key)).matches())
                .filter(key -> !(isInTable() && key.matches("swimlane(Head|Body)")))
                .filter(key -> Stream.of(FOR_EDITING, READ_WHERE_SHOWN, FINE_POINTS)
                        .noneMatch(harmless -> harmless.matcher(key).matches()))
                .toList();
    }

    /** The table draws the lines of its rows and cells, which therefore switch off their own. */
    private boolean isInTable() {
        return shape().equals("tableRow") || (parent != null && parent.shape().equals("tableRow"));
    }

    boolean has(String key) {
        asked.add(key);
        return values.containsKey(key);
    }

    String get(String key, String usual) {
        asked.add(key);
        String value = values.getOrDefault(key, "default");
        if (value.equals("inherit") || (value.equals("swimlane") && key.endsWith("Color"))) {
            return parent == null ? usual : parent.get(key, usual);
        }
        return value.equals("default") || value.isEmpty() ? usual : value;
    }

    /** Whether it is given as the word "default", which for some colours is not the same as leaving them out. */
    boolean isDefault(String key) {
        return values.getOrDefault(key, "").equals("default");
    }

    boolean is(String key, String value) {
        return get(key, "").equals(value);
    }

    boolean flag(String key, boolean usual) {
        return get(key, usual ? "1" : "0").matches("1|true");
    }

    double number(String key, double usual) {
        return Css.numbers(get(key, "")).stream().findFirst().orElse(usual);
    }

    double length(String key, double usual) {
        return Math.max(0, number(key, usual));
    }

    String shape() {
        return get("shape", "rectangle");
    }

    Rgba color(String key, Rgba usual) {
        String text = get(key, "");
        return Colors.css(text).or(() -> Colors.css("#" + text)).orElse(usual);
    }

    /** Faded as the cell's {@code opacity} says, and by the percentage under {@code opacityKey}. */
    Rgba paint(String key, Rgba usual, String opacityKey) {
        return Colors.faded(color(key, usual), number("opacity", 100) * number(opacityKey, 100) / 10_000);
    }

    Style look() {
        Rgba fill = paint("fillColor", Rgba.WHITE, "fillOpacity");
        Rgba second = paint("gradientColor", Rgba.NONE, "fillOpacity");
        List<Gradient.Stop> stops = List.of(new Gradient.Stop(0, fill), new Gradient.Stop(1, second));
        Ink ink = !fill.isVisible() || !second.isVisible()
                ? fill
                : switch (get("gradientDirection", "south")) {
                    case "radial" -> Gradient.radial(stops);
                    case "east" -> Gradient.linear(0, stops);
                    case "west" -> Gradient.linear(180, stops);
                    case "north" -> Gradient.linear(270, stops);
                    default -> Gradient.linear(90, stops);
                };
        Pen pen = Pen.DEFAULT.withWidth(length("strokeWidth", 1));
        if (flag("dashed", false)) {
            double unit = flag("fixDash", false) ? 1 : pen.width();
            pen = Css.dashed(
                    pen,
                    Css.numbers(get("dashPattern", "3 3")).stream()
                            .map(dash -> dash * unit)
                            .toList());
        }
        return new Style(
                ink,
                paint("strokeColor", Colors.BLACK, "strokeOpacity"),
                pen,
                1,
                flag("shadow", false) ? new Shadow(2, 3, 1, Shadow.SOFT.color()) : null,
                isSketch() ? Numbers.clamp(number("jiggle", 2) / 2, 0, Style.ROUGHEST) : 0,
                fill.isVisible() ? hatch() : Style.Hatch.NONE);
    }

    private boolean isSketch() {
        return flag("sketch", false) || flag("comic", false);
    }

    /** A sketch is hatched unless it says otherwise, or is white. */
    private Style.Hatch hatch() {
        boolean hatchedAnyway =
                flag("sketch", false) && !color("fillColor", Rgba.WHITE).equals(Rgba.WHITE) && !has("gradientColor");
        return switch (get("fillStyle", "auto")) {
            case "solid" -> Style.Hatch.NONE;
            case "cross-hatch" -> Style.Hatch.CROSS;
            case "auto" -> hatchedAnyway ? Style.Hatch.LINES : Style.Hatch.NONE;
            default -> Style.Hatch.LINES;
        };
    }
}
