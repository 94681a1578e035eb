package pantograph.format.io;

import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.exc.StreamConstraintsException;
import com.fasterxml.jackson.core.io.JsonEOFException;

/** Puts what a JSON parser found into words for users. */
public final class JsonFaults {
    private JsonFaults() {}

    public static String describe(JsonProcessingException error) {
        String message = error.getOriginalMessage();
        if (error instanceof JsonEOFException || message.startsWith("Unexpected end-of-input")) {
            return FileProblem.CUT_SHORT;
        }
        if (error instanceof StreamConstraintsException) {
            return "its values are too many, too long or nested too deeply";
        }
        // Jackson ends some messages with advice for programmers.
        return "this is not valid JSON: "
                + message.replaceAll("(?s)(: enable `| \\((?:for|start marker|not recognized)).*", "")
                        .replaceAll("\\p{Cc}", "?");
    }
}
