package pantograph.scene;

import java.util.Optional;
import pantograph.geometry.Affine;
import pantograph.geometry.Point;
import pantograph.model.Parts;

/** A node, or a part of one, with the matrix from its space to the page. */
public record Part(SceneNode node, Affine localToPage) {
    /** The page point at these shares of its box. */
    public Point at(Point shares) {
        return localToPage.map(node.localBounds().at(shares.x(), shares.y()));
    }

    /** A part of this; this itself for an empty path. */
    public Optional<Part> find(String path) {
        Scene parts = node.parts();
        if (path.isEmpty() || parts == null) {
            return Optional.of(this).filter(any -> path.isEmpty());
        }
        return Parts.firstStep(parts.page(), path)
                .flatMap(step -> new Part(
                                parts.node(step.id()),
                                localToPage.times(parts.page().localToPage(step.id())))
                        .find(step.rest()));
    }
}
