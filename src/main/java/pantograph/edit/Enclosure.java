package pantograph.edit;

import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import pantograph.geometry.Box;
import pantograph.model.Node;
import pantograph.model.Page;
import pantograph.scene.Scene;
import pantograph.scene.SceneNode;

/** The rule that a new or resized container adopts the shapes that it now covers, and releases those it has left. */
final class Enclosure {
    private final Edit edit;
    private final Page page;
    private final Map<String, Optional<String>> homes = new LinkedHashMap<>();

    private Enclosure(Edit edit) {
        this.edit = edit;
        this.page = edit.after();
    }

    static Page apply(Edit edit) {
        Enclosure enclosure = new Enclosure(edit);
        for (Node node : edit.difference().added()) {
            // A copy of a full frame is complete as it is.
            if (node.isContainer() && !node.hasChildren()) {
                enclosure.takeIn(node.id());
            }
        }
        for (Difference.Change change : edit.difference().changes()) {
            if (change.after().isContainer()
                    && (change.isResized() || !change.before().isContainer())) {
                enclosure.takeIn(change.id());
                enclosure.letOut(change);
            }
        }
        return Containers.moved(enclosure.page, enclosure.homes);
    }

    static Page by(Scene scene, String container) {
        Enclosure enclosure = new Enclosure(new Edit(scene, scene.page()));
        enclosure.takeIn(container);
        return Containers.moved(enclosure.page, enclosure.homes);
    }

    /** From its own level and, as a lane is inside its pool, from those further out. */
    private void takeIn(String container) {
        Scene shapes = edit.shapes();
        Box area = shapes.pageBounds(container);
        String level = container;
        do {
            level = page.parentOf(level);
            for (SceneNode near : Containers.childrenNear(shapes, level, area)) {
                if (isLoose(near.node(), container)
                        && (!near.node().isContainer() || area.contains(shapes.pageBounds(near.id())))) {
                    String home = Containers.homeOf(shapes, near.id(), other -> other.equals(near.id()));
                    if (page.isWithin(home, container)) {
                        homes.put(near.id(), Optional.ofNullable(home));
                    }
                }
            }
        } while (level != null && page.node(level).isContainer());
    }

    private boolean isLoose(Node node, String container) {
        return !node.isConnector()
                && !node.isLayer()
                && !node.marks().locked()
                && !edit.placed().contains(node.id())
                && !page.isWithin(container, node.id());
    }

    /** One that lay outside already was put there on purpose, and stays. */
    private void letOut(Difference.Change change) {
        Scene shapes = edit.shapes();
        for (Node child : change.after().children()) {
            String id = child.id();
            boolean belongedInside = edit.placed().contains(id)
                    || (isLoose(child, change.id())
                            && edit.before().contains(id)
                            && Containers.holdsCentreOf(edit.sceneBefore(), change.id(), id));
            if (belongedInside && !child.isLane() && !Containers.holdsCentreOf(shapes, change.id(), id)) {
                homes.put(id, Optional.ofNullable(Containers.homeOf(shapes, id, id::equals)));
            }
        }
    }
}
