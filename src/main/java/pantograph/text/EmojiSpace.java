package pantograph.text;

import java.awt.Graphics2D;
import java.awt.font.GraphicAttribute;
import pantograph.text.emoji.Emoji;

/** Holds the room of an emoji in Java's text layout, which gives it to each of the emoji's {@code char}s. */
final class EmojiSpace extends GraphicAttribute {
    final Emoji emoji;
    private final float advance;

    EmojiSpace(Emoji emoji, double size, int chars) {
        super(ROMAN_BASELINE);
        this.emoji = emoji;
        this.advance = (float) (emoji.advance() * size / chars);
    }

    @Override
    public float getAdvance() {
        return advance;
    }

    @Override
    public float getAscent() {
        return 0;
    }

    @Override
    public float getDescent() {
        return 0;
    }

    @Override
    public void draw(Graphics2D graphics, float x, float y) {
        // A brush paints the picture; this only takes room.
    }
}
