package pantograph.edit;

import pantograph.geometry.Vec;
import pantograph.model.Page;
import pantograph.scene.Scene;

/** @deprecated {@link Rules#settled} releases provisional routes after any edit. */
@Deprecated
public final class HeldRoutes {
    private final Scene before;

    public HeldRoutes(Scene before, Selection moving) {
        this.before = before;
    }

    /** {@code moved} is the page after a move by {@code step}. */
    public Page eased(Page moved, Vec step) {
        return ProvisionalRoutes.apply(new Edit(before, moved));
    }
}
