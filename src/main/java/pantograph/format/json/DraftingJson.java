package pantograph.format.json;

import java.io.IOException;
import java.util.List;
import pantograph.geometry.Point;
import pantograph.geometry.Unit;
import pantograph.model.Drafting;

/** The fields of a page that say how it is measured. */
final class DraftingJson {
    private DraftingJson() {}

    static Drafting read(JsonInput in, String field, Drafting soFar) throws IOException {
        return switch (field) {
            case "unit" ->
                new Drafting(in.choice(Unit.class), soFar.scale(), soFar.grid(), soFar.isometric(), soFar.guides());
            case "scale" -> soFar.withScale(in.between(1 / Drafting.MOST_SCALE, Drafting.MOST_SCALE));
            case "grid" -> soFar.withGrid(in.between(1e-9, Drafting.MOST_SCALE));
            case "isometric" -> soFar.withIsometric(in.flag());
            default ->
                soFar.withGuides(in.list(() -> {
                    List<Double> numbers = in.numbers(3);
                    return new Drafting.Guide(new Point(numbers.get(0), numbers.get(1)), numbers.get(2));
                }));
        };
    }

    static void write(JsonOutput out, Drafting drafting) throws IOException {
        out.optional("unit", drafting.unit(), Unit.PX);
        out.optional("scale", drafting.scale(), 1);
        out.optional("grid", drafting.grid(), 0);
        out.optional("isometric", drafting.isometric(), false);
        if (!drafting.guides().isEmpty()) {
            out.field("guides").list(() -> {
                for (Drafting.Guide guide : drafting.guides()) {
                    out.numbers(guide.through().x(), guide.through().y(), guide.angle());
                }
            });
        }
    }
}
