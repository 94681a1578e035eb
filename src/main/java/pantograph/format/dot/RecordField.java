package pantograph.format.dot;

import java.util.ArrayList;
import java.util.List;
import pantograph.format.graph.Boxes;
import pantograph.format.graph.TextCursor;
import pantograph.format.io.Import;
import pantograph.geometry.Affine;
import pantograph.geometry.Box;
import pantograph.geometry.Vec;
import pantograph.model.label.Label;
import pantograph.tool.draw.Sheet;

/** A record's label: text, or fields side by side, with each pair of braces turning the direction. */
record RecordField(Label label, String port, List<RecordField> fields, boolean across, Vec size) implements Field {
    private static final Vec MARGINS = new Vec(18, 10);

    static RecordField parse(Attributes.Value source, boolean across, DotText text) {
        return row(new TextCursor("", source.text(), 0, source.text().length()), source.html(), across, text, 0);
    }

    private static RecordField row(TextCursor in, boolean html, boolean across, DotText text, int depth) {
        Import.checkDepth(depth);
        List<RecordField> fields = new ArrayList<>();
        do {
            text.job().spend(1);
            fields.add(field(in, html, across, text, depth));
        } while (in.take("|"));
        in.take("}");
        Affine turn = across ? Affine.IDENTITY : Affine.SWAP_AXES;
        List<Vec> sizes = fields.stream().map(field -> turn.map(field.size)).toList();
        return new RecordField(
                Label.CENTRED,
                "",
                fields,
                across,
                turn.map(new Vec(
                        sizes.stream().mapToDouble(Vec::x).sum(),
                        sizes.stream().mapToDouble(Vec::y).max().orElseThrow())));
    }

    /** In HTML, angle brackets are tags and name no port. */
    private static RecordField field(TextCursor in, boolean html, boolean across, DotText text, int depth) {
        StringBuilder words = new StringBuilder();
        StringBuilder port = new StringBuilder();
        StringBuilder current = words;
        RecordField inner = null;
        while (!in.atEnd() && in.peek() != '|' && in.peek() != '}') {
            char c = in.next();
            if (c == '{') {
                inner = row(in, html, !across, text, depth + 1);
            } else if (!html && (c == '<' || c == '>')) {
                current = c == '<' ? port : words;
            } else if (html && c == '\\' && "{}|".indexOf(in.peek()) >= 0) {
                words.append(in.next());
            } else {
                current.append(c).append(c == '\\' && !in.atEnd() ? String.valueOf(in.next()) : "");
            }
        }
        Label label = text.label(new Attributes.Value(words.toString().strip().replaceAll("\\s+", " "), html));
        return inner != null
                ? inner
                : new RecordField(
                        label,
                        port.toString().strip(),
                        List.of(),
                        across,
                        Boxes.sizeOf(label.text(), Double.POSITIVE_INFINITY).plus(MARGINS));
    }

    @Override
    public void place(Box box, Sheet sheet) {
        if (fields.isEmpty()) {
            sheet.add(box, label, sheet.ruled);
            sheet.ports.putIfAbsent(port, box);
            return;
        }
        Affine turn = across ? Affine.IDENTITY : Affine.SWAP_AXES;
        Box row = turn.map(box);
        double spare = (row.width() - turn.map(size).x()) / fields.size();
        double x = row.minX();
        for (RecordField field : fields) {
            Box place = Box.sized(x, row.minY(), turn.map(field.size).x() + spare, row.height());

            field.place(turn.map(place), sheet);
            x = place.maxX();
        }
    }
}
