package pantograph.format.json;

import java.io.IOException;
import java.util.Base64;
import java.util.List;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import pantograph.format.io.FileProblem;
import pantograph.geometry.path.Outline;
import pantograph.geometry.path.PathData;
import pantograph.model.Connector;
import pantograph.model.Content;
import pantograph.model.Picture;
import pantograph.model.Stencil;
import pantograph.model.Symbol;
import pantograph.model.UnknownField;
import pantograph.stencil.Catalogue;

/** The {@code type} of a node and the fields that go with it. */
final class ContentJson {
    private enum Type {
        GROUP,
        RECT,
        ELLIPSE,
        LINE,
        PATH,
        TEXT,
        IMAGE,
        SHAPE,
        CONNECTOR
    }

    private static final Pattern DATA_URL =
            Pattern.compile("data:(image/(?:png|jpeg));base64,", Pattern.CASE_INSENSITIVE);

    private final JsonInput in;
    private final List<UnknownField> unknown;
    private @Nullable Type type;
    private @Nullable Double width;
    private @Nullable Double height;
    private double radius;
    private boolean layer;
    private Outline clip = Outline.EMPTY;
    private @Nullable Double detail;
    private @Nullable Outline path;
    private @Nullable Picture picture;

    private @Nullable String shape;
    private @Nullable ConnectorJson connector;

    ContentJson(JsonInput in, List<UnknownField> unknown) {
        this.in = in;
        this.unknown = unknown;
    }

    private ConnectorJson connector() {
        if (connector == null) {
            connector = new ConnectorJson(in, unknown);
        }
        return connector;
    }

    boolean readField(String name) throws IOException {
        switch (name) {
            case "type" -> type = in.choice(Type.class);
            case "width" -> width = in.length();
            case "height" -> height = in.length();
            case "radius" -> radius = in.length();
            case "layer" -> layer = in.flag();
            case "path" -> path = readPath(name);
            case "clip" -> clip = readPath(name);
            case "detail" -> detail = in.length();
            case "image" -> picture = readPicture();
            case "shape" -> shape = in.text();
            default -> {
                return connector().readField(name);
            }
        }
        return true;
    }

    private Outline readPath(String name) throws IOException {
        try {
            return new Content.Path(PathData.parse(in.text())).outline();
        } catch (IllegalArgumentException e) {
            throw in.invalid(FileProblem.quoted(name) + " is not usable path data: " + e.getMessage());
        }
    }

    private Picture readPicture() throws IOException {
        String url = in.text();
        Matcher start = DATA_URL.matcher(url);
        if (!start.lookingAt()) {
            throw in.mustBe("a PNG or JPEG picture as a base64 data URL");
        }
        try {
            byte[] bytes = Base64.getDecoder().decode(url.substring(start.end()).strip());
            return in.shared(Picture.class, new Picture(start.group(1).toLowerCase(Locale.ROOT), bytes));
        } catch (IllegalArgumentException e) {
            throw in.invalid("the base64 data of \"image\" is damaged");
        }
    }

    /** {@code needs} complains about a field that is missing. */
    Content build(NodeJson.Needs needs) throws IOException {
        return switch (needs.field("type", type)) {
            case GROUP ->
                !clip.isEmpty() ? new Content.Group(layer, clip) : layer ? Content.Group.LAYER : Content.Group.PLAIN;
            case RECT -> new Content.Rect(needs.field("width", width), needs.field("height", height), radius);
            case ELLIPSE -> new Content.Ellipse(needs.field("width", width), needs.field("height", height));
            case LINE -> new Content.Line(needs.field("width", width), height == null ? 0 : height);
            case TEXT -> new Content.Text(needs.field("width", width), needs.field("height", height));
            case IMAGE ->
                new Content.Image(
                        needs.field("width", width), needs.field("height", height), needs.field("image", picture));
            case SHAPE ->
                new Symbol(
                        stencil(needs.field("shape", shape)),
                        needs.field("width", width),
                        needs.field("height", height));
            case CONNECTOR -> connector().build(needs);
            case PATH -> new Content.Path(needs.field("path", path));
        };
    }

    private Stencil stencil(String id) {
        return detail == null
                ? Catalogue.get(id)
                : in.shared(Stencil.class, Catalogue.get(id).withDetail(detail));
    }

    static void write(JsonOutput out, Content content, List<UnknownField> unknown) throws IOException {
        if (content instanceof Symbol symbol) {
            out.field("shape").text(symbol.stencil().id());
            Double detail = symbol.stencil().chosenDetail();
            if (detail != null) {
                out.field("detail").number(detail);
            }
        } else if (content instanceof Connector link) {
            ConnectorJson.write(out, link, unknown);
        }
        if (content instanceof Content.Sized sized) {
            out.field("width").number(sized.width());
            out.optional("height", sized.height(), content instanceof Content.Line ? 0 : Double.NaN);
        }
        if (content instanceof Content.Rect rect) {
            out.optional("radius", rect.radius(), 0);
        } else if (content instanceof Content.Group group) {
            out.optional("layer", group.layer(), false);
            out.optional("clip", PathData.format(group.clip(), JsonOutput::digits), "");
        } else if (content instanceof Content.Path path) {
            out.field("path").text(PathData.format(path.outline(), JsonOutput::digits));
        } else if (content instanceof Content.Image image) {
            out.field("image").text(image.picture().dataUrl());
        }
    }
}
