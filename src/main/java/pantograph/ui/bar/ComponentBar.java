package pantograph.ui.bar;

import javax.swing.JButton;
import javax.swing.JComponent;
import javax.swing.JLabel;
import javax.swing.JPanel;
import pantograph.tool.Editor;
import pantograph.ui.action.Actions;
import pantograph.ui.look.Icons;
import pantograph.ui.look.Widgets;

/** Says which component is being edited in place, and ends that. */
public final class ComponentBar {
    private final Editor editor;
    private final JPanel view = Widgets.ruled(Widgets.panel("insets 4 12 4 8", "[][grow, fill][]", "[24!]"), "1,0,0,0");
    private final JLabel title = Widgets.heading("");

    public ComponentBar(Actions actions) {
        this.editor = actions.bench().editor();
        JButton done = Widgets.named(new JButton("Done"), "component.done", "Finish editing the component (Esc)");
        done.setRequestFocusEnabled(false);
        done.addActionListener(event -> actions.run("component.close"));
        title.setIcon(Icons.of("instance", 16));
        view.add(title, "wmin 0");
        view.add(Widgets.quietLabel("Changes apply to all its instances."), "wmin 0, gapleft 6");
        view.add(done, "h 24!");
        view.setVisible(false);
    }

    public JComponent view() {
        return view;
    }

    public void refresh() {
        view.setVisible(editor.openComponent().isPresent());
        editor.openComponent()
                .ifPresent(
                        open -> title.setText("Editing “" + Widgets.plain(Widgets.shortened(open.name(), 40)) + "”"));
    }
}
