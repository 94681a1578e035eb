package pantograph.edit;

import java.util.EnumSet;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiPredicate;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import pantograph.edit.shape.TextFit;
import pantograph.model.Composite;
import pantograph.model.Content;
import pantograph.model.Document;
import pantograph.model.Kind;
import pantograph.model.Looks;
import pantograph.model.Node;
import pantograph.model.Page;
import pantograph.model.PartOverride;
import pantograph.model.Parts;
import pantograph.model.Resources;
import pantograph.model.label.LabelFrame;
import pantograph.model.label.TextStyle;
import pantograph.model.look.DrawingTheme;
import pantograph.model.look.Look;
import pantograph.model.look.LookField;
import pantograph.model.look.NamedStyle;
import pantograph.model.look.Preset;
import pantograph.model.style.Rgba;
import pantograph.model.style.Style;

/**
 * Named styles and themes. A node holds its whole look, and the name of the style that it follows. When that style
 * changes, each field that was as the style had it follows; any other was set by hand, and stays.
 */
public final class Theming {
    private static final Set<LookField> ALL =
            Set.copyOf(EnumSet.complementOf(EnumSet.of(LookField.OPACITY, LookField.PARAGRAPH)));
    private static final Set<LookField> OF_PRESETS =
            Set.of(LookField.FILL, LookField.STROKE, LookField.HATCH, LookField.ROUGHNESS, LookField.COLOR);
    private static final Rgba BLACK = Rgba.opaque(0);

    private Theming() {}

    /** With the theme and named styles of {@code fresh}, which every shape, component and page follows. */
    public static Document following(Document document, Resources fresh) {
        Resources old = document.resources();
        if (List.copyOf(old.styles()).equals(List.copyOf(fresh.styles()))
                && old.themeId().equals(fresh.themeId())) {
            return document;
        }
        Resources restyled =
                fresh.withComponents(old.mapComponents(body -> body.mapNodes(node -> following(node, old, fresh)))
                        .components());
        UnaryOperator<Node> overrides = node -> node.isInstance() ? withOverridesFollowing(node, old, restyled) : node;
        List<Page> pages = document.pages().stream()
                .map(page -> {
                    boolean usual = page.setup().background().equals(old.theme().paper());
                    return page.mapNodes(node -> overrides.apply(following(node, old, fresh)))
                            .withSetup(
                                    usual
                                            ? page.setup()
                                                    .withBackground(
                                                            fresh.theme().paper())
                                            : page.setup());
                })
                .toList();
        return document.withPages(pages).withResources(restyled.mapComponents(body -> body.mapNodes(overrides)));
    }

    private static Node withOverridesFollowing(Node node, Resources old, Resources fresh) {
        Content content = node.content();
        for (Map.Entry<String, PartOverride> entry : node.instance().overrides().entrySet()) {
            Optional<Node> part =
                    entry.getValue().fields().isEmpty() && entry.getValue().styleName() == null
                            ? Optional.empty()
                            : Parts.find(node.content(), entry.getKey(), old);
            if (part.isPresent()) {
                content = content.withPart(entry.getKey(), any -> following(part.get(), old, fresh), fresh);
            }
        }
        return node.withContent(content);
    }

    /** One node, without its children. */
    public static Node following(Node node, Resources old, Resources fresh) {
        Optional<Composite> composite = node.content().composite();
        if (composite.isPresent()) {
            return node.withContent(composite.get().mapParts(part -> following(part, old, fresh)));
        }
        if (node.content().isPicture() || (node.isGroup() && node.label().isEmpty())) {
            return node;
        }
        // Black is the usual ink of other programs, and nobody's choice.
        boolean foreign = node.marks().styleName().isEmpty()
                && old.theme() == DrawingTheme.PLAIN
                && fresh.theme() != DrawingTheme.PLAIN;
        Node own = foreign
                ? Looks.following(
                        node,
                        new Look(Style.DEFAULT.withStroke(BLACK), TextStyle.DEFAULT.withColor(BLACK)),
                        Look.DEFAULT,
                        Set.of(LookField.STROKE, LookField.COLOR))
                : node;
        NamedStyle was = styleOf(own, old);
        Look look = fresh.style(was.id()).orElse(was).look();
        Set<LookField> fields = new HashSet<>(look.differences(was.look()));
        fields.retainAll(fieldsFor(node, ALL));
        // Nor is the white or black that a shape has before anyone colours it.
        Look plain = old.lookOf(Preset.PLAIN);
        Set<LookField> uncoloured = fieldsFor(node, Set.of(LookField.FILL, LookField.STROKE));
        uncoloured.retainAll(Looks.of(own).differences(was.look()));
        uncoloured.removeAll(Looks.of(own).differences(plain));
        if (node.content().hasInside()
                && node.style().fill().isVisible()
                && !uncoloured.contains(LookField.FILL)
                && !LookField.FILL.isSame(Looks.of(node), was.look())) {
            // The text was readable on this fill, and has to stay so.
            fields.removeAll(
                    node.labelFrame().kind() == LabelFrame.Kind.CAPTION
                            ? Set.of(LookField.HATCH)
                            : Set.of(LookField.HATCH, LookField.COLOR));
        }
        Node followed =
                Looks.taking(Looks.following(own, was.look(), look, fields), fresh.lookOf(Preset.PLAIN), uncoloured);
        return followed.equals(own) ? node : named(followed, was);
    }

    private static Set<LookField> fieldsFor(Node node, Set<LookField> wanted) {
        Set<LookField> fields = new HashSet<>(wanted);
        if (!node.content().hasInside() || node.content().isOpenPath()) {
            fields.removeAll(Set.of(LookField.FILL, LookField.HATCH));
        }
        if (node.isGroup()) {
            fields.removeIf(field -> !field.isOfText());
        }
        if (node.content().kind() == Kind.ICON) {
            fields.removeAll(Set.of(LookField.CAP, LookField.JOIN, LookField.HATCH));
        }
        return fields;
    }

    private static Node named(Node node, NamedStyle style) {
        return node.withMarks(node.marks().withStyleName(style.id()));
    }

    /** The one that it names; else the preset whose colours it has; else the plain one. */
    public static NamedStyle styleOf(Node node, Resources resources) {
        return resources
                .style(node.marks().styleName())
                .orElseGet(() -> resources.style(presetOf(node, resources).id()).orElseThrow());
    }

    private static Preset presetOf(Node node, Resources resources) {
        Look look = Looks.of(node);
        BiPredicate<Preset, LookField> has = (preset, field) -> field.isSame(look, resources.lookOf(preset));
        if (!node.style().fill().isVisible() && !node.style().hasStroke()) {
            return has.test(Preset.QUIET, LookField.COLOR) ? Preset.QUIET : Preset.TEXT;
        }
        if (!node.content().hasInside() && has.test(Preset.LINE, LookField.STROKE)) {
            return Preset.LINE;
        }
        List<Preset> presets =
                Stream.concat(Preset.FILLS.stream(), Stream.of(Preset.FRAME)).toList();
        return presets.stream()
                .filter(preset ->
                        node.content().hasInside() && preset != Preset.PLAIN && has.test(preset, LookField.FILL))
                .findFirst()
                .or(() -> presets.stream()
                        .filter(preset -> has.test(preset, LookField.STROKE))
                        .findFirst())
                .orElse(Preset.PLAIN);
    }

    /** A theme's preset gives only its colours and its hand; a style of the drawing's own gives all. */
    public static Node dressed(Node node, NamedStyle style, Resources resources) {
        boolean own = resources.ownStyles().contains(style);
        if (node.content().isPicture()
                || (!own && node.content().isFreeText() && style.look().style().hasStroke())) {
            return node;
        }
        return named(TextFit.fitted(Looks.taking(node, style.look(), fieldsFor(node, own ? ALL : OF_PRESETS))), style);
    }

    /** The look of a node as a named style would hold it. */
    public static Look lookOf(Node node) {
        return Look.DEFAULT.taking(Looks.of(node), ALL);
    }

    /** A style of the drawing's own goes, and its shapes keep their look. One that replaced a preset gives way to that. */
    public static Document without(Document document, NamedStyle style) {
        Resources rest = document.resources()
                .withOwnStyles(document.resources().ownStyles().stream()
                        .filter(other -> !other.id().equals(style.id()))
                        .toList());
        Document followed = following(document, rest);
        return rest.style(style.id()).isPresent()
                ? followed
                : followed.mapNodes(node -> node.marks().styleName().equals(style.id())
                        ? node.withMarks(node.marks().withStyleName(""))
                        : node);
    }
}
