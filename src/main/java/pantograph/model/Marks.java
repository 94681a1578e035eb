package pantograph.model;

import java.util.List;

/** What few nodes have: a name (else empty), being hidden or locked, and fields from other programs. */
public record Marks(String name, boolean hidden, boolean locked, List<UnknownField> unknown) {
    public static final Marks NONE = new Marks("", false, false, List.of());

    public Marks {
        unknown = List.copyOf(unknown);
    }

    public Marks withName(String changed) {
        return new Marks(changed, hidden, locked, unknown);
    }

    public Marks withHidden(boolean changed) {
        return new Marks(name, changed, locked, unknown);
    }

    public Marks withLocked(boolean changed) {
        return new Marks(name, hidden, changed, unknown);
    }
}
