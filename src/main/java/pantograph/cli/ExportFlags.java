package pantograph.cli;

import static java.util.Objects.requireNonNull;

import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import pantograph.format.Formats;
import pantograph.format.io.ExportOptions;
import pantograph.geometry.Box;
import pantograph.geometry.Unit;
import pantograph.model.style.Rgba;
import picocli.CommandLine;
import picocli.CommandLine.Option;

/** The options of {@code convert} that say what is pictured, and how. */
final class ExportFlags {
    private static final int MOST_DPI = 100_000;

    @CommandLine.Spec(CommandLine.Spec.Target.MIXEE)
    private CommandLine.Model.@Nullable CommandSpec spec;

    @Option(names = "--page", paramLabel = "N", description = "The page, from 1. Pictures default to the first.")
    private @Nullable Integer page;

    @Option(
            names = "--area",
            paramLabel = "X,Y,W,H",
            description = "The part of the page to picture. Default: the paper, else the content with a margin.")
    private @Nullable String area;

    @Option(names = "--width", paramLabel = "PX", description = "The picture's width in pixels.")
    private @Nullable Integer width;

    @Option(names = "--scale", paramLabel = "S", description = "Pixels for each page unit. Default: 1.")
    private @Nullable Double scale;

    @Option(
            names = "--dpi",
            paramLabel = "N",
            description = "In PNG, dots per inch. It sets the scale too, unless --scale or --width does.")
    private @Nullable Double dpi;

    @Option(
            names = "--background",
            paramLabel = "COLOR",
            description = "#rrggbb, #rrggbbaa, white, black or none (the default).")
    private String background = "none";

    @Option(names = "--outline-text", description = "In SVG and PDF, draw letters as curves, which need no font.")
    private boolean textAsOutlines;

    @Option(
            names = "--embed-fonts",
            description = "In SVG, carry the letters in use, so that text looks the same everywhere.")
    private boolean embedsFonts;

    @Option(names = "--dark-mode", description = "In SVG, take dark colours where the reader prefers them.")
    private boolean followsDarkMode;

    @Option(
            names = "--embed",
            description = "In SVG and PNG, carry the drawing, so that the picture opens fully editable.")
    private boolean editable;

    @Option(names = "--all-pages", description = "In SVG and PNG, write each page to a numbered file.")
    private boolean allPages;

    boolean allPages() {
        return allPages;
    }

    /** For a file of that name or extension. */
    ExportOptions optionsFor(String output) {
        require(page == null || page >= 1, "--page counts from 1");
        require(page == null || !allPages, "give --page or --all-pages, not both");
        require(width == null || width >= 1, "--width must be 1 or more");
        require(scale == null || (scale > 0 && Double.isFinite(scale)), "--scale must be above 0");
        require(width == null || scale == null, "give --width or --scale, not both");
        require(dpi == null || (dpi >= 1 && dpi <= MOST_DPI), "--dpi must be from 1 to " + MOST_DPI);
        Double resolution = Formats.extensionOf(output).equals("png") ? dpi : null;
        String named = background.toLowerCase(Locale.ROOT);
        Optional<Rgba> color = Rgba.parse(Map.of("white", "#ffffff", "black", "#000000", "transparent", "none")
                .getOrDefault(named, named));
        require(
                color.isPresent(),
                "--background must be #rrggbb, #rrggbbaa, white, black or none, not '" + background + "'");
        return new ExportOptions(
                        page,
                        area == null ? null : parseArea(area),
                        width,
                        scale != null ? scale : resolution != null ? resolution / Unit.IN.pixels() : 1,
                        color.orElseThrow(),
                        textAsOutlines,
                        editable)
                .withDpi(resolution)
                .forReaders(embedsFonts, followsDarkMode);
    }

    private Box parseArea(String text) {
        List<Double> numbers = NumberList.parse(text, 4).orElse(List.of());
        require(
                !numbers.isEmpty() && numbers.get(2) > 0 && numbers.get(3) > 0,
                "--area must be X,Y,W,H with W and H above 0, not '" + text + "'");
        return Box.sized(numbers.get(0), numbers.get(1), numbers.get(2), numbers.get(3));
    }

    private void require(boolean holds, String otherwise) {
        ConvertCommand.require(requireNonNull(spec), holds, otherwise);
    }
}
