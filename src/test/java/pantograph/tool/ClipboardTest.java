package pantograph.tool;

import static org.assertj.core.api.Assertions.assertThat;
import static pantograph.testing.Closeness.assertClose;
import static pantograph.testing.Drawings.SOLID;
import static pantograph.testing.Drawings.bytesOf;
import static pantograph.testing.Drawings.document;
import static pantograph.testing.Drawings.ellipse;
import static pantograph.testing.Drawings.group;
import static pantograph.testing.Drawings.labelled;
import static pantograph.testing.Drawings.picture;
import static pantograph.testing.Drawings.read;
import static pantograph.testing.Drawings.rect;

import java.awt.Color;
import java.awt.Graphics2D;
import java.awt.datatransfer.DataFlavor;
import java.awt.datatransfer.StringSelection;
import java.awt.image.BufferedImage;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HexFormat;
import java.util.List;
import javax.imageio.ImageIO;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import pantograph.format.io.FileProblem;
import pantograph.geometry.Box;
import pantograph.geometry.Point;
import pantograph.geometry.Transform;
import pantograph.model.Content;
import pantograph.model.Node;
import pantograph.model.style.Shadow;
import pantograph.model.style.Style;
import pantograph.testing.Driver;
import pantograph.testing.Offer;
import pantograph.tool.transfer.Delivery;
import pantograph.tool.transfer.Insertion;

class ClipboardTest {
    private static BufferedImage halves() {
        BufferedImage image = new BufferedImage(40, 20, BufferedImage.TYPE_INT_RGB);
        Graphics2D graphics = image.createGraphics();
        graphics.setColor(Color.RED);
        graphics.fillRect(0, 0, 20, 20);
        return image;
    }

    @Test
    void shapesKeepTheirPlaceAndLookInAnotherWindowUnderAnotherParent() {
        Node faded = group("g", new Transform(200, 100, 30, 20, -2, 1, null), labelled(rect("a", 0, 0, 50, 30), "x"))
                .withStyle(Style.BARE.withOpacity(0.5));
        Driver first = Driver.with(faded).select("a").key("ctrl C");
        Driver second = new Driver(
                document(group("h", Transform.at(9, 9).withRotation(77), rect("a", 0, 0, 5, 5))), first.clipboard);
        Node pasted = second.select("a").key("ctrl V").current();

        assertThat(pasted.id()).isNotEqualTo("a");
        assertThat(second.page().parentOf(pasted.id())).isEqualTo("h");
        assertClose(second.page().localToPage(pasted.id()), first.page().localToPage("a"));
        assertThat(pasted.style().opacity()).isEqualTo(0.5);
        assertThat(pasted.label()).isEqualTo(first.node("a").label());
    }

    @Test
    void cutAndPasteMoveShapesBetweenPages() {
        Driver editor = Driver.with(rect("a", 30, 40, 50, 30))
                .select("a")
                .key("ctrl X")
                .run("page.add")
                .key("ctrl V");
        assertThat(editor.editor.document().pages())
                .extracting(page -> page.children().size())
                .containsExactly(0, 1);
        assertThat(editor.current().transform()).isEqualTo(Transform.at(30, 40));
    }

    @Test
    void otherProgramsGetAPicture() throws Exception {
        Driver editor = Driver.with(rect("a", 0, 0, 100, 50).withStyle(SOLID))
                .select("a")
                .key("ctrl C");
        BufferedImage picture = (BufferedImage) editor.clipboard.getData(DataFlavor.imageFlavor);
        assertThat(picture.getRGB(picture.getWidth() / 2, picture.getHeight() / 2))
                .isEqualTo(0xff4363d8);
    }

    @Test
    void plainTextPastesAsText() {
        Driver editor = Driver.with();
        editor.clipboard.setContents(new StringSelection("<html>one\r\ntwo\r\n"), null);
        assertThat(editor.key("ctrl V").current().label().text().plain()).isEqualTo("<html>one\ntwo");
        assertThat(editor.current().content()).isInstanceOf(Content.Text.class);
    }

    @Test
    void aPastedPictureIsEmbeddedInTheFile() throws FileProblem {
        Driver editor = Driver.with();
        editor.clipboard.setContents(new Offer(DataFlavor.imageFlavor, halves()), null);
        editor.moveTo(new Point(100, 100)).key("ctrl V");
        BufferedImage reopened =
                picture(read(bytesOf(editor.editor.document())).pages().get(0));
        assertThat(List.of(reopened.getRGB(90, 100), reopened.getRGB(110, 100), reopened.getRGB(125, 100)))
                .containsExactly(0xffff0000, 0xff000000, 0);
    }

    @Test
    void aPhotoIsTurnedAsItsCameraSays(@TempDir Path folder) throws IOException {
        ByteArrayOutputStream jpeg = new ByteArrayOutputStream();
        ImageIO.write(halves(), "jpeg", jpeg);
        String exifSayingQuarterTurn =
                "ffe10022457869660000" + "4d4d002a00000008" + "0001" + "011200030000000100060000" + "00000000";
        String bytes = HexFormat.of().formatHex(jpeg.toByteArray());
        Path photo = Files.write(
                folder.resolve("PHOTO.JPG"),
                HexFormat.of().parseHex(bytes.substring(0, 40) + exifSayingQuarterTurn + bytes.substring(40)));
        Driver editor = Driver.with();
        new Insertion(editor.bench)
                .insert(
                        "Drop",
                        new Delivery(new Offer(DataFlavor.javaFileListFlavor, List.of(photo.toFile()))),
                        new Point(100, 100),
                        editor.controller.bench().imports()::request);
        assertClose(editor.bounds(editor.current().id()), Box.sized(90, 80, 20, 40));
        assertThat(new Color(picture(editor.page()).getRGB(100, 86)).getRed()).isGreaterThan(200);
    }

    @Test
    void aDamagedPictureIsRefusedByName(@TempDir Path folder) throws IOException {
        Path file = Files.writeString(folder.resolve("broken.png"), "no picture");
        Driver editor = Driver.with();
        editor.clipboard.setContents(new Offer(DataFlavor.javaFileListFlavor, List.of(file.toFile())), null);
        assertThat(editor.key("ctrl V").notices).containsExactly(file + ": it is not a PNG, JPEG, WebP or GIF picture");
    }

    @Test
    void aStyleIsPastedOntoEveryShapeOfAGroup() {
        Style look = SOLID.withShadow(Shadow.SOFT);
        Driver editor = Driver.with(
                rect("model", 0, 0, 9, 9).withStyle(look),
                group("g", Transform.IDENTITY, ellipse("a", 0, 0, 9, 9), rect("b", 0, 0, 9, 9)));
        editor.select("model").key("ctrl shift C").select("g").key("ctrl shift V");
        assertThat(editor.node("g").children()).extracting(Node::style).containsExactly(look, look);
    }
}
