package pantograph.model;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import pantograph.geometry.RefusedException;
import pantograph.model.look.DrawingTheme;
import pantograph.model.look.Look;
import pantograph.model.look.NamedStyle;
import pantograph.model.look.Preset;

/** What a document defines once for all its pages: components, named styles of its own, and its theme. */
public final class Resources {
    /** Of one component, with all instances in it written out. */
    public static final int MOST_PARTS = 100_000;

    public static final Resources NONE = new Resources(List.of(), List.of(), DrawingTheme.PLAIN.id());

    private record Extent(long parts, int depth) {}

    private final List<Component> components;
    private final List<NamedStyle> ownStyles;
    private final String theme;
    private final Map<String, Component> byId = new HashMap<>();
    private final Map<String, Extent> extents = new HashMap<>();
    private final Map<String, NamedStyle> styles = new LinkedHashMap<>();

    /** Refuses, by name, a component that is inside itself or too large. */
    public Resources(List<Component> components, List<NamedStyle> ownStyles, String theme) {
        this.components = List.copyOf(components);
        this.ownStyles = List.copyOf(ownStyles);
        this.theme = theme;
        components.forEach(component -> byId.put(component.id(), component));
        components.forEach(component -> measure(component, new ArrayList<>()));
        Stream.concat(theme().styles().stream(), ownStyles.stream()).forEach(style -> styles.put(style.id(), style));
    }

    private Extent measure(Component component, List<Component> around) {
        Extent known = extents.get(component.id());
        if (known != null) {
            return known;
        }
        if (around.stream().anyMatch(outer -> outer.id().equals(component.id()))) {
            throw new RefusedException("The component “" + component.name() + "” would be inside itself, by way of “"
                    + around.get(around.size() - 1).name() + "”.");
        }
        around.add(component);
        Extent extent = around.size() > Page.DEEPEST_NESTING
                ? new Extent(0, around.size())
                : measure(component.body().children(), around);
        around.remove(around.size() - 1);
        if (extent.parts > MOST_PARTS || extent.depth > Page.DEEPEST_NESTING) {
            throw new RefusedException(String.format(
                    Locale.ROOT,
                    "The component “%s” is too large: the limit is %,d shapes, nested %d deep.",
                    component.name(),
                    MOST_PARTS,
                    Page.DEEPEST_NESTING));
        }
        extents.put(component.id(), extent);
        return extent;
    }

    private Extent measure(List<Node> nodes, List<Component> around) {
        long parts = nodes.size();
        int depth = 0;
        for (Node node : nodes) {
            Component inner = node.isInstance() ? byId.get(node.instance().component()) : null;
            Extent extent = inner == null ? measure(node.children(), around) : measure(inner, around);
            parts += extent.parts;
            depth = Math.max(depth, extent.depth + 1);
        }
        return new Extent(parts, depth);
    }

    public List<Component> components() {
        return components;
    }

    public Optional<Component> component(String id) {
        return Optional.ofNullable(byId.get(id));
    }

    /** How many shapes an instance of a component stands for. */
    public long partCount(String component) {
        return extents.getOrDefault(component, new Extent(0, 0)).parts;
    }

    /** The components that some nodes need, each after those that it needs itself. */
    public List<Component> neededBy(List<Node> nodes) {
        Map<String, Component> needed = new LinkedHashMap<>();
        collect(Instance.componentsIn(nodes), needed);
        return List.copyOf(needed.values());
    }

    private void collect(List<String> ids, Map<String, Component> needed) {
        for (String id : ids) {
            component(id).filter(any -> !needed.containsKey(id)).ifPresent(component -> {
                collect(component.uses(), needed);
                needed.put(id, component);
            });
        }
    }

    public Resources withComponents(List<Component> changed) {
        return new Resources(changed, ownStyles, theme);
    }

    /** In place of the one with its id, or else after the last. */
    public Resources with(Component changed) {
        return withComponents(
                byId.containsKey(changed.id())
                        ? components.stream()
                                .map(old -> old.id().equals(changed.id()) ? changed : old)
                                .toList()
                        : Stream.concat(components.stream(), Stream.of(changed)).toList());
    }

    public Resources mapComponents(UnaryOperator<Page> change) {
        List<Component> changed = components.stream()
                .map(component -> new Component(change.apply(component.body())))
                .toList();
        return changed.equals(components) ? this : withComponents(changed);
    }

    /** Those of the theme, with any that the drawing has replaced, and then the drawing's own. */
    public Collection<NamedStyle> styles() {
        return Collections.unmodifiableCollection(styles.values());
    }

    public Optional<NamedStyle> style(String id) {
        return Optional.ofNullable(styles.get(id));
    }

    public Look lookOf(Preset preset) {
        return style(preset.id()).orElseThrow().look();
    }

    public List<NamedStyle> ownStyles() {
        return ownStyles;
    }

    public Resources withOwnStyles(List<NamedStyle> changed) {
        return new Resources(components, changed, theme);
    }

    /** In place of the one with its id, or else after the last. */
    public Resources with(NamedStyle changed) {
        Map<String, NamedStyle> own = new LinkedHashMap<>();
        Stream.concat(ownStyles.stream(), Stream.of(changed)).forEach(style -> own.put(style.id(), style));
        return withOwnStyles(List.copyOf(own.values()));
    }

    public DrawingTheme theme() {
        return DrawingTheme.named(theme);
    }

    /** As in the file, also if this release does not know it. */
    public String themeId() {
        return theme;
    }

    public Resources withTheme(DrawingTheme changed) {
        return new Resources(components, ownStyles, changed.id());
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return Sharing.same(this, other)
                || (other instanceof Resources resources
                        && components.equals(resources.components)
                        && ownStyles.equals(resources.ownStyles)
                        && theme.equals(resources.theme));
    }

    @Override
    public int hashCode() {
        return Objects.hash(components, ownStyles, theme);
    }

    @Override
    public String toString() {
        return theme + " " + ownStyles + " " + components;
    }
}
