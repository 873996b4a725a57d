package dev.valise.format;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;

/** Tells what a file is from its first bytes. A name is believed only about which kind of text or ZIP it is. */
public final class MediaTypes {

    /** How many bytes {@link #sniff} wants to see. */
    public static final int HEAD = 1_024;

    public static final String UNKNOWN = "application/octet-stream";

    private static final String ZIP = "application/zip";
    private static final String OFFICE = "application/vnd.openxmlformats-officedocument.";
    private static final String MARKUP_START =
            "(?i)(?:\\xEF\\xBB\\xBF)?(?:\\s++|<\\?xml[^>]*+>|<!--.*?-->|<!doctype svg[^>]*+>)*+";
    private static final List<Signature> SIGNATURES = List.of(
            new Signature("\\x89PNG", "image/png", "png"),
            new Signature("\\xFF\\xD8\\xFF", "image/jpeg", "jpg"),
            new Signature("GIF8[79]a", "image/gif", "gif"),
            new Signature("RIFF....WEBP", "image/webp", "webp"),
            new Signature("....ftypavi[fs]", "image/avif", "avif"),
            new Signature("....ftyphei[cx]", "image/heic", "heic"),
            new Signature("BM....\\x00{4}", "image/bmp", "bmp"),
            new Signature("II\\*\\x00|MM\\x00\\*", "image/tiff", "tif"),
            new Signature("%PDF-", "application/pdf", "pdf"),
            new Signature("....ftypM4A", "audio/mp4", "m4a"),
            new Signature("....ftyp", "video/mp4", "mp4"),
            new Signature("\\x1A\\x45\\xDF\\xA3", "video/webm", "webm"),
            new Signature("ID3[\\x02-\\x04]|\\xFF[\\xFB\\xF3\\xF2]", "audio/mpeg", "mp3"),
            new Signature("OggS\\x00", "audio/ogg", "ogg"),
            new Signature("fLaC", "audio/flac", "flac"),
            new Signature("RIFF....WAVE", "audio/wav", "wav"),
            new Signature("PK\\x03\\x04", ZIP, "zip"),
            new Signature("\\x1F\\x8B", "application/gzip", "gz"),
            new Signature(MARKUP_START + "<svg[\\s>/]", "image/svg+xml", "svg"),
            new Signature(MARKUP_START + "<(?:!doctype html|html|head|body|script)[\\s>]", "text/html", "html"));
    private static final Map<String, String> ZIP_KINDS = Map.of(
            "epub", "application/epub+zip",
            "docx", OFFICE + "wordprocessingml.document",
            "xlsx", OFFICE + "spreadsheetml.sheet",
            "pptx", OFFICE + "presentationml.presentation");
    private static final Map<String, String> TEXT_KINDS = Map.of(
            "md", "text/markdown",
            "csv", "text/csv",
            "json", "application/json",
            "html", "text/html",
            "txt", "text/plain");
    private static final Pattern CONTROL = Pattern.compile("[\\x00-\\x08\\x0E-\\x1A\\x1C-\\x1F]");

    private MediaTypes() {}

    public static String sniff(byte[] head, String filename) {
        String start = new String(head, 0, Math.min(head.length, HEAD), ISO_8859_1);
        String extension = filename.substring(filename.lastIndexOf('.') + 1).toLowerCase(Locale.ROOT);
        for (Signature signature : SIGNATURES) {
            if (signature.start().matcher(start).lookingAt()) {
                return signature.type().equals(ZIP) ? ZIP_KINDS.getOrDefault(extension, ZIP) : signature.type();
            }
        }
        boolean text = !start.isEmpty() && !CONTROL.matcher(start).find();
        return text ? TEXT_KINDS.getOrDefault(extension, "text/plain") : UNKNOWN;
    }

    /** The usual extension of a sniffed type, without a dot. */
    public static Optional<String> extension(String mediaType) {
        return SIGNATURES.stream()
                .filter(signature -> signature.type().equals(mediaType))
                .map(Signature::extension)
                .findFirst()
                .or(() -> keyOf(TEXT_KINDS, mediaType))
                .or(() -> keyOf(ZIP_KINDS, mediaType));
    }

    private static Optional<String> keyOf(Map<String, String> kinds, String mediaType) {
        return kinds.keySet().stream()
                .filter(extension -> mediaType.equals(kinds.get(extension)))
                .findFirst();
    }

    private record Signature(Pattern start, String type, String extension) {
        Signature(String start, String type, String extension) {
            this(Pattern.compile(start, Pattern.DOTALL), type, extension);
        }
    }
}
