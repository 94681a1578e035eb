package pantograph.geometry;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class ArithmeticTest {
    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "12,5 | 12.5",
                "12.5 | 12.5",
                "100/8 | 12.5",
                "(4+2)*-10 px | -60",
                "2-3-4 | -5",
                "45° | 45",
                "1e3 % | 1000",
                ".5 | 0.5"
            })
    void numbersAndSumsAreRead(String text, double value) {
        assertThat(Arithmetic.evaluate(text)).hasValue(value);
    }

    @ParameterizedTest
    @ValueSource(strings = {"", "wide", "1/0", "0/0", "(1", "1,000.5", "3+", "1e99"})
    void nonsenseIsRefused(String text) {
        assertThat(Arithmetic.evaluate(text)).isEmpty();
    }
}
