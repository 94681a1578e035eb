package pantograph.ui.inspector;

import java.awt.BasicStroke;
import java.awt.Shape;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import javax.swing.JCheckBoxMenuItem;
import javax.swing.JComponent;
import javax.swing.JMenuItem;
import javax.swing.JPopupMenu;
import javax.swing.JToggleButton;
import pantograph.edit.Theming;
import pantograph.geometry.Box;
import pantograph.geometry.path.Outline;
import pantograph.model.Node;
import pantograph.model.Resources;
import pantograph.model.look.NamedStyle;
import pantograph.model.look.Preset;
import pantograph.model.style.Style;
import pantograph.render.Lighting;
import pantograph.tool.command.Styling;
import pantograph.ui.look.Dialogs;
import pantograph.ui.look.PaintedIcon;
import pantograph.ui.look.Widgets;

/** The theme's presets as a row of samples, and a menu of the drawing's own named styles. */
record NamedStyleRows(Section section, Styling styling) {
    private static final int SAMPLE = 18;

    private Resources resources() {
        return section.editor.page().resources();
    }

    void build() {
        List<JComponent> buttons = new ArrayList<>();
        Preset.FILLS.forEach(preset -> buttons.add(preset(preset)));
        buttons.add(section.menuButton("styles", "Named styles", "more", this::menu));
        section.add(Section.strip(buttons), () -> true);
    }

    private JToggleButton preset(Preset preset) {
        JToggleButton button = new JToggleButton(new PaintedIcon(SAMPLE, SAMPLE, (owner, graphics) -> {
            Style style = resources().lookOf(preset).style();
            Shape shape = Outline.rectangle(Box.sized(1, 1, SAMPLE - 2, SAMPLE - 2), 4)
                    .toAwt();
            graphics.setColor(Lighting.DAY.show(style.fill().mainColor()));
            graphics.fill(shape);
            graphics.setColor(Lighting.DAY.show(style.stroke().mainColor()));
            graphics.setStroke(new BasicStroke(1.5f));
            graphics.draw(shape);
        }));
        button.addActionListener(event -> section.attempt(
                () -> styling.apply(resources().style(preset.id()).orElseThrow())));
        section.onRefresh(() -> {
            button.setSelected(isFollowed(preset.id()));
            button.repaint();
        });
        return Widgets.flat(Widgets.named(button, "preset." + preset.id(), preset.title()));
    }

    private boolean isFollowed(String style) {
        return styling.shapes().stream()
                .allMatch(shape -> shape.marks().styleName().equals(style));
    }

    private JPopupMenu menu() {
        JPopupMenu menu = new JPopupMenu();
        for (NamedStyle style : resources().ownStyles()) {
            JMenuItem item = new JCheckBoxMenuItem(Widgets.plain(style.name()), isFollowed(style.id()));
            item.setName("style." + style.id());
            item.addActionListener(event -> section.attempt(() -> styling.apply(style)));
            menu.add(item);
        }
        if (menu.getComponentCount() > 0) {
            menu.addSeparator();
        }
        Node model = styling.shapes().get(0);
        NamedStyle followed = Theming.styleOf(model, resources());
        String quoted = "“" + Widgets.shortened(followed.name(), 24) + "”";
        menu.add(section.item(
                "style.new",
                "New Style from Selection…",
                () -> askName("New Style", "").ifPresent(styling::defineStyle)));
        menu.add(section.item(
                "style.update",
                "Update " + quoted + " to Match Selection",
                () -> redefine("Update Style", new NamedStyle(followed.id(), followed.name(), Theming.lookOf(model)))));
        if (resources().ownStyles().contains(followed)) {
            boolean replacesPreset = resources().theme().styles().stream()
                    .anyMatch(preset -> preset.id().equals(followed.id()));
            menu.add(section.item(
                    "style.rename",
                    "Rename " + quoted + "…",
                    () -> askName("Rename Style", followed.name())
                            .ifPresent(name ->
                                    redefine("Rename Style", new NamedStyle(followed.id(), name, followed.look())))));
            menu.add(section.item(
                    "style.delete",
                    replacesPreset ? "Reset " + quoted + " to the Theme" : "Delete " + quoted,
                    () -> section.editor.redefine(
                            "Delete Style", Theming.without(section.editor.document(), followed))));
        }
        return menu;
    }

    private Optional<String> askName(String title, String initial) {
        return Dialogs.askText(section.view(), title, "Name of the style:", initial);
    }

    private void redefine(String name, NamedStyle style) {
        section.editor.redefine(
                name, Theming.following(section.editor.document(), resources().with(style)));
    }
}
