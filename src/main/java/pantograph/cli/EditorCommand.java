package pantograph.cli;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import pantograph.ui.Application;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Parameters;

@Command(
        name = "pantograph",
        description = "Opens the diagram editor. The commands below need no display.",
        mixinStandardHelpOptions = true,
        scope = CommandLine.ScopeType.INHERIT,
        versionProvider = EditorCommand.Version.class,
        exitCodeListHeading = "%nExit status:%n",
        exitCodeList = {
            "0:done; any warnings are on standard error",
            "1:a file could not be read or written",
            "2:wrong usage",
            "3:merge left conflicts, or --exit-code found differences or conflicts"
        })
final class EditorCommand implements Callable<Integer> {
    private final Terminal terminal;

    @Parameters(
            paramLabel = "FILE",
            description = "Drawings to open, each in a window.",
            scope = CommandLine.ScopeType.LOCAL)
    private List<Path> files;

    @CommandLine.Option(
            names = "--wait",
            description = "Run an editor of its own, and end when that is closed.",
            scope = CommandLine.ScopeType.LOCAL)
    private boolean waits;

    EditorCommand(Terminal terminal, List<Path> files) {
        this.files = new ArrayList<>(files);
        this.terminal = terminal;
    }

    @Override
    public Integer call() {
        if (!(waits ? Application.launch(files) : Application.launchOrJoin(files))) {
            terminal.report("the editor needs a display; 'pantograph --help' lists the commands that do not");
            return Terminal.FAILED;
        }
        return 0;
    }

    static final class Version implements CommandLine.IVersionProvider {
        @Override
        public String[] getVersion() {
            return new String[] {"Pantograph " + Application.version()};
        }
    }
}
