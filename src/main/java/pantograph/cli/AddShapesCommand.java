package pantograph.cli;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import pantograph.format.drawio.DrawioCopy;
import pantograph.format.drawio.ShapeCollector;
import pantograph.format.drawio.ShapeStore;
import pantograph.format.io.FileProblem;
import pantograph.format.io.Limits;
import picocli.CommandLine.Command;
import picocli.CommandLine.Parameters;

@Command(
        name = "add-shapes",
        description = "Takes the icons of your own copy of draw.io into your library, so that drawings show them.")
final class AddShapesCommand implements Callable<Integer> {
    private final Terminal terminal;

    @Parameters(
            index = "0",
            arity = "0..1",
            paramLabel = "COPY",
            description = "A folder, a .war or an app.asar of draw.io. Default: the installed program.")
    private @Nullable Path copy;

    AddShapesCommand(Terminal terminal) {
        this.terminal = terminal;
    }

    @Override
    public Integer call() throws FileProblem, IOException {
        Path source = copy != null
                ? copy
                : DrawioCopy.installed().stream()
                        .findFirst()
                        .orElseThrow(() -> new FileProblem(
                                "draw.io", "it is not installed in a usual place; name its folder, .war or app.asar"));
        ShapeStore store = ShapeStore.ofUser();
        int count = ShapeCollector.add(source, store, terminal::warn);
        terminal.out()
                .write(("Added " + Limits.grouped(count) + " shapes from " + source + " to " + store.file() + "\n")
                        .getBytes(StandardCharsets.UTF_8));
        terminal.out().flush();
        return 0;
    }
}
