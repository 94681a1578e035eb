package pantograph.tool.transfer;

import java.awt.Image;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.function.BiConsumer;
import pantograph.composite.table.Table;
import pantograph.edit.Copies;
import pantograph.edit.Outcome;
import pantograph.edit.Pages;
import pantograph.edit.shape.Reparenting;
import pantograph.edit.shape.TextFit;
import pantograph.format.Formats;
import pantograph.format.io.FileProblem;
import pantograph.format.io.Source;
import pantograph.format.picture.PictureFile;
import pantograph.geometry.Affine;
import pantograph.geometry.Box;
import pantograph.geometry.Numbers;
import pantograph.geometry.Point;
import pantograph.geometry.RefusedException;
import pantograph.geometry.Transform;
import pantograph.geometry.Vec;
import pantograph.model.Content;
import pantograph.model.Document;
import pantograph.model.Node;
import pantograph.model.Page;
import pantograph.model.label.RichText;
import pantograph.render.Camera;
import pantograph.scene.Scene;
import pantograph.tool.Editor;
import pantograph.tool.Workbench;
import pantograph.tool.draw.Sheet;
import pantograph.tool.draw.TextMode;

/** Puts what comes from outside on the page, inside the entered group. */
public record Insertion(Workbench bench) {
    private static final int LONGEST_TEXT = 100_000;
    private static final double WRAPPED_WIDTH = 480;

    /** Shapes keep their place on the page; pictures and text go to {@code pagePoint}, and drawings to {@code reader}. */
    public void insert(String name, Delivery delivery, Point pagePoint, BiConsumer<Source, Point> reader) {
        Editor editor = bench.editor();
        Optional<Page> shapes = delivery.copy();
        if (shapes.isPresent()) {
            editor.apply(
                    name, Copies.paste(editor.page(), Sheet.parentForNew(editor.current()), shapes.get(), bench.ids()));
            bench.viewport().revealSelection();
            return;
        }
        List<Source> drawings = delivery.drawings();
        Optional<Table> table = drawings.isEmpty() && delivery.files().isEmpty() ? delivery.table() : Optional.empty();
        if (table.isPresent()) {
            Sheet sheet = new Sheet(bench);
            editor.apply(name, sheet.with(sheet.sample(Node.of("", table.get()), pagePoint.roundedTo(1))));
            return;
        }
        drawings.forEach(source -> reader.accept(source, pagePoint));
        try {
            List<Path> pictures =
                    delivery.files().stream().filter(Formats::isPlainPicture).toList();
            for (int i = 0; i < pictures.size(); i++) {
                insert(
                        name,
                        PictureFile.read(pictures.get(i)),
                        pagePoint.plus(bench.viewport()
                                .alongScreen(30, 30)
                                .times(i * bench.viewport().pixel())));
            }
            if (!pictures.isEmpty() || !drawings.isEmpty()) {
                return;
            }
            // Word processors offer their text as a picture too; browsers offer a picture's address as text.
            Optional<String> text = delivery.text();
            Optional<Image> image = text.filter(words -> !words.matches("(?s)(https?|file|data):\\S*\\s*"))
                            .isPresent()
                    ? Optional.empty()
                    : delivery.image();
            if (image.isPresent()) {
                insert(name, PictureFile.of(image.get()), pagePoint);
            } else {
                insertText(name, text.orElseThrow(() -> new RefusedException("There is nothing to paste.")), pagePoint);
            }
        } catch (FileProblem problem) {
            throw new RefusedException(String.valueOf(problem.getMessage()));
        }
    }

    /**
     * The first page of a drawing, given as its scene, centred on a point; any further pages become pages here. What has a
     * paper size is one illustration, and comes as a group.
     */
    public void insert(String name, Document drawing, Scene first, Point pageCentre) {
        Editor editor = bench.editor();
        List<Node> nodes = first.page().children().stream()

                // What is locked could not be moved into place with the rest.
                .map(node -> node.withMarks(node.marks().withLocked(false)))
                .map(node -> node.isLayer() ? node.withContent(new Content.Group(false, node.clip())) : node)
                .toList();
        Box bounds = first.root().localBounds();
        Vec step = bounds.isEmpty()
                ? Vec.ZERO
                : pageCentre.roundedTo(1).minus(bounds.centre().roundedTo(1));
        if (first.page().setup().paper() != null && nodes.size() > 1) {
            nodes = List.of(Node.group(bench.ids().freshOn(first.page()), nodes));
        }
        List<Node> moved = nodes.stream()
                .map(node -> Reparenting.carried(node, Affine.translate(step)))
                .toList();
        Outcome pasted = Copies.imported(
                editor.page(),
                Sheet.parentForNew(editor.current()),
                first.page().withNodes(moved),
                bench.ids());
        editor.apply(
                name,
                Pages.append(
                        editor.snapshot().with(pasted),
                        drawing.pages().subList(1, drawing.pages().size()),
                        bench.ids()));
        Camera camera = bench.viewport().camera();
        Box shown = camera.pageToScreen().map(bounds.moved(step));
        if (shown.width() > camera.screen().width()
                || shown.height() > camera.screen().height()) {
            bench.viewport().fitSelection();
        } else if (!shown.isEmpty() && !camera.screen().contains(shown)) {
            bench.viewport().set(camera.centredOn(pageCentre));
        }
    }

    /** At its own size, or smaller if that would not fit in the view. */
    public void insert(String name, PictureFile file, Point pageCentre) {
        Sheet sheet = new Sheet(bench);
        Box shown = file.orientation().map(Box.sized(0, 0, file.width(), file.height()));
        Box screen = bench.viewport().camera().screen();
        double room = 0.8 * bench.viewport().pixel() / sheet.unit();
        double scale = Math.min(1, room * Math.min(screen.width() / shown.width(), screen.height() / shown.height()));
        Content.Image image = new Content.Image(
                Numbers.tidy(file.width() * scale), Numbers.tidy(file.height() * scale), file.picture());
        Transform placed = Transform.of(file.orientation())
                .placing(
                        image.box().centre(),
                        sheet.fromPage(pageCentre.roundedTo(bench.viewport().precision())));
        bench.editor().apply(name, sheet.with(sheet.node(image, Point.ORIGIN).withTransform(placed)));
    }

    private void insertText(String name, String words, Point pagePoint) {
        if (words.length() > LONGEST_TEXT) {
            throw new RefusedException("That text is too long to paste: the limit is " + LONGEST_TEXT + " characters.");
        }
        Sheet sheet = new Sheet(bench);
        String text = RichText.withLineFeeds(words).stripTrailing();
        boolean longLines = text.lines().anyMatch(line -> line.length() > 80);
        Node empty = TextMode.textAt(
                sheet,
                sheet.fromPage(pagePoint.roundedTo(bench.viewport().precision())),
                longLines ? WRAPPED_WIDTH : 0);
        if (!text.isEmpty()) {
            bench.editor()
                    .apply(
                            name,
                            sheet.with(
                                    TextFit.fitted(empty.withLabel(empty.label().saying(text)))));
        }
    }
}
