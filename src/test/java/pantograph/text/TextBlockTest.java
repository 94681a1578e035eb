package pantograph.text;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static pantograph.testing.Closeness.assertClose;

import java.util.Locale;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import pantograph.geometry.path.Outline;
import pantograph.model.label.Label;
import pantograph.model.label.RichText;
import pantograph.model.label.TextStyle;

class TextBlockTest {
    private static TextBlock block(String text, Label.Align align, double width) {
        return TextBlock.of(RichText.of(text, TextStyle.DEFAULT), align, width);
    }

    @Test
    void theBundledFontGivesTheSameMeasureEverywhere() {
        assertThat(Fonts.of(TextStyle.DEFAULT.withFont("No Such Family")).getFamily(Locale.ROOT))
                .isEqualTo("Inter");
        assertThat(Fonts.of(TextStyle.DEFAULT.withBold(true).withItalic(true)).getFontName(Locale.ROOT))
                .isEqualTo("Inter Bold Italic");
        TextBlock large = TextBlock.of(
                RichText.of("Pantograph", TextStyle.DEFAULT.withSize(1400)),
                Label.Align.LEFT,
                Double.POSITIVE_INFINITY);
        assertThat(large.box().width() / 100)
                .isCloseTo(block("Pantograph", Label.Align.LEFT, 1000).box().width(), within(1e-3));
    }

    @ParameterizedTest
    @ValueSource(strings = {"漢", "ع", "ש", "ก"})
    void otherScriptsFallBackToAFontThatHasThem(String character) {
        assertThat(Fonts.fallback(character.codePointAt(0), TextStyle.DEFAULT))
                .hasValueSatisfying(
                        font -> assertThat(font.canDisplayUpTo(character)).isEqualTo(-1));
        assertThat(glyphsOf(character)).isNotEqualTo(glyphsOf(Character.toString(0x10fff0)));
    }

    private static Outline glyphsOf(String text) {
        return Outline.of(block(text, Label.Align.LEFT, 1000).pieces().get(0).glyphs());
    }

    @Test
    void linesBreakBetweenWordsAndALongWordSticksOut() {
        TextBlock block = block("aa bb incomprehensibilities cc", Label.Align.LEFT, 60);
        assertThat(Stream.of(0, 8, 29).map(block::lineStart)).containsExactly(0, 6, 28);
        assertThat(block.box().width()).isGreaterThan(60);
        assertThat(block("漢字漢字漢字", Label.Align.LEFT, 30).lineCount()).isEqualTo(3);
    }

    @Test
    void shortLinesAreAlignedAgainstTheLongest() {
        TextBlock right = block("a long line\nb", Label.Align.RIGHT, 1000);
        TextBlock centred = block("a long line\n", Label.Align.CENTER, 1000);
        assertClose(right.caret(13).minX(), right.box().width());
        assertClose(centred.caret(12).minX(), centred.box().width() / 2);
    }

    @Test
    void everyCaretPlaceIsFoundAgainByItsPoint() {
        TextBlock block = block("To wrap is\n\nto break lines", Label.Align.CENTER, 50);
        for (int position = 0; position <= 26; position++) {
            assertThat(block.positionAt(block.caret(position).centre())).isEqualTo(position);
        }
    }

    @Test
    void anAddressIsNotBrokenAtItsDots() {
        assertThat(TextBlock.of(RichText.of("at 192.168.0.1 or a.example.org", TextStyle.DEFAULT), Label.Align.LEFT, 30)
                        .pieces())
                .extracting(Piece::characters)
                .containsExactly("at", "192.168.0.1", "or", "a.example.org");
    }
}
