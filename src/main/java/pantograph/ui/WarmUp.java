package pantograph.ui;

import java.awt.datatransfer.Clipboard;
import java.awt.image.BufferedImage;
import java.util.List;
import java.util.Random;
import pantograph.geometry.Affine;
import pantograph.model.Document;
import pantograph.model.Node;
import pantograph.render.Lighting;
import pantograph.render.ScenePainter;
import pantograph.scene.Scene;
import pantograph.tool.Aids;
import pantograph.tool.Workbench;
import pantograph.tool.command.Commands;
import pantograph.tool.control.Controller;
import pantograph.tool.draw.LibraryItem;

/** Does on another core what the first window will need and does not depend on Swing. */
final class WarmUp {
    private WarmUp() {}

    static void start() {
        Thread thread = new Thread(
                () -> {
                    Workbench bench = Workbench.of(Document.blank(), Aids.all(true), new Random());
                    new Commands(new Controller(bench), new Clipboard("")).all();
                    List<Node> samples = LibraryItem.builtIn().stream()
                            .limit(24)
                            .map(item -> item.nodes().get(0))
                            .toList();
                    ScenePainter.paint(
                            new BufferedImage(64, 64, BufferedImage.TYPE_INT_RGB),
                            Scene.of(Document.of(samples).pages().get(0)),
                            Affine.IDENTITY,
                            Lighting.DAY);
                },
                "warm-up");
        thread.setDaemon(true);
        thread.start();
    }
}
