package pantograph.geometry;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.lang.management.ManagementFactory;
import org.junit.jupiter.api.Test;

class TransformStackTest {
    @Test
    void operationsActOnLocalCoordinatesAndPopRestores() {
        TransformStack stack = new TransformStack(Affine.scale(2));
        stack.push();
        stack.translate(10, 0);
        stack.rotate(90);
        stack.scale(3, 1);
        assertThat(stack.top().map(new Point(1, 0))).isEqualTo(new Point(20, 6));
        stack.pop();
        assertThat(stack.top()).isEqualTo(Affine.scale(2));
    }

    @Test
    void itGrowsAndTheBaseCannotBePopped() {
        TransformStack stack = new TransformStack(Affine.IDENTITY);
        for (int i = 0; i < 500; i++) {
            stack.push();
            stack.concatenate(Affine.translate(1, 2));
        }
        for (int i = 500; i > 0; i--) {
            assertThat(stack.top()).isEqualTo(Affine.translate(i, 2 * i));
            stack.pop();
        }
        assertThatThrownBy(stack::pop).isInstanceOf(IllegalStateException.class);
    }

    @Test
    void aPushAllocatesNothing() {
        com.sun.management.ThreadMXBean threads = (com.sun.management.ThreadMXBean) ManagementFactory.getThreadMXBean();
        TransformStack stack = new TransformStack(Affine.IDENTITY);
        long before = threads.getCurrentThreadAllocatedBytes();
        for (int i = 0; i < 10_000; i++) {
            stack.push();
            stack.translate(1, 1);
            stack.pop();
        }
        assertThat(threads.getCurrentThreadAllocatedBytes() - before).isLessThan(10_000);
    }
}
