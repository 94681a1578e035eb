package pantograph.cli;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.PrintStream;
import java.nio.file.Path;
import java.util.List;
import pantograph.format.Formats;
import pantograph.format.io.FileProblem;
import pantograph.model.Document;

/** The standard streams of a command. */
record Terminal(InputStream in, OutputStream out, PrintStream err) {
    /** The exit status when a file could not be read or written. */
    static final int FAILED = 1;

    /** Work on one file. */
    interface FileJob {
        void run(Path file) throws FileProblem, IOException;
    }

    void report(String message) {
        err.println("pantograph: " + message);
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
