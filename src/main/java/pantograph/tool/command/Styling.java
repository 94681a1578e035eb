package pantograph.tool.command;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Iterator;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;
import pantograph.edit.History;
import pantograph.edit.Restyling;
import pantograph.edit.Snapshot;
import pantograph.model.Connector;
import pantograph.model.Document;
import pantograph.model.LabelSlot;
import pantograph.model.Node;
import pantograph.model.Page;
import pantograph.model.Sharing;
import pantograph.model.label.Label;
import pantograph.model.label.LabelPlace;
import pantograph.model.label.RichText;
import pantograph.model.label.TextStyle;
import pantograph.model.style.Ink;
import pantograph.model.style.Style;
import pantograph.tool.Editor;
import pantograph.tool.StyleMemory;
import pantograph.tool.control.Controller;
import pantograph.tool.typing.Typing;

/** Changes the look of the selection. A group has none of its own, so the shapes in it are changed. */
public final class Styling {
    /** The inspector need not read more than this many shapes to tell what is mixed. */
    private static final int SAMPLE = 2000;

    private final Controller controller;
    private final Editor editor;
    private final StyleMemory memory;
    private @Nullable Snapshot sampled;
    private List<Node> sample = List.of();

    public Styling(Controller controller) {
        this.controller = controller;
        this.editor = controller.bench().editor();
        this.memory = controller.bench().styles();
    }

    /** The selected shapes and those in selected groups; of a very large selection, the first few thousand. */
    public List<Node> shapes() {
        if (!Sharing.same(sampled, editor.snapshot())) {
            sampled = editor.snapshot();
            List<Node> shapes = new ArrayList<>();
            Page page = editor.page();
            editor.selection().ids().stream().limit(SAMPLE).forEach(id -> collect(page.node(id), shapes));
            sample = Collections.unmodifiableList(shapes);
        }
        return sample;
    }

    private static void collect(Node node, List<Node> shapes) {
        if (!node.isGroup()) {
            shapes.add(node);
            return;
        }
        for (Iterator<Node> children = node.children().iterator(); children.hasNext() && shapes.size() < SAMPLE; ) {
            collect(children.next(), shapes);
        }
    }

    Restyling selected() {
        return new Restyling(editor.page(), editor.selection());
    }

    public void changeStyle(String name, UnaryOperator<Style> change) {
        controller.settle();
        applyAndRemember(name, selected().eachStyle(change), memory::rememberStyle);
    }

    public List<Connector> connectors() {
        return shapes().stream().filter(Node::isConnector).map(Node::connector).toList();
    }

    public void changeConnectors(String name, UnaryOperator<Connector> change) {
        controller.settle();
        applyAndRemember(name, selected().eachConnector(change), node -> {
            if (node.isConnector()) {
                memory.rememberStyle(node);
            }
        });
    }

    /** Lines have nothing to fill, and keep their style. */
    public void changeFill(UnaryOperator<Ink> change) {
        controller.settle();
        applyAndRemember("Change Fill", selected().eachFill(change), memory::rememberStyle);
    }

    /** The selection's new look becomes that of the next new shape, until the edit is undone. */
    private void applyAndRemember(String name, Page restyled, Consumer<Node> remember) {
        Document before = editor.document();
        Runnable forget = memory.bookmark();
        editor.apply(name, restyled);
        shapes().forEach(remember);
        if (!Sharing.same(before, editor.document())) {
            editor.attach(new History.SideEffect(forget, memory.bookmark()));
        }
    }

    public void changeLabel(String name, UnaryOperator<Label> change) {
        controller.settle();
        editor.apply(name, withLabels(change));
    }

    private Page withLabels(UnaryOperator<Label> change) {
        return selected().eachLabel(change, labels().stream().allMatch(Label::isEmpty));
    }

    public void placeLabels(LabelPlace.Position position) {
        controller.settle();
        editor.apply("Place Label", selected().withLabelsAt(position));
    }

    /** The labels that a change would reach: those with text, or all if none has any. */
    public List<Label> labels() {
        List<Label> all = shapes().stream()
                .flatMap(node -> LabelSlot.of(node).stream().map(slot -> slot.get(node)))
                .toList();
        List<Label> written = all.stream().filter(label -> !label.isEmpty()).toList();
        return written.isEmpty() ? all : written;
    }

    /** Of the selected characters while typing, otherwise of all the selection's labels. */
    public List<TextStyle> textStyles() {
        return controller
                .typing()
                .map(Typing::styles)
                .orElseGet(() -> labels().stream()
                        .flatMap(label -> label.text().runs().stream())
                        .map(RichText.Run::style)
                        .toList());
    }

    public void changeText(String name, UnaryOperator<TextStyle> change) {
        controller.typing().ifPresentOrElse(typing -> typing.restyle(change), () -> {
            controller.settle();
            applyAndRemember(
                    name, withLabels(label -> label.withText(label.text().restyled(change))), node -> {
                        if (!node.label().isEmpty()) {
                            memory.rememberText(node);
                        }
                    });
        });
    }

    /** Gives the selection the style, corners and text style of {@code model}. */
    void imitate(Node model) {
        applyAndRemember("Paste Style", selected().imitating(model), memory::rememberStyle);
    }
}
