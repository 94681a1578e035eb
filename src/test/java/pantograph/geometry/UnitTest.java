package pantograph.geometry;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static pantograph.testing.Closeness.assertClose;

import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;
import pantograph.model.Drafting;

class UnitTest {
    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '~', textBlock = """
        MM | 2.4 m | 2400
        M | 2,4 | 2.4
        CM | 1 M / 4 + 5mm | 25.5
        IN | 3' 6" | 42
        IN | 3′-6 1/2″ | 42.5
        IN | 3ft 6in | 42
        FT | -3' 6" | -3.5
        FT | 3/4" | 0.0625
        PX | 72 pt | 96
        PX | 1e2 | 100
        """)
    void aTypedLengthIsReadInAnyUnit(Unit unit, String typed, double amount) {
        assertClose(unit.parse(typed), amount);
    }

    @ParameterizedTest
    @ValueSource(strings = {"", "m", "3 kg", "2 m m", "1 / 0"})
    void anythingElseIsRefused(String typed) {
        assertThatThrownBy(() -> Unit.M.parse(typed)).isInstanceOf(RefusedException.class);
    }

    @ParameterizedTest
    @EnumSource
    void whatAFieldShowsIsReadBack(Unit unit) {
        for (double amount : new double[] {0, 0.25, -3.5, 12, 1234.75}) {
            assertClose(unit.parse(unit.format(amount)), amount);
        }
    }

    @Test
    void aScaleIsARatioOfAnyTwoLengths() {
        assertThat(Stream.of("1:50", "50", "2:1", "1/4\" = 1'", "1 cm = 1 m").map(Drafting::scaleOf))
                .containsExactly(50.0, 50.0, 0.5, 48.0, 100.0);
    }
}
