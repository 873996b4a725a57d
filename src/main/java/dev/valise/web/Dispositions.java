package dev.valise.web;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.net.URLEncoder;
import java.text.Normalizer;

/** Writes Content-Disposition as RFC 6266 advises: a plain ASCII name for old clients, then the true one. */
final class Dispositions {

    /** What file systems take. */
    private static final int LONGEST_BYTES = 255;

    /** Enough of a name's end to hold any extension, and a time stamp before it. */
    private static final int KEPT_ENDING = 40;

    private Dispositions() {}

    static String attachment(String fileName) {
        return of("attachment", fileName);
    }

    static String inline(String fileName) {
        return of("inline", fileName);
    }

    private static String of(String type, String fileName) {
        String name = shortened(fileName.replaceAll("[\\p{Cc}\\p{Cs}/\\\\\\u202A-\\u202E\\u2066-\\u2069]", "_"));
        String ascii = Normalizer.normalize(name, Normalizer.Form.NFD)
                .replaceAll("\\p{M}", "")
                .replaceAll("[^ -~]|[\"%;]", "_");
        String header = type + "; filename=\"" + ascii + "\"";
        if (ascii.equals(name)) {
            return header;
        }
        return header + "; filename*=UTF-8''"
                + URLEncoder.encode(name, UTF_8).replace("+", "%20").replace("*", "%2A");
    }

    private static String shortened(String name) {
        if (name.getBytes(UTF_8).length <= LONGEST_BYTES) {
            return name;
        }
        int cut = name.offsetByCodePoints(name.length(), -KEPT_ENDING);
        String ending = name.substring(cut);
        var start = new StringBuilder();
        int room = LONGEST_BYTES - ending.getBytes(UTF_8).length;
        for (int codePoint : name.substring(0, cut).codePoints().limit(room).toArray()) {
            room -= Character.toString(codePoint).getBytes(UTF_8).length;
            if (room >= 0) {
                start.appendCodePoint(codePoint);
            }
        }
        return start + ending;
    }
}
