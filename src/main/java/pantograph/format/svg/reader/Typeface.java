package pantograph.format.svg.reader;

import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import pantograph.format.markup.Css;
import pantograph.text.Fonts;

/** A font family, with the weight and slant that its name may carry, as PostScript's {@code Arial-BoldMT} does. */
record Typeface(String family, boolean bold, boolean italic) {
    private static final int LONGEST_NAME = 100;
    private static final int MOST_NAMES = 16;
    private static final String STYLE_WORD =
            "(?:Semi|Demi|Extra|Ultra)? ?(?:[Bb]old|Light)|Black|Heavy|Demi|Medium|Thin|Regular|Roman|Book|Italic|It|Oblique";

    /** A subset's tag, the family, a maker's mark, the style, and the mark again. */
    private static final Pattern POSTSCRIPT =
            Pattern.compile("(?:[A-Z]{6}\\+)?(.+?)(?:PS)?(?:MT)?(?:[-, ]((?:(?:" + STYLE_WORD + ") ?){1,2}))?(?:MT)?");

    private static final Pattern WORD_START = Pattern.compile("(?<=\\p{Ll})(?=\\p{Lu})");

    /** The first of a CSS list that can be shown; failing that the first, so that another machine may. */
    static Typeface of(String list) {
        List<Typeface> faces = Css.split(list, ',').stream()
                .limit(MOST_NAMES)
                .map(Css::family)
                .map(Typeface::named)
                .toList();
        Typeface first = faces.get(0);
        Typeface shown = faces.stream()
                .filter(face -> Fonts.isAvailable(face.family))
                .findFirst()
                .orElse(first);
        return new Typeface(shown.family, first.bold || shown.bold, first.italic || shown.italic);
    }

    private static Typeface named(String name) {
        Matcher parts = POSTSCRIPT.matcher(name);
        if (name.length() > LONGEST_NAME || !parts.matches() || (name.contains(" ") && Fonts.isAvailable(name))) {
            return new Typeface(name, false, false);
        }
        String style = Objects.requireNonNullElse(parts.group(2), "");
        boolean bold = style.matches(".*([Bb]old|Black|Heavy).*|Demi(It.*|Oblique)?");
        boolean italic = style.matches(".*(It|Oblique).*");
        String stem = parts.group(1);
        // With spaces, the last word may be part of the family's own name, as in Times New Roman.
        String missing = name.contains(" ") || stem.equals(name)
                ? name
                : WORD_START.matcher(stem).replaceAll(" ");
        return new Typeface(available(stem).orElse(missing), bold, italic);
    }

    private static Optional<String> available(String stem) {
        return Stream.of(stem, WORD_START.matcher(stem).replaceAll(" "))
                .filter(Fonts::isAvailable)
                .findFirst()
                .or(() -> Fonts.families().stream()
                        .filter(family -> family.replace(" ", "").equalsIgnoreCase(stem))
                        .findFirst());
    }
}
