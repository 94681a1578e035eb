package pantograph.testing;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import pantograph.format.Formats;
import pantograph.format.io.FileProblem;
import pantograph.format.io.Source;
import pantograph.geometry.Point;
import pantograph.model.Connector;
import pantograph.model.Document;
import pantograph.model.LabelSlot;
import pantograph.model.Node;
import pantograph.model.Page;
import pantograph.scene.Scene;

/** What reading some bytes gave, and short ways to get there. */
public record Imported(Document document, List<String> warnings) {
    /** A file of each format, with most of what its reader knows. */
    public static final List<String> EXAMPLES = List.of(
            "version-1.panto.json",
            "order.drawio",
            "team.drawio",
            "shapes.xml",
            "poster.svg",
            "board.excalidraw",
            "build.dot",
            "release.mmd",
            "checkout.mmd",
            "zoo.mmd",
            "door.mmd",
            "shop.mmd",
            "plan.mmd",
            "notes.md");

    public static Path file(String name) {
        return Path.of("src/test/resources/pantograph/files", name);
    }

    public static String text(String name) throws IOException {
        return Files.readString(file(name));
    }

    public static Imported example(String name) throws IOException, FileProblem {
        return of(name, text(name));
    }

    public static Imported of(String name, String text) throws FileProblem {
        return of(name, text.getBytes(StandardCharsets.UTF_8));
    }

    public static Imported of(String name, byte[] bytes) throws FileProblem {
        List<String> warnings = new ArrayList<>();
        return new Imported(
                Formats.read(Source.of(name, bytes), warning -> warnings.add(warning.substring(name.length() + 2)))
                        .document(),
                warnings);
    }

    public static Imported svg(String elements) throws FileProblem {
        return of("a.svg", "<svg xmlns='http://www.w3.org/2000/svg' width='200' height='200'>" + elements + "</svg>");
    }

    public Page page() {
        return document.pages().get(0);
    }

    public Scene scene() {
        return Scene.of(page());
    }

    public Node node(String id) {
        return page().node(id);
    }

    public String words(String id) {
        return LabelSlot.allText(node(id));
    }

    public Connector connector(String id) {
        return (Connector) node(id).content();
    }

    public List<Point> route(String id) {
        return scene().route(id).polyline().points().stream()
                .map(point -> point.roundedTo(0.01))
                .toList();
    }

    /** Each connector as "from>to". */
    public List<String> links() {
        return Drawings.nodesOf(page()).stream()
                .filter(Node::isConnector)
                .map(node -> connector(node.id()))
                .map(link -> link.from().node() + ">" + link.to().node())
                .toList();
    }
}
