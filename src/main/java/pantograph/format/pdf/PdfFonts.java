package pantograph.format.pdf;

import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.apache.pdfbox.cos.COSDictionary;
import pantograph.format.font.CompactFont;
import pantograph.format.font.FontSubset;
import pantograph.geometry.Box;
import pantograph.text.Glyph;

/** Embeds the glyphs that are used as Type 1C subsets, each with a table back to its characters. */
final class PdfFonts {
    /** The flag of a font with an encoding of its own. */
    private static final int SYMBOLIC = 4;

    /** How a content stream names a glyph. */
    record Code(String font, int number) {}

    private record Font(String name, COSDictionary dictionary, FontSubset subset) {}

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
            if (font == null || font.subset.room() == 0) {
                COSDictionary dictionary = new COSDictionary();
                font = new Font(objects.add("Font", dictionary), dictionary, new FontSubset(glyph.face()));
                fonts.add(font);
                filling.put(glyph.face(), font);
            }
            return new Code(font.name, font.subset.add(glyph));
        });
    }

    /** Once all text has been set. */
    void embed() {
        for (Font font : fonts) {
            List<Glyph> glyphs = font.subset.glyphs();
            List<Object> names = new ArrayList<>(List.of(1));
            IntStream.rangeClosed(1, glyphs.size())
                    .mapToObj(FontSubset::glyphName)
                    .forEach(names::add);
            font.dictionary.addAll(PdfObjects.dictionary(
                    "Type",
                    "Font",
                    "Subtype",
                    "Type1",
                    "BaseFont",
                    font.subset.name(),
                    "FirstChar",
                    1,
                    "LastChar",
                    glyphs.size(),
                    "Widths",
                    glyphs.stream().map(FontSubset::widthOf).toList(),
                    "FontDescriptor",
                    descriptor(font.subset),
                    "Encoding",
                    PdfObjects.dictionary("Type", "Encoding", "Differences", names),
                    "ToUnicode",
                    objects.stream(characterMap(glyphs))));
        }
    }

    private COSDictionary descriptor(FontSubset subset) {
        Box box = subset.bounds();
        return PdfObjects.dictionary(
                "Type",
                "FontDescriptor",
                "FontName",
                subset.name(),
                "Flags",
                SYMBOLIC,
                "FontBBox",
                List.of(box.minX(), box.minY(), box.maxX(), box.maxY()),
                "ItalicAngle",
                0,
                "Ascent",
                950,
                "Descent",
                -250,
                "CapHeight",
                730,
                "StemV",
                80,
                "FontFile3",
                objects.stream(CompactFont.of(subset, subset.name()), "Subtype", "Type1C"));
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
