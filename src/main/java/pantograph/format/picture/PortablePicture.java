package pantograph.format.picture;

import java.awt.image.BufferedImage;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import javax.imageio.IIOImage;
import javax.imageio.ImageIO;
import javax.imageio.ImageWriteParam;
import javax.imageio.ImageWriter;
import javax.imageio.stream.ImageOutputStream;
import javax.imageio.stream.MemoryCacheImageOutputStream;
import pantograph.format.io.FileProblem;
import pantograph.model.Picture;
import pantograph.render.Pictures;

/** Makes a picture for an export that every viewer shows as the canvas does. */
public final class PortablePicture {
    private static final float QUALITY = 0.95f;

    private PortablePicture() {}

    /**
     * In sRGB, which not every viewer would convert to; and without a camera's turn, which the shape's transform already
     * holds. Most pictures stay as they are, and so does a damaged one.
     */
    public static Picture of(Picture picture) {
        boolean jpeg = picture.mediaType().equals("image/jpeg");
        if (Pictures.hasPlainColors(picture)) {
            return jpeg ? new Picture(picture.mediaType(), JpegOrientation.unturned(picture.bytes())) : picture;
        }
        try {
            BufferedImage image = Pictures.decode(picture);
            return jpeg ? asJpeg(image) : PictureFile.of(image).picture();
        } catch (IOException | FileProblem damaged) {
            return picture;
        }
    }

    private static Picture asJpeg(BufferedImage image) throws IOException {
        ImageWriter writer = ImageIO.getImageWritersByFormatName("jpeg").next();
        ImageWriteParam settings = writer.getDefaultWriteParam();
        settings.setCompressionMode(ImageWriteParam.MODE_EXPLICIT);
        settings.setCompressionQuality(QUALITY);
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (ImageOutputStream output = new MemoryCacheImageOutputStream(bytes)) {
            writer.setOutput(output);
            writer.write(null, new IIOImage(image, null, null), settings);
        } finally {
            writer.dispose();
        }
        return new Picture("image/jpeg", bytes.toByteArray());
    }
}
