package pantograph.model;

import org.jspecify.annotations.Nullable;

/** Tells versions of an immutable value apart at once, where comparing them would walk a whole tree. */
public final class Sharing {
    private Sharing() {}

    /** True means unchanged; false means possibly changed. */
    public static boolean same(@Nullable Object first, @Nullable Object second) {
        return first == second;
    }
}
