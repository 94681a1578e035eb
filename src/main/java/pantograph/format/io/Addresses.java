package pantograph.format.io;

import java.nio.charset.StandardCharsets;
import java.util.HexFormat;

/** Web addresses as people type them, in the form that programs need. */
public final class Addresses {
    private static final String UNSAFE = "\"<>\\^`{|}";

    private Addresses() {}

    /** With spaces, other scripts and the like written as percent codes. */
    public static String inAscii(String address) {
        StringBuilder ascii = new StringBuilder();
        for (byte code : address.getBytes(StandardCharsets.UTF_8)) {
            boolean safe = code > ' ' && code < 0x7f && UNSAFE.indexOf(code) < 0;
            ascii.append(
                    safe
                            ? String.valueOf((char) code)
                            : "%" + HexFormat.of().withUpperCase().toHexDigits(code));
        }
        return ascii.toString();
    }
}
