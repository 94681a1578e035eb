package pantograph.model;

import java.util.List;

/** What few nodes have: a name (else empty), being hidden or locked, and fields from other programs.
 *
 * @param ornament whether it only helps to draw its parent, as the glyph on a tile does, and counts as that for the mouse
 * @param styleName the id of the named style that it follows; else empty
 */
public record Marks(
        String name,
        boolean hidden,
        boolean locked,
        List<UnknownField> unknown,
        String styleName,
        Annotations annotations,
        boolean ornament,
        Rigging rigging) {
    public static final Marks NONE = new Marks("", false, false, List.of());

    public Marks {
        unknown = List.copyOf(unknown);
    }

    public Marks(String name, boolean hidden, boolean locked, List<UnknownField> unknown) {
        this(name, hidden, locked, unknown, "", Annotations.NONE, false, Rigging.NONE);
    }

    public Marks withName(String changed) {
        return new Marks(changed, hidden, locked, unknown, styleName, annotations, ornament, rigging);
    }

    public Marks withHidden(boolean changed) {
        return new Marks(name, changed, locked, unknown, styleName, annotations, ornament, rigging);
    }

    public Marks withLocked(boolean changed) {
        return new Marks(name, hidden, changed, unknown, styleName, annotations, ornament, rigging);
    }

    public Marks withUnknown(List<UnknownField> changed) {
        return new Marks(name, hidden, locked, changed, styleName, annotations, ornament, rigging);
    }

    public Marks withStyleName(String changed) {
        return new Marks(name, hidden, locked, unknown, changed, annotations, ornament, rigging);
    }

    public Marks withAnnotations(Annotations changed) {
        return new Marks(name, hidden, locked, unknown, styleName, changed, ornament, rigging);
    }

    public Marks withOrnament(boolean changed) {
        return new Marks(name, hidden, locked, unknown, styleName, annotations, changed, rigging);
    }

    public Marks withRigging(Rigging changed) {
        return new Marks(name, hidden, locked, unknown, styleName, annotations, ornament, changed);
    }
}
