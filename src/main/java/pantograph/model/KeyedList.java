package pantograph.model;

import static java.util.Objects.requireNonNull;

import java.util.AbstractList;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Iterator;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * A persistent list whose items are ordered by {@code long} keys: a B-tree. A key stays valid while other items come
 * and go, and two versions can be compared in time that follows their difference. Equality ignores the keys.
 */
public final class KeyedList<T> extends AbstractList<T> {
    /** Receives one key at which two lists differ. */
    public interface Difference<T> {
        void at(long key, @Nullable T before, @Nullable T after);
    }

    private static final long SPACING = 1L << 32;
    private static final KeyedList<?> EMPTY = new KeyedList<>(Chunk.EMPTY);

    private final Chunk root;

    private KeyedList(Chunk root) {
        this.root = root;
    }

    @SuppressWarnings("unchecked") // It holds no item of any type.
    public static <T> KeyedList<T> empty() {
        return (KeyedList<T>) EMPTY;
    }

    public static <T> KeyedList<T> of(List<T> items) {
        long[] keys = new long[items.size()];
        Arrays.setAll(keys, index -> index * SPACING);
        return items.isEmpty() ? empty() : new KeyedList<>(Chunk.packed(keys, items.toArray()));
    }

    @Override
    public int size() {
        return root.size();
    }

    @Override
    public T get(int index) {
        return item(requireNonNull(root.find(keyAt(index))));
    }

    public long keyAt(int index) {
        return root.keyAt(Objects.checkIndex(index, size()));
    }

    /** The number of items with a smaller key. */
    public int indexOfKey(long key) {
        return root.countBelow(key);
    }

    public T byKey(long key) {
        return item(requireNonNull(root.find(key), "no item has this key"));
    }

    /** With the item at {@code key} replaced or added. */
    public KeyedList<T> put(long key, T item) {
        return new KeyedList<>(root.put(key, item));
    }

    public KeyedList<T> without(long key) {
        return new KeyedList<>(root.without(key));
    }

    /** With {@code items} before the one now at {@code index}. Only when the gap there is used up do keys change. */
    public KeyedList<T> inserted(int index, List<T> items) {
        long room = (items.size() + 1) * SPACING;
        long low = index > 0 ? keyAt(index - 1) : (isEmpty() ? 0 : keyAt(0)) - room;
        long high = index < size() ? keyAt(index) : low + room;
        long step = (high - low) / (items.size() + 1);
        if (step <= 0 || isEmpty() || Math.max(Math.abs(low), Math.abs(high)) > Long.MAX_VALUE / 4) {
            List<T> all = new ArrayList<>(this);
            all.addAll(index, items);
            return of(all);
        }
        Chunk grown = root;
        for (T item : items) {
            low += step;
            grown = grown.put(low, item);
        }
        return new KeyedList<>(grown);
    }

    /** Makes one item from another and its key. */
    public interface Mapper<T, R> {
        R apply(long key, T item);
    }

    /** A list with the same keys. */
    public <R> KeyedList<R> map(Mapper<T, R> mapper) {
        return isEmpty() ? empty() : new KeyedList<>(root.map((key, slot) -> mapper.apply(key, item(slot))));
    }

    /** Reports, in order, each key whose item in {@code after} is not the very same object as here. */
    public void compareTo(KeyedList<T> after, Difference<T> difference) {
        Chunk.compare(
                root,
                after.root,
                (key, old, fresh) ->
                        difference.at(key, old == null ? null : item(old), fresh == null ? null : item(fresh)));
    }

    @Override
    public Iterator<T> iterator() {
        Iterator<Object> slots = root.items();
        return new Iterator<>() {
            @Override
            public boolean hasNext() {
                return slots.hasNext();
            }

            @Override
            public T next() {
                return item(slots.next());
            }
        };
    }

    @Override
    public boolean equals(@Nullable Object other) {
        if (!(other instanceof KeyedList<?> list)) {
            return super.equals(other);
        }
        return size() == list.size() && Chunk.sameItems(root, list.root);
    }

    @Override
    public int hashCode() {
        return super.hashCode();
    }

    @SuppressWarnings("unchecked") // Only items of type T are ever put in.
    private T item(Object slot) {
        return (T) slot;
    }
}
