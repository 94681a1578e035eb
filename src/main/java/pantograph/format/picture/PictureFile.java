package pantograph.format.picture;

import java.awt.Image;
import java.awt.image.BufferedImage;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.HexFormat;
import java.util.List;
import java.util.Locale;
import pantograph.format.io.FileProblem;
import pantograph.format.io.Source;
import pantograph.geometry.Affine;
import pantograph.geometry.Unit;
import pantograph.model.Picture;
import pantograph.render.Pictures;

/**
 * A PNG or JPEG picture that is known to decode.
 *
 * @param orientation the turn or mirror that a camera asked for, about the origin
 */
public record PictureFile(Picture picture, int width, int height, Affine orientation) {

    /** By its name alone. */
    public static boolean isPicture(Path file) {
        return file.toString().toLowerCase(Locale.ROOT).matches("(?s).*\\.(png|jpe?g|webp|gif)");
    }

    public static PictureFile read(Path file) throws FileProblem {
        return converted(file.toString(), Source.of(file).bytes());
    }

    public static PictureFile of(String name, byte[] bytes) throws FileProblem {
        if (!isPngOrJpeg(bytes)) {
            throw new FileProblem(name, "it is not a PNG or JPEG picture");
        }
        boolean jpeg = bytes[0] == (byte) 0xff;
        Picture picture = new Picture(jpeg ? "image/jpeg" : "image/png", bytes);
        try {
            BufferedImage image = Pictures.decode(picture);
            return new PictureFile(
                    picture, image.getWidth(), image.getHeight(), jpeg ? JpegOrientation.of(bytes) : Affine.IDENTITY);
        } catch (IOException e) {
            throw new FileProblem(name, String.valueOf(e.getMessage()));
        }
    }

    /** Any other kind that Java reads, such as WebP or GIF, becomes a PNG. */
    public static PictureFile converted(String name, byte[] bytes) throws FileProblem {
        try {
            return isPngOrJpeg(bytes) ? of(name, bytes) : of(Pictures.decode(new Picture("", bytes)));
        } catch (IOException e) {
            throw new FileProblem(name, String.valueOf(e.getMessage()));
        }
    }

    /** By its first bytes. */
    public static boolean isPngOrJpeg(byte[] bytes) {
        return HexFormat.of().formatHex(bytes, 0, Math.min(4, bytes.length)).matches("ffd8.*|89504e47");
    }

    /** By its first twelve bytes. */
    public static boolean isWebpOrGif(byte[] head) {
        return new String(head, StandardCharsets.ISO_8859_1).matches("(?s)GIF8[79]a.*|RIFF....WEBP");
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
            PngEncoder.encode(copy, Unit.IN.pixels(), List.of(), bytes);
        } catch (IOException e) {
            throw FileProblem.of(name, "read", e);
        }
        return of(name, bytes.toByteArray());
    }
}
