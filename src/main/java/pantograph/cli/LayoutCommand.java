package pantograph.cli;

import static java.util.Objects.requireNonNull;

import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import pantograph.edit.Outcome;
import pantograph.edit.Rules;
import pantograph.edit.Selection;
import pantograph.format.Formats;
import pantograph.format.io.ExportOptions;
import pantograph.format.io.FileProblem;
import pantograph.geometry.RefusedException;
import pantograph.layout.Arrangement;
import pantograph.layout.AutoLayout;
import pantograph.model.Document;
import pantograph.model.Page;
import pantograph.scene.Scene;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
        name = "layout",
        description = "Lays out a diagram automatically, and writes it in the format of OUT's extension.")
final class LayoutCommand implements Callable<Integer> {
    private final Terminal terminal;

    @CommandLine.Spec
    private CommandLine.Model.@Nullable CommandSpec spec;

    @Parameters(index = "0", paramLabel = "IN", description = "The drawing.")
    private Path input = Path.of("");

    @Parameters(index = "1", paramLabel = "OUT", description = "Where to write the result.")
    private Path output = Path.of("");

    @Option(
            names = "--style",
            paramLabel = "STYLE",
            converter = StyleNames.class,
            description =
                    "down (the default), right, up or left for layers; tree, tree-right, tree-up or tree-left; or mind-map.")
    private Arrangement arrangement = Arrangement.DOWN;

    LayoutCommand(Terminal terminal) {
        this.terminal = terminal;
    }

    @Override
    public Integer call() throws FileProblem {
        ConvertCommand.requireWritable(requireNonNull(spec), output.toString());
        Document document = terminal.read(input);
        try {
            List<Page> pages = document.pages().stream().map(this::arranged).toList();
            Formats.export(document.withPages(pages), ExportOptions.DEFAULT, output);
        } catch (RefusedException refusal) {
            throw new FileProblem(input.toString(), String.valueOf(refusal.getMessage()));
        }
        return 0;
    }

    private Page arranged(Page page) {
        Scene scene = Scene.of(page);
        AutoLayout.Result result = AutoLayout.layOut(scene, Selection.NONE, arrangement, () -> false)
                .orElseThrow();
        result.remark().ifPresent(remark -> terminal.report("warning: " + input + ": " + remark));
        return Rules.settled(scene, new Outcome(result.page(), Selection.NONE)).page();
    }

    static final class StyleNames implements CommandLine.ITypeConverter<Arrangement> {
        @Override
        public Arrangement convert(String name) {
            return Stream.of(Arrangement.values())
                    .filter(style -> style.name().equalsIgnoreCase(name.replace('-', '_')))
                    .findFirst()
                    .orElseThrow(() -> new CommandLine.TypeConversionException("there is no style '" + name + "'"));
        }
    }
}
