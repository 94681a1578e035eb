package pantograph.render;

import java.awt.color.CMMException;
import java.awt.color.ColorSpace;
import java.awt.color.ICC_ColorSpace;
import java.awt.color.ICC_Profile;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import java.util.zip.InflaterInputStream;

/** Reads what a PNG or JPEG file says of its colours, which ImageIO passes over or cannot apply. */
record PictureProfile(Optional<ICC_Profile> profile, double gamma, int adobeTransform) {
    /** What sRGB comes close to. */
    static final double USUAL_GAMMA = 0.45455;

    /** A JPEG has no Adobe segment. */
    static final int NO_TRANSFORM = -1;

    private static final int LARGEST_PROFILE = 16 << 20;
    private static final int START_OF_SCAN = 0xffda;

    /** What is damaged counts as not said, as in a browser. */
    static PictureProfile of(byte[] file) {
        try {
            return file[0] == (byte) 0xff ? ofJpeg(file) : file[1] == 'P' ? ofPng(file) : none();
        } catch (IOException | IndexOutOfBoundsException | IllegalArgumentException damaged) {
            return none();
        }
    }

    private static PictureProfile none() {
        return new PictureProfile(Optional.empty(), USUAL_GAMMA, NO_TRANSFORM);
    }

    private static boolean says(byte[] file, int at, String word) {
        return at + word.length() <= file.length
                && new String(file, at, word.length(), StandardCharsets.ISO_8859_1).equals(word);
    }

    private static Optional<ICC_Profile> parsed(byte[] profile) {
        try {
            return profile.length == 0 ? Optional.empty() : Optional.of(ICC_Profile.getInstance(profile));
        } catch (IllegalArgumentException | CMMException damaged) {
            return Optional.empty();
        }
    }

    private static PictureProfile ofPng(byte[] png) throws IOException {
        ByteBuffer file = ByteBuffer.wrap(png);
        Optional<ICC_Profile> profile = Optional.empty();
        double gamma = USUAL_GAMMA;
        for (int at = 8; !says(png, at + 4, "IDAT") && file.getInt(at) >= 0; at += 12 + file.getInt(at)) {
            if (says(png, at + 4, "sRGB")) {
                return none();
            } else if (says(png, at + 4, "gAMA") && file.getInt(at + 8) > 0) {
                gamma = file.getInt(at + 8) / 100_000.0;
            } else if (says(png, at + 4, "iCCP")) {
                int nameEnd = at + 8;
                while (png[nameEnd] != 0) {
                    nameEnd++;
                }
                try (InputStream packed =
                        new InflaterInputStream(new ByteArrayInputStream(png, nameEnd + 2, file.getInt(at)))) {
                    profile = parsed(packed.readNBytes(LARGEST_PROFILE));
                }
            }
        }
        return new PictureProfile(profile, gamma, NO_TRANSFORM);
    }

    private static PictureProfile ofJpeg(byte[] jpeg) {
        ByteBuffer file = ByteBuffer.wrap(jpeg);
        ByteArrayOutputStream profile = new ByteArrayOutputStream();
        int transform = NO_TRANSFORM;
        for (int at = 2; file.getChar(at) != START_OF_SCAN; at += 2 + file.getChar(at + 2)) {
            if (file.getChar(at) == 0xffe2 && says(jpeg, at + 4, "ICC_PROFILE\0")) {
                profile.write(jpeg, at + 18, file.getChar(at + 2) - 16);
            } else if (file.getChar(at) == 0xffee && says(jpeg, at + 4, "Adobe")) {
                transform = jpeg[at + 15];
            }
        }
        return new PictureProfile(parsed(profile.toByteArray()), USUAL_GAMMA, transform);
    }

    /** The profile, if it is one for so many channels. */
    Optional<ColorSpace> spaceOf(int channels) {
        return profile.filter(known ->
                        known.getNumComponents() == channels && known.getProfileClass() != ICC_Profile.CLASS_DEVICELINK)
                .map(ICC_ColorSpace::new);
    }

    /** Whether the samples are sRGB as they stand. Most photos carry a profile that says only that. */
    boolean isPlain() {
        return profile.isEmpty()
                ? Math.abs(gamma / USUAL_GAMMA - 1) < 0.05
                : spaceOf(3).filter(PictureProfile::leavesColors).isPresent();
    }

    private static boolean leavesColors(ColorSpace space) {
        try {
            return Stream.of(new float[] {0.8f, 0.2f, 0.3f}, new float[] {0.2f, 0.7f, 0.4f}, new float[] {
                        0.1f, 0.1f, 0.6f
                    })
                    .allMatch(color ->
                            IntStream.range(0, 3).allMatch(i -> Math.abs(space.toRGB(color)[i] - color[i]) < 0.01));
        } catch (CMMException unusable) {
            return true;
        }
    }
}
