package pantograph.model.label;

import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * The bullet or number that starts an item of a list. It is part of the text, so it survives every format.
 *
 * @param number 0 for a bullet
 * @param length in characters, with the indent before it and the space after it
 */
public record ListMarker(String indent, int number, int length) {
    private static final Pattern SYNTAX = Pattern.compile("( *)(?:•|([1-9]\\d{0,2})\\.) ");

    public static Optional<ListMarker> of(String paragraph) {
        Matcher found = SYNTAX.matcher(paragraph);
        return found.lookingAt()
                ? Optional.of(new ListMarker(
                        found.group(1), found.group(2) == null ? 0 : Integer.parseInt(found.group(2)), found.end()))
                : Optional.empty();
    }

    public static String text(int number) {
        return number == 0 ? "• " : number + ". ";
    }

    public boolean isNumbered() {
        return number > 0;
    }

    /** What starts the item after this one. */
    public String next() {
        return indent + text(isNumbered() ? number + 1 : 0);
    }
}
