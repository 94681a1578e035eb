package pantograph.format.svg;

import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import pantograph.model.style.Rgba;
import pantograph.render.Lighting;

/** The style rules that give an SVG the colours of the dark canvas, for a reader who prefers a dark scheme. */
final class DarkColors {
    /** On the root, so that the rules touch nothing else of a web page that has the SVG inline. */
    static final String CLASS = "pantograph-follows-scheme";

    private final Set<String> rules = new TreeSet<>();
    private final Set<List<Object>> seen = new HashSet<>();

    /** A shadow stays dark. */
    void note(String attribute, Rgba opaque) {
        if (!attribute.equals("flood-color") && seen.add(List.of(attribute, opaque))) {
            rules.add("." + CLASS + " [" + attribute + "='" + opaque.notation() + "']{" + attribute + ":"
                    + new Rgba(Lighting.NIGHT.show(opaque).getRGB()).notation() + "}\n");
        }
    }

    String css() {
        return "@media (prefers-color-scheme: dark){\n" + String.join("", rules) + "}\n";
    }
}
