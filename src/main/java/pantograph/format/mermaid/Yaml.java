package pantograph.format.mermaid;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.snakeyaml.engine.v2.api.LoadSettings;
import org.snakeyaml.engine.v2.api.lowlevel.Parse;
import org.snakeyaml.engine.v2.events.AliasEvent;
import org.snakeyaml.engine.v2.events.CollectionEndEvent;
import org.snakeyaml.engine.v2.events.CollectionStartEvent;
import org.snakeyaml.engine.v2.events.Event;
import org.snakeyaml.engine.v2.events.MappingStartEvent;
import org.snakeyaml.engine.v2.events.ScalarEvent;
import org.snakeyaml.engine.v2.exceptions.YamlEngineException;

/** Reads the YAML of front matter, directives and properties. It follows the parser's events, so nothing is expanded. */
final class Yaml {
    private static final int DEEPEST = 16;
    private static final int LONGEST = 200_000;

    /** A mapping or a list that is open. */
    private static final class Level {
        final String path;
        final boolean isList;

        @Nullable
        String key;

        Level(String path, boolean isList) {
            this.path = path;
            this.isList = isList;
        }

        boolean awaitsKey() {
            return !isList && key == null;
        }

        /** The entries of a list all have the path of the list. */
        String pathOfNextValue() {
            String name = Objects.requireNonNullElse(key, "");
            key = null;
            return path.isEmpty() || name.isEmpty() ? path + name : path + "." + name;
        }
    }

    private final Map<String, String> values = new LinkedHashMap<>();
    private final Map<String, String> anchored = new HashMap<>();
    private final Deque<Level> open = new ArrayDeque<>();

    private Yaml() {}

    /** Each value by its keys, joined with dots. Empty if the text is not a sound mapping. */
    static Optional<Map<String, String>> fields(String text) {
        if (text.length() > LONGEST) {
            return Optional.empty();
        }
        Yaml yaml = new Yaml();
        try {
            // YAML forbids tabs as indentation, but JSON has them, and so has text that was typed in an editor.
            for (Event event : new Parse(LoadSettings.builder().build()).parseString(text.replace('\t', ' '))) {
                if (!yaml.follow(event)) {
                    return Optional.empty();
                }
            }
        } catch (YamlEngineException | NumberFormatException unsound) {
            return Optional.empty();
        }
        return Optional.of(yaml.values);
    }

    /** False if the event has no place in a mapping of a sensible depth. */
    private boolean follow(Event event) {
        if (event instanceof CollectionStartEvent) {
            open.push(new Level(
                    open.isEmpty() ? "" : open.element().pathOfNextValue(), !(event instanceof MappingStartEvent)));
            return open.size() <= DEEPEST && !open.getLast().isList;
        }
        if (event instanceof CollectionEndEvent) {
            open.pop();
        } else if (event instanceof ScalarEvent scalar) {
            scalar.getAnchor().ifPresent(anchor -> anchored.put(anchor.getValue(), scalar.getValue()));
            return add(scalar.getValue());
        } else if (event instanceof AliasEvent alias) {
            String name = alias.getAlias().getValue();
            return add(anchored.getOrDefault(name, "*" + name));
        }
        return true;
    }

    private boolean add(String word) {
        Level level = open.peek();
        if (level == null) {
            return word.isEmpty();
        }
        if (level.awaitsKey()) {
            level.key = word;
        } else {
            values.put(level.pathOfNextValue(), word);
        }
        return true;
    }
}
