package pantograph.ui.action;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import javax.swing.ButtonGroup;
import javax.swing.JRadioButton;
import pantograph.tool.Setting;
import pantograph.tool.command.KeyScheme;
import pantograph.tool.command.Keymap;
import pantograph.ui.look.Widgets;

/** A radio button for each key scheme. A choice takes effect at once. */
public final class SchemeChoice {
    private SchemeChoice() {}

    public static List<JRadioButton> buttons(String prefix, Setting<Keymap> keymap) {
        ButtonGroup group = new ButtonGroup();
        List<JRadioButton> buttons = new ArrayList<>();
        for (KeyScheme scheme : KeyScheme.values()) {
            JRadioButton button = new JRadioButton(scheme.title(), keymap.get().scheme() == scheme);
            Widgets.named(button, prefix + scheme.name().toLowerCase(Locale.ROOT), scheme.title())
                    .setToolTipText(scheme.summary());
            button.addActionListener(event -> keymap.set(keymap.get().withScheme(scheme)));
            group.add(button);
            buttons.add(button);
        }
        return buttons;
    }
}
