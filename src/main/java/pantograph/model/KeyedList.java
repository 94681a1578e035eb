package pantograph.model;

import static java.util.Objects.requireNonNull;

import java.util.AbstractList;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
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

    /** Shared by all short lists as they are first made. */
    private static final long[][] SPACED_KEYS =
            IntStream.rangeClosed(0, 32).mapToObj(KeyedList::spacedKeys).toArray(long[][]::new);

    private final Chunk root;

    private KeyedList(Chunk root) {
        this.root = root;
    }

    @SuppressWarnings("unchecked") // It holds no item of any type.
    public static <T> KeyedList<T> empty() {
        return (KeyedList<T>) EMPTY;
    }

    public static <T> KeyedList<T> of(List<T> items) {
        if (items.isEmpty()) {
            return empty();
        }
        return new KeyedList<>(Chunk.packed(
                items.size() < SPACED_KEYS.length ? SPACED_KEYS[items.size()] : spacedKeys(items.size()),
                items.toArray()));
    }

    private static long[] spacedKeys(int count) {
        long[] keys = new long[count];
        for (int i = 0; i < count; i++) {
            keys[i] = i * SPACING;
        }
        return keys;
    }

    @Override
    public int size() {
        return root.size();
    }

    @Override
    public boolean isEmpty() {
        return root.size() == 0;
    }

    @Override
    public T get(int index) {
        return item(requireNonNull(root.find(keyAt(index))));
    }

    long keyAt(int index) {
        return root.keyAt(Objects.checkIndex(index, size()));
    }

    /** The number of items with a smaller key. */
    int indexOfKey(long key) {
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
        if (step <= 0 || items.size() > size() || Math.max(Math.abs(low), Math.abs(high)) > Long.MAX_VALUE / 4) {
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

    /** Receives an item and its key. */
    interface Visitor<T> {
        void visit(long key, T item);
    }

    void forEachKeyed(Visitor<T> visitor) {
        root.forEach((key, slot) -> visitor.visit(key, item(slot)));
    }

    /**
     * Visits, in order, an immutable summary of each few items. It is made once, and serves every version of the list in
     * which those items are unchanged.
     */
    public <S> void forEachSummary(Class<S> type, Function<List<T>, S> summarize, Consumer<S> visitor) {
        root.forEachSummary(
                type,
                slots -> {
                    List<T> items = new ArrayList<>(slots.size());
                    slots.forEach(slot -> items.add(item(slot)));
                    return summarize.apply(items);
                },
                visitor);
    }

    /** Without the items at these keys; the others keep theirs. */
    KeyedList<T> withoutAll(Set<Long> removed) {
        if (removed.size() < size() / 16) {
            KeyedList<T> rest = this;
            for (long key : removed) {
                rest = rest.without(key);
            }
            return rest;
        }
        LongStream.Builder keys = LongStream.builder();
        List<T> items = new ArrayList<>();
        forEachKeyed((key, item) -> {
            if (!removed.contains(key)) {
                keys.add(key);
                items.add(item);
            }
        });
        return items.isEmpty()
                ? empty()
                : new KeyedList<>(Chunk.packed(keys.build().toArray(), items.toArray()));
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
