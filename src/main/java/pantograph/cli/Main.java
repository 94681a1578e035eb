package pantograph.cli;

import java.io.File;
import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.PrintWriter;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import pantograph.format.io.FileProblem;
import picocli.AutoComplete;
import picocli.CommandLine;

/** The {@code pantograph} command. */
public final class Main {
    private Main() {}

    public static void main(String[] args) {
        Terminal terminal = new Terminal(System.in, new FileOutputStream(FileDescriptor.out), System.err);
        int status = run(terminal, args);
        if (status != 0) {
            System.exit(status);
        }
    }

    static int run(Terminal terminal, String... args) {
        Map<String, Supplier<Object>> subcommands = new LinkedHashMap<>();
        subcommands.put(
                "convert",
                () -> new ConvertCommand(
                        terminal,
                        args.length > 1 && args[0].equals("convert") ? ReadAhead.of(args[1]) : ReadAhead.NOTHING));
        subcommands.put("inspect", () -> new InspectCommand(terminal));
        subcommands.put("pick", () -> new PickCommand(terminal));
        subcommands.put("check", () -> new CheckCommand(terminal));
        subcommands.put("layout", () -> new LayoutCommand(terminal));
        subcommands.put("update", () -> new UpdateCommand(terminal));
        subcommands.put("diff", () -> new DiffCommand(terminal));
        subcommands.put("merge", () -> new MergeCommand(terminal));
        subcommands.put("compare", () -> new CompareCommand(terminal));
        subcommands.put("describe", () -> new DescribeCommand(terminal));
        subcommands.put("git-setup", () -> new GitSetupCommand(terminal));
        subcommands.put("git-diff", () -> new GitDiffCommand(terminal));
        subcommands.put("add-shapes", () -> new AddShapesCommand(terminal));
        subcommands.put("generate-completion", AutoComplete.GenerateCompletion::new);
        Supplier<Object> named = args.length == 0 ? null : subcommands.get(args[0]);
        if (named != null) {
            // A stale DISPLAY must not stop a command that needs none.
            if (!args[0].equals("compare")) {
                System.setProperty("java.awt.headless", "true");
            }
        } else if (Arrays.stream(args).allMatch(arg -> !arg.startsWith("-") && new File(arg).exists())) {
            // Setting up the parser takes a fifth of a second, and there is nothing to parse.
            return new EditorCommand(terminal, Arrays.stream(args).map(Path::of).toList()).call();
        }
        List<Object> wanted = (named == null || args[0].equals("generate-completion")
                        ? subcommands.values()
                        : List.of(named))
                .stream().map(Supplier::get).toList();
        CommandLine commands = new CommandLine(new EditorCommand(terminal, List.of()));
        wanted.forEach(commands::addSubcommand);
        commands.setCaseInsensitiveEnumValuesAllowed(true)
                .setExpandAtFiles(false)
                .setOut(new PrintWriter(terminal.out(), true, StandardCharsets.UTF_8))
                .setErr(new PrintWriter(terminal.err(), true, Charset.defaultCharset()))
                .setParameterExceptionHandler((error, arguments) -> {
                    terminal.report(String.valueOf(error.getMessage()));
                    terminal.err()
                            .println("Try '"
                                    + error.getCommandLine().getCommandSpec().qualifiedName() + " --help'.");
                    return CommandLine.ExitCode.USAGE;
                })
                .setExecutionExceptionHandler((error, command, parsed) -> {
                    terminal.report(
                            error instanceof FileProblem || error instanceof IOException
                                    ? String.valueOf(error.getMessage())
                                    : "internal error: " + error);
                    return Terminal.FAILED;
                });

        return commands.execute(args);
    }
}
