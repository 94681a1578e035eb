package pantograph.format.svg.reader;

import java.util.EnumSet;
import java.util.HashSet;
import java.util.Map;
import java.util.Set;
import java.util.function.BiConsumer;
import pantograph.format.markup.XmlElement;

/** The attributes and CSS properties of one element, with a record of which the reader has asked for. */
final class Declared {
    private final XmlElement element;
    private final Map<String, String> css;
    private final Set<String> unreadCss;
    private final Set<Drawn> drawn = EnumSet.noneOf(Drawn.class);
    private boolean shown;

    Declared(XmlElement element, Map<String, String> css) {
        this.element = element;
        this.css = css;
        this.unreadCss = css.isEmpty() ? Set.of() : new HashSet<>(css.keySet());
    }

    XmlElement element() {
        return element;
    }

    /** CSS wins over the attribute. Empty if there is neither. */
    String value(String property) {
        String attribute = element.get(property);
        String value = css.get(property);
        if (value == null) {
            return attribute;
        }
        unreadCss.remove(property);
        return value;
    }

    /** Notes that the element has a part in the picture. */
    void show() {
        shown = true;
    }

    void show(Drawn what) {
        shown = true;
        drawn.add(what);
    }

    boolean draws(Drawn what) {
        return drawn.contains(what);
    }

    /** Visits nothing if the element has no part in the picture. */
    void forEachUnread(BiConsumer<String, String> visitor) {
        if (shown) {
            element.forEachUnread((name, value) -> {
                if (!css.containsKey(name)) {
                    visitor.accept(name, value);
                }
            });
            for (String name : unreadCss) {
                if (!name.startsWith("!")) {
                    visitor.accept(name, css.getOrDefault(name, ""));
                }
            }
        }
    }
}
