package pantograph.format.picture;

import java.awt.Image;
import java.awt.image.BufferedImage;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.file.Path;
import java.util.HexFormat;
import java.util.Locale;
import pantograph.format.io.FileProblem;
import pantograph.format.io.Progress;
import pantograph.format.io.Source;
import pantograph.geometry.Affine;
import pantograph.model.Picture;
import pantograph.render.Pictures;

/**
 * A PNG or JPEG picture that is known to decode.
 *
 * @param orientation the turn or mirror that a camera asked for, about the origin
 */
public record PictureFile(Picture picture, int width, int height, Affine orientation) {
    private static final int LARGEST_FILE = 200_000_000;

    /** By its name alone. */
    public static boolean isPicture(Path file) {
        return file.toString().toLowerCase(Locale.ROOT).matches("(?s).*\\.(png|jpe?g)");
    }

    public static PictureFile read(Path file) throws FileProblem {
        byte[] bytes = Source.of(file, Progress.UNWATCHED).head(LARGEST_FILE + 1);
        if (bytes.length > LARGEST_FILE) {
            throw new FileProblem(file.toString(), "the picture is larger than " + LARGEST_FILE / 1_000_000 + " MB");
        }
        return of(file.toString(), bytes);
    }

    public static PictureFile of(String name, byte[] bytes) throws FileProblem {
        String start = HexFormat.of().formatHex(bytes, 0, Math.min(4, bytes.length));
        boolean jpeg = start.startsWith("ffd8");
        if (!jpeg && !start.equals("89504e47")) {
            throw new FileProblem(name, "it is not a PNG or JPEG picture");
        }
        Picture picture = new Picture(jpeg ? "image/jpeg" : "image/png", bytes);
        try {
            BufferedImage image = Pictures.decode(picture);
            return new PictureFile(
                    picture, image.getWidth(), image.getHeight(), jpeg ? JpegOrientation.of(bytes) : Affine.IDENTITY);
        } catch (IOException e) {
            throw new FileProblem(name, String.valueOf(e.getMessage()));
        }
    }

    /** Pixels from another program, kept as PNG. */
    public static PictureFile of(Image pixels) throws FileProblem {
        String name = "The pasted picture";
        if (pixels.getWidth(null) <= 0 || pixels.getHeight(null) <= 0) {
            throw new FileProblem(name, "it is empty");
        }
        BufferedImage copy =
                new BufferedImage(pixels.getWidth(null), pixels.getHeight(null), BufferedImage.TYPE_INT_ARGB_PRE);
        copy.createGraphics().drawImage(pixels, 0, 0, null);
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try {
            PngEncoder.encode(copy, bytes);
        } catch (IOException e) {
            throw FileProblem.of(name, "read", e);
        }
        return of(name, bytes.toByteArray());
    }
}
