package pantograph.ui;

import java.awt.event.WindowAdapter;
import java.awt.event.WindowEvent;
import java.nio.file.Path;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.stream.Stream;
import javax.swing.JFrame;
import javax.swing.Timer;
import javax.swing.WindowConstants;
import pantograph.model.Document;
import pantograph.tool.Workbench;
import pantograph.tool.command.Command;
import pantograph.tool.command.Commands;
import pantograph.tool.control.Controller;
import pantograph.ui.action.Actions;
import pantograph.ui.action.Menus;
import pantograph.ui.bar.Task;
import pantograph.ui.canvas.CanvasView;
import pantograph.ui.file.Autosave;
import pantograph.ui.file.DiskWatch;
import pantograph.ui.file.DrawingFile;
import pantograph.ui.file.FileDrop;
import pantograph.ui.file.Importing;
import pantograph.ui.file.OpenedFile;
import pantograph.ui.file.Recovery;
import pantograph.ui.look.EntryField;
import pantograph.ui.look.Icons;
import pantograph.ui.look.Widgets;
import pantograph.ui.system.Browser;
import pantograph.ui.system.Preferences;

/** One window, with one drawing. */
final class EditorWindow {
    private static final int PANEL_DELAY_MS = 80;

    private final Application application;
    private final JFrame frame = new JFrame();
    private final Actions actions;
    private final DrawingFile file;
    private final Autosave autosave;
    private final DiskWatch watch;
    private final Importing importing;
    private final Workspace workspace;
    private final Runnable refreshSoon = Widgets.coalesced(this::refresh);
    private boolean closed;

    EditorWindow(Application application) {
        this.application = application;
        Preferences preferences = application.preferences();
        Workbench bench = Workbench.of(Document.blank(), preferences.aids(), new Random());
        Controller controller = new Controller(bench);
        actions = new Actions(
                new Commands(controller, frame.getToolkit().getSystemClipboard(), preferences.keymap()), controller);
        file = new DrawingFile(frame, controller, preferences);
        autosave = new Autosave(controller, file::origin, application.recovery().newSlot());
        watch = new DiskWatch(frame, controller, file);
        importing = new Importing(frame, actions, this::begin);
        controller.bench().imports().onRequest(importing::insert);
        bench.followedAddress()
                .onChange(() -> bench.followedAddress().get().ifPresent(address -> {
                    bench.followedAddress().set(Optional.empty());
                    Browser.open(address, bench.notices()::tell);
                }));
        WindowCommands commands = new WindowCommands(this, application);
        commands.all().forEach(actions.commands()::add);
        Menus menus = new Menus(actions, Map.of("Open_Recent", commands::recentFiles));
        workspace = new Workspace(actions, menus, preferences, application.ownShapes(), file);

        actions.commands()
                .add(Command.of(
                        "library.drawio",
                        "Add Shapes from draw.io…",
                        () -> workspace.library().addDrawioShapes(file::readAgain)));

        frame.setJMenuBar(menus.bar());
        frame.setContentPane(workspace.view());
        frame.setIconImages(Stream.of(16, 32, 64, 128).map(Icons::logo).toList());

        frame.setTransferHandler(new FileDrop(actions, workspace.canvas(), file::isUnused, this::open));
        frame.setDefaultCloseOperation(WindowConstants.DO_NOTHING_ON_CLOSE);
        frame.addWindowListener(new WindowAdapter() {
            @Override
            public void windowOpened(WindowEvent event) {
                actions.focusCanvas();
            }

            @Override
            public void windowClosing(WindowEvent event) {
                close(() -> {});
            }
        });
        actions.bindKeys(frame.getRootPane(), workspace.canvas());
        // During a drag the panels follow a few times a second; the canvas has the frames.
        Timer duringDrag = new Timer(PANEL_DELAY_MS, event -> refreshSoon.run());
        duringDrag.setRepeats(false);
        bench.editor().onChange(() -> {
            if (bench.editor().isPreviewing() && controller.typing().isEmpty()) {
                duringDrag.start();
            } else {
                refreshSoon.run();
            }
        });
        bench.tool().onChange(refreshSoon);
        bench.viewport().onChange(Widgets.coalesced(workspace::refreshView));
        preferences.revision().onChange(refreshSoon);
        application.ownShapes().items().onChange(refreshSoon);
        refresh();
    }

    JFrame frame() {
        return frame;
    }

    Actions actions() {
        return actions;
    }

    CanvasView canvas() {
        return workspace.canvas();
    }

    DrawingFile file() {
        return file;
    }

    Importing importing() {
        return importing;
    }

    Task begin(String title) {
        return workspace.status().begin(title);
    }

    void recover(OpenedFile copy, Recovery.Slot slot) {
        file.showRecovered(copy, slot.original());
        autosave.continueIn(slot);
    }

    void open(Path path) {
        new Opening(application, this).open(path);
    }

    private void refresh() {
        boolean modified = actions.bench().editor().isModified();
        if (modified || actions.bench().editor().isPreviewing()) {
            canvas().showEarly(null);
        }
        String title = file.title() + (modified ? " •" : "") + " – Pantograph";
        if (!title.equals(frame.getTitle())) {
            frame.setTitle(title);
            frame.getRootPane().putClientProperty("Window.documentModified", modified);
        }
        workspace.refresh();
    }

    /** Asks first if there are unsaved changes; {@code then} runs only if the window closed. */
    void close(Runnable then) {
        EntryField.commitFocused();
        file.whenSafeToDiscard(() -> {
            if (!closed) {
                closed = true;
                autosave.stop();
                watch.stop();
                application.preferences().revision().forget(refreshSoon);
                application.ownShapes().items().forget(refreshSoon);
                WindowPlace.remember(frame, application.preferences());
                frame.dispose();
                application.closed(this);
            }
            then.run();
        });
    }

    void addLibrary(Path path) {
        workspace.library().addSection(path);
    }

    void compareWith(Path old) {
        workspace.changes().compareWith(old, "“" + old.getFileName() + "”");
    }
}
