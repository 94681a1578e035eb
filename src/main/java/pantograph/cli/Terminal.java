package pantograph.cli;

import java.io.BufferedWriter;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.PrintStream;
import java.io.Writer;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.Collection;
import java.util.List;
import pantograph.format.Formats;
import pantograph.format.io.FileProblem;
import pantograph.model.Document;

/** The standard streams of a command. */
record Terminal(InputStream in, OutputStream out, PrintStream err) {
    /** The exit status when a file could not be read or written. */
    static final int FAILED = 1;

    /** The exit status when a merge has left conflicts, or two drawings differ. */
    static final int DIFFERENT = 3;

    /** Work on one file. */
    interface FileJob {
        void run(Path file) throws FileProblem, IOException;
    }

    void report(String message) {
        err.println("pantograph: " + message);
    }

    void print(Collection<String> lines) throws IOException {
        Writer writer = new BufferedWriter(new OutputStreamWriter(out, StandardCharsets.UTF_8));
        for (String line : lines) {
            writer.append(line).append('\n');
        }
        writer.flush();
    }

    void warn(String warning) {
        report("warning: " + warning);
    }

    Document read(Path file) throws FileProblem {
        return Formats.read(file, this::warn);
    }

    /** A file that fails is reported and the rest go on. Gives the exit status. */
    int forEach(List<Path> files, FileJob job) throws IOException {
        int status = 0;
        for (Path file : files) {
            try {
                job.run(file);
            } catch (FileProblem problem) {
                report(String.valueOf(problem.getMessage()));
                status = FAILED;
            } catch (RuntimeException | StackOverflowError fault) {
                report(file + ": internal error: " + fault);
                status = FAILED;
            }
        }
        return status;
    }
}
