package pantograph.format.excalidraw;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import pantograph.format.io.FileProblem;
import pantograph.format.io.Import;
import pantograph.format.markup.DataUrl;
import pantograph.format.picture.PngText;
import pantograph.model.Document;

/** Reads the drawing that Excalidraw embeds in a PNG or SVG. */
public final class ExcalidrawPicture {
    /** The keyword of the PNG's chunk, and the type of the SVG's payload. */
    public static final String TYPE = "application/vnd.excalidraw+json";

    private static final Pattern PAYLOAD = Pattern.compile("<!-- payload-start -->([^<]*+)<!-- payload-end -->");

    /** From version 2 on, each byte of the payload is one character. */
    private static final Pattern BYTEWISE = Pattern.compile("<!-- payload-version:(?!1 )");

    private ExcalidrawPicture() {}

    /** Empty if it carries none, or a damaged one. */
    public static Optional<Document> readPng(byte[] png, Import job) throws IOException {
        return PngText.find(png, TYPE, job).flatMap(chunk -> read(new String(chunk, StandardCharsets.ISO_8859_1), job));
    }

    /** Empty if it carries none, or a damaged one. */
    public static Optional<Document> readSvg(String svg, Import job) {
        Matcher payload = PAYLOAD.matcher(svg);
        if (!svg.contains("payload-type:" + TYPE) || !payload.find()) {
            return Optional.empty();
        }
        Charset charset = BYTEWISE.matcher(svg).find() ? StandardCharsets.ISO_8859_1 : StandardCharsets.UTF_8;
        return read(
                DataUrl.base64(payload.group(1))
                        .map(bytes -> new String(bytes, charset))
                        .orElse(""),
                job);
    }

    private static Optional<Document> read(String payload, Import job) {
        try {
            JsonNode json = ExcalidrawReader.parse(payload, job);
            // The first versions embedded the drawing without an envelope.
            return Optional.of(
                    json.has("encoded")
                            ? ExcalidrawReader.read(opened(json, job), job)
                            : ExcalidrawReader.read(json, job));
        } catch (FileProblem | IOException damaged) {
            job.lose("the Excalidraw drawing inside is damaged, so the picture itself is opened");
            return Optional.empty();
        }
    }

    private static String opened(JsonNode envelope, Import job) throws IOException {
        byte[] bytes = envelope.path("encoded").asText().getBytes(StandardCharsets.ISO_8859_1);
        return new String(
                envelope.path("compressed").asBoolean() ? job.unpack(bytes, Import.Packing.ZLIB) : bytes,
                StandardCharsets.UTF_8);
    }
}
