package pantograph.ui.inspector;

import com.formdev.flatlaf.util.ColorFunctions;
import java.awt.Color;
import java.util.List;
import java.util.Locale;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import javax.swing.JButton;
import javax.swing.JPanel;
import pantograph.geometry.Numbers;
import pantograph.model.style.Gradient;
import pantograph.model.style.Ink;
import pantograph.model.style.Rgba;
import pantograph.tool.Tool;
import pantograph.tool.points.GradientMode;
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
        addStopRows(name);
    }

    private void addStopRows(String name) {
        GradientMode tool = section.actions.controller().gradients();
        BooleanSupplier one = () ->
                section.editor.selection().only().isPresent() && gradients().count() == 1;
        BooleanSupplier editing = () ->
                section.actions.bench().tool().get() == Tool.GRADIENT && tool.editsStroke() == title.equals("Stroke");
        JButton edit = Widgets.named(
                new JButton("Edit Stops on Canvas"), name + ".edit", "Drag its ends, and add or move stops");
        edit.setRequestFocusEnabled(false);
        edit.addActionListener(event -> section.actions.edit(() -> tool.edit(title.equals("Stroke"))));
        section.row("", () -> one.getAsBoolean() && !editing.getAsBoolean(), edit);

        Supplier<Stream<Gradient.Stop>> stop =
                () -> gradients().map(gradient -> gradient.stops().get(tool.chosenIn(gradient)));
        JPanel both = Widgets.panel("insets 0, gapx 5", "[grow, fill][78!, fill]", "[grow, fill]");
        both.add(
                section.color(
                        name + ".stop",
                        "Colour of the chosen stop",
                        true,
                        () -> stop.get().map(Gradient.Stop::color),
                        color -> change.accept(ink -> ink instanceof Gradient gradient
                                ? gradient.withColor(tool.chosenIn(gradient), color)
                                : ink)),
                "wmin 0, hmin 0");
        both.add(
                section.number(
                        name + ".offset",
                        "Place of the chosen stop",
                        "%",
                        () -> stop.get().mapToDouble(chosen -> 100 * chosen.offset()),
                        percent -> stop.get().findAny().ifPresent(old -> {
                            Gradient.Stop moved = new Gradient.Stop(Numbers.clamp(percent / 100, 0, 1), old.color());
                            change.accept(ink -> ink instanceof Gradient gradient
                                    ? gradient.withStop(tool.chosenIn(gradient), moved)
                                    : ink);
                            gradients()
                                    .findAny()
                                    .ifPresent(gradient -> tool.choose(
                                            Math.max(0, gradient.stops().indexOf(moved))));
                        })),
                "wmin 0, hmin 0");
        section.row("Stop", () -> one.getAsBoolean() && editing.getAsBoolean(), both);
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
