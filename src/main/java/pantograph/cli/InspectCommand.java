package pantograph.cli;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import pantograph.composite.table.Table;
import pantograph.format.io.FileProblem;
import pantograph.format.json.JsonOutput;
import pantograph.geometry.Affine;
import pantograph.geometry.Box;
import pantograph.geometry.Point;
import pantograph.model.Annotations;
import pantograph.model.LabelSlot;
import pantograph.model.Page;
import pantograph.model.Parts;
import pantograph.model.link.Attachment;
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
                printChildren(out, i + 1, pages.get(i), Scene.of(pages.get(i)).root(), null, "", Affine.IDENTITY);
            }
        }
        return 0;
    }

    /** {@code owners} is the path to the node whose parts these are, with a last slash; else empty. */
    private static void printChildren(
            JsonOutput out,
            int number,
            Page page,
            SceneNode parent,
            @Nullable String parentId,
            String owners,
            Affine parentToPage)
            throws IOException {
        for (SceneNode node : parent.children()) {
            Affine world = parentToPage.times(node.localToParent());
            // The rows and cells of a draw.io table keep the ids that they had there.
            boolean keepsId = !owners.isEmpty() && hasPageId(page, owners.substring(0, owners.length() - 1), node.id());
            String id = keepsId ? node.id() : owners + node.id();
            out.line(() -> {
                out.field("page").number(number);
                out.field("id").text(id);
                out.field("parent").text(parentId);
                printNode(out, node, world);
                if (node.node().isConnector()) {
                    printConnector(out, page, node, owners, world);
                }
            });
            out.endLine();
            printChildren(out, number, page, node, id, node.parts() == null ? owners : id + Parts.SEPARATOR, world);
        }
    }

    private static boolean hasPageId(Page page, String table, String part) {
        return page.contains(table)
                && Table.hasPageIds(page.node(table))
                && Table.of(page.node(table))
                        .flatMap(found -> found.placeOf(part))
                        .isPresent()
                && !part.matches("title|r\\d+(c\\d+)?_*");
    }

    private static void printConnector(JsonOutput out, Page page, SceneNode node, String owners, Affine world)
            throws IOException {
        for (String name : List.of("from", "to")) {
            Attachment end = node.node().connector().end(name.equals("from")).attachment();
            String target = end.node();
            boolean keepsId = target != null && owners.isEmpty() && hasPageId(page, target, end.part());
            out.field(name)
                    .text(
                            keepsId
                                    ? end.part()
                                    : Optional.ofNullable(target)
                                            .map(owners::concat)
                                            .orElse(null));
            if (!end.part().isEmpty()) {
                out.field(name + "Part").text(end.part());
            }
        }
        out.field("route")
                .points(requireNonNull(node.route()).mapped(world).polyline().points().stream()
                        .map(Point::tidied)
                        .toList());
        out.field("labelBoxes").list(() -> printLabelBoxes(out, node, world));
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
        Annotations notes = node.node().marks().annotations();
        if (!notes.link().isEmpty()) {
            out.field("link").text(notes.link());
        }
        if (!notes.data().isEmpty()) {
            out.field("data").texts(notes.data());
        }
    }

    private static void printLabelBoxes(JsonOutput out, SceneNode connector, Affine world) throws IOException {
        for (PlacedLabel label : connector.labels().values()) {
            Box box = label.bounds(world, Affine.IDENTITY);
            out.numbers(box.minX(), box.minY(), box.width(), box.height());
        }
    }
}
