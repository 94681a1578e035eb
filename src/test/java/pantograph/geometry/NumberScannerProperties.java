package pantograph.geometry;

import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigDecimal;
import java.util.List;
import net.jqwik.api.Example;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;

class NumberScannerProperties {
    @Property
    void aDecimalIsReadExactlyAsJavaReadsIt(
            @ForAll long digits,
            @ForAll @IntRange(min = 0, max = 18) int shortening,
            @ForAll @IntRange(min = -3, max = 20) int scale) {
        BigDecimal number = BigDecimal.valueOf(digits / (long) Math.pow(10, shortening), scale);
        for (String text : List.of(number.toPlainString(), number.toString())) {
            assertThat(new NumberScanner(text).number()).isEqualTo(Double.parseDouble(text));
        }
    }

    @Example
    void aNumberEndsAtASecondPointASignOrAUnit() {
        NumberScanner scanner = new NumberScanner("1.5.25-3e1+2em");
        assertThat(List.of(scanner.number(), scanner.number(), scanner.number(), scanner.number()))
                .containsExactly(1.5, 0.25, -30.0, 2.0);
        assertThat(scanner.number()).isNaN();
        assertThat(scanner.peek()).isEqualTo('e');
    }
}
