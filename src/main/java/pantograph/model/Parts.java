package pantograph.model;

import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;

/** Finds the parts of a content by their paths. A path is an id, or {@code a/b} for a part of the part {@code a}. */
public final class Parts {
    public static final String SEPARATOR = "/";

    /** A node of a body, and the path from there on; empty if it is the part itself. */
    public record Step(String id, String rest) {}

    private Parts() {}

    /** An id may itself hold a slash, so each is tried as the end of the first step. */
    public static Optional<Step> firstStep(Page body, String path) {
        if (body.contains(path)) {
            return Optional.of(new Step(path, ""));
        }
        for (int end = path.indexOf(SEPARATOR); end >= 0; end = path.indexOf(SEPARATOR, end + 1)) {
            String id = path.substring(0, end);
            if (end + 1 < path.length()
                    && body.contains(id)
                    && body.node(id).content().hasParts()) {
                return Optional.of(new Step(id, path.substring(end + 1)));
            }
        }
        return Optional.empty();
    }

    public static Optional<Node> find(Content whole, String path, Resources resources) {
        Page body = whole.parts(resources);
        return firstStep(body, path)
                .flatMap(step -> step.rest.isEmpty()
                        ? Optional.of(body.node(step.id))
                        : find(body.node(step.id).content(), step.rest, resources));
    }

    /** Every part at any depth by its path, in paint order. */
    public static Map<String, Node> all(Content whole, Resources resources) {
        Map<String, Node> parts = new LinkedHashMap<>();
        whole.parts(resources)
                .children()
                .forEach(top -> top.forEachInTree(part -> {
                    parts.put(part.id(), part);
                    if (part.content().hasParts()) {
                        all(part.content(), resources)
                                .forEach((path, inner) -> parts.put(part.id() + SEPARATOR + path, inner));
                    }
                }));
        return parts;
    }
}
