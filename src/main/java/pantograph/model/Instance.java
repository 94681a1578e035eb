package pantograph.model;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.UnaryOperator;
import pantograph.geometry.Affine;
import pantograph.geometry.Box;
import pantograph.geometry.Numbers;
import pantograph.geometry.Vec;
import pantograph.geometry.path.Outline;
import pantograph.model.style.Pen;
import pantograph.model.style.Style;

/**
 * Shows a {@link Component} as a group of its parts would.
 *
 * @param overrides by the part's id, or by a path such as {@code a/tag} through instances inside the component
 * @param stretch by how much it has been resized, which leaves strokes and text as they are
 */
public record Instance(String component, Map<String, PartOverride> overrides, Vec stretch) implements Content {
    public static final Vec UNSTRETCHED = new Vec(1, 1);

    public Instance {
        overrides = overrides.isEmpty() ? Map.of() : Collections.unmodifiableMap(new TreeMap<>(overrides));
    }

    public static Instance of(String component) {
        return new Instance(component, Map.of(), UNSTRETCHED);
    }

    /** The component of each instance in some trees. */
    public static List<String> componentsIn(List<Node> trees) {
        List<String> ids = new ArrayList<>();
        trees.forEach(tree -> tree.forEachInTree(node -> {
            if (node.isInstance()) {
                ids.add(node.instance().component());
            }
        }));
        return ids;
    }

    @Override
    public Kind kind() {
        return Kind.INSTANCE;
    }

    @Override
    public Outline outline() {
        return Outline.EMPTY;
    }

    @Override
    public Box box() {
        return Box.EMPTY;
    }

    @Override
    public Content stretched(double sx, double sy) {
        return new Instance(
                component,
                overrides,
                new Vec(
                        Numbers.storable(Numbers.tidyFactor(stretch.x() * sx)),
                        Numbers.storable(Numbers.tidyFactor(stretch.y() * sy))));
    }

    @Override
    public Style defaultStyle() {
        return Style.BARE;
    }

    @Override
    public boolean hasInside() {
        return false;
    }

    @Override
    public boolean hasParts() {
        return true;
    }

    /** Whether it is its component and nothing more. */
    public boolean isPlain() {
        return overrides.isEmpty() && stretch.equals(UNSTRETCHED);
    }

    public Instance withComponent(String changed) {
        return new Instance(changed, overrides, stretch);
    }

    public Instance withOverrides(Map<String, PartOverride> changed) {
        return new Instance(component, changed, stretch);
    }

    public PartOverride overrideOf(String path) {
        return overrides.getOrDefault(path, PartOverride.NONE);
    }

    public Instance with(String path, PartOverride override) {
        Map<String, PartOverride> changed = new HashMap<>(overrides);
        changed.put(path, override);
        changed.remove(path, PartOverride.NONE);
        return withOverrides(changed);
    }

    /** A missing component is shown as an empty box with its id. */
    @Override
    public Page parts(Resources resources) {
        Page body = resources.component(component).map(Component::body).orElseGet(this::standIn);
        for (Map.Entry<String, PartOverride> entry : overrides.entrySet()) {
            body = overridden(body, entry.getKey(), entry.getValue());
        }
        if (!stretch.equals(UNSTRETCHED)) {
            body = body.updateEach(
                    body.children().stream().map(Node::id).toList(),
                    part -> Stretching.inParent(part, Affine.scale(stretch.x(), stretch.y())));
        }
        return body.withResources(resources);
    }

    private Page standIn() {
        Node box = Node.of("missing", new Content.Rect(120, 60, 0))
                .withStyle(Style.DEFAULT.withPen(Pen.DEFAULT.withDashes(List.of(4.0, 3.0))));
        return Component.of(
                        component, component, List.of(box.withLabel(box.label().saying(component))))
                .body();
    }

    private static Page overridden(Page body, String path, PartOverride override) {
        return Parts.firstStep(body, path)
                .map(step -> body.update(step.id(), part -> {
                    if (step.rest().isEmpty()) {
                        return override.applyTo(part);
                    }
                    return part.isInstance()
                            ? part.withContent(part.instance()
                                    .with(
                                            step.rest(),
                                            override.over(part.instance().overrideOf(step.rest()))))
                            : part;
                }))
                .orElse(body);
    }

    /** Only text, visibility and look can differ from the component; other changes are dropped. */
    @Override
    public Content withPart(String path, UnaryOperator<Node> change, Resources resources) {
        Optional<Node> usual = Parts.find(with(path, PartOverride.NONE), path, resources);
        return usual.map(part -> with(
                        path,
                        PartOverride.between(
                                part,
                                change.apply(overrideOf(path).applyTo(part)),
                                overrideOf(path).unknown())))
                .orElse(this);
    }
}
