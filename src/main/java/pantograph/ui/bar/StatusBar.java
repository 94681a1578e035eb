package pantograph.ui.bar;

import com.formdev.flatlaf.util.SystemInfo;
import java.awt.Graphics2D;
import java.awt.geom.Ellipse2D;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import javax.swing.AbstractButton;
import javax.swing.JButton;
import javax.swing.JComponent;
import javax.swing.JLabel;
import javax.swing.JPanel;
import javax.swing.JProgressBar;
import javax.swing.SwingConstants;
import javax.swing.Timer;
import pantograph.geometry.Numbers;
import pantograph.geometry.path.PathData;
import pantograph.tool.Viewport;
import pantograph.ui.action.Actions;
import pantograph.ui.look.NumberField;
import pantograph.ui.look.PaintedIcon;
import pantograph.ui.look.Theme;
import pantograph.ui.look.Widgets;

/** A hint or a passing notice, and the view's angle and zoom, both of which can be typed. */
public final class StatusBar {
    private static final int NOTICE_MS = 6000;

    /** Also how long work must last before it is shown at all. */
    private static final int TASK_POLL_MS = 150;

    private final JPanel view =
            Widgets.ruled(Widgets.panel("insets 2 12 2 6, gap 1", "[grow, fill][]", "[24!]"), "1,0,0,0");
    private final JLabel message = new JLabel();
    private final Timer noticeEnd = new Timer(NOTICE_MS, event -> showHint());
    private final Viewport viewport;
    private final NumberField angle;
    private final NumberField zoom;
    private final AbstractButton compass;
    private final JProgressBar progress = new JProgressBar();
    private final JButton cancel = Widgets.flat(Widgets.named(new JButton("Cancel"), "status.cancel", "Cancel"));
    private final JLabel taskTitle = new JLabel();
    private final List<Task> tasks = new ArrayList<>();
    private final Timer taskPoll = new Timer(TASK_POLL_MS, event -> showTasks());
    private String hint = "";

    public StatusBar(Actions actions) {
        viewport = actions.controller().bench().viewport();
        angle = new NumberField(
                "view.angle", "View angle: type a number, or turn the wheel here", this::turnTo, actions::focusCanvas);
        zoom = new NumberField("view.zoom", "Zoom", percent -> viewport.zoomTo(percent / 100), actions::focusCanvas);
        angle.addMouseWheelListener(event -> turnTo(viewport.camera().turn() + 5 * event.getWheelRotation()));
        for (NumberField field : List.of(angle, zoom)) {
            field.setHorizontalAlignment(SwingConstants.CENTER);
            Widgets.styled(field, "margin: 1,2,1,2");
        }
        compass = actions.button("view.level", "plus");
        compass.setIcon(new PaintedIcon(18, 18, (owner, graphics) -> paintCompass(graphics)));
        message.setName("status");
        noticeEnd.setRepeats(false);
        view.add(message, "wmin 0");
        view.add(taskTitle, "split, hidemode 3, gapleft 8, wmax 260");
        view.add(progress, "hidemode 3, w 120!, h 4!, gapleft 8");
        view.add(cancel, "hidemode 3, h 22!, gapleft 4");
        cancel.addActionListener(event -> {
            tasks.forEach(Task::end);
            showTasks();
        });
        showTasks();
        view.add(compass, "w 26!, h 24!, gapleft 8");
        view.add(angle, "w 52!, h 22!, gapright 12");
        view.add(actions.button("zoom.out", "minus"), "w 26!, h 24!");
        view.add(zoom, "w 76::, h 22!");
        view.add(actions.button("zoom.in", "plus"), "w 26!, h 24!");
        view.add(actions.button("zoom.all"), "w 26!, h 24!");
    }

    private void turnTo(double degrees) {
        viewport.set(viewport.camera().turnedTo(degrees));
    }

    /** Its needle points to the top of the page. */
    private void paintCompass(Graphics2D graphics) {
        graphics.translate(9, 9);
        graphics.rotate(Math.toRadians(viewport.camera().turn()));
        graphics.setColor(Theme.quietText());
        graphics.draw(new Ellipse2D.Double(-7, -7, 14, 14));
        graphics.fill(PathData.parse("M-2 0L0 5.5L2 0Z").toAwt());
        graphics.setColor(viewport.camera().turn() == 0 ? Theme.text() : Theme.guide());
        graphics.fill(PathData.parse("M-2 0L0 -5.5L2 0Z").toAwt());
    }

    public JComponent view() {
        return view;
    }

    public void refresh() {
        angle.display(DoubleStream.of(viewport.camera().turn()), "°");
        double percent = 100 * viewport.camera().zoom();
        zoom.display(Numbers.display(percent, percent < 10 ? 1 : 0) + "%");
        compass.setEnabled(viewport.camera().turn() != 0);
        compass.repaint();
    }

    public void hint(String text) {
        if (!text.equals(hint)) {
            hint = text;
            if (!noticeEnd.isRunning()) {
                showHint();
            }
        }
    }

    private void showHint() {
        Widgets.styled(message, "foreground: $Label.disabledForeground")
                .setText(SystemInfo.isMacOS ? hint.replace("Ctrl", "⌘") : hint);
    }

    /** Shows the work, with a button to cancel it, until it is ended. */
    public Task begin(String title) {
        Task task = new Task(title);
        tasks.add(task);
        taskPoll.start();
        return task;
    }

    private void showTasks() {
        tasks.removeIf(Task::isOver);
        Stream.of(taskTitle, progress, cancel).forEach(part -> part.setVisible(!tasks.isEmpty()));
        progress.setIndeterminate(!tasks.isEmpty() && Double.isNaN(tasks.get(0).share()));
        if (tasks.isEmpty()) {
            taskPoll.stop();
        } else {
            taskTitle.setText(Widgets.plain(tasks.get(0).title()));
            progress.setValue((int) (100 * tasks.get(0).share()));
        }
    }

    /** Takes the hint's place for a few seconds. */
    public void notice(String text) {
        Widgets.styled(message, "foreground: $Canvas.accent; font: $semibold.font")
                .setText(Widgets.plain(text));
        noticeEnd.restart();
    }
}
