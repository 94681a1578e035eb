package pantograph.format.svg.reader;

import java.util.EnumSet;
import java.util.Set;
import java.util.function.BiConsumer;
import pantograph.format.markup.NamedValues;
import pantograph.format.markup.XmlElement;

/** The attributes and CSS properties of one element, with a record of which the reader has asked for. */
final class Declared {
    private final XmlElement element;
    private final NamedValues css;

    private final Set<Drawn> drawn = EnumSet.noneOf(Drawn.class);

    private boolean shown;

    /** Whether the reader is inside the element now, and whether it has ever been. */
    boolean entered;

    boolean used;

    Declared(XmlElement element, NamedValues css) {
        this.element = element;
        this.css = css;
    }

    XmlElement element() {
        return element;
    }

    /** CSS wins over the attribute. Empty if there is neither. */
    String value(String property) {
        String attribute = element.get(property);
        String value = css.get(property);
        return value.isEmpty() ? attribute : value;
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
                if (!css.has(name)) {
                    visitor.accept(name, value);
                }
            });
            css.forEachUnread((name, value) -> {
                if (!name.startsWith("!")) {
                    visitor.accept(name, value);
                }
            });
        }
    }
}
