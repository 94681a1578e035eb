package pantograph.format.json;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.BiFunction;
import java.util.stream.Collectors;
import pantograph.geometry.Point;
import pantograph.geometry.Vec;
import pantograph.model.UnknownField;
import pantograph.model.label.Label;
import pantograph.model.label.LabelPlace;
import pantograph.model.label.ParagraphStyle;
import pantograph.model.label.RichText;
import pantograph.model.label.TextStyle;

/** A label: its {@code text}, plain or in runs, and the {@code textStyle} that the runs differ from. */
final class LabelJson {
    private static final String AS_THE_LABEL = "usual";

    private record RunJson(StringBuilder text, Changes<TextStyle> style) {}

    private final JsonInput in;
    private final List<UnknownField> unknown;
    private final Changes<Label> layout = new Changes<>();
    private final Changes<TextStyle> base = new Changes<>();
    private List<RunJson> runs = List.of();

    LabelJson(JsonInput in, List<UnknownField> unknown) {
        this.in = in;
        this.unknown = unknown;
    }

    void readText() throws IOException {
        runs = in.isList() ? in.list(this::readRun) : List.of(plainRun());
    }

    private RunJson plainRun() throws IOException {
        return new RunJson(new StringBuilder(in.text()), new Changes<>());
    }

    private RunJson readRun() throws IOException {
        if (in.isText()) {
            return plainRun();
        }
        RunJson run = new RunJson(new StringBuilder(), new Changes<>());
        List<UnknownField> unknownInRun = new ArrayList<>();
        in.object("", unknownInRun, name -> {
            if (!name.equals("text")) {
                return readCharacterField(in, name, run.style);
            }
            run.text.append(in.text());
            return true;
        });
        run.style.set(
                unknownInRun.stream()
                        .collect(Collectors.toMap(UnknownField::name, UnknownField::json, (first, last) -> last)),
                TextStyle::withUnknown);
        return run;
    }

    void readTextStyle() throws IOException {
        in.object("textStyle", unknown, name -> switch (name) {
            case "align" -> layout.set(in.choice(Label.Align.class), Label::withAlign);
            case "verticalAlign" -> layout.set(in.choice(Label.VerticalAlign.class), Label::withVerticalAlign);
            case "wrap" -> layout.set(in.flag(), Label::withWrap);
            case "grow" -> layout.set(in.flag(), Label::withGrow);
            case "upright" -> layout.set(in.flag(), Label::withUpright);
            case "readable" -> layout.set(in.flag(), Label::withReadable);
            case "position" -> layout.set(in.choice(LabelPlace.Position.class), onPlace(LabelPlace::withPosition));
            case "shift" -> layout.set(in.point().minus(Point.ORIGIN), onPlace(LabelPlace::withShift));
            case "inset" -> layout.set(in.number(), onPlace(LabelPlace::withInset));
            case "clip" -> in.isFlag() && layout.set(in.flag(), onPlace(LabelPlace::withClipped));
            case "sideways" -> layout.set(in.flag(), onPlace(LabelPlace::withSideways));
            default -> readCharacterField(in, name, base);
        });
    }

    private static <V> BiFunction<Label, V, Label> onPlace(BiFunction<LabelPlace, V, LabelPlace> setter) {
        return (label, value) -> label.withPlace(setter.apply(label.place(), value));
    }

    static boolean readCharacterField(JsonInput in, String name, Changes<TextStyle> style) throws IOException {
        return switch (name) {
            case "font" -> style.set(in.text(), TextStyle::withFont);
            case "size" -> style.set(in.between(TextStyle.SMALLEST, TextStyle.LARGEST), TextStyle::withSize);
            case "color" -> style.set(in.color(), TextStyle::withColor);
            case "highlight" -> style.set(in.color(), TextStyle::withHighlight);
            case "bold" -> style.set(in.flag(), TextStyle::withBold);
            case "italic" -> style.set(in.flag(), TextStyle::withItalic);
            case "underline" -> style.set(in.flag(), TextStyle::withUnderline);
            // Release 0.1 left these names to other programs, whose values may be of any kind.
            case "strike" -> in.isFlag() && style.set(in.flag(), TextStyle::withStrike);
            case "lineSpacing" ->
                in.isNumber()
                        && style.set(
                                in.between(ParagraphStyle.TIGHTEST, ParagraphStyle.LOOSEST),
                                TextStyle::withLineSpacing);
            case "paragraph" ->
                in.isText()
                        && style.set(
                                in.word().equals(AS_THE_LABEL)
                                        ? Optional.<Label.Align>empty()
                                        : Optional.of(in.choice(Label.Align.class)),
                                (old, align) -> old.withParagraphAlign(align.orElse(null)));
            default -> false;
        };
    }

    Label build(Label usual) {
        TextStyle common = base.applyTo(usual.text().styleAt(0));
        List<RichText.Run> styled = new ArrayList<>();
        for (RunJson run : runs) {
            TextStyle style = in.shared(TextStyle.class, run.style.applyTo(common));
            styled.add(new RichText.Run(RichText.withLineFeeds(run.text.toString()), style));
        }
        styled.add(new RichText.Run("", common));
        return layout.applyTo(usual).withText(new RichText(styled));
    }

    static void write(JsonOutput out, Label label, Label usual, List<UnknownField> unknown) throws IOException {
        List<RichText.Run> runs = label.text().runs();
        TextStyle common = runs.get(0).style();
        if (runs.size() == 1 && common.unknown().isEmpty()) {
            out.optional("text", label.text().plain(), "");
        } else {
            out.field("text").list(() -> {
                for (RichText.Run run : runs) {
                    out.line(() -> {
                        out.field("text").text(run.text());
                        writeCharacterFields(out, run.style(), common);
                        out.unknown(
                                "",
                                new TreeMap<>(run.style().unknown())
                                        .entrySet().stream()
                                                .map(field -> new UnknownField("", field.getKey(), field.getValue()))
                                                .toList());
                    });
                }
            });
        }
        out.section("textStyle", !label.saying("").equals(usual), unknown, () -> {
            writeCharacterFields(out, common, usual.text().styleAt(0));
            out.optional("align", label.align(), usual.align());
            out.optional("verticalAlign", label.verticalAlign(), usual.verticalAlign());
            out.optional("wrap", label.wrap(), usual.wrap());
            out.optional("grow", label.grow(), usual.grow());
            out.optional("upright", label.upright(), usual.upright());
            out.optional("readable", label.readable(), usual.readable());
            LabelPlace place = label.place();
            out.optional("position", place.position(), LabelPlace.Position.USUAL);
            if (!place.shift().equals(Vec.ZERO)) {
                out.field("shift").point(Point.ORIGIN.plus(place.shift()));
            }
            out.optional("inset", place.inset(), usual.place().inset());
            out.optional("sideways", place.sideways(), false);
            out.optional("clip", place.clipped(), false);
        });
    }

    static void writeCharacterFields(JsonOutput out, TextStyle style, TextStyle usual) throws IOException {
        out.optional("font", style.font(), usual.font());
        out.optional("size", style.size(), usual.size());
        out.optional("color", style.color().notation(), usual.color().notation());
        out.optional(
                "highlight", style.highlight().notation(), usual.highlight().notation());
        out.optional("bold", style.bold(), usual.bold());
        out.optional("italic", style.italic(), usual.italic());
        out.optional("underline", style.underline(), usual.underline());
        out.optional("strike", style.strike(), usual.strike());
        out.optional(
                "lineSpacing",
                style.paragraph().lineSpacing(),
                usual.paragraph().lineSpacing());
        out.optional("paragraph", alignOf(style), alignOf(usual));
    }

    private static String alignOf(TextStyle style) {
        return Optional.ofNullable(style.paragraph().align())
                .map(JsonOutput::wordFor)
                .orElse(AS_THE_LABEL);
    }
}
