package pantograph.testing;

import java.awt.image.BufferedImage;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.List;
import pantograph.edit.shape.Placement;
import pantograph.format.io.ExportOptions;
import pantograph.format.io.FileProblem;
import pantograph.format.io.Source;
import pantograph.format.json.NativeReader;
import pantograph.format.json.NativeWriter;
import pantograph.geometry.Affine;
import pantograph.geometry.Box;
import pantograph.geometry.Transform;
import pantograph.geometry.path.Outline;
import pantograph.model.Component;
import pantograph.model.Connector;
import pantograph.model.Content;
import pantograph.model.Document;
import pantograph.model.Instance;
import pantograph.model.KeyedList;
import pantograph.model.Node;
import pantograph.model.Page;
import pantograph.model.Resources;
import pantograph.model.Symbol;
import pantograph.model.link.Attachment;
import pantograph.model.link.Routing;
import pantograph.model.style.Rgba;
import pantograph.model.style.Style;
import pantograph.render.Lighting;
import pantograph.render.ScenePainter;
import pantograph.scene.Scene;
import pantograph.stencil.Catalogue;

/** Short ways to write and question small drawings. */
public final class Drawings {
    public static final Style SOLID = Style.BARE.withFill(Rgba.opaque(0x4363d8));
    public static final Style HOLLOW = Style.DEFAULT.withFill(Rgba.NONE);

    private Drawings() {}

    public static Node rect(String id, double x, double y, double width, double height) {
        return Node.of(id, new Content.Rect(width, height, 0)).withTransform(Transform.at(x, y));
    }

    public static Node ellipse(String id, double x, double y, double width, double height) {
        return Node.of(id, new Content.Ellipse(width, height)).withTransform(Transform.at(x, y));
    }

    /** A shape from the catalogue, such as a frame or a lane. */
    public static Node shape(String kind, String id, Box box, Node... children) {
        return Node.of(id, new Symbol(Catalogue.get(kind), box.width(), box.height()))
                .withTransform(Transform.at(box.minX(), box.minY()))
                .withChildren(KeyedList.of(List.of(children)));
    }

    public static Node locked(Node node) {
        return node.withMarks(node.marks().withLocked(true));
    }

    public static Node group(String id, Transform transform, Node... children) {
        return Node.group(id, List.of(children)).withTransform(transform);
    }

    public static Node link(String id, String from, String to) {
        return Node.of(id, Connector.between(Attachment.on(from), Attachment.on(to), Routing.ORTHOGONAL));
    }

    public static Node turned(Node shape, double degrees) {
        return Placement.ofShape(shape).withRotation(degrees);
    }

    public static Node labelled(Node node, String text) {
        return node.withLabel(node.label().saying(text));
    }

    public static Document document(Node... nodes) {
        return Document.of(List.of(nodes));
    }

    public static Page page(Node... nodes) {
        return document(nodes).pages().get(0);
    }

    public static List<Node> nodesOf(Page page) {
        List<Node> nodes = new ArrayList<>();
        page.children().forEach(top -> top.forEachInTree(nodes::add));
        return nodes;
    }

    public static List<Node> shapesOf(Page page) {
        return nodesOf(page).stream()
                .filter(node -> !node.isGroup() && !node.isConnector())
                .toList();
    }

    public static List<String> idsOf(List<Node> nodes) {
        return nodes.stream().map(Node::id).toList();
    }

    public static Outline outlineOnPage(Page page, String id) {
        return page.node(id).content().outline().mapped(page.localToPage(id));
    }

    public static byte[] bytesOf(Document document) {
        try {
            ByteArrayOutputStream bytes = new ByteArrayOutputStream();
            new NativeWriter().write(document, ExportOptions.DEFAULT, bytes);
            return bytes.toByteArray();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    public static Document read(byte[] bytes) throws FileProblem {
        return new NativeReader().read(Source.of("test.json", bytes), warning -> {});
    }

    public static BufferedImage picture(Scene scene, Affine pageToImage, int width, int height) {
        BufferedImage image = new BufferedImage(width, height, BufferedImage.TYPE_INT_ARGB);
        ScenePainter.paint(image.createGraphics(), Box.sized(0, 0, width, height), scene, pageToImage, Lighting.DAY);
        return image;
    }

    public static BufferedImage picture(Page page) {
        return picture(Scene.of(page), Affine.IDENTITY, 200, 200);
    }

    /** The component "card" has a box and a labelled tag; "pair" has the cards "a" and "b", and a connector between them. */
    public static Resources cardAndPair() {
        Component card = Component.of(
                "card", "Card", List.of(rect("box", 0, 0, 100, 80), labelled(rect("tag", 60, 90, 60, 30), "Name")));
        Node a = Node.of("a", Instance.of("card"));
        return Resources.NONE.withComponents(List.of(
                card,
                Component.of(
                        "pair",
                        "Pair",
                        List.of(a, a.withId("b").withTransform(Transform.at(200, 0)), link("ab", "a", "b")))));
    }
}
