package pantograph.ui.inspector;

import com.formdev.flatlaf.util.ColorFunctions;
import java.awt.Color;
import java.util.List;
import java.util.Locale;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import javax.swing.JPanel;
import pantograph.model.style.Gradient;
import pantograph.model.style.Ink;
import pantograph.model.style.Rgba;
import pantograph.ui.look.NumberField;
import pantograph.ui.look.Widgets;

/** The rows for a fill or a stroke's ink: flat or a gradient, its colours, and its direction. */
record InkRows(Section section, String title, Supplier<Stream<Ink>> inks, Consumer<UnaryOperator<Ink>> change) {
    private static final String NONE = "None";
    private static final String SOLID = "Solid";
    private static final String LINEAR = "Linear";
    private static final String RADIAL = "Radial";

    void build() {
        String name = title.toLowerCase(Locale.ROOT);
        JPanel both = Widgets.panel("insets 0, gapx 5", "[grow, fill][78!, fill]", "[grow, fill]");
        both.add(
                section.color(
                        name,
                        title + " colour",
                        true,
                        () -> inks.get().map(Ink::mainColor),
                        color -> change.accept(ink -> ink instanceof Gradient gradient && !color.equals(Rgba.NONE)
                                ? gradient.withColor(0, color)
                                : color)),
                "wmin 0, hmin 0");
        both.add(
                section.choice(
                        name + ".kind",
                        title + " kind",
                        () -> List.of(NONE, SOLID, LINEAR, RADIAL),
                        () -> inks.get().map(InkRows::kindOf),
                        kind -> change.accept(ink -> asKind(ink, kind))),
                "wmin 0, hmin 0");
        section.row(title, () -> inks.get().findAny().isPresent(), both);

        JPanel far = Widgets.panel("insets 0, gapx 5, hidemode 0", "[grow, fill][78!, fill]", "[grow, fill]");
        far.add(
                section.color(
                        name + ".to",
                        title + " end colour",
                        true,
                        () -> gradients().map(Gradient::lastColor),
                        color -> change.accept(ink -> ink instanceof Gradient gradient
                                ? gradient.withColor(gradient.stops().size() - 1, color)
                                : ink)),
                "wmin 0, hmin 0");
        NumberField angle = section.number(
                name + ".angle",
                "Direction of the gradient",
                "°",
                () -> gradients().mapToDouble(Gradient::angle),
                degrees -> change.accept(
                        ink -> ink instanceof Gradient gradient && kindOf(ink).equals(LINEAR)
                                ? Gradient.linear(degrees, gradient.stops())
                                : ink));
        section.onRefresh(() -> angle.setVisible(inks.get().map(InkRows::kindOf).anyMatch(LINEAR::equals)));
        far.add(angle.after("↻"), "wmin 0, hmin 0");
        section.row("Fade to", () -> gradients().findAny().isPresent(), far);
    }

    private Stream<Gradient> gradients() {
        return inks.get().filter(Gradient.class::isInstance).map(Gradient.class::cast);
    }

    private static String kindOf(Ink ink) {
        return ink instanceof Gradient gradient
                ? gradient.kind() == Gradient.Kind.LINEAR ? LINEAR : RADIAL
                : ink.isVisible() ? SOLID : NONE;
    }

    private static Ink asKind(Ink ink, String kind) {
        if (kind.equals(kindOf(ink))) {
            return ink;
        }
        if (kind.equals(NONE)) {
            return Rgba.NONE;
        }
        Rgba start = ink.isVisible() ? ink.mainColor() : Rgba.opaque(0x9aa1ad);
        Rgba deeper = new Rgba(
                ColorFunctions.darken(new Color(start.argb(), true), 0.2f).getRGB());
        List<Gradient.Stop> stops = ink instanceof Gradient gradient
                ? gradient.stops()
                : List.of(new Gradient.Stop(0, start), new Gradient.Stop(1, deeper));
        return kind.equals(SOLID) ? start : kind.equals(LINEAR) ? Gradient.linear(90, stops) : Gradient.radial(stops);
    }
}
