package pantograph.tool.typing;

import java.util.List;
import java.util.Optional;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;
import pantograph.edit.Locks;
import pantograph.edit.Outcome;
import pantograph.edit.Structure;
import pantograph.geometry.Affine;
import pantograph.geometry.Box;
import pantograph.geometry.Point;
import pantograph.geometry.RefusedException;
import pantograph.geometry.path.Outline;
import pantograph.model.LabelSlot;
import pantograph.model.Node;
import pantograph.model.label.LabelFrame;
import pantograph.model.label.RichText;
import pantograph.model.label.TextStyle;
import pantograph.model.link.Side;
import pantograph.text.PlacedLabel;
import pantograph.text.TextBlock;
import pantograph.tool.Editor;
import pantograph.tool.Viewport;
import pantograph.tool.Workbench;
import pantograph.tool.input.Gesture;
import pantograph.tool.input.Key;
import pantograph.tool.input.Modifiers;
import pantograph.tool.input.Overlay;
import pantograph.tool.input.Pointer;
import pantograph.tool.input.PointerLook;

/** Edits one label where it stands. All that is typed is a preview, and one undo step when it ends. */
public final class Typing implements Gesture {
    private static final String END_OF_TITLE = "\n--\n";

    private final Editor editor;
    private final Viewport viewport;
    private Outcome start;
    private final String id;
    private final TypedLabel label;
    private final Workbench bench;
    private final TextBuffer buffer;

    /** What an input method has so far; shown at the caret, underlined, but not yet part of the text. */
    private String composing = "";

    private int caretInComposing;
    private boolean selecting;

    /** The x that the up and down keys keep to, across shorter lines. */
    private double column = Double.NaN;

    /** {@code start} has the node selected, and may have only just added it. */
    public Typing(Workbench bench, Outcome start) {
        this(bench, start, LabelSlot.MAIN);
    }

    public Typing(Workbench bench, Outcome start, LabelSlot slot) {
        this.bench = bench;
        this.label = TypedLabel.of(start.page(), start.selection(), slot)
                .orElseThrow(() -> new RefusedException("This has no label to edit."));
        this.editor = bench.editor();
        this.viewport = bench.viewport();
        this.start = new Outcome(start.page(), start.selection().withPart(label.part()));
        this.id = start.selection().only().orElseThrow();
        Locks.requireUnlocked(start.page(), id);
        this.buffer = new TextBuffer(label.textOn(start.page()));
        refresh();
    }

    /** Whether the selection is one shape that can show a label. */
    public static boolean canStart(Editor editor) {
        return TypedLabel.of(editor.page(), editor.selection(), LabelSlot.MAIN)
                .filter(label -> editor.page().localToPage(label.id()).isInvertible())
                .isPresent();
    }

    public void type(String characters) {
        composing = "";
        insert(RichText.withLineFeeds(characters));
        if (characters.equals(" ") && !hasCompartments()) {
            Lists.startIfMarked(buffer);
        }
        refresh();
    }

    /** In a class or table only the title is bold, so the emphasis ends with the line that closes it. */
    private void insert(String characters) {
        String old = buffer.text().plain();
        boolean hadTitle = (old.substring(0, buffer.start()) + old.substring(buffer.end())).contains(END_OF_TITLE);
        buffer.insert(characters);
        int end = buffer.text().plain().indexOf(END_OF_TITLE);
        if (!hadTitle && end >= 0 && hasCompartments()) {
            buffer.restyleFrom(end, style -> style.withBold(false));
        }
    }

    private boolean hasCompartments() {
        return label.nodeOn(start.page()).content().labelFrame().kind() == LabelFrame.Kind.COMPARTMENTS;
    }

    public void compose(String unfinished, int caret) {
        if (buffer.hasSelection() && !unfinished.isEmpty()) {
            buffer.insert("");
        }
        composing = unfinished;
        caretInComposing = Math.min(caret, unfinished.length());
        refresh();
    }

    public void moveInComposition(int caret) {
        compose(composing, caret);
    }

    public String selectedText() {
        return buffer.text().slice(buffer.start(), buffer.end()).plain();
    }

    /** In a class or table only the row under the pointer, so that the next key does not replace them all. */
    public Typing selectingAt(Pointer pointer) {
        if (hasCompartments()) {
            buffer.select(block().lineStart(positionAt(pointer)), block().lineEnd(positionAt(pointer)));
            refresh();
        }
        return this;
    }

    public void selectAll() {
        buffer.select(0, buffer.text().length());
        refresh();
    }

    /** The styles of the selection, or the one that typing would have. */
    public List<TextStyle> styles() {
        return buffer.hasSelection()
                ? buffer.text().slice(buffer.start(), buffer.end()).runs().stream()
                        .map(RichText.Run::style)
                        .toList()
                : List.of(buffer.style());
    }

    public void restyle(UnaryOperator<TextStyle> change) {
        buffer.restyle(change);
        refresh();
    }

    /** The paragraphs that the caret or the selection is in. */
    public RichText paragraphs() {
        return buffer.paragraphs();
    }

    public boolean hasOtherParagraphs() {
        return paragraphs().length() < buffer.text().length();
    }

    public void changeParagraphs(UnaryOperator<RichText> change) {
        buffer.changeParagraphs(change);
        refresh();
    }

    public boolean canUndo() {
        return buffer.canUndo();
    }

    public boolean canRedo() {
        return buffer.canRedo();
    }

    /** With nothing typed to take back, it ends the editing. */
    @Override
    public @Nullable Gesture stepBack() {
        if (!buffer.canUndo()) {
            return null;
        }
        buffer.undo();
        refresh();
        return this;
    }

    /** Makes the text so far part of the document, as for saving, and goes on. */
    public void keepSoFar() {
        if (composing.isEmpty() && !buffer.text().isEmpty()) {
            editor.commit("Edit Text");
            start = editor.current();
        }
    }

    public void redo() {
        buffer.redo();
        refresh();
    }

    private void refresh() {
        RichText shown = composing.isEmpty()
                ? buffer.text()
                : buffer.text()
                        .replace(
                                buffer.caret(),
                                buffer.caret(),
                                RichText.of(composing, buffer.style().withUnderline(true)));
        editor.preview(new Outcome(label.written(start.page(), shown), start.selection()));
        column = Double.NaN;
    }

    @Override
    public void interrupt() {
        if (!composing.isEmpty()) {
            type(composing);
        }
        // Enter is often pressed to finish, and the empty line that it leaves would push the text off centre.
        String typed = buffer.text().plain();
        if (buffer.canUndo() && typed.endsWith("\n") && !typed.endsWith("--\n")) {
            buffer.select(typed.replaceFirst("(?<!\n)\n++\\z", "").length(), typed.length());
            type("");
        }
        Node node = editor.page().node(id);
        if (node.content().isFreeText() && node.label().text().plain().isBlank() && !node.hasChildren()) {
            editor.preview(Structure.delete(editor.page(), editor.selection()));
        }
        editor.commit("Edit Text");
    }

    @Override
    public @Nullable Gesture key(Key key, Modifiers held) {
        if (key == Key.ESCAPE || (key == Key.ENTER && held.ctrl())) {
            interrupt();
            return null;
        }
        if (!composing.isEmpty()) {
            return this;
        }
        Optional<String> cell = held.equals(Modifiers.NONE) && isAtEdge(key)
                ? label.beside(start.page(), Side.facing(key.direction()))
                : Optional.empty();
        if (cell.isPresent()) {
            interrupt();
            return goOnTo(cell.get());
        }
        String text = buffer.text().plain();
        double keptColumn = Double.NaN;
        switch (key) {
            case ENTER -> {
                if (hasCompartments()) {
                    insert("\n");
                } else {
                    Lists.enter(buffer);
                }
            }
            case TAB -> {
                return label.part().isEmpty() ? this : tabbed(held.shift() ? -1 : 1);
            }
            case BACKSPACE -> buffer.deleteTo(Boundaries.previous(text, buffer.caret(), isByWord(held)));
            case DELETE -> buffer.deleteTo(Boundaries.next(text, buffer.caret(), isByWord(held)));
            case LEFT, RIGHT ->
                stepSideways(text, (key == Key.RIGHT) != block().readsRightToLeft(buffer.caret()), held);
            case UP, DOWN -> keptColumn = stepLines(key == Key.DOWN, held);
            case HOME -> buffer.moveTo(held.ctrl() ? 0 : block().lineStart(buffer.caret()), held.shift());
            case END -> buffer.moveTo(held.ctrl() ? text.length() : block().lineEnd(buffer.caret()), held.shift());
            default -> {
                return this;
            }
        }
        refresh();
        column = keptColumn;
        return this;
    }

    /** Whether an arrow key would take the caret out of the text. */
    private boolean isAtEdge(Key key) {
        return switch (key) {
            case LEFT -> buffer.end() == 0;
            case RIGHT -> buffer.start() == buffer.text().length();
            case UP -> block().lineStart(buffer.caret()) == 0;
            case DOWN -> block().lineEnd(buffer.caret()) == buffer.text().length();
            default -> false;
        };
    }

    private @Nullable Gesture tabbed(int direction) {
        interrupt();
        if (direction > 0) {
            editor.apply("Insert Row", label.withRoomAfter(editor.page(), bench.ids()));
        }
        return label.neighbour(editor.page(), direction).map(this::goOnTo).orElse(null);
    }

    private Typing goOnTo(String part) {
        return new Typing(bench, new Outcome(editor.page(), editor.selection().withPart(part)));
    }

    private static boolean isByWord(Modifiers held) {
        return held.ctrl() || held.alt();
    }

    private void stepSideways(String text, boolean forward, Modifiers held) {
        if (buffer.hasSelection() && !held.shift() && !isByWord(held)) {
            buffer.moveTo(forward ? buffer.end() : buffer.start(), false);
        } else {
            buffer.moveTo(
                    forward
                            ? Boundaries.next(text, buffer.caret(), isByWord(held))
                            : Boundaries.previous(text, buffer.caret(), isByWord(held)),
                    held.shift());
        }
    }

    private double stepLines(boolean down, Modifiers held) {
        Box caret = block().caret(buffer.caret());
        Point target = new Point(
                Double.isNaN(column) ? caret.minX() : column,
                caret.at(0, down ? 1.001 : -0.001).y());
        boolean beyond = target.y() < 0 || target.y() > block().box().maxY();
        buffer.moveTo(beyond ? down ? buffer.text().length() : 0 : block().positionAt(target), held.shift());
        return target.x();
    }

    @Override
    public @Nullable Gesture press(Pointer pointer) {
        if (!composing.isEmpty()) {
            type(composing);
        }
        if (!covers(pointer)) {
            interrupt();
            return null;
        }
        int position = positionAt(pointer);
        buffer.moveTo(position, pointer.held().shift());
        if (pointer.clicks() == 2) {
            Boundaries.wordAt(buffer.text().plain(), position)
                    .ifPresent(word -> buffer.select(word.start(), word.end()));
        } else if (pointer.clicks() > 2) {
            buffer.select(0, buffer.text().length());
        }
        selecting = pointer.clicks() == 1;
        refresh();
        return this;
    }

    @Override
    public Gesture move(Pointer pointer) {
        if (selecting && composing.isEmpty()) {
            buffer.moveTo(positionAt(pointer), true);
            refresh();
        }
        return this;
    }

    @Override
    public Gesture release(Pointer pointer) {
        selecting = false;
        return this;
    }

    /** Whether a press here is in the text rather than outside it. */
    public boolean covers(Pointer pointer) {
        boolean onShape = label.part().isEmpty()
                && !editor.page().node(id).isConnector()
                && !editor.page().node(id).isContainer()
                && editor.frame()
                        .filter(frame -> frame.contains(pointer.page()))
                        .isPresent();
        return onShape || block().box().grown(PlacedLabel.PADDING).contains(inBlock(pointer));
    }

    private int positionAt(Pointer pointer) {
        return block().positionAt(inBlock(pointer));
    }

    private Point inBlock(Pointer pointer) {
        return blockToPage().inverse().orElse(Affine.IDENTITY).map(pointer.page());
    }

    private TextBlock block() {
        return label.in(editor.scene()).node().labelForEditing(label.slot()).block();
    }

    private Affine blockToPage() {
        Affine localToPage = label.in(editor.scene()).localToPage();
        return localToPage.times(
                label.in(editor.scene()).node().labelForEditing(label.slot()).blockToLocal(localToPage));
    }

    private Outline caretOnPage() {
        Box caret = block().caret(buffer.caret() + (composing.isEmpty() ? 0 : caretInComposing));
        return Outline.line(caret.at(0, 0), caret.at(0, 1)).mapped(blockToPage());
    }

    /** For an input method to put its window beside. */
    public Box caretOnScreen() {
        return caretOnPage().bounds(viewport.camera().pageToScreen());
    }

    @Override
    public void show(Overlay overlay) {
        overlay.trace(label.in(editor.scene()), Overlay.Role.SELECTED);
        overlay.markText(label.in(editor.scene()), label.slot(), buffer.start(), buffer.end());
        overlay.trace(caretOnPage(), Overlay.Role.CARET);
        overlay.look(PointerLook.Kind.TEXT);

        overlay.hint("Enter starts a new line. " + (hasCompartments() ? "A line of -- starts a compartment. " : "")
                + "Esc or a click outside keeps the text.");
    }
}
