package pantograph.cli;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.Callable;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import pantograph.format.Formats;
import pantograph.format.io.ExportOptions;
import pantograph.format.io.FileProblem;
import pantograph.format.io.Source;
import pantograph.model.Document;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
        name = "convert",
        description = "Writes a drawing in another format: drawio, json, mmd, pdf, png or svg.",
        customSynopsis = {
            "pantograph convert [OPTIONS] IN OUT",
            "       pantograph convert [OPTIONS] --to EXT IN -",
            "       pantograph convert [OPTIONS] --to EXT --out-dir DIR IN..."
        },
        sortOptions = false)
final class ConvertCommand implements Callable<Integer> {
    private static final Path STREAM = Path.of("-");

    private final Terminal terminal;
    private final ReadAhead ahead;

    @CommandLine.Spec
    private CommandLine.Model.@Nullable CommandSpec spec;

    @Parameters(
            paramLabel = "FILE",
            arity = "1..*",
            description = "IN and OUT, where - is standard input or output; with --out-dir, any number of inputs.")
    private List<Path> files = new ArrayList<>();

    @Option(names = "--to", paramLabel = "EXT", description = "The format for --out-dir or standard output.")
    private @Nullable String extension;

    @Option(names = "--out-dir", paramLabel = "DIR", description = "Where --to puts its files; made if missing.")
    private @Nullable Path folder;

    @Option(names = "--watch", description = "Go on, and convert an input again whenever it changes. Ctrl+C ends it.")
    private boolean watches;

    @CommandLine.Mixin
    private ExportFlags flags = new ExportFlags();

    ConvertCommand(Terminal terminal, ReadAhead ahead) {
        this.ahead = ahead;
        this.terminal = terminal;
    }

    @Override
    public Integer call() throws FileProblem, IOException {
        String suffix = extension == null ? null : extension.replaceFirst("^\\.", "");
        if (folder != null) {
            require(suffix != null, "--out-dir needs --to");
            require(!files.contains(STREAM), "standard input has no name for --out-dir to use");
            return run(files, intoFolder(requireNonNull(suffix), folder));
        }
        require(suffix == null || files.contains(STREAM), "--to needs --out-dir, or - for standard output");
        require(
                files.size() == 2 || (suffix != null && files.size() == 1),
                "give one input and one output, or use --to and --out-dir");
        Path output = files.get(files.size() - 1);
        return run(List.of(files.get(0)), output.equals(STREAM) ? toStandardOutput(suffix) : toFile(output, suffix));
    }

    private int run(List<Path> inputs, Terminal.FileJob conversion) throws IOException {
        if (!watches) {
            return terminal.forEach(inputs, conversion);
        }
        require(!files.contains(STREAM), "--watch needs files, not -");
        new InputWatch(terminal, inputs).repeat(conversion);
        return 0;
    }

    private Document read(Path input) throws FileProblem {
        return input.equals(STREAM)
                ? Formats.read(Source.of("standard input", terminal.in()), terminal::warn)
                        .document()
                : (watches ? ReadAhead.NOTHING : ahead).read(input, terminal::warn);
    }

    private Terminal.FileJob toStandardOutput(@Nullable String suffix) {
        require(suffix != null, "standard output needs --to, such as --to svg");
        String format = requireNonNull(suffix);
        requireWritable(requireNonNull(spec), format);
        require(!flags.allPages(), "--all-pages needs files, not -");
        ExportOptions options = flags.optionsFor(format);
        return input -> {
            terminal.out().write(Formats.exported(read(input), options, format, "standard output", terminal::warn));
            terminal.out().flush();
        };
    }

    private Terminal.FileJob toFile(Path output, @Nullable String suffix) {
        String name = output.toString();
        requireWritable(requireNonNull(spec), name);
        require(
                suffix == null || Formats.extensionOf(suffix).equals(Formats.extensionOf(name)),
                "--to " + suffix + " does not suit '" + name + "'");
        require(
                !watches || !realPath(output).equals(realPath(files.get(0))),
                "--watch needs an output that is not the input");
        ExportOptions options = flags.optionsFor(name);
        return input -> export(read(input), options, output);
    }

    private void export(Document document, ExportOptions options, Path output) throws FileProblem {
        if (flags.allPages()) {
            Formats.exportAllPages(document, options, output, terminal::warn);
        } else {
            Formats.export(document, options, output, terminal::warn);
        }
    }

    private Terminal.FileJob intoFolder(String suffix, Path outputFolder) throws FileProblem {
        requireWritable(requireNonNull(spec), suffix);
        ExportOptions options = flags.optionsFor(suffix);
        try {
            Files.createDirectories(outputFolder);
        } catch (FileAlreadyExistsException e) {
            throw new FileProblem(outputFolder.toString(), "it is not a folder");
        } catch (IOException e) {
            throw FileProblem.of(outputFolder.toString(), "written", e);
        }
        Map<Path, Path> sources = new HashMap<>();
        Set<Path> inputs = files.stream().map(ConvertCommand::realPath).collect(Collectors.toSet());
        return file -> {
            Document document = read(file);
            Path output =
                    outputFolder.resolve(file.getFileName().toString().replaceFirst("\\.[^.]*$", "") + "." + suffix);
            Path earlier = sources.putIfAbsent(output, file);
            if (earlier != null && !earlier.equals(file)) {
                throw new FileProblem(
                        file.toString(), "not converted, because " + output + " was just made from " + earlier);
            }
            for (Path written : flags.allPages() ? Formats.filesForAllPages(document, output) : List.of(output)) {
                if (inputs.contains(realPath(written))) {
                    throw new FileProblem(
                            file.toString(),
                            "not converted, because that would replace the input " + written
                                    + "; choose another --out-dir");
                }
            }
            export(document, options, output);
        };
    }

    private static Path realPath(Path file) {
        try {
            return file.toRealPath();
        } catch (IOException missing) {
            return file.toAbsolutePath();
        }
    }

    static void requireWritable(CommandLine.Model.CommandSpec command, String name) {
        require(
                command,
                Formats.writableExtensions().contains(Formats.extensionOf(name)),
                "cannot write '" + name + "': the formats are " + String.join(", ", Formats.writableExtensions()));
    }

    static void require(CommandLine.Model.CommandSpec command, boolean holds, String otherwise) {
        if (!holds) {
            throw new CommandLine.ParameterException(command.commandLine(), otherwise);
        }
    }

    private void require(boolean holds, String otherwise) {
        require(requireNonNull(spec), holds, otherwise);
    }
}
