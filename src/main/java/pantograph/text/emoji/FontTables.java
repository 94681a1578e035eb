package pantograph.text.emoji;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.Optional;

/** The tables of an OpenType file, or of the first font in a collection. A font is mapped, as one can have 200 MB. */
record FontTables(ByteBuffer file) {
    static FontTables of(Path font) throws IOException {
        try (FileChannel channel = FileChannel.open(font)) {
            return new FontTables(channel.map(FileChannel.MapMode.READ_ONLY, 0, channel.size()));
        }
    }

    Optional<ByteBuffer> find(String tag) {
        int start = file.getInt(0) == code("ttcf") ? file.getInt(12) : 0;
        for (int i = 0; i < file.getChar(start + 4); i++) {
            int entry = start + 12 + 16 * i;
            if (file.getInt(entry) == code(tag)) {
                return Optional.of(file.slice(file.getInt(entry + 8), file.getInt(entry + 12)));
            }
        }
        return Optional.empty();
    }

    static int code(String tag) {
        return ByteBuffer.wrap(tag.getBytes(StandardCharsets.US_ASCII)).getInt();
    }
}
