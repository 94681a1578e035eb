package pantograph.cli;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import pantograph.compare.Conflict;
import pantograph.model.Document;
import picocli.CommandLine.Command;
import picocli.CommandLine.Parameters;

@Command(name = "check", description = "Validates drawings, and says what is wrong with each that does not open.")
final class CheckCommand implements Callable<Integer> {
    private final Terminal terminal;

    @Parameters(paramLabel = "IN", arity = "1..*", description = "The drawings.")
    private List<Path> files = new ArrayList<>();

    CheckCommand(Terminal terminal) {
        this.terminal = terminal;
    }

    @Override
    public Integer call() throws IOException {
        return terminal.forEach(files, file -> {
            Document document = terminal.read(file);
            Conflict.in(document)
                    .forEach(conflict ->
                            terminal.warn(file + ": a merge has left a conflict: " + conflict.sentence(document)));
            terminal.out().write((file + ": ok\n").getBytes(StandardCharsets.UTF_8));
        });
    }
}
