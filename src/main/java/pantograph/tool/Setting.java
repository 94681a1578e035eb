package pantograph.tool;

import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;

/** A value that tells its listeners when it changes. */
public final class Setting<T> {
    private final List<Runnable> listeners = new CopyOnWriteArrayList<>();
    private T value;

    public Setting(T initial) {
        value = initial;
    }

    public T get() {
        return value;
    }

    public void set(T changed) {
        if (!changed.equals(value)) {
            value = changed;
            listeners.forEach(Runnable::run);
        }
    }

    public void onChange(Runnable listener) {
        listeners.add(listener);
    }

    public void forget(Runnable listener) {
        listeners.remove(listener);
    }
}
