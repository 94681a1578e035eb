package pantograph.format.drawio;

import java.text.SimpleDateFormat;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import pantograph.format.io.Import;
import pantograph.format.markup.Colors;
import pantograph.format.markup.Css;
import pantograph.format.markup.HtmlText;
import pantograph.geometry.Affine;
import pantograph.geometry.Box;
import pantograph.geometry.Point;
import pantograph.geometry.Vec;
import pantograph.model.Content;
import pantograph.model.label.Label;
import pantograph.model.label.LabelFrame;
import pantograph.model.label.LabelPlace;
import pantograph.model.label.RichText;
import pantograph.model.label.TextStyle;
import pantograph.model.style.Rgba;
import pantograph.text.PlacedLabel;
import pantograph.text.TextBlock;

/** The text of cells, and where draw.io puts it. */
record CellLabels(Import job, Map<String, String> pageValues) {
    static final Pattern PLACEHOLDER = Pattern.compile("%([^%\\s<>=\"]{1,80})%");

    /** What a browser does not break. Chinese and Japanese break anywhere. */
    private static final Pattern WORD =
            Pattern.compile("[^\\s\\p{IsHan}\\p{IsHiragana}\\p{IsKatakana}\\p{IsThai}\\p{IsHangul}-]++-?");

    /** What draw.io adds to the spacing above top-aligned text. */
    static final double HEAD_ROOM = 5;

    /** {@code above} and {@code below} are the margins that its HTML has. */
    record Words(RichText text, Label.Align align, boolean ruled, double above, double below) {}

    static TextStyle fontOf(CellStyle style, boolean onEdge) {
        int face = (int) style.number("fontStyle", 0);
        // A browser shows text in black if its colour is "none".
        Rgba color = style.is("fontColor", "none") ? Colors.BLACK : style.color("fontColor", Colors.BLACK);
        return new TextStyle(
                        Css.family(style.get("fontFamily", "Helvetica")),
                        Css.textSize(style.number("fontSize", onEdge ? 11 : 12)),
                        Colors.faded(color, style.number("textOpacity", 100) / 100),
                        (face & 1) != 0,
                        (face & 2) != 0,
                        (face & 4) != 0)
                .withStrike((face & 8) != 0)
                .withHighlight(style.color(
                        "labelBackgroundColor",
                        onEdge || style.isDefault("labelBackgroundColor") ? Rgba.WHITE : Rgba.NONE));
    }

    Words of(Cell cell) {
        CellStyle style = cell.style;
        TextStyle base = fontOf(style, cell.isEdge());
        Label.Align align =
                switch (style.get("align", "")) {
                    case "left" -> Label.Align.LEFT;
                    case "right" -> Label.Align.RIGHT;
                    default -> Label.Align.CENTER;
                };
        String source = style.flag("noLabel", false) ? "" : source(cell);
        if (!style.flag("html", false) || source.isEmpty()) {
            return new Words(RichText.of(RichText.withLineFeeds(source), base), align, false, 0, 0);
        }
        HtmlText html = HtmlText.withMargins(
                source.replaceAll("(?i)(</?(?:table|tbody|tr|td|ul|ol|li)\\b[^<>]*+>)\\s*\\n\\s*", "$1")
                                .replace("\n", "<br>")
                        + (source.endsWith("\n") ? "<br>" : ""),
                base,
                job);
        return new Words(
                html.text(),
                style.is("whiteSpace", "wrap") || html.hasRule() || style.is("overflow", "fill")
                        ? html.align().orElse(align)
                        : align,
                html.hasRule(),
                html.marginAbove(),
                html.marginBelow());
    }

    String source(Cell cell) {
        String text = cell.holder.get(cell.holder.has("label") ? "label" : "value");
        return cell.holder.get("placeholders").equals("1")
                ? PLACEHOLDER
                        .matcher(text)
                        .replaceAll(match -> Matcher.quoteReplacement(
                                property(cell, match.group(1)).orElse(match.group())))
                : text;
    }

    private Optional<String> property(Cell cell, String name) {
        for (Cell holder = cell; holder != null; holder = holder.parent) {
            if (holder.holder.has(name)) {
                job.spend(holder.holder.get(name).length() / 100);
                return Optional.of(holder.holder.get(name));
            }
        }
        return Optional.ofNullable(pageValues.get(name)).or(() -> date(name));
    }

    /** Today, for {@code date} or {@code date{yyyy-mm-dd}}. draw.io has small letters for months and capitals for minutes. */
    private static Optional<String> date(String name) {
        if (!name.matches("date(\\{[ymdHM ./:,-]+})?")) {
            return Optional.empty();
        }
        String pattern = name.equals("date") ? "yyyy-mm-dd" : name.substring("date{".length(), name.length() - 1);
        return Optional.of(new SimpleDateFormat(
                        pattern.replace('m', '#')
                                .replace('M', 'm')
                                .replace('#', 'M')
                                .replace("dddd", "EEEE")
                                .replace("ddd", "EEE"),
                        Locale.ENGLISH)
                .format(System.currentTimeMillis()));
    }

    /** What some shapes keep free of text at their top. */
    private static double headOf(Cell cell) {
        return switch (cell.style.shape()) {
            case "note2" -> cell.style.flag("boundedLbl", false) ? cell.style.length("size", 15) : 0;
            case "mxgraph.c4.person" -> 0.8 * Math.min(cell.box.width() / 2, cell.box.height() / 3);
            case "mxgraph.c4.person2" -> 0.36 * Math.min(cell.box.width(), cell.box.height());
            default -> 0;
        };
    }

    private static Label.VerticalAlign verticalAlign(CellStyle style) {
        return switch (style.get("verticalAlign", "")) {
            case "top" -> Label.VerticalAlign.TOP;
            case "bottom" -> Label.VerticalAlign.BOTTOM;
            default -> Label.VerticalAlign.MIDDLE;
        };
    }

    private static double spacing(CellStyle style, String side) {
        return style.number("spacing", 2) + style.number("spacing" + side, 0);
    }

    /** From the edge or middle of the label's area to that of its text. */
    private static Vec indent(CellStyle style, Label label) {
        double left = spacing(style, "Left");
        double top = spacing(style, "Top");
        return new Vec(
                left - label.align().share() * (left + spacing(style, "Right")),
                top
                        - label.verticalAlign().share() * (top + spacing(style, "Bottom"))
                        + (label.verticalAlign() == Label.VerticalAlign.TOP ? HEAD_ROOM : 0));
    }

    /** {@code inOwnArea} says that the shape keeps a title bar or the like for it; otherwise it has the whole box. */
    static Label onShape(Cell cell, Words words, boolean inOwnArea) {
        CellStyle style = cell.style;
        Label label =
                new Label(words.text, words.align, verticalAlign(style), style.is("whiteSpace", "wrap"), false, false);
        LabelPlace.Position position =
                switch (style.get("labelPosition", "")) {
                    case "left" -> LabelPlace.Position.LEFT;
                    case "right" -> LabelPlace.Position.RIGHT;
                    default -> inOwnArea ? LabelPlace.Position.USUAL : LabelPlace.Position.BOX;
                };
        double down =
                style.is("verticalLabelPosition", "top") ? -1 : style.is("verticalLabelPosition", "bottom") ? 1 : 0;
        Vec corner = new Vec(0, position.isOutside() ? down * cell.box.height() : 0);
        if (down != 0 && !position.isOutside()) {
            position = down < 0 ? LabelPlace.Position.ABOVE : LabelPlace.Position.BELOW;
        }
        boolean sideways = !style.flag("horizontal", true);
        double inset = (spacing(style, "Left") + spacing(style, "Right")) / 2 - PlacedLabel.PADDING - 1;
        Vec shift = new Vec(
                (spacing(style, "Left") - spacing(style, "Right")) / 2,
                indent(style, label).y()
                        - PlacedLabel.PADDING * (1 - 2 * label.verticalAlign().share()));
        double share = label.verticalAlign().share();
        shift = shift.plus(new Vec(0, (headOf(cell) + words.above) * (1 - share) - words.below * share));
        // A browser makes a label as wide as its longest word, and then fills that width.
        double lacking = label.wrap()
                ? longestWord(words.text)
                        - ((sideways ? cell.box.height() : cell.box.width()) - 2 * (inset + PlacedLabel.PADDING))
                : 0;
        if (lacking > 0) {
            inset -= lacking / 2;
            shift = shift.plus(new Vec(lacking * (0.5 - label.align().share()), 0));
        }
        Vec extra = corner.plus(cell.isRelative() ? Vec.ZERO : cell.offset());
        Label placed = label.withPlace(new LabelPlace(
                position, Affine.rotate(sideways ? -90 : 0).map(shift).plus(extra), inset, sideways));
        return placed.withPlace(placed.place()
                .withClipped(style.is("overflow", "hidden")
                        && !sideways
                        && !position.isOutside()
                        && overflows(placed, cell)));
    }

    private static boolean overflows(Label label, Cell cell) {
        Label clipped = label.withPlace(label.place().withClipped(true));
        LabelFrame frame = label.place()
                .frame(new Content.Rect(cell.box.width(), cell.box.height(), 0).labelFrame(), cell.localBox());
        return !label.isEmpty()
                && PlacedLabel.of(clipped, frame).block().pieces().size()
                        < PlacedLabel.of(label, frame).block().pieces().size();
    }

    private static double longestWord(RichText text) {
        return WORD.matcher(text.plain())
                .results()
                .sorted(Comparator.comparingInt(word -> word.start() - word.end()))
                .limit(2)
                .mapToDouble(word -> Math.ceil(
                        TextBlock.of(text.slice(word.start(), word.end()), Label.Align.LEFT, Double.POSITIVE_INFINITY)
                                .box()
                                .width()))
                .max()
                .orElse(0);
    }

    /** Centred where draw.io would align it to a point of the edge, moved by {@code offset}. */
    static Label onEdge(Cell cell, Words words, Vec offset) {
        Label aligned =
                Label.ON_LINE.withText(words.text).withAlign(words.align).withVerticalAlign(verticalAlign(cell.style));
        Box text =
                TextBlock.of(words.text, words.align, Double.POSITIVE_INFINITY).box();
        Vec shift = text.centre()
                .minus(text.at(words.align.share(), aligned.verticalAlign().share()))
                .plus(indent(cell.style, aligned))
                .plus(offset);
        return aligned.withVerticalAlign(Label.VerticalAlign.MIDDLE)
                .withPlace(LabelPlace.USUAL.withShift(
                        Point.ORIGIN.plus(shift).roundedTo(0.5).minus(Point.ORIGIN)));
    }

    /** The reverse of {@link #onShape}, for the side that the label is on. */
    static StyleText positionKeys(Label label) {
        Vec step = label.place().position().step();
        return new StyleText()
                .set("labelPosition", List.of("left", "center", "right").get((int) step.x() + 1))
                .set("verticalLabelPosition", List.of("top", "middle", "bottom").get((int) step.y() + 1))
                .flag("horizontal", !label.place().sideways());
    }

    /** The same for its shift and inset. */
    static StyleText spacingKeys(Label label) {
        Vec shift = label.place().shift();
        double inset = label.place().inset();
        return new StyleText()
                .set("spacingLeft", Math.rint(inset + shift.x()))
                .set("spacingRight", Math.rint(inset - shift.x()))
                .set("spacingTop", Math.rint(shift.y()))
                .set("spacingBottom", Math.rint(-shift.y()));
    }
}
