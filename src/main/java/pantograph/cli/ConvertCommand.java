package pantograph.cli;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.Callable;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import pantograph.format.Formats;
import pantograph.format.io.ExportOptions;
import pantograph.format.io.FileProblem;
import pantograph.geometry.Box;
import pantograph.model.Document;
import pantograph.model.style.Rgba;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
        name = "convert",
        description = "Writes a drawing in another format: drawio, json, mmd, pdf, png or svg.",
        customSynopsis = {
            "pantograph convert [OPTIONS] IN OUT",
            "       pantograph convert [OPTIONS] --to EXT --out-dir DIR IN..."
        },
        sortOptions = false)
final class ConvertCommand implements Callable<Integer> {
    private final Terminal terminal;

    @CommandLine.Spec
    private CommandLine.Model.@Nullable CommandSpec spec;

    @Parameters(paramLabel = "FILE", arity = "1..*", description = "IN and OUT; with --to, any number of inputs.")
    private List<Path> files = new ArrayList<>();

    @Option(names = "--to", paramLabel = "EXT", description = "Convert every input to this format.")
    private @Nullable String extension;

    @Option(names = "--out-dir", paramLabel = "DIR", description = "Where --to puts its files; made if missing.")
    private @Nullable Path folder;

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
            names = "--background",
            paramLabel = "COLOR",
            description = "#rrggbb, #rrggbbaa, white, black or none (the default).")
    private String background = "none";

    @Option(names = "--outline-text", description = "In SVG, draw letters as curves, which need no font.")
    private boolean textAsOutlines;

    @Option(
            names = "--embed",
            description = "In SVG and PNG, carry the drawing, so that the picture opens fully editable.")
    private boolean editable;

    @Option(names = "--all-pages", description = "In SVG and PNG, write each page to a numbered file.")
    private boolean allPages;

    ConvertCommand(Terminal terminal) {
        this.terminal = terminal;
    }

    @Override
    public Integer call() throws FileProblem, IOException {
        ExportOptions options = options();
        if (extension != null && folder != null) {
            return convertAll(extension.replaceFirst("^\\.", ""), folder, options);
        }
        require(extension == null && folder == null, "--to and --out-dir go together");
        require(files.size() == 2, "give one input and one output, or use --to and --out-dir");
        requireWritable(requireNonNull(spec), files.get(1).toString());
        export(terminal.read(files.get(0)), options, files.get(1));
        return 0;
    }

    private void export(Document document, ExportOptions options, Path output) throws FileProblem {
        if (allPages) {
            Formats.exportAllPages(document, options, output);
        } else {
            Formats.export(document, options, output, terminal::warn);
        }
    }

    private int convertAll(String suffix, Path outputFolder, ExportOptions options) throws FileProblem, IOException {
        requireWritable(requireNonNull(spec), suffix);
        try {
            Files.createDirectories(outputFolder);
        } catch (FileAlreadyExistsException e) {
            throw new FileProblem(outputFolder.toString(), "it is not a folder");
        } catch (IOException e) {
            throw FileProblem.of(outputFolder.toString(), "written", e);
        }
        Map<Path, Path> sources = new HashMap<>();
        Set<Path> inputs = files.stream().map(ConvertCommand::realPath).collect(Collectors.toSet());
        return terminal.forEach(files, file -> {
            Document document = terminal.read(file);
            Path output =
                    outputFolder.resolve(file.getFileName().toString().replaceFirst("\\.[^.]*$", "") + "." + suffix);
            Path earlier = sources.putIfAbsent(output, file);
            if (earlier != null && !earlier.equals(file)) {
                throw new FileProblem(
                        file.toString(), "not converted, because " + output + " was just made from " + earlier);
            }
            for (Path written : allPages ? Formats.filesForAllPages(document, output) : List.of(output)) {
                if (inputs.contains(realPath(written))) {
                    throw new FileProblem(
                            file.toString(),
                            "not converted, because that would replace the input " + written
                                    + "; choose another --out-dir");
                }
            }
            export(document, options, output);
        });
    }

    private static Path realPath(Path file) {
        try {
            return file.toRealPath();
        } catch (IOException missing) {
            return file.toAbsolutePath();
        }
    }

    private ExportOptions options() {
        require(page == null || page >= 1, "--page counts from 1");
        require(page == null || !allPages, "give --page or --all-pages, not both");
        require(width == null || width >= 1, "--width must be 1 or more");
        require(scale == null || (scale > 0 && Double.isFinite(scale)), "--scale must be above 0");
        require(width == null || scale == null, "give --width or --scale, not both");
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
                scale == null ? 1 : scale,
                color.orElseThrow(),
                textAsOutlines,
                editable);
    }

    private Box parseArea(String text) {
        List<Double> numbers = NumberList.parse(text, 4).orElse(List.of());
        require(
                !numbers.isEmpty() && numbers.get(2) > 0 && numbers.get(3) > 0,
                "--area must be X,Y,W,H with W and H above 0, not '" + text + "'");
        return Box.sized(numbers.get(0), numbers.get(1), numbers.get(2), numbers.get(3));
    }

    static void requireWritable(CommandLine.Model.CommandSpec command, String name) {
        if (!Formats.writableExtensions().contains(Formats.extensionOf(name))) {
            throw new CommandLine.ParameterException(
                    command.commandLine(),
                    "cannot write '" + name + "': the formats are " + String.join(", ", Formats.writableExtensions()));
        }
    }

    private void require(boolean holds, String otherwise) {
        if (!holds) {
            throw new CommandLine.ParameterException(requireNonNull(spec).commandLine(), otherwise);
        }
    }
}
