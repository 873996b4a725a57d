package dev.valise.archive;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.valise.report.FindingCode;
import dev.valise.report.Findings;
import dev.valise.report.Place;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.charset.CharacterCodingException;
import java.util.stream.IntStream;

/** Reads notes in whichever encoding an editor saved them. A byte order mark is removed, and a guess is a warning. */
public final class Texts {

    private Texts() {}

    /** Reads a note, which must be within the limit for one record. */
    public static String read(Entry entry, Limits limits, Findings findings) throws IOException {
        return decode(bytes(entry, limits), findings.at(entry.name()));
    }

    /** The bytes of a file, which must be within the limit for one record. */
    public static byte[] bytes(Entry entry, Limits limits) throws IOException {
        if (entry.size() > limits.record()) {
            throw limits.recordExceeded(entry.name());
        }
        try (InputStream in = entry.open()) {
            return in.readAllBytes();
        }
    }

    public static String decode(byte[] bytes, Place place) {
        UnicodeForm form = UnicodeForm.of(bytes);
        int start = form.markLength();
        if (form.isWide()) {
            return decodeWide(bytes, form, place);
        }
        int stray = Utf8.firstStray(bytes, start);
        return stray < 0
                ? new String(bytes, start, bytes.length - start, UTF_8)
                : decodeMixed(bytes, start, stray, place);
    }

    private static String decodeWide(byte[] bytes, UnicodeForm form, Place place) {
        ByteBuffer text = ByteBuffer.wrap(bytes, form.markLength(), bytes.length - form.markLength());
        form.report(place);
        try {
            return form.charset().newDecoder().decode(text.duplicate()).toString();
        } catch (CharacterCodingException e) {
            place.warning(
                    FindingCode.ENCODING_CHANGED,
                    "Some bytes are not " + form.charset() + " like the rest. Each is shown as \uFFFD.");
            return form.charset().decode(text).toString();
        }
    }

    /** One note with text pasted in another encoding should not refuse a whole vault. */
    private static String decodeMixed(byte[] bytes, int start, int firstStray, Place place) {
        var text = new StringBuilder(bytes.length);
        boolean hasUtf8 = false;
        for (int at = start; at < bytes.length; ) {
            int length = Utf8.sequenceAt(bytes, at, bytes.length);
            if (length == 0) {
                text.append(Utf8.asWindows1252(bytes[at++]));
            } else {
                text.append(new String(bytes, at, length, UTF_8));
                at += length;
                hasUtf8 = true;
            }
        }
        if (hasUtf8) {
            long line = 1
                    + IntStream.range(0, firstStray)
                            .filter(at -> bytes[at] == '\n')
                            .count();
            place.warning(
                    FindingCode.ENCODING_CHANGED,
                    "The file mixes UTF-8 with another encoding, first at line " + line
                            + ". Those letters are read as Windows-1252; check that they look right.");
        } else {
            Utf8.reportWindows1252(place);
        }
        return text.toString();
    }
}
