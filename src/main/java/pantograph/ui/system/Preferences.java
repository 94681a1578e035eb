package pantograph.ui.system;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Properties;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javax.swing.KeyStroke;
import javax.swing.Timer;
import pantograph.format.io.AtomicFile;
import pantograph.format.io.FileProblem;
import pantograph.render.Lighting;
import pantograph.tool.Aids;
import pantograph.tool.Setting;
import pantograph.tool.command.KeyScheme;
import pantograph.tool.command.Keymap;

/** What is remembered between runs, in a properties file. A missing or damaged file gives the defaults. */
public final class Preferences {
    private static final int MOST_RECENT = 10;
    private static final int SAVE_DELAY_MS = 500;
    private static final String KEY_SCHEME = "keys.scheme";
    private static final String KEY_OF = "keys.of.";

    private final Path file;
    private final Properties stored = new Properties();
    private final Map<String, Setting<Boolean>> flags = new HashMap<>();
    private final Timer delayedSave = new Timer(SAVE_DELAY_MS, event -> saveInBackground());
    private final Setting<Integer> revision = new Setting<>(0);
    private final Setting<Keymap> keymap;

    public Preferences(Path file) {
        this.file = file;
        delayedSave.setRepeats(false);
        try (InputStream input = Files.newInputStream(file)) {
            stored.load(input);
        } catch (IOException | IllegalArgumentException unreadable) {
            stored.clear();
        }
        keymap = new Setting<>(storedKeymap());
        keymap.onChange(this::storeKeymap);
    }

    private Keymap storedKeymap() {
        Map<String, String> chosen = new HashMap<>();
        for (String name : stored.stringPropertyNames()) {
            String key = text(name, "");
            if (name.startsWith(KEY_OF) && (key.isEmpty() || KeyStroke.getKeyStroke(key) != null)) {
                chosen.put(name.substring(KEY_OF.length()), key);
            }
        }
        String scheme = text(KEY_SCHEME, "");
        return new Keymap(
                Stream.of(KeyScheme.values())
                        .filter(known -> known.name().equalsIgnoreCase(scheme))
                        .findFirst()
                        .orElse(KeyScheme.PANTOGRAPH),
                chosen);
    }

    private void storeKeymap() {
        stored.keySet().removeIf(name -> name.toString().startsWith(KEY_OF));
        keymap.get().chosen().forEach((id, key) -> put(KEY_OF + id, key));
        put(KEY_SCHEME, keymap.get().scheme().name().toLowerCase(Locale.ROOT));
        revision.set(revision.get() + 1);
    }

    public Setting<Keymap> keymap() {
        return keymap;
    }

    /** Changes whenever any switch does. */
    public Setting<Integer> revision() {
        return revision;
    }

    /** The same object for the same name, so that all windows follow it. */
    public Setting<Boolean> flag(String name, boolean usual) {
        return flags.computeIfAbsent(name, key -> {
            Setting<Boolean> flag = new Setting<>(Boolean.parseBoolean(text(name, Boolean.toString(usual))));
            flag.onChange(() -> {
                put(name, flag.get());
                revision.set(revision.get() + 1);
            });
            return flag;
        });
    }

    public Setting<Boolean> dark() {
        return flag("theme.dark", false);
    }

    public Setting<Boolean> trueColors() {
        return flag("theme.trueColors", false);
    }

    public Lighting lighting() {
        return dark().get() && !trueColors().get() ? Lighting.NIGHT : Lighting.DAY;
    }

    public Aids aids() {
        return new Aids(
                flag("grid.show", true),
                flag("grid.snap", true),
                flag("shapes.snap", true),
                flag("plane.group", true),
                flag("transforms.show", false));
    }

    public String text(String name, String usual) {
        return stored.getProperty(name, usual);
    }

    public int number(String name, int usual) {
        String text = text(name, "");
        return text.matches("-?\\d{1,6}") ? Integer.parseInt(text) : usual;
    }

    public void put(String name, Object value) {
        stored.setProperty(name, value.toString());
        delayedSave.restart();
    }

    /** The newest first. */
    public List<String> recent(String name) {
        return IntStream.range(0, MOST_RECENT)
                .mapToObj(i -> text(name + "." + i, ""))
                .filter(item -> !item.isEmpty())
                .toList();
    }

    public void addRecent(String name, String item) {
        setRecent(
                name,
                Stream.concat(Stream.of(item), recent(name).stream()).distinct().toList());
    }

    public void setRecent(String name, List<String> items) {
        for (int i = 0; i < MOST_RECENT; i++) {
            put(name + "." + i, i < items.size() ? items.get(i) : "");
        }
    }

    private void saveInBackground() {
        new Thread(this::save, "preferences").start();
    }

    public synchronized void save() {
        delayedSave.stop();
        try {
            Files.createDirectories(file.toAbsolutePath().getParent());
            AtomicFile.write(file, output -> stored.store(output, "Pantograph"));
        } catch (IOException | FileProblem problem) {
            // Not worth a dialog: the program works without.
            System.err.println("pantograph: preferences were not saved: " + problem.getMessage());
        }
    }
}
