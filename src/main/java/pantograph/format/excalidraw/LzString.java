package pantograph.format.excalidraw;

import java.io.EOFException;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import pantograph.format.io.Limits;
import pantograph.geometry.RefusedException;

/** Unpacks the Base64 form of lz-string, a kind of LZW over UTF-16 whose codes widen as its dictionary grows. */
final class LzString {
    private static final String DIGITS = "ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz0123456789+/";
    private static final int BITS_OF_DIGIT = 6;
    private static final int NEW_BYTE = 0;
    private static final int NEW_CHARACTER = 1;
    private static final int END = 2;
    private static final int FIRST_PHRASE = 3;

    /** Every entry of the dictionary stands somewhere in the text, so only its place is kept. */
    private record Phrase(int start, int end) {}

    private final String packed;
    private final StringBuilder text = new StringBuilder();
    private final List<Phrase> phrases = new ArrayList<>();
    private long bitsRead;

    private LzString(String packed) {
        this.packed = packed;
    }

    /** White space is passed over. */
    static String unpack(String base64) throws IOException {
        return new LzString(base64.replaceAll("\\s++", "")).unpack();
    }

    private String unpack() throws IOException {
        int previous = -1;
        for (int code = bits(2); code != END; code = bits(widthOfNextCode())) {
            int start = text.length();
            int index = code - FIRST_PHRASE;
            if (code == NEW_BYTE || code == NEW_CHARACTER) {
                text.append((char) bits(code == NEW_BYTE ? Byte.SIZE : Character.SIZE));
                phrases.add(new Phrase(start, start + 1));
            }
            if (previous >= 0) {
                phrases.add(new Phrase(previous, start + 1));
            }
            if (index >= 0) {
                repeat(index);
            }
            previous = start;
        }
        return text.toString();
    }

    private int widthOfNextCode() {
        return Integer.SIZE - Integer.numberOfLeadingZeros(FIRST_PHRASE + phrases.size());
    }

    /** The newest phrase ends in its own first character, so it is copied one character at a time. */
    private void repeat(int index) throws IOException {
        if (index >= phrases.size()) {
            throw new IOException("unknown code");
        }
        Phrase phrase = phrases.get(index);
        for (int i = phrase.start; i < phrase.end; i++) {
            text.append(text.charAt(i));
        }
        if (text.length() > Limits.FILE_BYTES) {
            throw new RefusedException("it would unpack to more than " + Limits.megabytes(Limits.FILE_BYTES));
        }
    }

    /** A number comes lowest bit first, but a digit gives its highest bit first. */
    private int bits(int count) throws IOException {
        int value = 0;
        for (int i = 0; i < count; i++, bitsRead++) {
            int place = (int) (bitsRead / BITS_OF_DIGIT);
            int digit = place < packed.length() ? DIGITS.indexOf(packed.charAt(place)) : -1;
            if (digit < 0) {
                throw new EOFException();
            }
            value |= ((digit >> (BITS_OF_DIGIT - 1 - (int) (bitsRead % BITS_OF_DIGIT))) & 1) << i;
        }
        return value;
    }
}
