package dev.valise.archive;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.catchThrowableOfType;

import dev.valise.report.ErrorCode;
import dev.valise.report.Finding;
import dev.valise.report.FindingCode;
import dev.valise.report.Findings;
import dev.valise.report.Severity;
import dev.valise.report.ValiseException;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import org.assertj.core.api.ThrowableAssert.ThrowingCallable;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.io.TempDir;

/** What the tests of this package share: a scratch folder, findings, and ways to open bytes as an upload. */
abstract class Uploads {

    static final TestArchive SAMPLE = TestArchive.empty()
            .with("manifest.json", Json.object().put("title", "Le Café").put("version", 2))
            .with("media/lighthouse.png", noise(700))
            .with("notes/tides.md", "High water at noon, low water at six. ".repeat(20));

    final Findings findings = new Findings();
    Limits limits = Limits.DEFAULT;
    Scratch scratch;

    private final List<Archive> opened = new ArrayList<>();

    @BeforeEach
    void makeScratch(@TempDir Path folder) throws IOException {
        scratch = Scratch.in(folder);
    }

    @AfterEach
    void closeArchives() throws IOException {
        for (Archive archive : opened) {
            archive.close();
        }
        scratch.close();
    }

    static byte[] noise(int length) {
        byte[] bytes = new byte[length];
        new Random(length).nextBytes(bytes);
        return bytes;
    }

    static byte[] joined(byte[]... parts) {
        var all = new ByteArrayOutputStream();
        Arrays.stream(parts).forEach(all::writeBytes);
        return all.toByteArray();
    }

    static byte[] flipped(byte[] bytes, int at) {
        byte[] changed = bytes.clone();
        changed[at] ^= 1;
        return changed;
    }

    static int indexOf(byte[] bytes, String text) {
        return new String(bytes, ISO_8859_1).indexOf(text);
    }

    static byte[] replaced(byte[] bytes, String text, String replacement) {
        return new String(bytes, ISO_8859_1).replace(text, replacement).getBytes(ISO_8859_1);
    }

    static ByteBuffer fields(byte[] zip) {
        return ByteBuffer.wrap(zip).order(ByteOrder.LITTLE_ENDIAN);
    }

    static List<String> names(Archive archive) {
        return archive.entries().stream().map(Entry::name).toList();
    }

    static byte[] bytes(Entry entry) throws IOException {
        try (InputStream in = entry.open()) {
            return in.readAllBytes();
        }
    }

    static ValiseException failure(ThrowingCallable call, ErrorCode code) {
        ValiseException failure = catchThrowableOfType(ValiseException.class, call);
        assertThat(failure).as("a refusal").isNotNull();
        assertThat(failure.code()).as(failure.detail()).isEqualTo(code);
        return failure;
    }

    Path saved(byte[] upload) throws IOException {
        return Files.write(scratch.newFile(), upload);
    }

    Archive open(byte[] upload) throws IOException {
        Archive archive = Archives.open(saved(upload), scratch, limits, findings);
        opened.add(archive);
        return archive;
    }

    Entry entry(String name, byte[] content) throws IOException {
        return open(TestArchive.empty().with(name, content).zip()).find(name).orElseThrow();
    }

    /** Reads every file, as an import does. */
    Map<String, ByteBuffer> unpack(byte[] upload) throws IOException {
        try (Scratch own = Scratch.in(scratch.directory());
                Archive archive = Archives.open(Files.write(own.newFile(), upload), own, limits, new Findings())) {
            var files = new LinkedHashMap<String, ByteBuffer>();
            for (Entry entry : archive.entries()) {
                files.put(entry.name(), ByteBuffer.wrap(bytes(entry)));
            }
            return files;
        }
    }

    ValiseException refusal(byte[] upload, ErrorCode code) {
        return failure(() -> unpack(upload), code);
    }

    List<FindingCode> codes(Severity severity) {
        return findings.list().stream()
                .filter(finding -> finding.severity() == severity)
                .map(Finding::code)
                .toList();
    }
}
