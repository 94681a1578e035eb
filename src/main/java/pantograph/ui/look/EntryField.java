package pantograph.ui.look;

import com.formdev.flatlaf.FlatClientProperties;
import java.awt.KeyboardFocusManager;
import java.awt.event.FocusAdapter;
import java.awt.event.FocusEvent;
import java.util.function.BooleanSupplier;
import java.util.function.Predicate;
import javax.swing.JTextField;
import org.jspecify.annotations.Nullable;
import pantograph.geometry.RefusedException;

/** A one-line field whose text takes effect on Enter or on leaving it. Esc puts the old text back. */
public class EntryField extends JTextField {
    private final Predicate<String> accept;
    private String shown = "";
    private @Nullable FieldMessage message;

    /**
     * {@code accept} applies the text, or answers false if it makes no sense; a refusal that it throws is shown at the
     * field. {@code done} follows Enter and Esc.
     */
    @SuppressWarnings("this-escape")
    public EntryField(String name, String title, Predicate<String> accept, Runnable done) {
        this.accept = accept;
        Widgets.named(this, name, title);
        putClientProperty(
                FlatClientProperties.SELECT_ALL_ON_FOCUS_POLICY,
                FlatClientProperties.SELECT_ALL_ON_FOCUS_POLICY_ALWAYS);
        addActionListener(event -> {
            if (commit()) {
                done.run();
            } else {
                putClientProperty(FlatClientProperties.OUTLINE, FlatClientProperties.OUTLINE_ERROR);
                selectAll();
            }
        });
        Widgets.onKey(this, "ESCAPE", () -> {
            hideMessage();
            restore();
            done.run();
        });
        addFocusListener(new FocusAdapter() {
            @Override
            public void focusLost(FocusEvent event) {
                if (!event.isTemporary()) {
                    leave();
                }
            }
        });
    }

    /** A click elsewhere acts before the focus moves, so whatever changes the selection calls this first. */
    public static void commitFocused() {
        if (KeyboardFocusManager.getCurrentKeyboardFocusManager().getPermanentFocusOwner()
                instanceof EntryField field) {
            field.leave();
        }
    }

    private void leave() {
        if (!commit()) {
            restore();
        }
    }

    private boolean commit() {
        String typed = getText();
        String before = shown;
        if (typed.equals(before)) {
            return true;
        }
        shown = typed;
        if (!attempt(() -> accept.test(typed))) {
            shown = before;
            return false;
        }
        putClientProperty(FlatClientProperties.OUTLINE, null);
        return true;
    }

    final boolean attempt(BooleanSupplier change) {
        hideMessage();
        try {
            return change.getAsBoolean();
        } catch (RefusedException refusal) {
            if (message == null) {
                message = new FieldMessage(this);
            }
            message.show(String.valueOf(refusal.getMessage()));
            return false;
        }
    }

    private void hideMessage() {
        if (message != null) {
            message.hide();
        }
    }

    private void restore() {
        setText(shown);
        putClientProperty(FlatClientProperties.OUTLINE, null);
    }

    /** Shows the current value, unless something else is being typed. */
    public final void display(String text) {
        boolean typing = !getText().equals(shown);
        boolean changed = !text.equals(shown);
        shown = text;
        if (changed && !typing) {
            setText(text);
            setCaretPosition(0);
            if (isFocusOwner()) {
                selectAll();
            }
        }
    }
}
