package pantograph.cli;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import pantograph.format.io.FileProblem;
import pantograph.format.json.JsonOutput;
import pantograph.geometry.Affine;
import pantograph.geometry.Box;
import pantograph.geometry.Point;
import pantograph.model.Connector;
import pantograph.model.LabelSlot;
import pantograph.model.Page;
import pantograph.scene.Scene;
import pantograph.scene.SceneNode;
import pantograph.text.PlacedLabel;
import picocli.CommandLine.Command;
import picocli.CommandLine.Parameters;

@Command(name = "inspect", description = "Prints one JSON object a line for each node, in paint order.")
final class InspectCommand implements Callable<Integer> {
    private final Terminal terminal;

    @Parameters(paramLabel = "IN", description = "The drawing.")
    private Path file = Path.of("");

    InspectCommand(Terminal terminal) {
        this.terminal = terminal;
    }

    @Override
    public Integer call() throws FileProblem, IOException {
        List<Page> pages = terminal.read(file).pages();
        try (JsonOutput out = new JsonOutput(terminal.out())) {
            for (int i = 0; i < pages.size(); i++) {
                printChildren(out, i + 1, Scene.of(pages.get(i)), null, Affine.IDENTITY);
            }
        }
        return 0;
    }

    private static void printChildren(
            JsonOutput out, int page, Scene scene, @Nullable String parentId, Affine parentToPage) throws IOException {
        for (SceneNode node : scene.node(parentId).children()) {
            Affine world = parentToPage.times(node.localToParent());
            out.line(() -> {
                out.field("page").number(page);
                out.field("id").text(node.id());
                out.field("parent").text(parentId);
                printNode(out, node, world);
                if (node.node().isConnector()) {
                    Connector connector = node.node().connector();
                    out.field("from").text(connector.from().node());
                    out.field("to").text(connector.to().node());
                    out.field("route").points(scene.route(node.id()).polyline().points());
                    out.field("labelBoxes").list(() -> printLabelBoxes(out, node, world));
                }
            });
            out.endLine();
            if (node.node().hasChildren()) {
                printChildren(out, page, scene, node.id(), world);
            }
        }
    }

    private static void printNode(JsonOutput out, SceneNode node, Affine world) throws IOException {
        Box outlines = node.bounds(world);
        Box bounds = outlines.isEmpty() ? Box.around(world.map(Point.ORIGIN), 0) : outlines;
        out.field("type").text(node.node().content().type());
        out.field("world").numbers(world.a(), world.b(), world.c(), world.d(), world.e(), world.f());
        out.field("bounds").numbers(bounds.minX(), bounds.minY(), bounds.width(), bounds.height());
        if (!node.labels().isEmpty()) {
            out.field("text").text(LabelSlot.allText(node.node()));
        }
    }

    private static void printLabelBoxes(JsonOutput out, SceneNode connector, Affine world) throws IOException {
        for (PlacedLabel label : connector.labels().values()) {
            Box box = label.bounds(world, Affine.IDENTITY);
            out.numbers(box.minX(), box.minY(), box.width(), box.height());
        }
    }
}
