package pantograph.cli;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.concurrent.Callable;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import pantograph.compare.Change;
import pantograph.compare.ChangePicture;
import pantograph.compare.Comparison;
import pantograph.compare.Owner;
import pantograph.compare.Versions;
import pantograph.format.Formats;
import pantograph.format.io.ExportOptions;
import pantograph.format.io.FileProblem;
import pantograph.format.json.JsonOutput;
import pantograph.model.Document;
import pantograph.model.style.Rgba;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
        name = "diff",
        description = "Says what differs between two drawings, a line for each shape.",
        sortOptions = false)
final class DiffCommand implements Callable<Integer> {
    private final Terminal terminal;

    @CommandLine.Spec
    private CommandLine.Model.@Nullable CommandSpec spec;

    @Parameters(index = "0", paramLabel = "OLD", description = "The earlier version.")
    private Path old = Path.of("");

    @Parameters(index = "1", paramLabel = "NEW", description = "The later version.")
    private Path fresh = Path.of("");

    @Option(names = "--json", description = "Print one JSON object a line.")
    private boolean json;

    @Option(
            names = "--picture",
            paramLabel = "OUT",
            description = "Draw the changes, as PNG, SVG or PDF. Several changed pages give numbered pictures.")
    private @Nullable Path picture;

    @Option(names = "--exit-code", description = "Exit with 3 if there are differences.")
    private boolean exitCode;

    DiffCommand(Terminal terminal) {
        this.terminal = terminal;
    }

    static Comparison compare(Path old, Path fresh, Consumer<String> warnings) throws FileProblem {
        Optional<Document> before = Versions.read(old, warnings);
        Optional<Document> after = Versions.read(fresh, warnings);
        Document nothing = Versions.emptied(before.or(() -> after).orElseGet(Document::blank));
        return new Comparison(before.orElse(nothing), after.orElse(nothing));
    }

    @Override
    public Integer call() throws FileProblem, IOException {
        if (picture != null && !Formats.extensionOf(picture.toString()).matches("png|svg|pdf")) {
            throw new CommandLine.ParameterException(
                    requireNonNull(spec).commandLine(), "--picture must end in .png, .svg or .pdf");
        }
        Comparison comparison = compare(old, fresh, terminal::warn);
        if (picture != null) {
            draw(ChangePicture.of(comparison), picture);
        }
        if (json) {
            printJson(comparison);
        } else {
            terminal.print(comparison.changes().stream().map(comparison::line).toList());
        }
        return exitCode && !comparison.changes().isEmpty() ? Terminal.DIFFERENT : 0;
    }

    /** The first changed page is in the file that was asked for, so that a script always finds it. */
    private static void draw(Document marked, Path file) throws FileProblem {
        ExportOptions options = new ExportOptions(null, null, null, 1, Rgba.WHITE, false, false);
        List<Path> files = Formats.filesForAllPages(marked, file);
        Formats.export(marked, options, file);
        for (int i = 1; i < files.size(); i++) {
            Formats.export(marked, options.withPage(i + 1), files.get(i));
        }
    }

    private void printJson(Comparison comparison) throws IOException {
        try (JsonOutput out = new JsonOutput(terminal.out())) {
            for (Change change : comparison.changes()) {
                out.line(() -> {
                    Owner owner = change.owner();
                    if (owner.type() == Owner.Type.PAGE) {
                        int place = comparison.after().indexOf(owner.id());
                        out.field("page")
                                .number(1
                                        + (place >= 0
                                                ? place
                                                : comparison.before().indexOf(owner.id())));
                    } else {
                        out.field("page").text(null);
                    }
                    if (owner.type() == Owner.Type.COMPONENT || owner.type() == Owner.Type.STYLE) {
                        out.field(owner.type().word()).text(owner.id());
                    }
                    out.field("id").text(change.id().isEmpty() ? null : change.id());
                    out.field("change").text(change.type().name().toLowerCase(Locale.ROOT));
                    out.field("fields").list(() -> {
                        for (String field : change.fields()) {
                            out.text(field);
                        }
                    });
                    out.field("text").text(change.sentence());
                });
                out.endLine();
            }
        }
    }
}
