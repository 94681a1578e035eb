package pantograph.cli;

import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.PrintWriter;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import pantograph.format.io.FileProblem;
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
        CommandLine commands = new CommandLine(new EditorCommand(terminal))
                .addSubcommand(new ConvertCommand(terminal))
                .addSubcommand(new InspectCommand(terminal))
                .addSubcommand(new PickCommand(terminal))
                .addSubcommand(new CheckCommand(terminal))
                .addSubcommand(new LayoutCommand(terminal))
                .setCaseInsensitiveEnumValuesAllowed(true)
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
        if (args.length > 0 && commands.getSubcommands().containsKey(args[0])) {
            // A stale DISPLAY must not stop a command that needs none.
            System.setProperty("java.awt.headless", "true");
        }
        return commands.execute(args);
    }
}
