package pantograph.format.drawio;

import java.util.Collection;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import pantograph.model.Stencil;
import pantograph.stencil.Catalogue;
import pantograph.stencil.Entry;

/** The table in {@code shapes.txt}, which pairs draw.io's shapes with the editor's. */
final class ShapeNames {
    /** Before a draw.io name, in the id of a box that stands for a shape which the editor lacks. */
    static final String FOREIGN = "drawio:";

    private static final Collection<Entry> ENTRIES =
            Catalogue.read(ShapeNames.class, "shapes.txt").values();
    private static final Map<String, Entry> BY_NAME = new HashMap<>();

    static {
        ENTRIES.forEach(entry -> Stream.of((entry.id() + " " + entry.title()).split(" ", -1))
                .forEach(name -> BY_NAME.put(name.replace("~", "mxgraph."), entry)));
    }

    private ShapeNames() {}

    static Optional<Entry> named(String name) {
        return Optional.ofNullable(BY_NAME.get(name));
    }

    /** The draw.io shape that looks like one of the catalogue. Those from its libraries do not count: viewers lack them. */
    static Optional<Entry> like(String catalogueId) {
        return ENTRIES.stream()
                .filter(entry -> entry.field("same").equals(catalogueId)
                        && !entry.id().startsWith("~")
                        && !catalogueId.startsWith("net.")
                        && entry.field("turn").isEmpty()
                        && entry.field("mirrored").isEmpty())
                .findFirst();
    }

    /** The stencil with the detail that a style gives it. */
    static Stencil sized(Stencil stencil, Entry entry, CellStyle style, double width) {
        String[] rule = entry.field("sized").split(" ", -1);
        if (rule.length < 2) {
            return stencil;
        }
        return stencil.withDetail(
                rule.length > 2 && !style.flag("fixedSize", false)
                        ? width * Math.min(1, style.number(rule[0], Double.parseDouble(rule[2])))
                        : style.number(rule[0], Double.parseDouble(rule[1])));
    }

    /** The entry with the letters that a style gives it. */
    static Entry given(Entry entry, CellStyle style) {
        Map<String, Double> letters = new LinkedHashMap<>();
        for (String rule : entry.field("given").split(" ", -1)) {
            String[] parts = rule.split(":", -1);
            if (parts.length == 3) {
                letters.put(parts[0], style.length(parts[1], Double.parseDouble(parts[2])));
            }
        }
        return entry.withLetters(letters);
    }
}
