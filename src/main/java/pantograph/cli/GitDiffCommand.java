package pantograph.cli;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import pantograph.compare.Change;
import pantograph.compare.Comparison;
import pantograph.compare.Conflict;
import pantograph.format.io.FileProblem;
import picocli.CommandLine.Command;
import picocli.CommandLine.Parameters;

@Command(
        name = "git-diff",
        hidden = true,
        description = "What git runs for 'git diff', with the arguments of an external diff.")
final class GitDiffCommand implements Callable<Integer> {
    private static final int OLD_FILE = 1;
    private static final int NEW_FILE = 4;
    private static final int NEW_NAME = 7;

    private final Terminal terminal;

    @Parameters(arity = "1..9")
    private List<String> arguments = new ArrayList<>();

    GitDiffCommand(Terminal terminal) {
        this.terminal = terminal;
    }

    /** It never fails, since git would then leave out all the files after this one. */
    @Override
    public Integer call() throws IOException {
        String name = arguments.get(0);
        if (arguments.size() <= NEW_FILE) {
            terminal.print(List.of("* Unmerged path " + name));
            return 0;
        }
        List<String> lines = new ArrayList<>(List.of("diff --pantograph a/" + name + " b/"
                + (arguments.size() > NEW_NAME ? arguments.get(NEW_NAME) : name)));
        try {
            Comparison comparison = DiffCommand.compare(
                    Path.of(arguments.get(OLD_FILE)), Path.of(arguments.get(NEW_FILE)), warning -> {});
            comparison.changes().forEach(change -> lines.add(signOf(change.type()) + comparison.line(change)));
            List<Conflict> known = Conflict.in(comparison.before());
            Conflict.in(comparison.after()).stream()
                    .filter(conflict -> !known.contains(conflict))
                    .forEach(conflict -> lines.add("! " + conflict.sentence(comparison.after())));
            if (lines.size() == 1) {
                lines.add("  The file differs, but the drawing does not.");
            }
        } catch (FileProblem problem) {
            lines.add("! A version cannot be read: " + problem.fault()
                    + ". 'git diff --no-ext-diff --no-textconv' shows the text.");
        }
        terminal.print(lines);
        return 0;
    }

    private static String signOf(Change.Type type) {
        return switch (type) {
            case ADDED -> "+ ";
            case REMOVED -> "- ";
            case CHANGED -> "~ ";
        };
    }
}
