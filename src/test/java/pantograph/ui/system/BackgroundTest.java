package pantograph.ui.system;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import org.junit.jupiter.api.Test;

class BackgroundTest {
    @Test
    void whoeverWaitsForWorkHearsThatItFailed() throws Exception {
        CompletableFuture<String> heard = new CompletableFuture<>();
        Background.<String>run(
                () -> {
                    throw new IllegalStateException("This failure is meant.");
                },
                heard::complete,
                () -> heard.complete("failed"));
        assertThat(heard.get(1, TimeUnit.MINUTES)).isEqualTo("failed");
    }
}
