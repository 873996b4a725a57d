package dev.valise.format.markdown;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.valise.archive.Json;
import dev.valise.project.Body;
import java.nio.charset.Charset;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import tools.jackson.databind.JsonNode;

/**
 * How a note was saved, which with its text gives its bytes again.
 *
 * @param marked whether it starts with a byte order mark
 */
record Encoding(Charset charset, boolean marked) {

    /** The remainder of a note that no encoding gives again. */
    static final String KEPT_AS_FILE = "{\"keptAsFile\":true}";

    private static final Encoding USUAL = new Encoding(UTF_8, false);
    private static final List<Encoding> KNOWN = Stream.of(
                    "UTF-8", "UTF-16LE", "UTF-16BE", "windows-1252", "UTF-32LE", "UTF-32BE")
            .map(Charset::forName)
            .flatMap(charset -> Stream.of(new Encoding(charset, false), new Encoding(charset, true)))
            .toList();

    /** Empty if the decoding cannot be undone, as with bytes that are invalid or of several encodings. */
    static Optional<Encoding> between(byte[] bytes, String text) {
        return KNOWN.stream()
                .filter(encoding -> Arrays.equals(encoding.encode(text), bytes))
                .findFirst();
    }

    /** Empty for a note whose bytes are kept as a file. */
    static Optional<Encoding> of(Body note) {
        if (note.remainder() == null) {
            return Optional.of(USUAL);
        }
        JsonNode json = Json.parse(note.remainder());
        return json.path("charset")
                .stringValueOpt()
                .map(name -> new Encoding(
                        Charset.forName(name), json.required("byteOrderMark").asBoolean()));
    }

    @Nullable
    String remainder() {
        return equals(USUAL)
                ? null
                : Json.write(Json.object().put("charset", charset.name()).put("byteOrderMark", marked));
    }

    byte[] encode(String text) {
        return (marked ? "\uFEFF" + text : text).getBytes(charset);
    }
}
