package dev.valise.archive;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDateTime;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.UnaryOperator;
import java.util.zip.CRC32;
import java.util.zip.GZIPInputStream;
import java.util.zip.GZIPOutputStream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipException;
import java.util.zip.ZipFile;
import java.util.zip.ZipInputStream;
import java.util.zip.ZipOutputStream;
import org.apache.commons.compress.archivers.tar.TarArchiveEntry;
import org.apache.commons.compress.archivers.tar.TarArchiveInputStream;
import org.apache.commons.compress.archivers.tar.TarArchiveOutputStream;
import tools.jackson.databind.JsonNode;

/** An immutable, ordered map of entry names to bytes, packed and unpacked without any of Valise's own code. */
public final class TestArchive {

    private final Map<String, byte[]> files;

    private TestArchive(Map<String, byte[]> files) {
        this.files = files;
    }

    public static TestArchive empty() {
        return new TestArchive(Map.of());
    }

    /** The files of a ZIP or a gzipped tar. A folder entry is listed with its closing slash. */
    public static TestArchive of(byte[] archive) {
        try {
            return new TestArchive(archive[0] == 'P' ? unzip(archive) : untar(archive));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    public TestArchive with(String name, byte[] content) {
        var changed = new LinkedHashMap<>(files);
        changed.put(name, content);
        return new TestArchive(changed);
    }

    public TestArchive with(String name, String text) {
        return with(name, text.getBytes(UTF_8));
    }

    public TestArchive with(String name, JsonNode json) {
        return with(name, Json.write(json));
    }

    public TestArchive without(String name) {
        var changed = new LinkedHashMap<>(files);
        changed.remove(name);
        return new TestArchive(changed);
    }

    public TestArchive renamed(UnaryOperator<String> rename) {
        var changed = new LinkedHashMap<String, byte[]>();
        files.forEach((name, content) -> changed.put(rename.apply(name), content));
        return new TestArchive(changed);
    }

    public List<String> names() {
        return List.copyOf(files.keySet());
    }

    public byte[] bytes(String name) {
        return Objects.requireNonNull(files.get(name), () -> name + " is not among " + names());
    }

    public String text(String name) {
        return new String(bytes(name), UTF_8);
    }

    public JsonNode json(String name) {
        return Json.parse(text(name));
    }

    public byte[] zip() {
        return zip(UTF_8, ZipEntry.DEFLATED);
    }

    /** With names in this character set, flagged only if it is UTF-8. */
    public byte[] zip(Charset names, int method) {
        return written(out -> {
            try (var zip = new ZipOutputStream(out, names)) {
                for (var file : files.entrySet()) {
                    var crc = new CRC32();
                    crc.update(file.getValue());
                    var entry = new ZipEntry(file.getKey());
                    entry.setTimeLocal(LocalDateTime.of(2026, 1, 1, 0, 0));
                    entry.setMethod(method);
                    entry.setSize(file.getValue().length);
                    entry.setCrc(crc.getValue());
                    zip.putNextEntry(entry);
                    zip.write(file.getValue());
                }
            }
        });
    }

    public byte[] tar() {
        return written(out -> {
            try (var tar = new TarArchiveOutputStream(out, "UTF-8")) {
                tar.setLongFileMode(TarArchiveOutputStream.LONGFILE_POSIX);
                for (var file : files.entrySet()) {
                    var entry = new TarArchiveEntry(file.getKey(), true);
                    entry.setSize(file.getValue().length);
                    entry.setModTime(0);
                    tar.putArchiveEntry(entry);
                    tar.write(file.getValue());
                    tar.closeArchiveEntry();
                }
            }
        });
    }

    public byte[] tarGz() {
        return gzip(tar());
    }

    public static byte[] gzip(byte[] bytes) {
        return written(out -> {
            try (var gzip = new GZIPOutputStream(out)) {
                gzip.write(bytes);
            }
        });
    }

    static byte[] written(ArchiveWriter.Content content) {
        var out = new ByteArrayOutputStream();
        try {
            content.writeTo(out);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return out.toByteArray();
    }

    private static Map<String, byte[]> unzip(byte[] archive) throws IOException {
        var files = new LinkedHashMap<String, byte[]>();
        // The stream checks each entry's CRC, and only the file notices that the directory is missing.
        try (var zip = new ZipInputStream(new ByteArrayInputStream(archive))) {
            for (ZipEntry entry = zip.getNextEntry(); entry != null; entry = zip.getNextEntry()) {
                files.put(entry.getName(), zip.readAllBytes());
            }
        }
        Path copy = Files.write(Files.createTempFile("test-archive", ".zip"), archive);
        try (var zip = new ZipFile(copy.toFile())) {
            if (!zip.stream().map(ZipEntry::getName).toList().equals(List.copyOf(files.keySet()))) {
                throw new ZipException("The directory does not list each entry once");
            }
        } finally {
            Files.delete(copy);
        }
        return files;
    }

    private static Map<String, byte[]> untar(byte[] archive) throws IOException {
        var files = new LinkedHashMap<String, byte[]>();
        byte[] whole = new GZIPInputStream(new ByteArrayInputStream(archive)).readAllBytes();
        try (var tar = new TarArchiveInputStream(new ByteArrayInputStream(whole), "UTF-8")) {
            for (TarArchiveEntry entry = tar.getNextEntry(); entry != null; entry = tar.getNextEntry()) {
                files.put(entry.getName(), tar.readAllBytes());
            }
        }
        return files;
    }
}
