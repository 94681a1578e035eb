package pantograph.scene;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import pantograph.geometry.Affine;
import pantograph.geometry.Box;
import pantograph.geometry.path.Outline;

/**
 * A rectangle on the screen that selects by real outlines, not by bounding boxes.
 *
 * @param touching whether to take what the rectangle touches, rather than only what it encloses
 */
public record Marquee(Affine pageToScreen, Box screenBox, boolean touching) {
    /** The unlocked children of {@code scope} that it takes, in paint order; a layer gives its children instead. */
    public List<String> select(Scene scene, @Nullable String scope) {
        List<String> ids = new ArrayList<>();
        collect(scene.node(scope), pageToScreen.times(scene.page().localToPage(scope)), ids);
        return ids;
    }

    private void collect(SceneNode parent, Affine parentToScreen, List<String> ids) {
        for (SceneNode child : near(parent, parentToScreen)) {
            Affine localToScreen = parentToScreen.times(child.localToParent());
            if (child.node().marks().locked()) {
                continue;
            }
            if (child.node().isLayer()
                    || (child.node().isContainer() && !screenBox.contains(child.bounds(localToScreen)))) {
                collect(child, localToScreen, ids);
            } else if (screenBox.contains(parentToScreen.map(child.box()))
                    || (touching
                            ? touches(child, localToScreen)
                            : screenBox.contains(child.treeBounds(localToScreen)))) {
                ids.add(child.id());
            }
        }
    }

    private List<SceneNode> near(SceneNode parent, Affine parentToScreen) {
        return parentToScreen
                .inverse()
                .map(toLocal -> parent.childrenMeeting(toLocal.map(screenBox)))
                .orElse(List.of());
    }

    private boolean touches(SceneNode node, Affine localToScreen) {
        Outline onScreen = node.outline().mapped(localToScreen);
        return onScreen.crosses(screenBox)
                || (node.node().content().hasInside()
                        && node.node().style().fill().isVisible()
                        && onScreen.contains(screenBox.centre()))
                || near(node, localToScreen).stream()
                        .anyMatch(child -> touches(child, localToScreen.times(child.localToParent())));
    }
}
