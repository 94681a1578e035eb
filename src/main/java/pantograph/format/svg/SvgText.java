package pantograph.format.svg;

import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import pantograph.geometry.Numbers;
import pantograph.model.label.Label;
import pantograph.model.label.TextStyle;
import pantograph.text.Glyph;
import pantograph.text.Piece;
import pantograph.text.PlacedLabel;

/** Text as the canvas has set it: one element for each piece of a line, so no renderer wraps or reorders it. */
record SvgText(SvgOutput out) {
    /** Where the font is missing, these are close to the bundled one in width. */
    private static final String SUBSTITUTES = "Arial, Helvetica, 'Liberation Sans', sans-serif";

    /** What stays put if a substitute font has another width: the aligned edge of the label, else the middle. */
    private static Label.Align anchor(Piece piece, PlacedLabel label) {
        Label.Align align = label.label().align();
        double offset =
                at(piece, align) - label.block().box().at(align.share(), 0).x();
        return Math.abs(offset) < piece.style().size() / 100 ? align : Label.Align.CENTER;
    }

    private static String families(Piece piece) {
        return Stream.of(piece.style().font(), piece.fontFamily())
                .distinct()
                .map(name -> "'" + name.replaceAll("['\"\\\\\\p{Cc}]", "") + "', ")
                .collect(Collectors.joining("", "", SUBSTITUTES));
    }

    private static double at(Piece piece, Label.Align align) {
        return piece.origin().x() + piece.width() * align.share();
    }

    /** {@code carried} is the family of a font inside the SVG. */
    void write(Piece piece, PlacedLabel label, Optional<String> carried) {
        open(piece, label, carried);
        if (carried.isPresent()) {
            writeKerning(piece);
        }
        out.xml.closeWith(piece.characters());
    }

    /** Over what is painted otherwise, so that it can still be found and copied. */
    void writeUnseen(Piece piece, PlacedLabel label) {
        open(piece, label, Optional.empty());
        out.number("opacity", 0);
        out.xml.closeWith(piece.characters());
    }

    /** A carried font has no kerning of its own. */
    private void writeKerning(Piece piece) {
        List<Glyph> glyphs = piece.eachGlyph();
        double[] shifts = new double[glyphs.size()];
        for (int i = 1; i < shifts.length; i++) {
            Glyph before = glyphs.get(i - 1);
            double ems = (glyphs.get(i).origin().x() - before.origin().x())
                            / piece.style().size()
                    - before.advance();
            shifts[i] = Numbers.roundTo(ems, 1e-3) * piece.style().size();
        }
        if (DoubleStream.of(shifts).anyMatch(shift -> shift != 0)) {
            out.xml.set("dx", SvgOutput.list(shifts));
        }
    }

    private void open(Piece piece, PlacedLabel label, Optional<String> carried) {
        Label.Align anchor = anchor(piece, label);
        TextStyle style = piece.style();
        boolean atStart = (anchor == Label.Align.RIGHT) == piece.readsRightToLeft();
        out.xml.open("text");
        out.number("x", at(piece, anchor));
        out.number("y", piece.origin().y());
        out.xml.set("text-anchor", anchor == Label.Align.CENTER ? "middle" : atStart ? "start" : "end");
        out.number("textLength", piece.width());
        out.xml.set("xml:space", "preserve");
        out.xml.set("font-family", carried.map(name -> "'" + name + "', ").orElse("") + families(piece));
        out.number("font-size", style.size());
        if (style.bold()) {
            out.xml.set("font-weight", "bold");
        }
        if (style.italic()) {
            out.xml.set("font-style", "italic");
        }
        if (piece.readsRightToLeft()) {
            out.xml.set("direction", "rtl");
            out.xml.set("unicode-bidi", "embed");
        }
        out.color("fill", "fill-opacity", style.color());
    }
}
