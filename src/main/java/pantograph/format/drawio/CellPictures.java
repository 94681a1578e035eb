package pantograph.format.drawio;

import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.IntToDoubleFunction;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import pantograph.edit.shape.Reparenting;
import pantograph.format.io.Import;
import pantograph.format.markup.Css;
import pantograph.format.svg.reader.Illustration;
import pantograph.geometry.Affine;
import pantograph.geometry.Box;
import pantograph.geometry.Numbers;
import pantograph.geometry.path.Outline;
import pantograph.model.Content;
import pantograph.model.Node;
import pantograph.model.style.Rgba;
import pantograph.model.style.Style;

/** Makes the nodes for the pictures of cells. */
record CellPictures(Import job, VendorShapes vendors) {
    private static final Pattern CROP = Pattern.compile("inset\\(([^)]*?)(?:round\\s+([\\d.]+)%)?\\s*\\)");

    /** For a cell that is a picture. */
    Node picture(Cell cell) {
        CellStyle style = cell.style;
        Box box = cell.localBox();
        String url = style.get("image", "");
        Optional<Illustration> picture = vendors.picture(url);
        if (picture.isEmpty()) {
            return vendors.inPlaceOf(url, cell.id, box);
        }
        String id = job.id(cell.id + "-picture");
        Node shown = Reparenting.carried(
                cropped(picture.get(), cell, id)
                        .orElseGet(() -> picture.get()
                                .fitted(id, cell.drawingBox(), style.flag("imageAspect", true) ? "" : "none")),
                cell.orientation());
        shown = shown.withStyle(shown.style().withOpacity(Numbers.clamp(style.number("opacity", 100) / 100, 0, 1)));
        Style backing = Style.BARE
                .withFill(style.paint("imageBackground", Rgba.NONE, "fillOpacity"))
                .withStroke(style.paint("imageBorder", Rgba.NONE, "strokeOpacity"));
        if (shown.content() instanceof Content.Image image
                && shown.transform().matrix().xAxis().equals(Affine.IDENTITY.xAxis())
                && !shown.transform().matrix().mirrors()
                && backing.equals(Style.BARE)
                && cell.orientation().equals(Affine.IDENTITY)
                && image.width() * image.height() > 0.95 * box.width() * box.height()) {
            return Node.of(cell.id, image.withSize(box.width(), box.height())).withStyle(shown.style());
        }
        return CellShapes.decorated(
                Node.of(cell.id, new Content.Rect(box.width(), box.height(), 0))
                        .withStyle(backing.withPen(style.look().pen())),
                shown);
    }

    /** The part that is left fills the cell. Its margins are given as in CSS, in per cent. */
    private Optional<Node> cropped(Illustration picture, Cell cell, String id) {
        Matcher crop = CROP.matcher(cell.style.get("clipPath", "").replace("circle(50%)", "inset(0% round 50%)"));
        List<Double> cut = crop.matches() ? Css.numbers(crop.group(1).replace("%", " ")) : List.of();
        if (cut.isEmpty()) {
            if (!cell.style.get("clipPath", "none").equals("none")) {
                job.lose("pictures that are cut to a shape are shown whole");
            }
            return Optional.empty();
        }
        IntToDoubleFunction share = side -> cut.get(side < cut.size() ? side : (side % 2) % cut.size()) / 100;
        Box box = cell.drawingBox();
        double width = box.width() / Math.max(0.01, 1 - share.applyAsDouble(1) - share.applyAsDouble(3));
        double height = box.height() / Math.max(0.01, 1 - share.applyAsDouble(0) - share.applyAsDouble(2));
        Node whole = picture.fitted(
                job.id(id),
                Box.sized(-width * share.applyAsDouble(3), -height * share.applyAsDouble(0), width, height),
                "none");
        double radius = Math.min(box.width(), box.height())
                * Css.number(Objects.requireNonNullElse(crop.group(2), "")).orElse(0.0)
                / 100;
        return Optional.of(
                Node.group(id, List.of(whole)).withContent(new Content.Group(false, Outline.rectangle(box, radius))));
    }

    /** For a shape with a small picture beside its label. */
    Node withIcon(Node node, Cell cell) {
        CellStyle style = cell.style;
        Box icon = Box.sized(0, 0, style.length("imageWidth", 42), style.length("imageHeight", 42));
        double across = style.is("imageAlign", "center") ? 0.5 : style.is("imageAlign", "right") ? 1 : 0;
        double down = style.is("imageVerticalAlign", "top") ? 0 : style.is("imageVerticalAlign", "bottom") ? 1 : 0.5;
        Box place = icon.moved(cell.localBox()
                .at(across, down)
                .plus(7 - 14 * across, 7 - 14 * down)
                .minus(icon.at(across, down)));
        String id = job.id(cell.id + "-picture");
        return CellShapes.decorated(
                node,
                vendors.picture(style.get("image", ""))
                        .map(picture -> picture.fitted(id, place, ""))
                        .orElseGet(() -> vendors.inPlaceOf(style.get("image", ""), id, place)));
    }
}
