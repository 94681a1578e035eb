package pantograph.format.io;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.NoSuchFileException;
import org.junit.jupiter.api.Test;

class RetryTest {
    private int tried;

    private Retry.Attempt refusedAtFirst(int refusals, IOException refusal) {
        return () -> {
            if (++tried <= refusals) {
                throw refusal;
            }
        };
    }

    @Test
    void aFileThatIsHeldForAMomentIsWaitedFor() throws IOException {
        Retry.upTo(4, refusedAtFirst(2, new AccessDeniedException("held")));
        assertThat(tried).isEqualTo(3);
    }

    @Test
    void theLastRefusalIsPassedOn() {
        assertThatThrownBy(() -> Retry.upTo(3, refusedAtFirst(9, new AccessDeniedException("held"))))
                .isInstanceOf(AccessDeniedException.class);
        assertThat(tried).isEqualTo(3);
    }

    @Test
    void aMissingFileIsNotWaitedFor() {
        assertThatThrownBy(() -> Retry.upTo(3, refusedAtFirst(9, new NoSuchFileException("gone"))))
                .isInstanceOf(NoSuchFileException.class);
        assertThat(tried).isEqualTo(1);
    }
}
