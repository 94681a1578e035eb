package pantograph.format.drawio;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;

class NearestIconTest {
    @Test
    void everyIconThatIsMeantExists() {
        assertThat(NearestIcon.meant())
                .isNotEmpty()
                .allSatisfy(name -> assertThat(NearestIcon.named(name)
                                .lines()
                                .plus(NearestIcon.named(name).solids())
                                .isEmpty())
                        .isFalse());
    }
}
