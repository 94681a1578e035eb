package pantograph.benchmark;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import pantograph.compare.Comparison;
import pantograph.compare.Merge;
import pantograph.format.Formats;
import pantograph.format.io.FileProblem;
import pantograph.geometry.Vec;
import pantograph.model.Document;
import pantograph.model.Page;
import pantograph.model.style.Rgba;

/** Comparing and merging, against reading the files that they need. */
final class MergeBenchmark {
    void run() throws IOException, FileProblem {
        for (int count : new int[] {100_000, 1_000_000}) {
            measure(Scenes.flat(count), "%,d flat".formatted(count), 100);
            measure(Scenes.nested(count), "%,d nested".formatted(count), 100);
        }
        measure(Scenes.flat(100_000), "100,000 flat", 1);
    }

    /** Each side edits one shape in {@code every}. The files are read back, so the versions share nothing. */
    private static void measure(Document scene, String name, int every) throws IOException, FileProblem {
        List<Path> files = new ArrayList<>();
        for (Document version : List.of(scene, edited(scene, every, 1), edited(scene, every, 2))) {
            files.add(Files.createTempFile("benchmark", ".json"));
            Formats.save(version, files.get(files.size() - 1));
        }
        double reading = Timing.median(() -> read(files.get(0)));
        List<Document> versions = files.stream().map(MergeBenchmark::read).toList();
        for (Path file : files) {
            Files.delete(file);
        }
        String work = name + (every == 1 ? ", all edited on both sides" : ", one in " + every + " edited");
        Report.row(
                "Diff, " + work,
                Timing.median(() -> new Comparison(versions.get(0), versions.get(1))),
                "reading two files",
                2 * reading,
                "ms",
                0.5);
        Report.row(
                "Merge, " + work,
                Timing.median(() -> Merge.of(versions.get(0), versions.get(1), versions.get(2))),
                "reading three files",
                3 * reading,
                "ms",
                0.5);
    }

    private static Document read(Path file) {
        try {
            return Formats.read(file, warning -> {});
        } catch (FileProblem problem) {
            throw new IllegalStateException(problem);
        }
    }

    /** The first side moves shapes and the second recolours them; both add and delete some. */
    private static Document edited(Document document, int every, int side) {
        Random random = new Random(side);
        Page page = document.pages().get(0);
        List<String> shapes = page.idsWhere(node -> !node.hasChildren() && random.nextInt(every) == 0);
        Page changed = page.updateEach(
                shapes,
                node -> side == 1
                        ? node.withTransform(node.transform().movedBy(new Vec(7, 0)))
                        : node.withStyle(node.style().withFill(Rgba.opaque(0x123456))));
        List<String> gone = shapes.subList(0, shapes.size() / 20);
        return document.replace(changed.removeAll(gone)
                .add(
                        null,
                        gone.stream()
                                .map(id -> page.node(id).withId(id + "-" + side))
                                .toList()));
    }
}
