package pantograph.format.graph;

import java.util.Optional;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import pantograph.format.io.FileProblem;

/** A place in a text that is being parsed. */
public final class TextCursor {
    private static final Pattern QUOTED_OR_FIXED_SPACE =
            Pattern.compile("(\"[^\"\\n]*+\"?)|[\\u00a0\\u2002-\\u200a\\u202f\\u3000]");

    private final String file;
    private final String text;
    private final int end;
    private final int linesBefore;
    private final int margin;
    private int position;

    /** Over a part of the file's text; positions in messages count from the start of the whole. */
    public TextCursor(String file, String text, int start, int end) {
        this(file, text, start, end, 0, 0);
    }

    private TextCursor(String file, String text, int start, int end, int linesBefore, int margin) {
        this.file = file;
        this.text = text;
        this.position = start;
        this.end = end;
        this.linesBefore = linesBefore;
        this.margin = margin;
    }

    /** Over a text that was cut out of a file, from below some lines and to the right of some columns. */
    public static TextCursor ofExcerpt(String file, String text, int linesBefore, int margin) {
        return new TextCursor(file, text, 0, text.length(), linesBefore, margin);
    }

    /** Text that is copied from a web page or a chat has no-break spaces. Only those in quotes are meant. */
    public static String withPlainSpaces(String text) {
        return QUOTED_OR_FIXED_SPACE.matcher(text).replaceAll(found -> found.group(1) == null ? " " : "$1");
    }

    public TextCursor copy() {
        return new TextCursor(file, text, position, end, linesBefore, margin);
    }

    /** From the start of the whole text. */
    public int position() {
        return position;
    }

    /** All that is still to come. */
    public String rest() {
        return text.substring(position, end);
    }

    /** The same, after blank lines that keep the numbers which its lines have in the file. */
    public String restInPlace() {
        return "\n".repeat((int) problem("").line() - 1) + rest();
    }

    public boolean atEnd() {
        return position >= end;
    }

    /** 0 at the end. */
    public char peek() {
        return atEnd() ? 0 : text.charAt(position);
    }

    public char next() {
        return text.charAt(position++);
    }

    public boolean take(String word) {
        boolean found = position + word.length() <= end && text.startsWith(word, position);
        position += found ? word.length() : 0;
        return found;
    }

    /** Moves past the pattern, if that is what comes next. */
    public Optional<MatchResult> take(Pattern pattern) {
        Matcher match = pattern.matcher(text).region(position, end);
        if (!match.lookingAt()) {
            return Optional.empty();
        }
        position = match.end();
        return Optional.of(match);
    }

    /** The text up to the next {@code closing}, which is passed too. */
    public String takeUntil(String closing, String what) throws FileProblem {
        int found = text.indexOf(closing, position);
        if (found < 0 || found + closing.length() > end) {
            throw problem(what + " that starts here has no closing " + closing);
        }
        String taken = text.substring(position, found);
        position = found + closing.length();
        return taken;
    }

    public FileProblem problem(String cause) {
        FileProblem inText = FileProblem.at(file, text, position, cause);
        return new FileProblem(file, linesBefore + inText.line(), margin + inText.column(), cause);
    }

    public FileProblem expected(String what) {
        String rest = text.substring(position, Math.min(end, position + 24))
                .lines()
                .findFirst()
                .orElse("");
        return problem("expected " + what + ", but "
                + (atEnd() ? "the text ends" : rest.isEmpty() ? "the line ends" : "found " + FileProblem.quoted(rest)));
    }
}
