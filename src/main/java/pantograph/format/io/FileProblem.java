package pantograph.format.io;

import java.io.IOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileSystemException;
import java.nio.file.NoSuchFileException;
import java.util.Locale;

/** A file could not be read or written. The message names the file, the place in it and the cause. */
public final class FileProblem extends Exception {
    public FileProblem(String file, String cause) {
        super(file + ": " + cause);
    }

    public FileProblem(String file, long line, long column, String cause) {
        this(file, "line " + line + (column > 0 ? ", column " + column : "") + ": " + cause);
    }

    /** {@code action} is "read" or "written". */
    public static FileProblem of(String file, String action, IOException error) {
        FileProblem problem = new FileProblem(file, "cannot be " + action + ": " + reason(error, action));
        problem.initCause(error);
        return problem;
    }

    private static String reason(IOException error, String action) {
        if (error instanceof NoSuchFileException) {
            return action.equals("read") ? "there is no such file" : "the folder does not exist";
        }
        if (error instanceof AccessDeniedException) {
            return "permission denied";
        }
        String reason = error instanceof FileSystemException refusal ? refusal.getReason() : error.getMessage();
        return reason == null || reason.isEmpty()
                ? "the system gave no reason"
                : reason.substring(0, 1).toLowerCase(Locale.ROOT) + reason.substring(1);
    }
}
