package pantograph.cli;

import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;

/** Numbers as they are typed on a command line or piped in: apart by spaces or commas. */
final class NumberList {
    private static final Pattern SEPARATOR = Pattern.compile("[\\s,]+");

    private NumberList() {}

    /** Empty unless the text is exactly {@code count} finite numbers. */
    static Optional<List<Double>> parse(String text, int count) {
        try {
            List<Double> numbers =
                    SEPARATOR.splitAsStream(text.strip()).map(Double::valueOf).toList();
            return Optional.of(numbers)
                    .filter(all -> all.size() == count && all.stream().allMatch(Double::isFinite));
        } catch (NumberFormatException e) {
            return Optional.empty();
        }
    }
}
