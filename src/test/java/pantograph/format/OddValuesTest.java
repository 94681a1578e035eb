package pantograph.format;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import pantograph.format.io.FileProblem;
import pantograph.testing.Imported;
import pantograph.testing.ReaderFuzzing;

/** Changing bytes at random seldom leaves a file well formed. This changes whole values, which gets further in. */
class OddValuesTest {
    /** {@code -Dodd.rounds=50} makes a long run. */
    private static final int ROUNDS = Integer.getInteger("odd.rounds", 1);

    private static final Pattern NUMBER = Pattern.compile("(?<![\\w#])-?\\d*\\.?\\d+");
    private static final Pattern WORD = Pattern.compile("(?<=[\"=#; ])[A-Za-z][\\w.-]*(?=[\";) ])");
    private static final List<String> ODD = List.of(
            "0", "0", "-1", "1", "0.5", "90", "-90", "1e-9", "1e-300", "1e9", "-1e9", "1e30", "1e400", "99999",
            "0.0001");

    private static String changed(String text, Random random) {
        List<MatchResult> found =
                (random.nextInt(3) > 0 ? NUMBER : WORD).matcher(text).results().toList();
        if (found.isEmpty()) {
            return text;
        }
        MatchResult old = found.get(random.nextInt(found.size()));
        String value = NUMBER.matcher(old.group()).matches()
                ? ODD.get(random.nextInt(ODD.size()))
                : found.get(random.nextInt(found.size())).group();
        return text.substring(0, old.start()) + value + text.substring(old.end());
    }

    @ParameterizedTest
    @MethodSource("pantograph.format.EveryReaderTest#examples")
    void anExampleWithOddValuesIsRefusedOrSavesPaintsAndExports(String name) throws IOException {
        List<Throwable> faults = new ArrayList<>();
        for (int seed = 0; seed < 30 * ROUNDS; seed++) {
            Random random = new Random(31L * seed + name.length());
            String text = Imported.text(name);
            for (int changes = 1 + seed % 12; changes > 0; changes--) {
                text = changed(text, random);
            }
            try {
                ReaderFuzzing.fuzzerTestOneInput(text.getBytes(StandardCharsets.UTF_8));
            } catch (FileProblem | RuntimeException | AssertionError fault) {
                faults.add(new AssertionError("seed " + seed + ": " + fault, fault));
            }
        }
        assertThat(faults).isEmpty();
    }
}
