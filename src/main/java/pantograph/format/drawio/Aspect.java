package pantograph.format.drawio;

import java.nio.charset.StandardCharsets;
import java.util.Collection;
import java.util.EnumSet;
import java.util.Iterator;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import java.util.zip.CRC32;
import pantograph.geometry.Numbers;
import pantograph.model.Node;
import pantograph.model.label.Label;
import pantograph.model.label.TextStyle;
import pantograph.model.link.Side;
import pantograph.model.style.Gradient;
import pantograph.model.style.Ink;
import pantograph.model.style.Pen;
import pantograph.model.style.Rgba;
import pantograph.model.style.Style;

/**
 * One thing about a node that can be edited, and the keys of a style that say it. An import keeps a digest of each, and
 * a save writes only those that differ by then. Digests are stored by position, so none may move, and new ones go last.
 */
enum Aspect {
    FORM,
    CORNERS,
    DETAIL,
    FILL,
    STROKE,
    WIDTH,
    DASHES,
    OPACITY,
    SHADOW,
    SKETCH,
    TEXT,
    FONT,
    SIZE,
    COLOR,
    FACE,
    HIGHLIGHT,
    ALIGN,
    HIDDEN,
    LOCKED,
    VERTICAL_ALIGN,
    WRAP,
    POSITION,
    SPACING,
    ORNAMENTS,
    ORNAMENT_PLACES,
    GRID,
    BACKING,
    START_HEAD,
    END_HEAD,
    ROUTING,
    ROUNDED,
    JUMPS,
    SOURCE,
    TARGET,
    EXIT,
    ENTRY,
    WAYPOINTS,
    LABEL_PLACE;

    static final Set<Aspect> LINE = Set.of(STROKE, WIDTH, DASHES, OPACITY, SHADOW, SKETCH);
    static final Set<Aspect> LETTERS = Set.of(FONT, SIZE, COLOR, FACE, HIGHLIGHT);

    private static final int DIGITS = 6;
    private static final int RADIX = 36;

    private static Stream<Aspect> of(Subject subject) {
        return of(subject.node().isConnector());
    }

    /** In the order of their digests. */
    static Stream<Aspect> of(boolean edge) {
        return Stream.of(values())
                .filter(aspect -> edge
                        ? aspect.compareTo(STROKE) >= 0
                                && (aspect.compareTo(LOCKED) <= 0 || aspect.compareTo(START_HEAD) >= 0)
                        : aspect.compareTo(START_HEAD) < 0);
    }

    static String digests(Subject subject) {
        return of(subject).map(aspect -> aspect.digest(subject)).collect(Collectors.joining(" "));
    }

    /** Those that differ from what was {@code read}. */
    static Set<Aspect> changed(Subject subject, String read) {
        Iterator<String> old = List.of(read.split(" ", -1)).iterator();
        Set<Aspect> changed = EnumSet.noneOf(Aspect.class);
        of(subject).forEachOrdered(aspect -> {
            if (old.hasNext() && !old.next().equals(aspect.digest(subject))) {
                changed.add(aspect);
            }
        });
        return changed;
    }

    static Set<Aspect> all(Subject subject) {
        return of(subject).collect(Collectors.toCollection(() -> EnumSet.noneOf(Aspect.class)));
    }

    /** Empty where there is nothing to say, which keeps the stored text short. */
    private String digest(Subject subject) {
        String said = Facts.of(this, subject).orElseGet(() -> keys(subject).inFull());
        CRC32 sum = new CRC32();
        sum.update(said.getBytes(StandardCharsets.UTF_8));
        String digits = Long.toString(sum.getValue(), RADIX);
        return said.matches("|\\{}") ? "" : digits.substring(Math.max(0, digits.length() - DIGITS));
    }

    /** The keys of several, in a fixed order. */
    static StyleText keys(Collection<Aspect> aspects, Subject subject) {
        StyleText keys = new StyleText();
        aspects.stream().sorted().forEachOrdered(aspect -> keys.add(aspect.keys(subject)));
        return keys;
    }

    /** None for an aspect that needs more than the style, or more than the node. */
    private StyleText keys(Subject subject) {
        StyleText keys = new StyleText();
        Style style = subject.style();
        TextStyle font = subject.font();
        Label label = subject.label();
        return switch (this) {
            case CORNERS -> ShapeStyle.corners(subject);
            case DETAIL -> ShapeStyle.detail(subject);
            case FILL -> fill(subject.node().content().hasInside() ? style.fill() : Rgba.NONE);
            case STROKE ->
                keys.color(
                        "stroke",
                        style.hasStroke() || hasGlyph(subject.node())
                                ? style.stroke().mainColor()
                                : Rgba.NONE);
            case WIDTH -> keys.set("strokeWidth", style.pen().width() * subject.scale());
            case DASHES -> dashes(style.pen());
            case OPACITY ->
                keys.set("opacity", Math.rint(100 * subject.opacity()))
                        .set("textOpacity", Math.rint(100 * subject.opacity()));
            case SHADOW -> keys.flag("shadow", style.shadow() != null);
            case SKETCH -> sketch(style);
            case FONT -> keys.set("fontFamily", LabelHtml.family(font));
            case SIZE -> keys.set("fontSize", font.size() * subject.scale());
            case COLOR -> keys.set("fontColor", StyleText.hex(font.color()));
            case FACE ->
                keys.set(
                        "fontStyle",
                        (font.bold() ? 1 : 0)
                                + (font.italic() ? 2 : 0)
                                + (font.underline() ? 4 : 0)
                                + (font.strike() ? 8 : 0));
            case HIGHLIGHT ->
                font.highlight().isVisible() ? keys.set("labelBackgroundColor", StyleText.hex(font.highlight())) : keys;
            case ALIGN -> keys.set("align", label.align().name().toLowerCase(Locale.ROOT));
            case LOCKED -> keys.flag("locked", subject.node().marks().locked());
            case VERTICAL_ALIGN ->
                keys.set("verticalAlign", label.verticalAlign().name().toLowerCase(Locale.ROOT));
            case WRAP -> keys.set("whiteSpace", label.wrap() ? "wrap" : "nowrap");
            case POSITION -> CellLabels.positionKeys(label);
            case SPACING -> CellLabels.spacingKeys(label);
            case START_HEAD ->
                keys.add(Arrows.write(
                        subject.node().connector().from(), style.pen().width(), "start"));
            case END_HEAD ->
                keys.add(Arrows.write(
                        subject.node().connector().to(), style.pen().width(), "end"));
            case ROUNDED -> keys.flag("rounded", subject.node().connector().rounded());
            case JUMPS -> keys.set("jumpStyle", subject.node().connector().jumps() ? "arc" : "none");
            case FORM,
                    TEXT,
                    HIDDEN,
                    ORNAMENTS,
                    ORNAMENT_PLACES,
                    GRID,
                    BACKING,
                    ROUTING,
                    SOURCE,
                    TARGET,
                    EXIT,
                    ENTRY,
                    WAYPOINTS,
                    LABEL_PLACE -> keys;
        };
    }

    /** The stroke of a tile has no width, and is the colour of what is on it. */
    private static boolean hasGlyph(Node node) {
        return node.hasChildren() && node.children().get(0).marks().ornament();
    }

    private static StyleText fill(Ink ink) {
        StyleText keys = new StyleText().color("fill", ink.mainColor());
        if (!(ink instanceof Gradient gradient)) {
            return keys.set("gradientColor", "none");
        }
        String direction =
                switch (Side.facing(gradient.to().minus(gradient.from()))) {
                    case RIGHT -> "east";
                    case BOTTOM -> "south";
                    case LEFT -> "west";
                    case TOP -> "north";
                };
        return keys.set("gradientColor", StyleText.hex(gradient.lastColor()))
                .set("gradientDirection", gradient.kind() == Gradient.Kind.RADIAL ? "radial" : direction);
    }

    private static StyleText dashes(Pen pen) {
        StyleText keys = new StyleText().flag("dashed", pen.period() > 0);
        return pen.period() == 0
                ? keys
                : keys.flag("fixDash", false)
                        .set(
                                "dashPattern",
                                pen.dashes().stream()
                                        .map(dash -> Numbers.display(dash, 2))
                                        .collect(Collectors.joining(" ")));
    }

    private static StyleText sketch(Style style) {
        StyleText keys = new StyleText().flag("sketch", !style.isClean()).flag("comic", false);
        return style.isClean()
                ? keys.set("fillStyle", "auto")
                : keys.set("jiggle", 2 * style.roughness())
                        .set(
                                "fillStyle",
                                switch (style.hatch()) {
                                    case NONE -> "solid";
                                    case LINES -> "hachure";
                                    case CROSS -> "cross-hatch";
                                });
    }
}
