package pantograph.format.svg.reader;

import java.util.List;
import java.util.Optional;
import pantograph.edit.shape.Reparenting;
import pantograph.format.io.FileProblem;
import pantograph.format.io.Import;
import pantograph.format.io.Source;
import pantograph.format.markup.DataUrl;
import pantograph.format.markup.XmlInput;
import pantograph.format.picture.PictureFile;
import pantograph.geometry.Affine;
import pantograph.geometry.Box;
import pantograph.geometry.Transform;
import pantograph.model.Content;
import pantograph.model.Marks;
import pantograph.model.Node;
import pantograph.model.style.Pen;
import pantograph.model.style.Rgba;
import pantograph.model.style.Style;

/** A picture that a file carries: pixels as an image, an SVG as shapes. {@code node} fills {@code box}. */
public record Illustration(Node node, Box box) {
    /** Empty, with the loss noted, if the picture is kept elsewhere or cannot be read. */
    public static Optional<Illustration> at(String url, Import job) {
        return at(url, job, 0);
    }

    static Optional<Illustration> at(String url, Import job, int depth) {
        Optional<byte[]> bytes = DataUrl.bytes(url);
        if (bytes.isEmpty()) {
            job.lose("pictures that are only linked are not fetched; a box stands for each");
            return Optional.empty();
        }
        try {
            Source source = Source.of(job.name(), bytes.get());
            if (source.opening(100).stripLeading().startsWith("<")) {
                return Optional.of(
                        SvgReader.illustration(XmlInput.parse(job.name(), source.text(warning -> {})), job, depth + 1));
            }
            return Optional.of(of(PictureFile.converted(job.name(), bytes.get())));
        } catch (FileProblem unreadable) {
            job.lose("pictures that are damaged, too large or of an unknown kind are replaced by a box");
            return Optional.empty();
        }
    }

    public static Illustration of(PictureFile file) {
        Node image = Node.of("picture", new Content.Image(file.width(), file.height(), file.picture()));
        return new Illustration(
                Reparenting.carried(image, file.orientation()),
                file.orientation().map(image.content().box()));
    }

    Illustration withPixelated(boolean pixelated) {
        return node.content() instanceof Content.Image image
                ? new Illustration(
                        node.withContent(new Content.Image(
                                image.width(), image.height(), image.picture().withPixelated(pixelated))),
                        box)
                : this;
    }

    /** Placed in {@code port} as SVG's {@code preserveAspectRatio} says. */
    public Node fitted(String id, Box port, String aspect) {
        Affine fitting = Spaces.fitting(box, port, aspect);
        if (node.content() instanceof Content.Image image && node.transform().equals(Transform.IDENTITY)) {
            Box place = fitting.map(box);
            return node.withId(id)
                    .withContent(image.withSize(place.width(), place.height()))
                    .withTransform(Transform.at(place.minX(), place.minY()));
        }
        return Reparenting.carried(node.withId(id), fitting);
    }

    /** For a picture that is missing. */
    public static Node standIn(String id, Box box) {
        return Node.of(id, new Content.Rect(box.width(), box.height(), 0))
                .withTransform(Transform.at(box.minX(), box.minY()))
                .withStyle(new Style(
                        Rgba.opaque(0xf1f3f5),
                        Rgba.opaque(0x868e96),
                        Pen.DEFAULT.withWidth(1).withDashes(List.of(4.0, 3.0)),
                        1,
                        null))
                .withMarks(Marks.NONE.withName("Missing picture"));
    }
}
