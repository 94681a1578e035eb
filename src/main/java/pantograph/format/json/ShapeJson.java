package pantograph.format.json;

import java.io.IOException;
import java.util.Base64;
import java.util.Locale;
import java.util.Objects;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import pantograph.format.io.FileProblem;
import pantograph.geometry.Vec;
import pantograph.geometry.path.Outline;
import pantograph.geometry.path.PathData;
import pantograph.model.Content;
import pantograph.model.IconArt;
import pantograph.model.IconShape;
import pantograph.model.Picture;
import pantograph.model.Stencil;
import pantograph.model.Symbol;
import pantograph.model.UnknownShape;
import pantograph.stencil.Catalogue;

/** The forms of the kinds whose fields are plain values, and the reading of those values for one node. */
final class ShapeJson implements KindJson.Reader {
    private static final Pattern DATA_URL =
            Pattern.compile("data:(image/(?:png|jpeg));base64,", Pattern.CASE_INSENSITIVE);

    /** The box of an unknown type that states no size. */
    private static final Vec STAND_IN = new Vec(120, 60);

    static final KindJson<Content.Group> GROUP =
            form(Content.Group.class, Set.of("layer", "clip"), (read, needs) -> read.group(), (out, group) -> {
                out.optional("layer", group.layer(), false);
                out.optional("clip", PathData.format(group.clip(), JsonOutput::digits), "");
            });

    static final KindJson<Content.Rect> RECT = form(
            Content.Rect.class,
            Set.of("width", "height", "radius"),
            (read, needs) -> new Content.Rect(read.width(needs), read.height(needs), read.radius),
            (out, rect) -> {
                writeSize(out, rect);
                out.optional("radius", rect.radius(), 0);
            });

    static final KindJson<Content.Ellipse> ELLIPSE = form(
            Content.Ellipse.class,
            Set.of("width", "height"),
            (read, needs) -> new Content.Ellipse(read.width(needs), read.height(needs)),
            ShapeJson::writeSize);

    static final KindJson<Content.Line> LINE = form(
            Content.Line.class,
            Set.of("width", "height"),
            (read, needs) -> new Content.Line(read.width(needs), Objects.requireNonNullElse(read.height, 0.0)),
            (out, line) -> {
                out.field("width").number(line.width());
                out.optional("height", line.height(), 0);
            });

    static final KindJson<Content.Path> PATH = form(
            Content.Path.class,
            Set.of("path"),
            (read, needs) -> new Content.Path(needs.field("path", read.outline)),
            (out, path) -> out.field("path").text(PathData.format(path.outline(), JsonOutput::digits)));

    static final KindJson<Content.Text> TEXT = form(
            Content.Text.class,
            Set.of("width", "height"),
            (read, needs) -> new Content.Text(read.width(needs), read.height(needs)),
            ShapeJson::writeSize);

    static final KindJson<Content.Image> IMAGE = form(
            Content.Image.class,
            Set.of("width", "height", "image", "pixelated"),
            (read, needs) -> new Content.Image(
                    read.width(needs),
                    read.height(needs),
                    needs.field("image", read.picture).withPixelated(read.pixelated)),
            (out, image) -> {
                writeSize(out, image);
                out.field("image").text(image.picture().dataUrl());
                out.optional("pixelated", image.picture().pixelated(), false);
            });

    static final KindJson<Symbol> SYMBOL = form(
            Symbol.class,
            Set.of("width", "height", "shape", "detail"),
            (read, needs) -> new Symbol(read.stencil(needs), read.width(needs), read.height(needs)),
            (out, symbol) -> {
                out.field("shape").text(symbol.stencil().id());
                Double detail = symbol.stencil().chosenDetail();
                if (detail != null) {
                    out.field("detail").number(detail);
                }
                writeSize(out, symbol);
            });

    static final KindJson<IconShape> ICON = form(
            IconShape.class,
            Set.of("width", "height", "icon", "tile"),
            (read, needs) ->
                    new IconShape(needs.field("icon", read.icon), read.width(needs), read.height(needs), read.tile),
            (out, icon) -> {
                out.field("icon").text(icon.art().id());
                out.optional("tile", icon.tile(), false);
                writeSize(out, icon);
            });

    static final KindJson<UnknownShape> UNKNOWN =
            form(UnknownShape.class, Set.of("width", "height"), (read, needs) -> read.unknownShape(), (out, shape) -> {
                if (shape.sizeStated()) {
                    writeSize(out, shape);
                }
            });

    private interface Builder {
        Content build(ShapeJson read, NodeJson.Needs needs) throws IOException;
    }

    private interface Writer<T> {
        void write(JsonOutput out, T content) throws IOException;
    }

    private final String type;
    private final Set<String> fields;
    private final Builder builder;
    private @Nullable Double width;
    private @Nullable Double height;
    private double radius;
    private boolean layer;
    private @Nullable Outline outline;
    private @Nullable Picture picture;
    private @Nullable String shape;
    private @Nullable Double detail;

    private @Nullable IconArt icon;
    private boolean tile;
    private boolean pixelated;

    private ShapeJson(String type, Set<String> fields, Builder builder) {
        this.type = type;
        this.fields = fields;
        this.builder = builder;
    }

    private static <T extends Content> KindJson<T> form(
            Class<T> content, Set<String> fields, Builder builder, Writer<T> writer) {
        return new KindJson<>(
                content,
                fields,
                (type, unknown) -> new ShapeJson(type, fields, builder),
                (out, written, unknown) -> writer.write(out, written));
    }

    @Override
    public boolean readField(JsonInput in, String name) throws IOException {
        if (!fields.contains(name)) {
            return false;
        }
        switch (name) {
            case "width" -> width = in.length();
            case "height" -> height = in.length();
            case "radius" -> radius = in.length();
            case "layer" -> layer = in.flag();
            case "path", "clip" -> outline = readPath(in, name);
            case "image" -> picture = readPicture(in);
            case "pixelated" -> pixelated = in.flag();
            case "shape" -> shape = in.text();
            case "detail" -> detail = in.length();
            case "icon" -> icon = in.icons.named(in.text());
            case "tile" -> tile = in.flag();
            default -> throw new IllegalStateException("nothing reads the field " + name);
        }
        return true;
    }

    static Outline readPath(JsonInput in, String name) throws IOException {
        try {
            Outline outline = PathData.parse(in.text());
            if (outline.isEmpty()) {
                throw new IllegalArgumentException("a path needs at least one segment");
            }
            return outline;
        } catch (IllegalArgumentException e) {
            throw in.invalid(FileProblem.quoted(name) + " is not usable path data: " + e.getMessage());
        }
    }

    private static Picture readPicture(JsonInput in) throws IOException {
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

    @Override
    public Content build(NodeJson.Needs needs) throws IOException {
        return builder.build(this, needs);
    }

    private double width(NodeJson.Needs needs) throws IOException {
        return needs.field("width", width);
    }

    private double height(NodeJson.Needs needs) throws IOException {
        return needs.field("height", height);
    }

    private Content group() {
        if (outline != null) {
            return new Content.Group(layer, outline);
        }
        return layer ? Content.Group.LAYER : Content.Group.PLAIN;
    }

    private Stencil stencil(NodeJson.Needs needs) throws IOException {
        Stencil stencil = Catalogue.get(needs.field("shape", shape));
        return detail == null ? stencil : needs.shared(Stencil.class, stencil.withDetail(detail));
    }

    private Content unknownShape() {
        return new UnknownShape(
                type,
                Objects.requireNonNullElse(width, STAND_IN.x()),
                Objects.requireNonNullElse(height, STAND_IN.y()),
                width != null || height != null);
    }

    private static void writeSize(JsonOutput out, Content.Sized content) throws IOException {
        out.field("width").number(content.width());
        out.field("height").number(content.height());
    }
}
