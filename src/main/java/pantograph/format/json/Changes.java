package pantograph.format.json;

import java.util.ArrayList;
import java.util.List;
import java.util.function.BiFunction;
import java.util.function.UnaryOperator;

/**
 * What an object's fields say, to be applied to a default that may be known only later: a node's {@code type} can come
 * after its {@code style}.
 */
final class Changes<T> {
    private final List<UnaryOperator<T>> steps = new ArrayList<>();

    /** Always true, so that a field reader can answer with it. */
    <V> boolean set(V value, BiFunction<T, V, T> setter) {
        return steps.add(target -> setter.apply(target, value));
    }

    T applyTo(T usual) {
        T value = usual;
        for (UnaryOperator<T> step : steps) {
            value = step.apply(value);
        }
        return value;
    }
}
