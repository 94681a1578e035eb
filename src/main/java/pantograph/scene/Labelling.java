package pantograph.scene;

import static java.util.Objects.requireNonNull;

import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import pantograph.geometry.Box;
import pantograph.geometry.Point;
import pantograph.model.LabelSlot;
import pantograph.route.Negotiation;
import pantograph.route.Route;

/** Where the labels of a page's connectors are. It is persistent, and an update works only where something changed. */
record Labelling(Negotiation<LabelSite.Spot> places) {
    static final Labelling EMPTY = new Labelling(Negotiation.empty());

    /** A new labelling, and the routes whose labels differ from those in the tree. */
    record Update(Labelling labelling, Map<String, Route> routes) {}

    /** {@code routed} has the new shapes and routes. {@code connectors} have changed or gone, and so has what was in {@code areas}. */
    Update updated(Scene routed, Set<String> connectors, List<Box> areas) {
        Set<String> stale = new HashSet<>(connectors);
        areas.forEach(area -> places.partiesMeeting(area, id -> stale.add(LabelSite.connectorOf(id))));
        List<String> present =
                stale.stream().filter(routed.connectors()::contains).toList();
        List<LabelSite> came = (present.size() > 64 ? present.parallelStream() : present.stream())
                .map(routed::node)
                .flatMap(node -> node.labels().entrySet().stream()
                        .map(label -> new LabelSite(routed, node, label.getKey(), label.getValue())))
                .toList();
        Negotiation.Update<LabelSite.Spot> update = places.updated(
                came,
                stale.stream()
                        .flatMap(id -> Stream.of(LabelSlot.values()).map(slot -> LabelSite.idOf(id, slot)))
                        .toList());

        Map<String, Route> routes = new HashMap<>();
        Stream.concat(present.stream(), update.changed().stream().map(LabelSite::connectorOf))
                .forEach(id -> {
                    Route route = requireNonNull(routed.node(id).route());
                    Map<LabelSlot, Point> moved = movedLabels(update.negotiation(), id);
                    if (!moved.equals(route.labels())) {
                        routes.put(id, route.withLabels(moved));
                    }
                });
        return new Update(new Labelling(update.negotiation()), routes);
    }

    private static Map<LabelSlot, Point> movedLabels(Negotiation<LabelSite.Spot> places, String connector) {
        Map<LabelSlot, Point> moved = new HashMap<>();
        for (LabelSlot slot : LabelSlot.values()) {
            places.choiceOf(LabelSite.idOf(connector, slot))
                    .filter(spot -> !spot.usual())
                    .ifPresent(spot -> moved.put(slot, spot.centre()));
        }
        return Map.copyOf(moved);
    }
}
