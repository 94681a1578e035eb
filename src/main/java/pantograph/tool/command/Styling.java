package pantograph.tool.command;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Iterator;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.function.Consumer;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import pantograph.edit.History;
import pantograph.edit.Restyling;
import pantograph.edit.Snapshot;
import pantograph.edit.Theming;
import pantograph.model.Connector;
import pantograph.model.Document;
import pantograph.model.LabelSlot;
import pantograph.model.Node;
import pantograph.model.Page;
import pantograph.model.Resources;
import pantograph.model.Sharing;
import pantograph.model.label.Label;
import pantograph.model.label.LabelPlace;
import pantograph.model.label.RichText;
import pantograph.model.label.TextStyle;
import pantograph.model.look.NamedStyle;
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
            editor.selection().ids().stream()
                    .limit(SAMPLE)
                    .takeWhile(id -> shapes.size() < SAMPLE)
                    .forEach(id -> collect(page.node(id), shapes));
            sample = Collections.unmodifiableList(shapes);
        }
        return sample;
    }

    private void collect(Node node, List<Node> shapes) {
        if (node.content().hasParts()) {
            selected().partsMeant(node).values().stream()
                    .limit(Math.max(0, SAMPLE - shapes.size()))
                    .forEach(shapes::add);
        } else if (!node.isGroup()) {
            shapes.add(node);
        }
        for (Iterator<Node> children = node.children().iterator();
                node.isGroup() && children.hasNext() && shapes.size() < SAMPLE; ) {
            collect(children.next(), shapes);
        }
    }

    /** Whether all that is selected has parts, of which only the look and the words can be changed. */
    public boolean reachesOnlyParts() {
        return !editor.selection().isEmpty()
                && editor.selection().ids().stream()
                        .limit(SAMPLE)
                        .allMatch(id -> editor.page().node(id).content().hasParts());
    }

    Restyling selected() {
        return new Restyling(editor.page(), editor.selection());
    }

    public void changeStyle(String name, UnaryOperator<Style> change) {
        controller.settle();
        applyAndRemember(name, selected().eachStyle(change), memory::rememberStyle);
    }

    public List<Connector> connectors() {
        return shapes().stream()
                .filter(node -> node.isConnector() && !reachesOnlyParts())
                .map(Node::connector)
                .toList();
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
        // The look of a cell or a message would not suit the next plain shape.
        if (editor.selection().ids().stream()
                .limit(SAMPLE)
                .noneMatch(id -> editor.page().node(id).content().composite().isPresent())) {
            shapes().forEach(remember);
        }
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

    /** Of the paragraphs at the caret while typing, otherwise of all the selection's labels. */
    public void changeParagraphs(String name, UnaryOperator<RichText> change) {
        controller
                .typing()
                .ifPresentOrElse(
                        typing -> typing.changeParagraphs(change),
                        () -> changeLabel(name, label -> label.withText(change.apply(label.text()))));
    }

    public List<RichText> paragraphs() {
        return controller
                .typing()
                .map(typing -> List.of(typing.paragraphs()))
                .orElseGet(() -> labels().stream().map(Label::text).toList());
    }

    /** While some of several paragraphs are being typed, only those. */
    public void align(Label.Align align) {
        if (controller.typing().filter(Typing::hasOtherParagraphs).isPresent()) {
            changeParagraphs("Align Text", text -> text.restyled(style -> style.withParagraphAlign(align)));
        } else {
            changeLabel(
                    "Align Text",
                    label -> label.withAlign(align)
                            .withText(label.text().restyled(style -> style.withParagraphAlign(null))));
        }
    }

    public Stream<Label.Align> alignments() {
        return labels().stream()
                .flatMap(label -> (controller.typing().isPresent() ? paragraphs() : List.of(label.text()))
                        .stream()
                                .map(text -> Objects.requireNonNullElse(
                                        text.styleAt(0).paragraph().align(), label.align())));
    }

    public void apply(NamedStyle style) {
        controller.settle();
        applyAndRemember(
                "Apply Style",
                selected()
                        .eachAccent(node ->
                                Theming.dressed(node, style, editor.page().resources())),
                memory::rememberStyle);
    }

    /** Makes a named style of the first selected shape's look, which the whole selection then follows. */
    public void defineStyle(String name) {
        controller.settle();
        Resources old = editor.page().resources();
        String stem = name.toLowerCase(Locale.ROOT).replaceAll("[^\\p{L}\\p{N}]+", "-");
        String id = Stream.iterate(stem, taken -> taken + "-")
                .filter(each -> old.style(each).isEmpty())
                .findFirst()
                .orElseThrow();
        NamedStyle style = new NamedStyle(id, name, Theming.lookOf(shapes().get(0)));
        Resources resources = old.with(style);
        applyAndRemember(
                "New Style",
                selected()
                        .eachShape(node -> Theming.dressed(node, style, resources))
                        .withResources(resources),
                memory::rememberStyle);
    }

    /** Gives the selection the style, corners and text style of {@code model}. */
    void imitate(Node model) {
        applyAndRemember("Paste Style", selected().imitating(model), memory::rememberStyle);
    }
}
