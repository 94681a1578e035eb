package pantograph.tool.typing;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;
import pantograph.model.label.RichText;
import pantograph.model.label.TextStyle;

/** Text with a caret, a selection and its own undo. It knows nothing of how the text is laid out. */
final class TextBuffer {
    private record State(RichText text, int anchor, int caret) {}

    private final Deque<State> undone = new ArrayDeque<>();
    private final Deque<State> earlier = new ArrayDeque<>();
    private State state;

    /** Chosen with nothing selected, for what is typed next. */
    private @Nullable TextStyle nextStyle;

    /** Letters typed in a row undo as one word. */
    private boolean inWord;

    /** With all of it selected. */
    TextBuffer(RichText text) {
        state = new State(text, 0, text.length());
    }

    RichText text() {
        return state.text;
    }

    int caret() {
        return state.caret;
    }

    int start() {
        return Math.min(state.anchor, state.caret);
    }

    int end() {
        return Math.max(state.anchor, state.caret);
    }

    boolean hasSelection() {
        return state.anchor != state.caret;
    }

    void select(int anchor, int caret) {
        state = new State(state.text, anchor, caret);
        nextStyle = null;
        inWord = false;
    }

    void moveTo(int position, boolean extend) {
        select(extend ? state.anchor : position, position);
    }

    /** The style that typing would have now. */
    TextStyle style() {
        return nextStyle != null ? nextStyle : state.text.styleAt(hasSelection() ? start() : start() - 1);
    }

    /** Replaces the selection. */
    void insert(String characters) {
        boolean letter = characters.length() == 1 && !characters.isBlank();
        RichText changed = state.text.replace(start(), end(), RichText.of(characters, style()));
        int caret = start() + characters.length();
        change(new State(changed, caret, caret), letter && inWord);
        inWord = letter;
    }

    /** Deletes the selection or, if there is none, from the caret to {@code position}. */
    void deleteTo(int position) {
        int from = hasSelection() ? start() : Math.min(position, state.caret);
        int to = hasSelection() ? end() : Math.max(position, state.caret);
        if (from < to) {
            change(
                    new State(state.text.replace(from, to, RichText.of("", state.text.styleAt(from))), from, from),
                    false);
        }
    }

    void restyle(UnaryOperator<TextStyle> change) {
        if (hasSelection() || state.text.isEmpty()) {
            RichText restyled = state.text.replace(
                    start(), end(), state.text.slice(start(), end()).restyled(change));
            change(new State(restyled, state.anchor, state.caret), false);
        } else {
            nextStyle = change.apply(style());
        }
    }

    /** Restyles the text from a position to its end, as part of the last change. */
    void restyleFrom(int position, UnaryOperator<TextStyle> change) {
        RichText rest = state.text.slice(position, state.text.length()).restyled(change);
        state = new State(state.text.replace(position, state.text.length(), rest), state.anchor, state.caret);
    }

    /** Replaces characters after the caret, as part of the last change. */
    void amend(int from, int to, String characters) {
        state = new State(
                state.text.replace(from, to, RichText.of(characters, state.text.styleAt(from))),
                state.anchor,
                state.caret);
    }

    int paragraphStart() {
        return state.text.plain().lastIndexOf('\n', start() - 1) + 1;
    }

    int paragraphEnd() {
        int end = state.text.plain().indexOf('\n', end());
        return end < 0 ? state.text.length() : end;
    }

    /** The paragraphs that the selection touches. */
    RichText paragraphs() {
        return state.text.slice(paragraphStart(), paragraphEnd());
    }

    /** The caret goes to their end. */
    void changeParagraphs(UnaryOperator<RichText> change) {
        RichText changed = change.apply(paragraphs());
        int end = paragraphStart() + changed.length();
        change(
                new State(
                        state.text.replace(paragraphStart(), paragraphEnd(), changed),
                        hasSelection() ? paragraphStart() : end,
                        end),
                false);
        nextStyle = changed.isEmpty() ? changed.styleAt(0) : null;
    }

    private void change(State next, boolean joinsLastChange) {
        if (!joinsLastChange) {
            earlier.push(state);
        }
        undone.clear();
        state = next;
        nextStyle = null;
        inWord = false;
    }

    boolean canUndo() {
        return !earlier.isEmpty();
    }

    boolean canRedo() {
        return !undone.isEmpty();
    }

    void undo() {
        travel(earlier, undone);
    }

    void redo() {
        travel(undone, earlier);
    }

    private void travel(Deque<State> from, Deque<State> to) {
        if (!from.isEmpty()) {
            to.push(state);
            state = from.pop();
            inWord = false;
        }
    }
}
