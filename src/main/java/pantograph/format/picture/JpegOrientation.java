package pantograph.format.picture;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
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
        try {
            return switch (tagValue(ByteBuffer.wrap(jpeg))) {
                case 2 -> Affine.scale(-1, 1);
                case 3 -> Affine.rotate(180);
                case 4 -> Affine.scale(1, -1);
                case 5 -> new Affine(0, 1, 1, 0, 0, 0);
                case 6 -> Affine.rotate(90);
                case 7 -> new Affine(0, -1, -1, 0, 0, 0);
                case 8 -> Affine.rotate(-90);
                default -> Affine.IDENTITY;
            };
        } catch (IndexOutOfBoundsException damaged) {
            return Affine.IDENTITY;
        }
    }

    private static int tagValue(ByteBuffer file) {
        for (int at = 2; file.getChar(at) != START_OF_SCAN; at += 2 + file.getChar(at + 2)) {
            if (file.getChar(at) == EXIF_SEGMENT && file.getInt(at + 4) == EXIF_SIGNATURE) {
                int tiff = at + 10;
                file.order(file.get(tiff) == 'I' ? ByteOrder.LITTLE_ENDIAN : ByteOrder.BIG_ENDIAN);
                int directory = tiff + file.getInt(tiff + 4);
                for (int entry = 0; entry < file.getChar(directory); entry++) {
                    if (file.getChar(directory + 2 + 12 * entry) == ORIENTATION_TAG) {
                        return file.getChar(directory + 10 + 12 * entry);
                    }
                }
                break;
            }
        }
        return 1;
    }
}
