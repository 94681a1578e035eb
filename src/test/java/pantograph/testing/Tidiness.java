package pantograph.testing;

import java.util.ArrayList;
import java.util.List;
import pantograph.geometry.Affine;
import pantograph.geometry.Box;
import pantograph.geometry.path.Outline;
import pantograph.model.Node;
import pantograph.scene.Scene;
import pantograph.scene.Tangle;

/** Questions about how tidy the connectors of a drawing are. */
public final class Tidiness {
    private Tidiness() {}

    public static int crossings(Scene scene) {
        return Tangle.of(scene, scene.connectors()).crossings();
    }

    public static List<Box> labelsOf(Scene scene, String id) {
        return scene.node(id).labels().values().stream()
                .map(label -> label.bounds(scene.page().localToPage(id), Affine.IDENTITY))
                .toList();
    }

    /** Each label of a connector that lies on a shape, a frame's border, another text or another connector. */
    public static List<String> labelFaults(Scene scene) {
        List<String> faults = new ArrayList<>();
        for (String id : scene.connectors()) {
            for (Box label : labelsOf(scene, id)) {
                for (Node other : Drawings.nodesOf(scene.page())) {
                    Outline outline =
                            scene.node(other.id()).outline().mapped(scene.page().localToPage(other.id()));
                    boolean solid = !other.isConnector()
                            && !other.isContainer()
                            && !other.content().isFreeText();
                    boolean onOutline = !other.id().equals(id)
                            && !other.content().isFreeText()
                            && (outline.crosses(label) || (solid && outline.contains(label.centre())));
                    if (onOutline
                            || labelsOf(scene, other.id()).stream()
                                    .anyMatch(text -> !text.equals(label) && text.meets(label))) {
                        faults.add(id + " on " + other.id());
                    }
                }
            }
        }
        return faults;
    }
}
