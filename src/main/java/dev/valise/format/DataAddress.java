package dev.valise.format;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayOutputStream;
import java.util.Base64;
import java.util.HexFormat;
import java.util.Locale;
import java.util.Optional;

/** Reads the bytes out of a {@code data:} address (RFC 2397). */
final class DataAddress {

    private static final String SCHEME = "data:";

    private DataAddress() {}

    static boolean is(String address) {
        return address.regionMatches(true, 0, SCHEME, 0, SCHEME.length());
    }

    /** Empty if the address is malformed. */
    static Optional<byte[]> decode(String address) {
        int comma = address.indexOf(',');
        if (comma < 0) {
            return Optional.empty();
        }
        byte[] data = unescape(address.substring(comma + 1));
        if (!address.substring(0, comma).toLowerCase(Locale.ROOT).endsWith(";base64")) {
            return Optional.of(data);
        }
        try {
            return Optional.of(Base64.getMimeDecoder().decode(data));
        } catch (IllegalArgumentException e) {
            return Optional.empty();
        }
    }

    // A percent sign that starts no escape stays, as in a browser: inline SVG is full of them.
    private static byte[] unescape(String text) {
        byte[] bytes = text.getBytes(UTF_8);
        if (text.indexOf('%') < 0) {
            return bytes;
        }
        var plain = new ByteArrayOutputStream(bytes.length);
        for (int i = 0; i < bytes.length; i++) {
            if (bytes[i] == '%'
                    && i + 2 < bytes.length
                    && HexFormat.isHexDigit(bytes[i + 1])
                    && HexFormat.isHexDigit(bytes[i + 2])) {
                plain.write((HexFormat.fromHexDigit(bytes[i + 1]) << 4) | HexFormat.fromHexDigit(bytes[i + 2]));
                i += 2;
            } else {
                plain.write(bytes[i]);
            }
        }
        return plain.toByteArray();
    }
}
