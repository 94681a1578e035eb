package pantograph.format.pdf;

import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import org.apache.pdfbox.cos.COSDictionary;
import pantograph.geometry.Affine;
import pantograph.geometry.Box;
import pantograph.geometry.Point;
import pantograph.geometry.path.Outline;
import pantograph.text.Glyph;

/**
 * Embeds the glyphs that are used as Type 3 fonts, each with a table back to its characters. That works for every font
 * that Java can draw, the bundled one with its PostScript outlines included, and keeps the canvas's own shaping.
 */
final class PdfFonts {
    private static final int GLYPHS_PER_FONT = 255;
    private static final double UNITS = 1000;

    /** How a content stream names a glyph. */
    record Code(String font, int number) {}

    private record Font(String name, COSDictionary dictionary, List<Glyph> glyphs) {}

    private final PdfObjects objects;
    private final List<Font> fonts = new ArrayList<>();
    private final Map<String, Font> filling = new HashMap<>();
    private final Map<List<Object>, Code> codes = new HashMap<>();

    PdfFonts(PdfObjects objects) {
        this.objects = objects;
    }

    Code codeOf(Glyph glyph) {
        return codes.computeIfAbsent(List.of(glyph.face(), glyph.code(), glyph.characters()), first -> {
            Font font = filling.get(glyph.face());
            if (font == null || font.glyphs.size() == GLYPHS_PER_FONT) {
                COSDictionary dictionary = new COSDictionary();
                font = new Font(objects.add("Font", dictionary), dictionary, new ArrayList<>());
                fonts.add(font);
                filling.put(glyph.face(), font);
            }
            font.glyphs.add(glyph);
            return new Code(font.name, font.glyphs.size());
        });
    }

    /** Once all text has been set. */
    void embed() {
        for (Font font : fonts) {
            COSDictionary drawings = new COSDictionary();
            List<Object> names = new ArrayList<>(List.of(1));
            Box all = Box.around(Point.ORIGIN, 1);
            for (Glyph glyph : font.glyphs) {
                Outline outline = glyph.outline()
                        .get()
                        .mapped(Affine.scale(UNITS, -UNITS))
                        .withPoints(point -> point.roundedTo(0.1));
                Box box = outline.bounds().including(Point.ORIGIN);
                Operators drawing = new Operators()
                        .add(
                                "d1",
                                Math.rint(glyph.advance() * UNITS),
                                0,
                                box.minX(),
                                box.minY(),
                                box.maxX(),
                                box.maxY());
                String name = "g" + names.size();
                drawings.setItem(
                        name,
                        objects.stream((outline.isEmpty()
                                        ? drawing
                                        : drawing.path(outline).add("f"))
                                .toString()));
                names.add(name);
                all = all.union(box);
            }
            font.dictionary.addAll(PdfObjects.dictionary(
                    "Type",
                    "Font",
                    "Subtype",
                    "Type3",
                    "FontMatrix",
                    List.of(1 / UNITS, 0, 0, 1 / UNITS, 0, 0),
                    "FontBBox",
                    List.of(all.minX(), all.minY(), all.maxX(), all.maxY()),
                    "FirstChar",
                    1,
                    "LastChar",
                    font.glyphs.size(),
                    "Widths",
                    font.glyphs.stream()
                            .map(glyph -> Math.rint(glyph.advance() * UNITS))
                            .toList(),
                    "CharProcs",
                    drawings,
                    "Encoding",
                    PdfObjects.dictionary("Type", "Encoding", "Differences", names),
                    "ToUnicode",
                    objects.stream(characterMap(font.glyphs))));
        }
    }

    private static String characterMap(List<Glyph> glyphs) {
        StringBuilder map = new StringBuilder("""
                /CIDInit /ProcSet findresource begin 12 dict begin begincmap
                /CIDSystemInfo << /Registry (Adobe) /Ordering (UCS) /Supplement 0 >> def
                /CMapName /Adobe-Identity-UCS def /CMapType 2 def
                1 begincodespacerange <00> <ff> endcodespacerange
                """);
        HexFormat hex = HexFormat.of();
        for (int i = 0; i < glyphs.size(); i++) {
            String characters = glyphs.get(i).characters().isEmpty()
                    ? "\u200b"
                    : glyphs.get(i).characters();
            map.append("1 beginbfchar <")
                    .append(hex.toHexDigits((byte) (i + 1)))
                    .append("> <")
                    .append(hex.formatHex(characters.getBytes(StandardCharsets.UTF_16BE)))
                    .append("> endbfchar\n");
        }
        return map.append("endcmap CMapName currentdict /CMap defineresource pop end end\n")
                .toString();
    }
}
