package pantograph.format.drawio;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import pantograph.geometry.Numbers;
import pantograph.model.style.Rgba;

/** Builds the {@code style} of a cell, or some keys of one. */
final class StyleText {
    /** What draw.io takes a key to be when it is left out. */
    private static final StyleText USUAL = new StyleText()
            .add("fillOpacity=100;strokeOpacity=100;opacity=100;textOpacity=100;gradientColor=none;"
                    + "gradientDirection=south;strokeWidth=1;dashed=0;dashPattern=3 3;fixDash=0;shadow=0;sketch=0;comic=0;fillStyle=auto;fontStyle=0;"
                    + "fontFamily=Helvetica;fontColor=#000000;align=center;verticalAlign=middle;whiteSpace=nowrap;labelPosition=center;"
                    + "verticalLabelPosition=middle;horizontal=1;spacingLeft=0;spacingRight=0;spacingTop=0;spacingBottom=0;locked=0;flipH=0;flipV=0;rotation=0;"
                    + "curved=0;jumpStyle=none;edgeStyle=none;noEdgeStyle=0;startArrow=none;endSize=6;startFill=1;endFill=1;"
                    + "exitDx=0;exitDy=0;entryDx=0;entryDy=0;colspan=1;rowspan=1;swimlaneFillColor=none");

    /** A named style has an empty value. */
    private final Map<String, String> entries = new LinkedHashMap<>();

    StyleText add(String text) {
        for (String entry : text.split(";", -1)) {
            String[] sides = entry.split("=", 2);
            if (!entry.isEmpty()) {
                entries.put(sides[0], sides.length > 1 ? sides[1] : "");
            }
        }
        return this;
    }

    StyleText add(StyleText more) {
        entries.putAll(more.entries);
        return this;
    }

    /** The value loses what would end it early. */
    StyleText set(String key, String value) {
        String safe = value.replaceAll("[;\"<>\\p{Cc}]", "");
        entries.put(key, safe.isEmpty() ? "default" : safe);
        return this;
    }

    StyleText set(String key, double value) {
        return set(key, Numbers.display(value, 4));
    }

    StyleText flag(String key, boolean on) {
        return set(key, on ? 1 : 0);
    }

    static String hex(Rgba color) {
        return color.isVisible() ? color.withAlpha(255).notation() : "none";
    }

    StyleText color(String part, Rgba color) {
        set(part + "Color", hex(color));
        return color.isVisible() ? set(part + "Opacity", Math.rint(color.alpha() / 2.55)) : this;
    }

    /** Another style, changed only where it means something else than this. */
    String over(String style) {
        List<String> parts = new ArrayList<>(List.of(style.split(";", -1)));
        int ending = parts.get(parts.size() - 1).isEmpty() ? 1 : 0;
        // Named styles go first, since they would override the keys before them.
        entries.forEach((key, value) -> {
            if (value.isEmpty() && !parts.contains(key)) {
                parts.add(0, key);
            }
        });
        CellStyle given = new CellStyle(String.join(";", parts), null);
        entries.forEach((key, value) -> {
            String entry = key + "=" + value;
            if (value.isEmpty()
                    || given.get(key, USUAL.entries.getOrDefault(key, "")).equalsIgnoreCase(value)) {
                return;
            }
            int place = IntStream.range(0, parts.size())
                    .filter(i -> parts.get(i).strip().startsWith(key + "="))
                    .max()
                    .orElse(-1);
            if (place < 0) {
                parts.add(parts.size() - ending, entry);
            } else {
                parts.set(place, entry);
            }
        });
        return String.join(";", parts);
    }

    /** The keys and their values, in order. */
    static Map<String, String> entriesOf(String style) {
        return new StyleText().add(style).entries;
    }

    /** All that was set, also where that is usual. */
    String inFull() {
        return entries.toString();
    }

    @Override
    public String toString() {
        return over("");
    }
}
