package pantograph.format.markup;

import java.util.Collection;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Set;
import java.util.function.BiConsumer;

/** Attributes or CSS properties, with a record of which have been asked for. */
public final class NamedValues {
    public static final NamedValues NONE = of(Map.of());

    /** Where each name's value is. Elements with the same names share it. */
    private final Map<String, Integer> positions;

    private final String[] values;
    private final boolean[] asked;

    NamedValues(Map<String, Integer> positions, String[] values) {
        this.positions = positions;
        this.values = values;
        this.asked = new boolean[values.length];
    }

    public static NamedValues of(Map<String, String> values) {
        return new NamedValues(positionsOf(values.keySet()), values.values().toArray(String[]::new));
    }

    static Map<String, Integer> positionsOf(Collection<String> names) {
        Map<String, Integer> positions = new LinkedHashMap<>();
        names.forEach(name -> positions.put(name, positions.size()));
        return positions;
    }

    /** The same values, of which none has been asked for. */
    public NamedValues unread() {
        return new NamedValues(positions, values);
    }

    public boolean has(String name) {
        return positions.containsKey(name);
    }

    /** Empty if it is missing. */
    public String get(String name) {
        Integer position = positions.get(name);
        if (position == null) {
            return "";
        }
        asked[position] = true;
        return values[position];
    }

    Set<String> names() {
        return Collections.unmodifiableSet(positions.keySet());
    }

    Map<String, String> toMap() {
        Map<String, String> all = new LinkedHashMap<>();
        positions.forEach((name, position) -> all.put(name, values[position]));
        return Collections.unmodifiableMap(all);
    }

    public void forEachUnread(BiConsumer<String, String> visitor) {
        positions.forEach((name, position) -> {
            if (!asked[position]) {
                visitor.accept(name, values[position]);
            }
        });
    }
}
