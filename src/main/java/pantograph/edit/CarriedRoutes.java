package pantograph.edit;

import java.util.List;
import pantograph.edit.shape.Reparenting;
import pantograph.edit.shape.Transforms;
import pantograph.geometry.Affine;
import pantograph.model.Page;

/** The rule that waypoints go along when both shapes of their connector are moved or turned as one. */
final class CarriedRoutes {
    private CarriedRoutes() {}

    static Page apply(Edit edit) {
        Page page = edit.after();
        for (Pull pull : Pull.allOf(edit, connector -> !connector.waypoints().isEmpty())) {
            Affine change = pull.commonChange().orElse(Affine.IDENTITY);
            if (!change.isCloseTo(Affine.IDENTITY) && pull.ownChange().isCloseTo(Affine.IDENTITY)) {
                page = page.update(
                        pull.id(),
                        node -> Reparenting.keepingChildren(
                                node,
                                Transforms.transform(edit.after(), List.of(pull.id()), change)
                                        .node(pull.id())));
            }
        }
        return page;
    }
}
