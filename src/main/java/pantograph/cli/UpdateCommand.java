package pantograph.cli;

import static java.util.Objects.requireNonNull;

import java.nio.file.Path;
import java.util.Collections;
import java.util.Comparator;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import pantograph.format.Formats;
import pantograph.format.io.ExportOptions;
import pantograph.format.io.FileProblem;
import pantograph.format.io.Import;
import pantograph.format.io.Source;
import pantograph.format.source.Diagram;
import pantograph.model.Document;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
        name = "update",
        description =
                "Brings a drawing that came from Mermaid or DOT up to date with its text, and keeps what was placed and styled by hand.")
final class UpdateCommand implements Callable<Integer> {
    private final Terminal terminal;

    @CommandLine.Spec
    private CommandLine.Model.@Nullable CommandSpec spec;

    @Parameters(index = "0", paramLabel = "DRAWING", description = "The drawing.")
    private Path drawing = Path.of("");

    @Parameters(index = "1", paramLabel = "SOURCE", description = "The Mermaid or DOT text.")
    private Path source = Path.of("");

    @Option(names = "--output", paramLabel = "OUT", description = "Where to write the result. Default: DRAWING.")
    private @Nullable Path output;

    UpdateCommand(Terminal terminal) {
        this.terminal = terminal;
    }

    @Override
    public Integer call() throws FileProblem {
        if (output != null) {
            ConvertCommand.requireWritable(requireNonNull(spec), output.toString());
        }
        Formats.Reading reading = Formats.read(Source.of(drawing), terminal::warn);
        if (output == null && reading.imported()) {
            throw new FileProblem(
                    drawing.toString(),
                    "it is in another program's format, so it is not changed in place; give --output");
        }
        Document document = reading.document();
        String text = Formats.diagramText(source, terminal::warn);
        Diagram diagram = Collections.max(
                document.pages().stream()
                        .flatMap(page -> Diagram.on(page).stream())
                        .toList(),
                Comparator.comparingLong(each -> each.overlapWith(text)));
        Import job = new Import(source.toString());
        Document updated = document.replace(diagram.updated(text, job));
        job.tellLosses(terminal::warn);
        if (output != null) {
            Formats.export(updated, ExportOptions.DEFAULT, output, terminal::warn);
        } else if (!updated.equals(document)) {
            Formats.save(updated, drawing);
        }
        return 0;
    }
}
