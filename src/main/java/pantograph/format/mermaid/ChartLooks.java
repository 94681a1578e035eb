package pantograph.format.mermaid;

import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Stream;
import pantograph.format.io.NamedKeys;
import pantograph.format.markup.Colors;
import pantograph.format.markup.Css;
import pantograph.model.Content;
import pantograph.model.Node;
import pantograph.model.Resources;
import pantograph.model.label.TextStyle;
import pantograph.model.link.Routing;
import pantograph.model.look.Preset;
import pantograph.model.style.Pen;
import pantograph.model.style.Rgba;
import pantograph.model.style.Style;

/** How the shapes, links and texts of a chart look: as a preset, with what its settings and then its CSS say otherwise. */
final class ChartLooks {
    /** The variables of a theme that colour a kind of thing. The first that is set counts. */
    enum Palette {
        NODE("mainBkg primaryColor", "nodeBorder primaryBorderColor"),
        MARK("mainBkg primaryColor", "lineColor"),
        NOTE("noteBkgColor", "noteBorderColor"),
        FRAME("clusterBkg", "clusterBorder"),
        LINK("", "defaultLinkColor lineColor");

        private final String fills;
        private final String strokes;

        Palette(String fills, String strokes) {
            this.fills = fills;
            this.strokes = strokes;
        }
    }

    private final Chart chart;
    private final Settings settings;
    private final Map<String, Optional<Rgba>> themeColors = new HashMap<>();
    private final Map<Chart.Item, Declarations> ofItems = new HashMap<>();
    private final Map<Chart.Link, Declarations> ofLinks = new HashMap<>();
    private final Set<String> unknownCurves = new HashSet<>();

    ChartLooks(Chart chart) {
        this.chart = chart;
        this.settings = chart.script.settings;
    }

    Declarations css(Chart.Item item) {
        return ofItems.computeIfAbsent(item, first -> new Declarations(chart.cssOf(item)));
    }

    Declarations css(Chart.Link link) {
        return ofLinks.computeIfAbsent(link, first -> new Declarations(chart.cssOf(link)));
    }

    /** The first of some variables, apart by spaces, that the theme sets. */
    Optional<Rgba> themed(String variables) {
        return themeColors.computeIfAbsent(
                variables,
                first -> Stream.of(variables.split(" ", -1))
                        .flatMap(name -> settings.read("themeVariables." + name, Colors::css).stream())
                        .toList()
                        .stream()
                        .findFirst());
    }

    Node styled(Node node, Preset preset, Declarations css, Palette palette) {
        Style usual = Resources.NONE.lookOf(preset).style();
        Pen solid = node.style()
                .pen()
                .withWidth(css.length("stroke-width").orElse(node.style().pen().width()));
        Pen pen = css.read(
                        "stroke-dasharray",
                        dashes -> Optional.of(Css.dashed(solid, Css.numbers(dashes.replace("px", "")))))
                .orElse(solid);
        Rgba fill = paint(css, "fill", themed(palette.fills).orElse(usual.fill().mainColor()));
        Style style = new Style(
                node.isConnector() ? Style.DEFAULT.fill() : fill,
                paint(
                        css,
                        "stroke",
                        themed(palette.strokes).orElse(usual.stroke().mainColor())),
                pen,
                css.read("opacity", Css::share).orElse(1.0),
                null);
        boolean handDrawn = settings.read("look", look -> Optional.of(look).filter("handDrawn"::equals))
                .isPresent();
        return rounded(node, css)
                .withStyle(handDrawn ? style.withRoughness(1) : style)
                .withMarks(node.marks().withStyleName(preset.id()));
    }

    private static Rgba paint(Declarations css, String name, Rgba usual) {
        return Colors.faded(
                css.color(name).orElse(usual),
                css.read(name + "-opacity", Css::share).orElse(1.0));
    }

    private static Node rounded(Node node, Declarations css) {
        Optional<Double> across = css.length("rx");
        Optional<Double> down = css.length("ry");
        // Only a rectangle has these in SVG.
        return node.content() instanceof Content.Rect box
                ? across.or(() -> down)
                        .map(radius -> node.withContent(new Content.Rect(box.width(), box.height(), radius)))
                        .orElse(node)
                : node;
    }

    TextStyle font(TextStyle usual, Declarations css) {
        Function<String, Optional<String>> family =
                list -> Optional.of(list).filter(names -> !names.isBlank()).map(Css::family);
        Optional<String> general = settings.read("fontFamily", family);
        Optional<String> themeFont =
                settings.read("themeVariables.fontFamily", family).or(() -> general);
        double size = settings.read("themeVariables.fontSize", value -> Css.fontSize(value, usual.size()))
                .orElse(usual.size());
        return usual.withColor(css.color("color").orElse(usual.color()))
                .withFont(css.read("font-family", family).or(() -> themeFont).orElse(usual.font()))
                .withSize(css.read("font-size", value -> Css.fontSize(value, size))
                        .orElse(size))
                .withBold(css.read("font-weight", Css::isBold).orElse(usual.bold()))
                .withItalic(css.is("font-style", "italic", "oblique"))
                .withUnderline(css.is("text-decoration", "underline"))
                .withStrike(css.is("text-decoration", "line-through"));
    }

    Routing routing(Chart.Link link) {
        if (chart.syntax == Syntax.MIND_MAP || chart.syntax == Syntax.STATE) {
            return Routing.CURVED;
        }
        String configured = chart.syntax == Syntax.FLOWCHART ? settings.get("flowchart.curve") : "";
        String curve = Stream.of(link.curve, chart.curveOfLinks, configured)
                .filter(name -> !name.isEmpty())
                .findFirst()
                .orElse("");
        return switch (curve) {
            case "linear" -> Routing.STRAIGHT;
            case "basis", "bumpX", "bumpY", "cardinal", "catmullRom", "monotoneX", "monotoneY", "natural" ->
                Routing.CURVED;
            case "", "step", "stepAfter", "stepBefore", "rounded" -> Routing.ORTHOGONAL;
            default -> {
                unknownCurves.add(curve);
                yield Routing.ORTHOGONAL;
            }
        };
    }

    void tellUnused() {
        NamedKeys.tellIgnored(
                "style",
                Stream.concat(ofItems.values().stream(), ofLinks.values().stream())
                        .flatMap(Declarations::unused)
                        .toList(),
                chart.script.job);
        NamedKeys.tellIgnored("curve", unknownCurves, chart.script.job);
    }
}
