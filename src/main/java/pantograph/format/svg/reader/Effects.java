package pantograph.format.svg.reader;

import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import pantograph.format.markup.Colors;
import pantograph.format.markup.Css;
import pantograph.format.markup.XmlElement;
import pantograph.model.Node;
import pantograph.model.style.Rgba;
import pantograph.model.style.Shadow;

/** Opacity, and of the filters the drop shadow. */
final class Effects {
    private static final Pattern DROP_SHADOW = Pattern.compile("drop-shadow\\((.{1,200})\\)");

    private Effects() {}

    static Node apply(Node node, Scope scope, SvgFile file) {
        if (!scope.own("mix-blend-mode").matches("|normal")) {
            file.job.lose("blend modes are left out");
        }
        String filter = scope.own("filter");
        Optional<Shadow> shadow = filter.isEmpty()
                ? Optional.empty()
                : file.target(filter)
                        .flatMap(element -> shadowOf(element, scope, file))
                        .or(() -> shadowOf(filter));
        if (shadow.isEmpty() && !filter.matches("|none")) {
            file.job.lose("filters other than drop shadows are left out");
        }
        Node shaded = shadow.map(found -> node.isGroup()
                        ? node.withChildren(
                                node.children().map((key, child) -> child.mapTree(part -> cast(part, found))))
                        : cast(node, found))
                .orElse(node);
        return shaded.withStyle(shaded.style()
                .withOpacity(shaded.style().opacity()
                        * scope.own("opacity", Css::share).orElse(1.0)));
    }

    private static Node cast(Node node, Shadow shadow) {
        return node.isGroup() || node.content().isFreeText()
                ? node
                : node.withStyle(node.style().withShadow(shadow));
    }

    private static Optional<Shadow> shadowOf(String function) {
        Matcher match = DROP_SHADOW.matcher(function);
        if (!match.matches()) {
            return Optional.empty();
        }
        List<String> parts = Css.split(match.group(1), ' ');
        List<Double> lengths =
                parts.stream().flatMap(part -> Css.length(part, 16, 0).stream()).toList();
        Rgba color = parts.stream()
                .flatMap(part -> Colors.css(part).stream())
                .findFirst()
                .orElse(Colors.BLACK);
        return lengths.size() < 2
                ? Optional.empty()
                : Optional.of(new Shadow(
                        lengths.get(0), lengths.get(1), lengths.size() > 2 ? Math.abs(lengths.get(2)) : 0, color));
    }

    /** Exporters build a shadow from an offset and a blur, tinted by a flood or a colour matrix. */
    private static Optional<Shadow> shadowOf(XmlElement filter, Scope scope, SvgFile file) {
        Optional<XmlElement> whole = filter.child("feDropShadow");
        Optional<XmlElement> offset = whole.or(() -> filter.child("feOffset"));
        if (offset.isEmpty() || (whole.isEmpty() && filter.children().size() < 3)) {
            return Optional.empty();
        }
        double usual = whole.isPresent() ? 2 : 0;
        double blur = whole.or(() -> filter.child("feGaussianBlur"))
                .flatMap(step -> Css.numbers(step.get("stdDeviation")).stream().findFirst())
                .orElse(usual);
        Optional<Rgba> flood = whole.or(() -> filter.child("feFlood"))
                .map(step -> file.scopeInPlace(step, scope.viewport()))
                .map(step -> Colors.faded(
                        step.color(step.own("flood-color")).orElse(Colors.BLACK),
                        Css.share(step.own("flood-opacity")).orElse(1.0)))
                .filter(Rgba::isVisible);
        double strength = filter.children("feColorMatrix").stream()
                .map(step -> Css.numbers(step.get("values")))
                .filter(values -> values.size() == 20)
                .mapToDouble(values -> values.get(18))
                .min()
                .orElse(0.5);
        return Optional.of(new Shadow(
                Css.number(offset.get().get("dx")).orElse(usual),
                Css.number(offset.get().get("dy")).orElse(usual),
                Math.abs(blur),
                flood.orElse(Colors.faded(Colors.BLACK, strength))));
    }
}
