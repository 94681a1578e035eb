package pantograph.testing;

import java.awt.datatransfer.Clipboard;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import pantograph.composite.table.Tables;
import pantograph.geometry.Box;
import pantograph.geometry.Point;
import pantograph.geometry.Transform;
import pantograph.model.Connector;
import pantograph.model.Document;
import pantograph.model.Instance;
import pantograph.model.KeyedList;
import pantograph.model.Kind;
import pantograph.model.Node;
import pantograph.model.Symbol;
import pantograph.model.label.RichText;
import pantograph.model.label.TextStyle;
import pantograph.model.link.Attachment;
import pantograph.model.link.Routing;
import pantograph.stencil.Catalogue;
import pantograph.tool.command.Command;
import pantograph.tool.draw.LibraryItem;
import pantograph.tool.input.Key;
import pantograph.tool.input.Modifiers;
import pantograph.tool.input.Overlay;

/** Sends seeded random pointer, key and command events through the real tools. */
public final class Monkey {
    private static final int MOST_NODES = 300;

    private final RandomDrawings random;
    private final Driver driver;
    private final List<String> commandIds;
    private boolean down;

    public Monkey(long seed) {
        this(seed, Monkey::ofEveryKind);
    }

    /** {@code start} makes the drawing. */
    public Monkey(long seed, Function<RandomDrawings, Document> start) {
        this(seed, start, 7);
    }

    private Monkey(long seed, Function<RandomDrawings, Document> start, long idSeed) {
        random = new RandomDrawings(seed);
        driver = new Driver(start.apply(random), new Clipboard("monkey"), idSeed);
        driver.view(camera -> camera.centredOn(Point.ORIGIN));
        commandIds = driver.commands.all().stream().map(Command::id).toList();
    }

    /** A drawing after some events, with new ids of its own. */
    public static Document edited(Document start, long seed, int events) {
        Monkey monkey = new Monkey(seed, random -> start, seed);
        for (int event = 0; event < events; event++) {
            monkey.act();
        }
        monkey.driver.controller.settle();
        return monkey.driver.editor.document();
    }

    public static Document ofEveryKind(RandomDrawings random) {
        return Document.of(random.connected(
                                random.page(12)
                                        .add(
                                                null,
                                                List.of(
                                                        pool(),
                                                        Catalogue.get("frame")
                                                                .sample()
                                                                .withChildren(KeyedList.of(List.of(
                                                                        Drawings.rect("framed", 40, 60, 90, 50)))),
                                                        Drawings.locked(Drawings.rect("fixed", -300, 150, 90, 50)),
                                                        Catalogue.get("el.npn").sample(),
                                                        Node.of(
                                                                        "table",
                                                                        Tables.entity(
                                                                                RichText.of("t", TextStyle.DEFAULT),
                                                                                List.of(
                                                                                        List.of("a", "b"),
                                                                                        List.of("c", "d"))))
                                                                .withTransform(Transform.at(200, 100)),
                                                        sequence(),
                                                        Node.of("one", Instance.of("card"))
                                                                .withTransform(Transform.at(150, -250)),
                                                        Node.of("two", Instance.of("pair"))
                                                                .withTransform(Transform.at(100, 150)
                                                                        .withRotation(20)),
                                                        Node.of(
                                                                "toPart",
                                                                Connector.between(
                                                                        new Attachment.Floating("one", null, "tag"),
                                                                        new Attachment.Floating("two", null, "b/tag"),
                                                                        Routing.ORTHOGONAL)))),
                                6)
                        .children())
                .withResources(Drawings.cardAndPair());
    }

    /** Two lanes with a step each, joined as an import leaves them. */
    private static Node pool() {
        List<Node> parts = new ArrayList<>();
        for (int i = 0; i < 2; i++) {
            parts.add(Node.of("lane" + i, new Symbol(Catalogue.get("lane.horizontal"), 612, 120))
                    .withTransform(Transform.at(28, 120 * i))
                    .withChildren(KeyedList.of(List.of(Drawings.rect("step" + i, 80 + 200 * i, 30, 100, 50)))));
        }
        parts.add(Node.of(
                "flow",
                Connector.between(
                                new Attachment.Port("step0", new Point(1, 0.4)), Attachment.on("step1"), Routing.CURVED)
                        .withWaypoints(List.of(new Point(350, 50)))
                        .withProvisional(true)));
        return Catalogue.get("pool.horizontal")
                .sample()
                .withTransform(Transform.at(-350, -250))
                .withChildren(KeyedList.of(parts));
    }

    private static Node sequence() {
        return LibraryItem.builtIn().stream()
                .map(item -> item.nodes().get(0))
                .filter(node -> node.content().kind() == Kind.SEQUENCE)
                .findFirst()
                .orElseThrow()
                .withTransform(Transform.at(-100, 100));
    }

    public Driver driver() {
        return driver;
    }

    /** False if the event may have gone back or forth in the history, or changed the theme, where the rules have no say. */
    public boolean act() {
        int choice = random.random().nextInt(100);
        if (choice < 25) {
            driver.moveTo(somewhere());
        } else if (choice < 55) {
            pressOrRelease();
        } else if (choice < 62) {
            driver.hold(random.oneOf(List.of("", "", "", "shift", "ctrl", "alt", "shift alt")));
        } else if (choice < 69) {
            driver.controller.key(
                    random.oneOf(List.of(Key.values())), new Modifiers(choice % 2 == 0, choice % 3 == 0, false));
        } else if (choice < 74) {
            driver.controller
                    .typing()
                    .ifPresent(typing -> typing.type(random.oneOf(List.of("a", "word ", "שלום", "漢", "\n"))));
        } else if (choice < 76) {
            driver.view(camera -> camera.zoomed(camera.zoom() * random.between(0.5, 2), somewhere()));
        } else if (choice < 78) {
            selectInOutline();
        } else if (Drawings.nodesOf(driver.page()).size() > MOST_NODES
                || driver.editor.document().pages().size() > 5) {
            driver.run("page.delete").run("lock.none").run("select.all").run("delete");
            return false;
        } else {
            String command = random.oneOf(commandIds);
            driver.run(command);
            return !command.matches("undo|redo|drawing.theme.*");
        }
        return true;
    }

    /** The outline can select what the canvas cannot, such as locked shapes. */
    private void selectInOutline() {
        driver.controller.settle();
        if (!driver.page().children().isEmpty()) {
            driver.editor.select(
                    random.selection(driver.page()).ids().stream().limit(2).toList());
        }
    }

    private void pressOrRelease() {
        down = !down;
        if (!down) {
            driver.release();
        } else if (random.random().nextInt(8) == 0) {
            driver.doubleClick(somewhere());
            down = false;
        } else {
            driver.press(somewhere());
        }
    }

    /** Often on a handle or a shape, where something happens. */
    private Point somewhere() {
        List<Overlay.Grip> grips = driver.controller.overlay().grips();
        List<Node> nodes = Drawings.nodesOf(driver.page());
        int choice = random.random().nextInt(3);
        Point point = new Point(400, 300).plus(random.point(300).minus(Point.ORIGIN));
        if (choice == 0 && !grips.isEmpty()) {
            point = random.oneOf(grips).point();
        } else if (choice == 1 && !nodes.isEmpty()) {
            Node node = driver.editor
                    .selection()
                    .only()
                    .map(driver::node)
                    .filter(selected -> selected.content().composite().isPresent())
                    .orElse(random.oneOf(nodes));
            point = node.content()
                    .composite()
                    .map(parts -> driver.onScreen(driver.editor
                            .scene()
                            .part(node.id(), random.oneOf(parts.labelledParts()))
                            .at(new Point(0.5, 0.5))))
                    .orElse(driver.onScreen(node.id(), 5, 5));
        }
        return Box.sized(-100, -100, 1000, 800).nearest(point);
    }
}
