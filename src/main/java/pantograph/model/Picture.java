package pantograph.model;

import java.util.Arrays;
import java.util.Base64;
import org.jspecify.annotations.Nullable;

/** The bytes of a PNG or JPEG file, kept as they came so that saving never recompresses them. */
public final class Picture {
    private final String mediaType;
    private final byte[] bytes;
    private final int hash;

    public Picture(String mediaType, byte[] bytes) {
        this.mediaType = mediaType;
        this.bytes = bytes.clone();
        this.hash = Arrays.hashCode(bytes);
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
        return other instanceof Picture picture && hash == picture.hash && Arrays.equals(bytes, picture.bytes);
    }

    @Override
    public int hashCode() {
        return hash;
    }
}
