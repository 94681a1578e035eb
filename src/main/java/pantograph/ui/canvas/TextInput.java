package pantograph.ui.canvas;

import static java.util.Objects.requireNonNull;

import com.formdev.flatlaf.util.UIScale;
import java.awt.Rectangle;
import java.awt.event.InputMethodEvent;
import java.awt.event.InputMethodListener;
import java.awt.font.TextHitInfo;
import java.awt.im.InputMethodRequests;
import java.text.AttributedCharacterIterator;
import java.text.AttributedString;
import java.text.CharacterIterator;
import javax.swing.JComponent;
import org.jspecify.annotations.Nullable;
import pantograph.geometry.Affine;
import pantograph.geometry.Box;
import pantograph.tool.control.Controller;
import pantograph.tool.typing.Typing;

/** Lets an input method compose in the label itself. Composing with a shape selected starts editing its label. */
record TextInput(JComponent canvas, Controller controller) implements InputMethodListener, InputMethodRequests {
    @Override
    public void inputMethodTextChanged(InputMethodEvent event) {
        StringBuilder text = new StringBuilder();
        AttributedCharacterIterator characters = event.getText();
        for (char c = characters == null ? CharacterIterator.DONE : characters.first();
                c != CharacterIterator.DONE;
                c = requireNonNull(characters).next()) {
            text.append(c);
        }
        int committed = event.getCommittedCharacterCount();
        (text.isEmpty() ? controller.typing() : controller.startTyping()).ifPresent(typing -> {
            if (committed > 0) {
                typing.type(text.substring(0, committed));
            }
            typing.compose(
                    text.substring(committed),
                    event.getCaret() == null ? text.length() : event.getCaret().getInsertionIndex());
        });
        event.consume();
    }

    @Override
    public void caretPositionChanged(InputMethodEvent event) {
        if (event.getCaret() != null) {
            controller
                    .typing()
                    .ifPresent(
                            typing -> typing.moveInComposition(event.getCaret().getInsertionIndex()));
        }
        event.consume();
    }

    @Override
    public Rectangle getTextLocation(@Nullable TextHitInfo offset) {
        Box caret = controller
                .typing()
                .map(Typing::caretOnScreen)
                .orElse(Box.around(
                        controller.bench().viewport().camera().screen().centre(), 0));
        Rectangle place =
                Affine.scale(UIScale.getUserScaleFactor()).map(caret).toAwt().getBounds();
        if (canvas.isShowing()) {
            place.translate(canvas.getLocationOnScreen().x, canvas.getLocationOnScreen().y);
        }
        return place;
    }

    @Override
    public AttributedCharacterIterator getSelectedText(AttributedCharacterIterator.Attribute @Nullable [] attributes) {
        return new AttributedString(
                        controller.typing().map(Typing::selectedText).orElse(""))
                .getIterator();
    }

    // Input methods are not shown the text around the caret, so they cannot convert it again.

    @Override
    public @Nullable TextHitInfo getLocationOffset(int x, int y) {
        return null;
    }

    @Override
    public int getInsertPositionOffset() {
        return 0;
    }

    @Override
    public AttributedCharacterIterator getCommittedText(
            int begin, int end, AttributedCharacterIterator.Attribute @Nullable [] attributes) {
        return new AttributedString("").getIterator();
    }

    @Override
    public int getCommittedTextLength() {
        return 0;
    }

    @Override
    public @Nullable AttributedCharacterIterator cancelLatestCommittedText(
            AttributedCharacterIterator.Attribute @Nullable [] attributes) {
        return null;
    }
}
