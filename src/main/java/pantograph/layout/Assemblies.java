package pantograph.layout;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import pantograph.geometry.Affine;
import pantograph.model.Node;
import pantograph.scene.Marquee;
import pantograph.scene.Ports;
import pantograph.scene.Scene;

/**
 * Shapes that a layout moves as one. Parts that are wired by their pins make a circuit, in which every place and turn
 * has a meaning; and a shape without connectors that lies on another, such as a badge, belongs to it.
 */
final class Assemblies {
    private final Scene scene;

    /** For each part of an assembly, all its parts. The first stands for it. */
    private final Map<String, List<String>> parts = new HashMap<>();

    private boolean hasCircuit;

    Assemblies(Scene scene) {
        this.scene = scene;
    }

    /** Finds the assemblies among some siblings, and gives one id for each assembly or single shape. */
    List<String> among(List<String> siblings) {
        Set<String> candidates = Set.copyOf(siblings);
        for (String id : siblings) {
            Stream<String> partners = Stream.empty();
            if (Ports.arePins(scene.page().node(id))) {
                partners = scene.connectorsOn(id).stream()
                        .sorted(scene.page().paintOrder())
                        .flatMap(wire -> scene.page().node(wire).connector().targets().stream());
                hasCircuit |= !scene.connectorsOn(id).isEmpty();
            } else if (!isConnected(scene.page().node(id))) {
                partners = new Marquee(Affine.IDENTITY, scene.pageBounds(id), true)
                        .select(scene, scene.page().parentOf(id)).stream()
                                .filter(other -> !scene.page().node(other).isContainer()
                                        && !scene.connectorsOn(other).isEmpty()
                                        && scene.page().paintOrder().compare(other, id) < 0)
                                .limit(1);
            }
            partners.filter(candidates::contains).toList().forEach(partner -> join(partner, id));
        }
        return siblings.stream().map(this::leaderOf).distinct().toList();
    }

    private boolean isConnected(Node node) {
        return !scene.connectorsOn(node.id()).isEmpty()
                || node.children().stream().anyMatch(this::isConnected);
    }

    private void join(String one, String other) {
        if (!leaderOf(one).equals(leaderOf(other))) {
            List<String> joined = Stream.concat(partsOf(one).stream(), partsOf(other).stream())
                    .toList();
            joined.forEach(part -> parts.put(part, joined));
        }
    }

    List<String> partsOf(String id) {
        return parts.getOrDefault(id, List.of(id));
    }

    String leaderOf(String id) {
        return partsOf(id).get(0);
    }

    boolean hasCircuit() {
        return hasCircuit;
    }
}
