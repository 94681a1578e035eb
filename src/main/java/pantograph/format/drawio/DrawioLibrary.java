package pantograph.format.drawio;

import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.databind.JsonNode;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import pantograph.edit.Ids;
import pantograph.format.io.FileProblem;
import pantograph.format.io.Import;
import pantograph.format.io.ItemSheet;
import pantograph.format.markup.XmlElement;
import pantograph.format.svg.reader.Illustration;
import pantograph.geometry.Box;
import pantograph.geometry.Numbers;
import pantograph.model.Content;
import pantograph.model.Document;
import pantograph.model.Node;

/** Makes shapes of what draw.io has in libraries: the items of an {@code mxlibrary}, and those of the {@link ShapeStore}. */
public final class DrawioLibrary {
    private static final Pattern NAME_ENDS = Pattern.compile("(?i)^mxgraph\\.|^img/lib/|\\.(svg|png|jpe?g)$");
    private static final double ICON_SIZE = 56;
    private static final String CAPTIONED =
            "html=1;aspect=fixed;verticalLabelPosition=bottom;verticalAlign=top;align=center;";

    /** A stencil has no colours of its own. These are what draw.io's palettes mostly give each family. */
    private static final Map<String, String> COLORS = Map.of(
            "aws\\w*",
            "fillColor=#232F3E;strokeColor=none;",
            "gcp\\w*",
            "fillColor=#3B8DF1;strokeColor=none;",
            "cisco",
            "fillColor=#036897;strokeColor=#ffffff;strokeWidth=2;",
            "networks",
            "fillColor=#CCCCCC;strokeColor=#6881B3;strokeWidth=2;",
            "azure|mscae|veeam|vvd|cisco19",
            "fillColor=#0078D7;strokeColor=none;",
            "office|signs|atlassian|webicons",
            "fillColor=#505050;strokeColor=none;");

    private DrawioLibrary() {}

    /** A drawing with a group for each item. */
    public static Document read(XmlElement root, Import job) throws FileProblem {
        JsonNode items;
        try {
            items = Kept.json().readTree(root.text());
        } catch (JsonProcessingException damaged) {
            throw new FileProblem(
                    job.name(), root.line(), 0, "the list of shapes in this library is damaged or cut short");
        }
        if (!items.isArray()) {
            throw new FileProblem(job.name(), root.line(), 0, "this library has no list of shapes");
        }
        ItemSheet sheet = new ItemSheet(items.size());
        int number = 0;
        for (JsonNode item : items) {
            job.spend(1);
            String id = "item" + ++number;
            String xml = item.has("xml")
                    ? item.path("xml").asText()
                    : model(
                            pictureStyle(item.path("data").asText())
                                    + item.path("style").asText(""),
                            item.path("w").asDouble(ICON_SIZE),
                            item.path("h").asDouble(ICON_SIZE));
            Optional<Document> shapes = DrawioReader.readCarried(xml, job);
            if (shapes.isEmpty()) {
                job.lose("damaged items of the library are left out");
                continue;
            }
            sheet.add(
                    id,
                    item.path("title").asText(""),
                    Ids.renamed(shapes.get().pages().get(0).children(), name -> id + "-" + name).stream()
                            .map(node -> node.isLayer() ? node.withContent(Content.Group.PLAIN) : node)
                            .toList());
        }
        return new Document(List.of(Import.page(0, "", null, sheet.items())), List.of());
    }

    private static String pictureStyle(String url) {
        return "shape=image;" + CAPTIONED + "image=" + url.replace(";base64,", ",") + ";";
    }

    private static String model(String style, double width, double height) {
        CellMarkup cell =
                CellMarkup.fresh("\n        ", "vertex", new StyleText()).placed("shape", "1");
        cell.cell().set("style", style);
        cell.setBox(Box.sized(0, 0, Numbers.storable(width), Numbers.storable(height)));
        return "<mxGraphModel><root><mxCell id=\"0\"/><mxCell id=\"1\" parent=\"0\"/>" + cell.holder()
                + "</root></mxGraphModel>";
    }

    private static List<String> partsOf(String name) {
        return List.of(NAME_ENDS.matcher(name).replaceAll("").replace('/', '.').split("\\.", -1));
    }

    /** Of a name in the store, such as "aws4" or "azure2". */
    public static String familyOf(String name) {
        return partsOf(name).get(0);
    }

    public static String titleOf(String name) {
        String words =
                partsOf(name).get(partsOf(name).size() - 1).replace('_', ' ').strip();
        return words.isEmpty() ? familyOf(name) : words.substring(0, 1).toUpperCase(Locale.ROOT) + words.substring(1);
    }

    public static String keywordsOf(String name) {
        return String.join(" ", partsOf(name)).replace('_', ' ');
    }

    /** A shape of the user's store, which is saved for draw.io as that shape. */
    public static Optional<Node> shape(String name) throws FileProblem {
        Import job = new Import(name);
        VendorShapes vendors = new VendorShapes(job, ShapeStore.ofUser());
        boolean picture = name.startsWith(ShapeStore.PICTURES);
        Optional<Box> size = picture
                ? vendors.picture(name).map(Illustration::box)
                : vendors.stencil(name)
                        .map(stencil ->
                                Box.sized(0, 0, StencilDrawing.side(stencil, "w"), StencilDrawing.side(stencil, "h")));
        if (size.isEmpty() || size.get().longerSide() == 0) {
            return Optional.empty();
        }
        double scale = ICON_SIZE / size.get().longerSide();
        String xml = model(
                picture ? pictureStyle(name) : stencilStyle(name),
                Math.max(1, Math.rint(size.get().width() * scale)),
                Math.max(1, Math.rint(size.get().height() * scale)));
        if (name.startsWith("mxgraph.aws4.group_")) {
            xml = model(
                    "html=1;shape=mxgraph.aws4.group;grIcon=" + name
                            + ";container=1;strokeColor=#232F3E;fillColor=none;verticalAlign=top;align=left;spacingLeft=30;",
                    200,
                    130);
        }
        if (name.startsWith("mxgraph.kubernetes.")) {
            xml = model(
                    CAPTIONED + "shape=mxgraph.kubernetes.icon;fillColor=#2875E2;strokeColor=#ffffff;prIcon="
                            + partsOf(name).get(1) + ";",
                    50,
                    48);
        }
        return DrawioReader.readCarried(xml, job)
                .map(document -> document.pages().get(0).children().get(0));
    }

    private static String stencilStyle(String name) {
        return CAPTIONED + "shape=" + name + ";"
                + COLORS.entrySet().stream()
                        .filter(family -> familyOf(name).matches(family.getKey()))
                        .map(Map.Entry::getValue)
                        .findFirst()
                        .orElse("");
    }
}
