package pantograph.cli;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.concurrent.Callable;
import pantograph.compare.Description;
import pantograph.format.Formats;
import pantograph.format.io.FileProblem;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
        name = "describe",
        description = "Prints a drawing in words, a line for each shape, for tools that compare text.")
final class DescribeCommand implements Callable<Integer> {
    private final Terminal terminal;

    @Parameters(paramLabel = "IN", description = "The drawing.")
    private Path file = Path.of("");

    @Option(
            names = "--or-text",
            description = "Print a file that does not open as it is, and give no warnings. git needs this.")
    private boolean orText;

    DescribeCommand(Terminal terminal) {
        this.terminal = terminal;
    }

    @Override
    public Integer call() throws FileProblem, IOException {
        try {
            terminal.print(Description.of(Formats.read(file, orText ? warning -> {} : terminal::warn)));
        } catch (FileProblem problem) {
            if (!orText) {
                throw problem;
            }
            Files.copy(file, terminal.out());
        }
        return 0;
    }
}
