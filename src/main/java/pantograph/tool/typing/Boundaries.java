package pantograph.tool.typing;

import java.util.Optional;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;

/** Where the caret may stop: between characters as people see them, and between words. */
final class Boundaries {
    private static final Pattern CHARACTER = Pattern.compile("\\X");
    private static final Pattern WORD = Pattern.compile("(?U)\\w+(?:['’]\\w+)*|[^\\w\\s]+");

    private Boundaries() {}

    static int next(String text, int position, boolean byWord) {
        return (byWord ? WORD : CHARACTER)
                .matcher(text)
                .results()
                .mapToInt(MatchResult::end)
                .filter(end -> end > position)
                .findFirst()
                .orElse(text.length());
    }

    static int previous(String text, int position, boolean byWord) {
        return (byWord ? WORD : CHARACTER)
                .matcher(text)
                .results()
                .mapToInt(MatchResult::start)
                .filter(start -> start < position)
                .max()
                .orElse(0);
    }

    /** The word at or just before a position. */
    static Optional<MatchResult> wordAt(String text, int position) {
        return WORD.matcher(text)
                .results()
                .filter(word -> word.start() <= position && position <= word.end())
                .reduce((first, last) -> last);
    }
}
