package pantograph.model;

import java.util.Arrays;
import java.util.Base64;
import org.jspecify.annotations.Nullable;

/** The bytes of a PNG or JPEG file, kept as they came so that saving never recompresses them. */
public final class Picture {
    private final String mediaType;
    private final byte[] bytes;
    private final int hash;
    private final boolean pixelated;

    public Picture(String mediaType, byte[] bytes) {
        this.mediaType = mediaType;
        this.bytes = bytes.clone();
        this.hash = Arrays.hashCode(bytes);
        this.pixelated = false;
    }

    private Picture(Picture original, boolean pixelated) {
        this.mediaType = original.mediaType;
        this.bytes = original.bytes;
        this.hash = original.hash;
        this.pixelated = pixelated;
    }

    /** Whether its pixels stay sharp squares when it is enlarged, as the cells of a heat map must. */
    public boolean pixelated() {
        return pixelated;
    }

    public Picture withPixelated(boolean changed) {
        return changed == pixelated ? this : new Picture(this, changed);
    }

    public String mediaType() {
        return mediaType;
    }

    public String dataUrl() {
        return "data:" + mediaType() + ";base64," + Base64.getEncoder().encodeToString(bytes());
    }

    public byte[] bytes() {
        return bytes.clone();
    }

    int size() {
        return bytes.length;
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Picture picture
                && hash == picture.hash
                && pixelated == picture.pixelated
                && Arrays.equals(bytes, picture.bytes);
    }

    @Override
    public int hashCode() {
        return hash;
    }
}
