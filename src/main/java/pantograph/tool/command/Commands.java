package pantograph.tool.command;

import static java.util.Objects.requireNonNull;

import java.awt.datatransfer.Clipboard;
import java.util.Collection;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import pantograph.tool.Setting;
import pantograph.tool.Tool;
import pantograph.tool.Workbench;
import pantograph.tool.control.Controller;

/** The one registry of commands. Menus, toolbar, keys, palette and the shortcut list all read it. */
public final class Commands {
    private final Controller controller;
    private final Map<String, Command> byId = new LinkedHashMap<>();
    private final Setting<Keymap> keymap;

    /** With every command that needs no window. */
    public Commands(Controller controller, Clipboard clipboard) {
        this(controller, clipboard, new Setting<>(Keymap.USUAL));
    }

    public Commands(Controller controller, Clipboard clipboard, Setting<Keymap> keymap) {
        this.keymap = keymap;
        this.controller = controller;
        Workbench bench = controller.bench();
        for (Tool tool : Tool.values()) {
            add(Command.of(tool.commandId(), tool.title(), () -> bench.tool().set(tool))
                    .on(tool.key())
                    .checkedWhen(() -> bench.tool().get() == tool));
        }
        Stream.of(
                        new EditCommands(controller).all(),
                        new ClipboardCommands(controller, clipboard).all(),
                        new SelectCommands(bench).all(),
                        new TransformCommands(bench).all(),
                        new StructureCommands(bench).all(),
                        new ConnectorCommands(controller).all(),
                        new ComponentCommands(bench).all(),
                        new TableCommands(controller).all(),
                        new SequenceCommands(controller).all(),
                        ThemeCommands.all(bench.editor()),
                        PointCommands.all(controller),
                        new PageCommands(bench).all(),
                        new ViewCommands(bench).all())
                .flatMap(List::stream)
                .forEach(this::add);
    }

    public void add(Command command) {
        if (byId.putIfAbsent(command.id(), command) != null) {
            throw new IllegalArgumentException("two commands have the id " + command.id());
        }
    }

    public Command get(String id) {
        return requireNonNull(byId.get(id), id);
    }

    public Collection<Command> all() {
        return Collections.unmodifiableCollection(byId.values());
    }

    public Setting<Keymap> keymap() {
        return keymap;
    }

    /** The command that a key runs. */
    public Optional<Command> on(String key) {
        return byId.values().stream()
                .filter(command -> keymap.get().keysOf(command).contains(key))
                .findFirst();
    }

    /** Does nothing if the command is not enabled. */
    public void run(String id) {
        Command command = get(id);
        if (command.isEnabled() && !command.duringGesture()) {
            controller.settle();
        }
        if (command.isEnabled()) {
            controller.bench().notices().attempt(command.action());
        }
    }
}
