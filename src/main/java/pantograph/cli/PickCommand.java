package pantograph.cli;

import java.io.BufferedReader;
import java.io.BufferedWriter;
import java.io.IOException;
import java.io.OutputStreamWriter;
import java.io.Writer;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.Callable;
import pantograph.format.io.FileProblem;
import pantograph.format.io.Source;
import pantograph.geometry.Point;
import pantograph.model.Page;
import pantograph.model.Parts;
import pantograph.scene.Picker;
import pantograph.scene.Scene;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
        name = "pick",
        description =
                "Reads 'X Y' page points from standard input, and prints for each the id of the topmost shape painted there, or '-'.")
final class PickCommand implements Callable<Integer> {
    private static final String INPUT = "standard input";

    private final Terminal terminal;

    @Parameters(paramLabel = "IN", description = "The drawing.")
    private Path file = Path.of("");

    @Option(names = "--page", paramLabel = "N", description = "The page, from 1. Default: the first.")
    private int page = 1;

    PickCommand(Terminal terminal) {
        this.terminal = terminal;
    }

    @Override
    public Integer call() throws FileProblem, IOException {
        List<Page> pages = terminal.read(file).pages();
        if (page < 1 || page > pages.size()) {
            throw new FileProblem(file.toString(), "there is no page " + page + "; the drawing has " + pages.size());
        }
        Scene scene = Scene.of(pages.get(page - 1));
        BufferedReader points = Source.openText(terminal.in());
        Writer ids = new BufferedWriter(new OutputStreamWriter(terminal.out(), StandardCharsets.UTF_8));
        int lineNumber = 1;
        try {
            for (String line = points.readLine(); line != null; line = points.readLine(), lineNumber++) {
                if (!line.isBlank()) {
                    ids.write(Picker.paintedAt(scene, parse(line, lineNumber))
                                    .map(hit -> hit.leaf().id()
                                            + (hit.part().isEmpty() ? "" : Parts.SEPARATOR + hit.part()))
                                    .orElse("-")
                            + "\n");
                }
                // A program that waits for each answer before it asks again must get it now.
                if (!points.ready()) {
                    ids.flush();
                }
            }
        } finally {
            ids.flush();
        }
        return 0;
    }

    private static Point parse(String line, int lineNumber) throws FileProblem {
        return NumberList.parse(line, 2)
                .map(pair -> new Point(pair.get(0), pair.get(1)))
                .orElseThrow(
                        () -> new FileProblem(INPUT, lineNumber, 0, "expected two numbers, X and Y, such as 12.5 40"));
    }
}
