package pantograph.model;

import java.util.Arrays;
import java.util.Iterator;
import java.util.List;
import java.util.Objects;
import java.util.function.Consumer;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** A node of {@link KeyedList}'s B-tree. At height 0 the slots are items; above, chunks under their first keys. */
final class Chunk {
    private static final int WIDEST = 32;

    static final Chunk EMPTY = new Chunk(new long[0], new Object[0], 0);

    private final long[] keys;
    private final Object[] slots;
    private final int height;
    private final int size;

    /** Of the items of a leaf. Threads may race to fill it in. */
    private @Nullable Object summary;

    private Chunk(long[] keys, Object[] slots, int height) {
        this.keys = keys;
        this.slots = slots;
        this.height = height;
        int count = height == 0 ? slots.length : 0;
        for (int i = 0; height > 0 && i < slots.length; i++) {
            count += ((Chunk) slots[i]).size;
        }
        this.size = count;
    }

    static Chunk packed(long[] keys, Object[] items) {
        return new Chunk(keys, items, 0).asRoot();
    }

    /** Adds levels on top until this chunk, which may be too wide, is a proper tree. */
    private Chunk asRoot() {
        if (slots.length <= WIDEST) {
            return this;
        }
        int count = (slots.length + WIDEST - 1) / WIDEST;
        long[] firstKeys = new long[count];
        Object[] parts = new Object[count];
        for (int i = 0; i < count; i++) {
            int from = (int) ((long) slots.length * i / count);
            int to = (int) ((long) slots.length * (i + 1) / count);
            firstKeys[i] = keys[from];
            parts[i] = new Chunk(Arrays.copyOfRange(keys, from, to), Arrays.copyOfRange(slots, from, to), height);
        }
        return new Chunk(firstKeys, parts, height + 1).asRoot();
    }

    int size() {
        return size;
    }

    private Chunk below(int slot) {
        return (Chunk) slots[slot];
    }

    /** The last slot whose key is not above {@code key}, else the first. */
    private int slotFor(long key) {
        int found = Arrays.binarySearch(keys, key);
        return found >= 0 ? found : Math.max(0, -found - 2);
    }

    @Nullable
    Object find(long key) {
        if (height > 0) {
            return below(slotFor(key)).find(key);
        }
        int found = Arrays.binarySearch(keys, key);
        return found < 0 ? null : slots[found];
    }

    long keyAt(int index) {
        if (height == 0) {
            return keys[index];
        }
        int slot = 0;
        int rest = index;
        while (rest >= below(slot).size) {
            rest -= below(slot++).size;
        }
        return below(slot).keyAt(rest);
    }

    int countBelow(long key) {
        if (height == 0) {
            int found = Arrays.binarySearch(keys, key);
            return found >= 0 ? found : -found - 1;
        }
        int slot = slotFor(key);
        int count = below(slot).countBelow(key);
        for (int i = 0; i < slot; i++) {
            count += below(i).size;
        }
        return count;
    }

    Chunk put(long key, Object item) {
        if (height == 0) {
            int found = Arrays.binarySearch(keys, key);
            Chunk single = new Chunk(new long[] {key}, new Object[] {item}, 0);
            return (found >= 0 ? spliced(found, 1, single) : spliced(-found - 1, 0, single)).asRoot();
        }
        int slot = slotFor(key);
        Chunk changed = below(slot).put(key, item);
        return spliced(slot, 1, changed.height == height ? changed : changed.wrapped())
                .asRoot();
    }

    /** Thin chunks are not merged: that costs some space after mass deletion, but never depth. */
    Chunk without(long key) {
        int slot = slotFor(key);
        if (height == 0) {
            return size > 0 && keys[slot] == key ? spliced(slot, 1, EMPTY) : this;
        }
        Chunk changed = below(slot).without(key);
        Chunk rest = spliced(slot, 1, changed.size == 0 ? EMPTY : changed.wrapped());
        return rest.size == 0 ? EMPTY : rest;
    }

    private Chunk wrapped() {
        return new Chunk(new long[] {keys[0]}, new Object[] {this}, height + 1);
    }

    /** With {@code removed} slots from {@code at} replaced by the slots of {@code added}. */
    private Chunk spliced(int at, int removed, Chunk added) {
        int count = added.slots.length;
        int tail = slots.length - at - removed;
        long[] newKeys = keys;
        if (removed != 1 || count != 1 || keys[at] != added.keys[0]) {
            newKeys = Arrays.copyOf(keys, at + count + tail);
            System.arraycopy(added.keys, 0, newKeys, at, count);
            System.arraycopy(keys, at + removed, newKeys, at + count, tail);
        }
        Object[] newSlots = Arrays.copyOf(slots, at + count + tail);
        System.arraycopy(added.slots, 0, newSlots, at, count);
        System.arraycopy(slots, at + removed, newSlots, at + count, tail);
        return new Chunk(newKeys, newSlots, height);
    }

    Chunk map(KeyedList.Mapper<Object, Object> mapper) {
        Object[] mapped = new Object[slots.length];
        for (int i = 0; i < slots.length; i++) {
            mapped[i] = height == 0 ? mapper.apply(keys[i], slots[i]) : below(i).map(mapper);
        }
        return new Chunk(keys, mapped, height);
    }

    void forEach(KeyedList.Visitor<Object> visitor) {
        for (int i = 0; i < slots.length; i++) {
            if (height == 0) {
                visitor.visit(keys[i], slots[i]);
            } else {
                below(i).forEach(visitor);
            }
        }
    }

    <S> void forEachSummary(Class<S> type, Function<List<Object>, S> summarize, Consumer<S> visitor) {
        if (height > 0) {
            for (int i = 0; i < slots.length; i++) {
                below(i).forEachSummary(type, summarize, visitor);
            }
            return;
        }
        Object known = summary;
        if (!type.isInstance(known)) {
            known = summarize.apply(Arrays.asList(slots));
            summary = known;
        }
        visitor.accept(type.cast(known));
    }

    Iterator<Object> items() {
        if (height == 0) {
            return Arrays.asList(slots).iterator();
        }
        Walk walk = new Walk(this);
        return new Iterator<>() {
            @Override
            public boolean hasNext() {
                return !walk.isDone();
            }

            @Override
            public Object next() {
                while (walk.height() > 0) {
                    walk.descend();
                }
                return walk.take();
            }
        };
    }

    static void compare(Chunk before, Chunk after, KeyedList.Difference<Object> difference) {
        if (before == after) {
            return;
        }
        Walk old = new Walk(before);
        Walk fresh = new Walk(after);
        while (!old.isDone() || !fresh.isDone()) {
            if (old.key() == fresh.key() && old.slot() == fresh.slot()) {
                old.take();
                fresh.take();
            } else if (old.key() == fresh.key() && old.height() == 0 && fresh.height() == 0) {
                difference.at(old.key(), old.take(), fresh.take());
            } else {
                boolean oldFirst = old.key() == fresh.key() ? old.height() > fresh.height() : old.key() < fresh.key();
                Walk behind = oldFirst ? old : fresh;
                if (behind.height() > 0) {
                    behind.descend();
                } else {
                    difference.at(behind.key(), oldFirst ? old.take() : null, oldFirst ? null : fresh.take());
                }
            }
        }
    }

    /** For two trees of one size. Shared chunks are stepped over, so comparing versions costs their difference. */
    static boolean sameItems(Chunk first, Chunk second) {
        if (first == second) {
            return true;
        }
        Walk left = new Walk(first);
        Walk right = new Walk(second);
        while (!left.isDone()) {
            if (left.slot() != right.slot() && left.height() + right.height() > 0) {
                (left.height() > right.height() ? left : right).descend();
            } else if (!Objects.equals(left.take(), right.take())) {
                return false;
            }
        }
        return true;
    }

    /** A position in a tree that can step over a whole chunk or go down into it. */
    private static final class Walk {
        private final Chunk[] chunks;
        private final int[] positions;
        private int level;

        Walk(Chunk root) {
            chunks = new Chunk[root.height + 1];
            positions = new int[root.height + 1];
            chunks[0] = root;
            level = root.size == 0 ? -1 : 0;
        }

        boolean isDone() {
            return level < 0;
        }

        int height() {
            return chunks[level].height;
        }

        long key() {
            return isDone() ? Long.MAX_VALUE : chunks[level].keys[positions[level]];
        }

        Object slot() {
            return chunks[level].slots[positions[level]];
        }

        void descend() {
            chunks[level + 1] = (Chunk) slot();
            positions[++level] = 0;
        }

        Object take() {
            Object taken = slot();
            while (level >= 0 && ++positions[level] == chunks[level].slots.length) {
                level--;
            }
            return taken;
        }
    }
}
