package pantograph.format.svg.reader;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Stream;
import pantograph.edit.shape.Reparenting;
import pantograph.format.io.Backgrounds;
import pantograph.format.io.Import;
import pantograph.format.io.Limits;
import pantograph.format.markup.XmlElement;
import pantograph.geometry.Box;
import pantograph.geometry.Numbers;
import pantograph.geometry.Unit;
import pantograph.geometry.Vec;
import pantograph.model.Content;
import pantograph.model.Document;
import pantograph.model.Drafting;
import pantograph.model.Node;
import pantograph.model.Page;
import pantograph.model.PageSetup;
import pantograph.model.style.Rgba;

/** Reads an SVG as one page of its size. */
public final class SvgReader {
    /** What browsers give an SVG that names no size. */
    private static final Vec USUAL_SIZE = new Vec(300, 150);

    private SvgReader() {}

    public static Document read(XmlElement root, Import job) {
        SvgFile file = new SvgFile(root, job, 0);
        Illustration whole = illustration(root, file);
        Node top = whole.node();
        boolean plain = top.isGroup() && top.clip().isEmpty() && top.style().opacity() == 1;
        List<Node> nodes = plain
                ? top.children().stream()
                        .map(child -> Reparenting.carried(child, top.transform().matrix()))
                        .toList()
                : List.of(top);
        if (nodes.size() == 1 && nodes.get(0).isGroup()) {
            // One group around everything would take every click.
            nodes = List.of(nodes.get(0)
                    .withContent(new Content.Group(true, nodes.get(0).clip())));
        }
        if (nodes.stream().anyMatch(node -> hasMirroredText(node, false))) {
            job.lose("mirrored text reads normally");
        }
        PageSetup.Paper paper = new PageSetup.Paper(
                Numbers.roundTo(whole.box().width(), 1e-6),
                Numbers.roundTo(whole.box().height(), 1e-6));
        Page page = Import.page(0, "", paper, nodes).withDrafting(Drafting.USUAL.withUnit(unitOf(root)));
        return new Document(List.of(file.connectors.bound(file.uses.shared(page))), List.of());
    }

    /** A picture whose size is given in a physical unit is meant to be measured in it. */
    private static Unit unitOf(XmlElement root) {
        String side = root.get(root.has("width") ? "width" : "height").strip().toLowerCase(Locale.ROOT);
        return Stream.of(Unit.MM, Unit.CM, Unit.IN, Unit.PT)
                .filter(unit -> side.matches(".*[\\d.]" + unit))
                .findFirst()
                .orElse(Unit.PX);
    }

    private static boolean hasMirroredText(Node node, boolean outside) {
        boolean mirrored = outside != node.transform().matrix().mirrors();
        return (mirrored && !node.label().isEmpty())
                || (node.hasChildren() && node.children().stream().anyMatch(child -> hasMirroredText(child, mirrored)));
    }

    static Illustration illustration(XmlElement root, Import job, int depth) {
        return illustration(root, new SvgFile(root, job, depth));
    }

    private static Illustration illustration(XmlElement root, SvgFile file) {
        SvgTree tree = new SvgTree(file);
        Optional<Box> view = Spaces.viewBox(root.get("viewBox"));
        Optional<Vec> size = size(file.scopeInPlace(root, Vec.ZERO), view);
        Scope scope = file.scopeInPlace(root, size.orElse(USUAL_SIZE));
        Box port = Box.sized(0, 0, scope.viewport().x(), scope.viewport().y());
        Node node = tree.viewport(scope, scope.isDisplayed() ? port : Box.EMPTY)
                .flatMap(group -> tree.dressed(group, scope))
                .orElseGet(() -> Node.group(file.newId("svg"), List.of()));
        Box reach = size.isEmpty() ? Clipping.boundsOf(node, false) : Box.EMPTY;
        Box box = !reach.isEmpty() && reach.maxX() > 1e-3 && reach.maxY() > 1e-3
                ? Box.sized(0, 0, Numbers.storable(reach.maxX()), Numbers.storable(reach.maxY()))
                : port;
        Node whole = withBackground(node, scope, box, file);
        file.finish();
        return new Illustration(whole, box);
    }

    /** A side that is missing or a percentage follows from the view box. */
    private static Optional<Vec> size(Scope root, Optional<Box> view) {
        Optional<Double> width = root.across(root.element().get("width")).filter(length -> length > 1e-3);
        Optional<Double> height = root.down(root.element().get("height")).filter(length -> length > 1e-3);
        if (width.isPresent() && height.isPresent()) {
            return Optional.of(new Vec(width.get(), height.get()));
        }
        return view.map(box -> Spaces.sizeOf(box)
                        .times(width.map(given -> given / box.width())
                                .or(() -> height.map(given -> given / box.height()))
                                .orElse(1.0)))
                .map(found -> new Vec(
                        Numbers.clamp(found.x(), 1e-3, Limits.NUMBER), Numbers.clamp(found.y(), 1e-3, Limits.NUMBER)));
    }

    private static Node withBackground(Node node, Scope root, Box box, SvgFile file) {
        Rgba color = root.own("background-color", root::color)
                .or(() -> root.own("background", root::color))
                .orElse(Rgba.NONE);
        if (!color.isVisible() || color.equals(Rgba.WHITE)) {
            return node;
        }
        return Node.group(file.newId("page"), List.of(Backgrounds.of(file.newId("background"), box, color), node));
    }
}
