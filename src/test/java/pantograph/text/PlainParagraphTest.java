package pantograph.text;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;
import net.jqwik.api.Assume;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import pantograph.model.label.RichText;
import pantograph.model.label.TextStyle;

class PlainParagraphTest {
    private static final String SIGNS =
            "abcdefghijklmnopqrstuvwxyzABCDEFGHIJKLMNOPQRSTUVWXYZ01234567890123456789äöüßéÅÇ";

    @Property(seed = "41", tries = 1500)
    void theTableOfPairsGivesTheLinesThatShapingGives(@ForAll long seed) {
        Random random = new Random(seed);
        String alphabet = (random.nextBoolean() ? SIGNS : SIGNS.replaceAll("[xX]", ""))
                + " ".repeat(15)
                + (random.nextBoolean() ? ".,_/?!'-:".repeat(2) : "");
        String words = random.ints(1 + random.nextInt(25), 0, alphabet.length())
                .mapToObj(i -> alphabet.substring(i, i + 1))
                .collect(Collectors.joining());
        RichText text = RichText.of(
                words,
                TextStyle.DEFAULT
                        .withSize(8 + random.nextInt(20))
                        .withBold(random.nextBoolean())
                        .withItalic(random.nextBoolean()));
        double width = random.nextDouble() * 250;
        List<TextLine> plain = PlainParagraph.lines(text, 3, width);
        Assume.that(!plain.isEmpty());
        List<TextLine> shaped = new Paragraph(text, 3).lines(width, true);
        assertThat(plain.stream().map(line -> line.start() + "-" + line.end()).toList())
                .as("%s in %s", words, width)
                .isEqualTo(shaped.stream()
                        .map(line -> line.start() + "-" + line.end())
                        .toList());
        for (int i = 0; i < plain.size(); i++) {
            assertThat(plain.get(i).box().width())
                    .as(words)
                    .isCloseTo(shaped.get(i).box().width(), within(1e-3));
            assertThat(plain.get(i).pieces().get(0).glyphs().getBounds2D())
                    .isEqualTo(shaped.get(i).pieces().get(0).glyphs().getBounds2D());
        }
    }
}
