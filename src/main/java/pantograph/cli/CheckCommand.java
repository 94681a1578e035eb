package pantograph.cli;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import pantograph.compare.Conflict;
import pantograph.model.Document;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Parameters;

@Command(name = "check", description = "Validates drawings, and says what is wrong with each that does not open.")
final class CheckCommand implements Callable<Integer> {
    private final Terminal terminal;

    @Parameters(paramLabel = "IN", arity = "1..*", description = "The drawings.")
    private List<Path> files = new ArrayList<>();

    @CommandLine.Option(names = "--exit-code", description = "End with status 3 if a merge has left conflicts.")
    private boolean failsOnConflicts;

    private boolean metConflicts;

    CheckCommand(Terminal terminal) {
        this.terminal = terminal;
    }

    @Override
    public Integer call() throws IOException {
        int status = terminal.forEach(files, file -> {
            Document document = terminal.read(file);
            List<Conflict> conflicts = Conflict.in(document);
            metConflicts |= !conflicts.isEmpty();
            conflicts.forEach(
                    conflict -> terminal.warn(file + ": a merge has left a conflict: " + conflict.sentence(document)));
            terminal.out().write((file + ": ok\n").getBytes(StandardCharsets.UTF_8));
        });
        return status == 0 && failsOnConflicts && metConflicts ? Terminal.DIFFERENT : status;
    }
}
