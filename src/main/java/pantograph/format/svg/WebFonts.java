package pantograph.format.svg;

import java.util.ArrayList;
import java.util.Base64;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import pantograph.format.font.FontSubset;
import pantograph.format.font.OpenTypeFont;
import pantograph.scene.SceneNode;
import pantograph.text.Glyph;
import pantograph.text.Piece;

/** The fonts that an SVG carries, with only the glyphs that it uses. */
final class WebFonts {
    /** CSS must be told a face's weight and slant, or a browser would thicken or slant it once more. */
    private record Face(String name, boolean bold, boolean italic) {}

    /** A font has one glyph for a character. {@code codes} says which of the face's glyphs that is. */
    private record Subset(Face face, FontSubset font, Map<String, Integer> codes) {
        boolean take(List<Glyph> glyphs) {
            Map<String, Glyph> fresh = new LinkedHashMap<>();
            for (Glyph glyph : glyphs) {
                Integer known = codes.get(glyph.characters());
                if ((known != null
                                ? known
                                : fresh.computeIfAbsent(glyph.characters(), first -> glyph)
                                        .code())
                        != glyph.code()) {
                    return false;
                }
            }
            if (fresh.size() > font.room()) {
                return false;
            }
            fresh.values().forEach(font::add);
            fresh.forEach((character, glyph) -> codes.put(character, glyph.code()));
            return true;
        }
    }

    private final List<Subset> subsets = new ArrayList<>();
    private final IdentityHashMap<Piece, Subset> homes = new IdentityHashMap<>();
    private final IdentityHashMap<Subset, String> families = new IdentityHashMap<>();

    /** For all that is shown of a tree. */
    WebFonts(SceneNode root) {
        collect(root);
        subsets.forEach(subset -> families.put(subset, subset.font.name().replace('+', '-')));
    }

    private void collect(SceneNode node) {
        if (node.isVisible()) {
            node.labels().values().forEach(label -> label.block().pieces().forEach(this::collect));
            node.children().forEach(this::collect);
        }
    }

    private void collect(Piece piece) {
        if (piece.picture().isPresent() || piece.characters().isBlank() || homes.containsKey(piece)) {
            return;
        }
        List<Glyph> glyphs = piece.eachGlyph();
        if (glyphs.isEmpty() || !isLetterByLetter(piece, glyphs)) {
            return;
        }
        Face face = new Face(
                glyphs.get(0).face(), piece.style().bold(), piece.style().italic());
        for (Subset subset : subsets) {
            if (subset.face.equals(face) && subset.take(glyphs)) {
                homes.put(piece, subset);
                return;
            }
        }
        Subset fresh = new Subset(face, new FontSubset(face.name), new HashMap<>());
        if (fresh.take(glyphs)) {
            subsets.add(fresh);
            homes.put(piece, fresh);
        }
    }

    /** The subsets have no shaping rules, so a browser can repeat neither ligatures nor marks nor another order. */
    private static boolean isLetterByLetter(Piece piece, List<Glyph> glyphs) {
        return !piece.readsRightToLeft()
                && glyphs.size() == piece.characters().length()
                && glyphs.stream().allMatch(glyph -> glyph.characters().length() == 1 && glyph.advance() > 0)
                && glyphs.stream()
                        .map(Glyph::characters)
                        .collect(Collectors.joining())
                        .equals(piece.characters())
                && !piece.characters().matches("(?s).*[\\p{M}\\p{Cf}].*");
    }

    /** Empty if no subset can show the piece as the canvas does. */
    Optional<String> familyOf(Piece piece) {
        return Optional.ofNullable(homes.get(piece)).map(families::get);
    }

    String css() {
        return subsets.stream()
                .map(subset -> "@font-face{font-family:'" + families.get(subset) + "';"
                        + (subset.face.bold ? "font-weight:bold;" : "")
                        + (subset.face.italic ? "font-style:italic;" : "")
                        + "src:url(data:font/otf;base64,"
                        + Base64.getEncoder().encodeToString(OpenTypeFont.of(subset.font)) + ")}\n")
                .collect(Collectors.joining());
    }
}
