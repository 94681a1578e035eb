package pantograph.cli;

import java.nio.file.Path;
import java.util.concurrent.Callable;
import pantograph.ui.Application;
import picocli.CommandLine.Command;
import picocli.CommandLine.Parameters;

@Command(name = "compare", description = "Opens a window on NEW, with its changes since OLD. This one needs a display.")
final class CompareCommand implements Callable<Integer> {
    private final Terminal terminal;

    @Parameters(index = "0", paramLabel = "OLD", description = "The earlier version.")
    private Path old = Path.of("");

    @Parameters(index = "1", paramLabel = "NEW", description = "The later version.")
    private Path fresh = Path.of("");

    CompareCommand(Terminal terminal) {
        this.terminal = terminal;
    }

    @Override
    public Integer call() {
        if (!Application.launchComparing(old, fresh)) {
            terminal.report("compare needs a display; 'pantograph diff' does not");
            return Terminal.FAILED;
        }
        return 0;
    }
}
