package pantograph.format.mermaid;

import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import pantograph.format.graph.TextCursor;
import pantograph.format.io.FileProblem;
import pantograph.format.io.Import;
import pantograph.format.io.NamedKeys;
import pantograph.layout.Arrangement;

/** A Mermaid text that is being parsed: what all kinds of diagram have in common. */
final class Script {
    static final Pattern LINE = Pattern.compile("[^\\n]*+");

    /** Up to a semicolon too, but not that of a character code. */
    static final Pattern STATEMENT = Pattern.compile("(?:[^\\n;#%]++|#\\w++;|#|%(?!%)){0,2000}+");

    private static final Pattern GAP =
            Pattern.compile("[\\s;]++|%%(?!\\{)[^\\n]*+|acc(?:Title|Descr)\\s*+(?::[^\\n]*+|\\{[^}]*+})");
    private static final Pattern FRONT_MATTER_START = Pattern.compile("---[ \\t]*+(?=\\n)");
    private static final Pattern FRONT_MATTER = Pattern.compile("(?s)(.*?)\\n[ \\t]*+---[ \\t]*+(?=\\n|\\z)");
    private static final Pattern OTHER_KIND = Pattern.compile(
            "([a-z]++Diagram(?:-v2)?|[a-z]++-beta|gitGraph|quadrantChart|C4[A-Z][a-z]++)\\b"
                    + "|(gantt|pie|journey|timeline|kanban|zenuml|xychart|sankey|block|packet)(?=[ \\t]*+\\n[ \\t]|[ \\t]++(?:title|showData))");

    final TextCursor in;
    final Import job;

    final Settings settings;

    private String title = "";

    Script(TextCursor in, Import job) {
        this.in = in;
        this.job = job;
        this.settings = new Settings(job);
    }

    /** Whether it is Mermaid at all, of any kind. */
    boolean recognises() {
        try {
            skipPreamble();
        } catch (FileProblem somethingElse) {
            return false;
        }
        return syntaxHere().isPresent() || in.take(OTHER_KIND).isPresent();
    }

    private Optional<Syntax> syntaxHere() {
        return Stream.of(Syntax.values())
                .filter(syntax -> in.copy().take(syntax.header()).isPresent())
                .findFirst();
    }

    /** Moves on to the word that says the kind. */
    Syntax syntax() throws FileProblem {
        skipPreamble();
        Optional<Syntax> syntax = syntaxHere();
        Optional<MatchResult> other = in.copy().take(OTHER_KIND);
        if (syntax.isEmpty() && other.isPresent()) {
            throw in.problem(
                    "this is a Mermaid " + FileProblem.quoted(other.get().group())
                            + ", which cannot be imported; flowcharts, mind maps, and sequence, class, state and ER diagrams can");
        }
        return syntax.orElseThrow(
                () -> in.expected("the kind of diagram, such as \"flowchart TD\" or \"sequenceDiagram\""));
    }

    private void skipPreamble() throws FileProblem {
        hasMore();
        if (in.take(FRONT_MATTER_START).isPresent()) {
            settings.addFrontMatter(in.take(FRONT_MATTER)
                    .orElseThrow(() -> in.problem("the front matter that starts here has no closing ---"))
                    .group(1));
        }
        hasMore();
    }

    /** Moves on to the next statement, if there is one. */
    boolean hasMore() throws FileProblem {
        boolean moved = true;
        while (moved) {
            moved = in.take(GAP).isPresent();
            if (in.take("%%{")) {
                settings.addDirective(in.takeUntil("}%%", "the directive"));
                moved = true;
            }
        }
        return !in.atEnd();
    }

    /** Empty if the pattern is not what comes next. */
    String take(Pattern pattern) {
        return in.take(pattern).map(MatchResult::group).orElse("").strip();
    }

    String title() {
        String stated = settings.get("title");
        return title.isEmpty() ? stated : title;
    }

    void setTitle(String stated) {
        title = stated;
    }

    /** The first of some groups that took part in a match; else empty. */
    static String firstOf(MatchResult match, int... groups) {
        return IntStream.of(groups)
                .mapToObj(match::group)
                .filter(Objects::nonNull)
                .findFirst()
                .orElse("");
    }

    /** Reads what follows the keyword "direction". */
    Arrangement direction() {
        String word = take(STATEMENT).toUpperCase(Locale.ROOT);
        if (!word.matches("T[BD]|BT|LR|RL")) {
            NamedKeys.tell("direction", List.of(word), "is read as TB", "are read as TB", job);
        }
        return flow(word);
    }

    static Arrangement flow(String word) {
        return switch (word) {
            case "LR", ">" -> Arrangement.RIGHT;
            case "RL", "<" -> Arrangement.LEFT;
            case "BT", "^" -> Arrangement.UP;
            default -> Arrangement.DOWN;
        };
    }
}
