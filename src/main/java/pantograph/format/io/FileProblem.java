package pantograph.format.io;

import java.io.IOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileSystemException;
import java.nio.file.NoSuchFileException;
import java.util.Locale;

/** A file could not be read or written. The message names the file, the place in it and the cause. */
public final class FileProblem extends Exception {
    public static final String CUT_SHORT = "the file is cut short: it ends before the drawing does";
    public static final String CONFLICT =
            "this is a Git conflict marker; resolve the merge conflict, then open the file again";

    private final long line;
    private final long column;
    private final String fault;

    public FileProblem(String file, String cause) {
        super(file + ": " + cause);
        this.line = 0;
        this.column = 0;
        this.fault = cause;
    }

    public FileProblem(String file, long line, long column, String cause) {
        super(file + ": line " + line + (column > 0 ? ", column " + column : "") + ": " + cause);
        this.line = line;
        this.column = column;
        this.fault = cause;
    }

    /** From 1; 0 if the problem has no place. */
    public long line() {
        return line;
    }

    public long column() {
        return column;
    }

    /** The cause, without file and place. */
    public String fault() {
        return fault;
    }

    /** At a position in the file's text. */
    public static FileProblem at(String file, String text, int position, String cause) {
        int place = Math.min(position, text.length());
        long line = 1 + text.chars().limit(place).filter(c -> c == '\n').count();
        return new FileProblem(file, line, place - text.lastIndexOf('\n', place - 1), cause);
    }

    /** A short, printable form of the file's own words, to stand in a message. */
    public static String quoted(String words) {
        return '"' + (words.length() > 40 ? words.substring(0, 40) + "…" : words).replaceAll("\\p{Cc}", " ") + '"';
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
