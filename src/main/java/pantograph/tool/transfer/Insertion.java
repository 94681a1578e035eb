package pantograph.tool.transfer;

import java.awt.Image;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import pantograph.edit.Clips;
import pantograph.edit.shape.TextFit;
import pantograph.format.io.FileProblem;
import pantograph.format.picture.PictureFile;
import pantograph.geometry.Box;
import pantograph.geometry.Numbers;
import pantograph.geometry.Point;
import pantograph.geometry.RefusedException;
import pantograph.geometry.Transform;
import pantograph.model.Content;
import pantograph.model.Node;
import pantograph.model.label.RichText;
import pantograph.tool.Editor;
import pantograph.tool.Workbench;
import pantograph.tool.draw.Sheet;
import pantograph.tool.draw.TextMode;

/** Puts what comes from outside on the page, inside the entered group. */
public record Insertion(Workbench bench) {
    private static final int LONGEST_TEXT = 100_000;
    private static final double WRAPPED_WIDTH = 480;

    /** Shapes keep their place on the page; pictures and text go to {@code pagePoint}. */
    public void insert(String name, Delivery delivery, Point pagePoint) {
        Editor editor = bench.editor();
        Optional<List<Node>> shapes = delivery.shapes();
        if (shapes.isPresent()) {
            editor.apply(
                    name, Clips.paste(editor.page(), Sheet.parentForNew(editor.current()), shapes.get(), bench.ids()));
            bench.viewport().revealSelection();
            return;
        }
        try {
            List<Path> pictures =
                    delivery.files().stream().filter(PictureFile::isPicture).toList();
            for (int i = 0; i < pictures.size(); i++) {
                insert(
                        name,
                        PictureFile.read(pictures.get(i)),
                        pagePoint.plus(bench.viewport()
                                .alongScreen(30, 30)
                                .times(i * bench.viewport().pixel())));
            }
            if (!pictures.isEmpty()) {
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
