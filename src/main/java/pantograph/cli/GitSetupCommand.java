package pantograph.cli;

import java.io.File;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.Callable;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import pantograph.format.git.GitSetup;
import pantograph.format.io.FileProblem;
import picocli.CommandLine.Command;

@Command(
        name = "git-setup",
        description = "Makes the current git repository compare and merge *.panto.json and *.drawio files by shape.")
final class GitSetupCommand implements Callable<Integer> {
    private final Terminal terminal;

    GitSetupCommand(Terminal terminal) {
        this.terminal = terminal;
    }

    @Override
    public Integer call() throws FileProblem, IOException {
        List<String> lines = new ArrayList<>(GitSetup.run(Path.of("").toAbsolutePath(), launcher()));
        lines.add(
                lines.isEmpty()
                        ? "This repository was set up already. Nothing has changed."
                        : "Commit .gitattributes. Everyone who has Pantograph runs git-setup once in each clone; for the others git works as before.");
        terminal.print(lines);
        return 0;
    }

    /** By name if that finds it, since a name outlasts an upgrade. */
    private static String launcher() {
        boolean onPath = Stream.of(
                        Objects.requireNonNullElse(System.getenv("PATH"), "").split(File.pathSeparator, -1))
                .filter(folder -> new File(folder).isAbsolute())
                .map(folder -> new File(folder, "pantograph"))
                .anyMatch(file -> file.isFile() && file.canExecute());
        if (onPath) {
            return "pantograph";
        }
        String installed = System.getProperty("jpackage.app-path");
        if (installed != null) {
            return quoted(installed);
        }
        String classPath = Stream.of(System.getProperty("java.class.path").split(File.pathSeparator, -1))
                .map(entry -> new File(entry).getAbsolutePath())
                .collect(Collectors.joining(File.pathSeparator));
        return quoted(Path.of(System.getProperty("java.home"), "bin", "java").toString())
                + (classPath.contains(File.pathSeparator)
                        ? " -cp " + quoted(classPath) + " " + Main.class.getName()
                        : " -jar " + quoted(classPath));
    }

    /** git runs its drivers in a POSIX shell on every system. */
    private static String quoted(String word) {
        return "'" + word.replace("'", "'\\''") + "'";
    }
}
