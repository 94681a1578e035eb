package pantograph.format.picture;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.Optional;
import pantograph.geometry.Affine;

/** Cameras store a photo as the sensor saw it, and note in its Exif data which way is up. */
final class JpegOrientation {
    private static final int EXIF_SEGMENT = 0xffe1;
    private static final int START_OF_SCAN = 0xffda;
    private static final int EXIF_SIGNATURE = 0x45786966;
    private static final int ORIENTATION_TAG = 0x0112;

    private JpegOrientation() {}

    /** The identity if the file says nothing, or nothing sensible. */
    static Affine of(byte[] jpeg) {
        return switch (tag(jpeg).map(value -> (int) value.getChar(0)).orElse(1)) {
            case 2 -> Affine.scale(-1, 1);
            case 3 -> Affine.rotate(180);
            case 4 -> Affine.scale(1, -1);
            case 5 -> new Affine(0, 1, 1, 0, 0, 0);
            case 6 -> Affine.rotate(90);
            case 7 -> new Affine(0, -1, -1, 0, 0, 0);
            case 8 -> Affine.rotate(-90);
            default -> Affine.IDENTITY;
        };
    }

    /** A copy that asks for no turn, with its pixels untouched. */
    static byte[] unturned(byte[] jpeg) {
        byte[] copy = jpeg.clone();
        tag(copy).ifPresent(value -> value.putChar(0, (char) 1));
        return copy;
    }

    /** The two bytes of the value. */
    private static Optional<ByteBuffer> tag(byte[] jpeg) {
        try {
            return findTag(ByteBuffer.wrap(jpeg));
        } catch (IndexOutOfBoundsException damaged) {
            return Optional.empty();
        }
    }

    private static Optional<ByteBuffer> findTag(ByteBuffer file) {
        for (int at = 2; file.getChar(at) != START_OF_SCAN; at += 2 + file.getChar(at + 2)) {
            if (file.getChar(at) == EXIF_SEGMENT && file.getInt(at + 4) == EXIF_SIGNATURE) {
                int tiff = at + 10;
                file.order(file.get(tiff) == 'I' ? ByteOrder.LITTLE_ENDIAN : ByteOrder.BIG_ENDIAN);
                int directory = tiff + file.getInt(tiff + 4);
                for (int entry = 0; entry < file.getChar(directory); entry++) {
                    if (file.getChar(directory + 2 + 12 * entry) == ORIENTATION_TAG) {
                        return Optional.of(
                                file.slice(directory + 10 + 12 * entry, 2).order(file.order()));
                    }
                }
                break;
            }
        }
        return Optional.empty();
    }
}
