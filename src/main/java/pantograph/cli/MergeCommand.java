package pantograph.cli;

import static java.util.Objects.requireNonNull;

import java.nio.file.Path;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.Callable;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import pantograph.compare.Merge;
import pantograph.compare.Versions;
import pantograph.format.Formats;
import pantograph.format.io.ExportOptions;
import pantograph.format.io.FileProblem;
import pantograph.model.Document;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
        name = "merge",
        description =
                "Merges two edits of a drawing, by shape and field. With conflicts the result still opens, and holds both sides.",
        sortOptions = false)
final class MergeCommand implements Callable<Integer> {
    private final Terminal terminal;

    @CommandLine.Spec
    private CommandLine.Model.@Nullable CommandSpec spec;

    @Parameters(
            index = "0",
            paramLabel = "BASE",
            description = "The version that both began with; an empty file if there is none.")
    private Path base = Path.of("");

    @Parameters(index = "1", paramLabel = "OURS", description = "Our version.")
    private Path ours = Path.of("");

    @Parameters(index = "2", paramLabel = "THEIRS", description = "Their version.")
    private Path theirs = Path.of("");

    @Option(names = "--output", paramLabel = "OUT", description = "Where to write the result. Default: OURS.")
    private @Nullable Path output;

    @Option(names = "--name", paramLabel = "NAME", description = "What to call the drawing in messages.")
    private @Nullable String name;

    MergeCommand(Terminal terminal) {
        this.terminal = terminal;
    }

    @Override
    public Integer call() throws FileProblem {
        Path target = Objects.requireNonNullElse(output, ours);
        String extension = output == null ? "" : Formats.extensionOf(output.toString());
        if (extension.matches("pdf|mmd")) {
            throw new CommandLine.ParameterException(
                    requireNonNull(spec).commandLine(), "a ." + extension + " file cannot hold a merged drawing");
        }
        String title = Objects.requireNonNullElse(name, target.toString());
        // A merge keeps what cannot be shown, so how a file looks here is not worth a warning in git's output.
        Consumer<String> warnings = name == null ? terminal::warn : warning -> {};
        Optional<Document> common = read(base, "the common version", warnings);
        Document mine = read(ours, "our version", warnings)
                .orElseThrow(() -> new FileProblem(called(ours, "our version"), "the file is empty"));
        Document other = read(theirs, "their version", warnings)
                .orElseThrow(() -> new FileProblem(called(theirs, "their version"), "the file is empty"));
        Merge merge = Versions.merged(title, common, mine, other);
        if (extension.matches("json|panto|drawio")) {
            Formats.export(merge.document(), ExportOptions.DEFAULT, target, terminal::warn);
        } else {
            Formats.saveLike(ours, merge.document(), target);
        }
        merge.conflicts()
                .forEach(conflict -> terminal.report(title + ": conflict: " + conflict.sentence(merge.document())));
        if (merge.conflicts().isEmpty()) {
            return 0;
        }
        terminal.report(title + " holds both sides. Open it in Pantograph to choose.");
        return Terminal.DIFFERENT;
    }

    /** git's temporary files have names that tell nobody anything. */
    private String called(Path file, String role) {
        return name == null ? file.toString() : name + ", " + role;
    }

    private Optional<Document> read(Path file, String role, Consumer<String> warnings) throws FileProblem {
        try {
            return Versions.read(file, warnings);
        } catch (FileProblem problem) {
            throw problem.line() > 0
                    ? new FileProblem(called(file, role), problem.line(), problem.column(), problem.fault())
                    : new FileProblem(called(file, role), problem.fault());
        }
    }
}
