package pantograph.tool.command;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/**
 * Which keys run which commands. A key runs one command: the user's choice goes before the scheme's, and that before the
 * command's own.
 *
 * @param chosen by the command's id, the key that the user has given it in place of all others; empty for none
 */
public record Keymap(KeyScheme scheme, Map<String, String> chosen) {
    public static final Keymap USUAL = new Keymap(KeyScheme.PANTOGRAPH, Map.of());

    public Keymap {
        chosen = Map.copyOf(chosen);
    }

    /** The usual one first. */
    public List<String> keysOf(Command command) {
        String own = chosen.get(command.id());
        if (own != null) {
            return own.isEmpty() ? List.of() : List.of(own);
        }
        Stream<String> kept =
                command.keys().stream().filter(key -> !scheme.keys().containsValue(key));
        return Stream.concat(Stream.ofNullable(scheme.keys().get(command.id())), kept)
                .filter(key -> !chosen.containsValue(key))
                .toList();
    }

    public Keymap withScheme(KeyScheme changed) {
        return new Keymap(changed, chosen);
    }

    /** Any other command that had the key loses it. An empty key leaves this one without any. */
    public Keymap binding(String commandId, String key) {
        Map<String, String> changed = new HashMap<>(chosen);
        changed.replaceAll((id, old) -> old.equals(key) ? "" : old);
        changed.put(commandId, key);
        return new Keymap(scheme, changed);
    }

    /** With the command's keys left to the scheme again. */
    public Keymap resetting(String commandId) {
        Map<String, String> changed = new HashMap<>(chosen);
        changed.remove(commandId);
        return new Keymap(scheme, changed);
    }
}
