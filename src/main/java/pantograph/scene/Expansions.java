package pantograph.scene;

import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;
import pantograph.model.Instance;
import pantograph.model.Node;
import pantograph.model.Resources;
import pantograph.model.Sharing;

/**
 * The step between a page and its scene that turns an instance into plain nodes. Painting, picking, routing and export
 * see only those. The parts of a component are derived once, and all its plain instances share them.
 */
final class Expansions {
    private final Resources resources;

    /** By component. Threads may race to fill it in: they all get equal scenes. */
    private final Map<String, Scene> current = new ConcurrentHashMap<>();

    /** As they were under earlier resources, to be updated by their difference. */
    private final Map<String, Scene> earlier;

    Expansions(Resources resources) {
        this(resources, Map.of());
    }

    private Expansions(Resources resources, Map<String, Scene> earlier) {
        this.resources = resources;
        this.earlier = earlier;
    }

    /** This very object if the components are the same. */
    Expansions following(Resources changed) {
        return Sharing.same(changed.components(), resources.components())
                ? this
                : new Expansions(changed, Map.copyOf(current));
    }

    /** {@code former} is what was shown for the same node before. */
    Scene of(Node node, @Nullable Scene former) {
        if (node.isInstance() && (former == null || node.instance().isPlain())) {
            Scene plain = ofComponent(node.instance().component());
            return node.instance().isPlain()
                    ? plain
                    : Scene.ofParts(node.content().parts(resources), plain, this);
        }
        return Scene.ofParts(node.content().parts(resources), former, this);
    }

    private Scene ofComponent(String id) {
        Scene scene = current.get(id);
        if (scene == null) {
            scene = Scene.ofParts(Instance.of(id).parts(resources), earlier.get(id), this);
            current.put(id, scene);
        }
        return scene;
    }
}
