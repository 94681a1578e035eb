package pantograph.model;

import java.util.List;

/** What few nodes have: a name (else empty), being hidden or locked, and fields from other programs.
 *
 * @param styleName the id of the named style that it follows; else empty
 */
public record Marks(
        String name,
        boolean hidden,
        boolean locked,
        List<UnknownField> unknown,
        String styleName,
        Annotations annotations) {
    public static final Marks NONE = new Marks("", false, false, List.of());

    public Marks {
        unknown = List.copyOf(unknown);
    }

    public Marks(String name, boolean hidden, boolean locked, List<UnknownField> unknown) {
        this(name, hidden, locked, unknown, "", Annotations.NONE);
    }

    public Marks withName(String changed) {
        return new Marks(changed, hidden, locked, unknown, styleName, annotations);
    }

    public Marks withHidden(boolean changed) {
        return new Marks(name, changed, locked, unknown, styleName, annotations);
    }

    public Marks withLocked(boolean changed) {
        return new Marks(name, hidden, changed, unknown, styleName, annotations);
    }

    public Marks withUnknown(List<UnknownField> changed) {
        return new Marks(name, hidden, locked, changed, styleName, annotations);
    }

    public Marks withStyleName(String changed) {
        return new Marks(name, hidden, locked, unknown, changed, annotations);
    }

    public Marks withAnnotations(Annotations changed) {
        return new Marks(name, hidden, locked, unknown, styleName, changed);
    }
}
