package dev.valise.archive;

import static java.nio.charset.StandardCharsets.UTF_16LE;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.TreeSet;
import java.util.function.Function;
import java.util.zip.ZipEntry;
import org.apache.commons.compress.archivers.zip.Zip64Mode;
import org.apache.commons.compress.archivers.zip.ZipArchiveEntry;
import org.apache.commons.compress.archivers.zip.ZipArchiveOutputStream;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.node.ObjectNode;

/** What people's computers do to an archive on its way. None of it may change the project that is read. */
public enum Repacking {
    IN_A_FOLDER(archive -> archive.renamed(name -> "Copy of export/" + name).zip()),
    BY_FINDER(archive -> withShadows(archive.renamed(name -> "Saved/" + name), "__MACOSX/")
            .with("Saved/.DS_Store", "view settings")
            .zip()),
    BY_MACOS_TAR(archive -> withShadows(archive, "").tarGz()),
    WITH_BACKSLASHES(archive -> archive.renamed(name -> name.replace('/', '\\'))
            .with("Thumbs.db", "thumbnails")
            .with("desktop.ini", "[.ShellClassInfo]")
            .zip()),
    WITH_DOT_SLASH(archive -> archive.renamed(name -> "./" + name).tarGz()),
    IN_REVERSE(archive -> reversed(archive).tarGz()),
    STORED(archive -> archive.zip(UTF_8, ZipEntry.STORED)),
    AS_ZIP64(Repacking::zip64),
    GUNZIPPED(TestArchive::tar),
    IN_GZIP_MEMBERS(archive -> inMembers(archive.tar())),
    ZIPPED_AGAIN(
            archive -> TestArchive.empty().with("export.zip", archive.zip()).zip()),
    JSON_WITH_MARK(archive -> resaved(archive, json -> ("\uFEFF" + json).getBytes(UTF_8))),
    JSON_IN_UTF16(archive -> resaved(archive, json -> ("\uFEFF" + json).getBytes(UTF_16LE))),
    JSON_WITH_SORTED_KEYS(archive ->
            resaved(archive, json -> (Json.write(sorted(Json.parse(json))) + "\r\n").getBytes(UTF_8)));

    @SuppressWarnings("ImmutableEnumChecker") // The functions hold no state.
    private final Function<TestArchive, byte[]> packing;

    Repacking(Function<TestArchive, byte[]> packing) {
        this.packing = packing;
    }

    public byte[] apply(TestArchive archive) {
        return packing.apply(archive);
    }

    /** Puts before each file the one in which macOS keeps its attributes. */
    private static TestArchive withShadows(TestArchive archive, String folder) {
        TestArchive result = TestArchive.empty();
        for (String name : archive.names()) {
            if (!name.endsWith("/")) {
                result = result.with(folder + name.replaceFirst("[^/]+$", "._$0"), "attributes");
            }
            result = result.with(name, archive.bytes(name));
        }
        return result;
    }

    private static TestArchive reversed(TestArchive archive) {
        var names = new ArrayList<>(archive.names());
        Collections.reverse(names);
        TestArchive result = TestArchive.empty();
        for (String name : names) {
            result = result.with(name, archive.bytes(name));
        }
        return result;
    }

    private static byte[] zip64(TestArchive archive) {
        return TestArchive.written(out -> {
            try (var zip = new ZipArchiveOutputStream(out)) {
                zip.setUseZip64(Zip64Mode.Always);
                for (String name : archive.names()) {
                    var entry = new ZipArchiveEntry(name);
                    entry.setTime(1_700_000_000_000L);
                    zip.putArchiveEntry(entry);
                    zip.write(archive.bytes(name));
                    zip.closeArchiveEntry();
                }
            }
        });
    }

    private static byte[] inMembers(byte[] tar) {
        int third = tar.length / 3;
        return TestArchive.written(out -> {
            out.write(TestArchive.gzip(Arrays.copyOfRange(tar, 0, third)));
            out.write(TestArchive.gzip(Arrays.copyOfRange(tar, third, tar.length)));
        });
    }

    private static byte[] resaved(TestArchive archive, Function<String, byte[]> save) {
        TestArchive result = archive;
        for (String name : archive.names()) {
            if (name.endsWith(".json") && !name.contains("/")) {
                result = result.with(name, save.apply(archive.text(name)));
            }
        }
        return result.zip();
    }

    private static JsonNode sorted(JsonNode node) {
        if (node.isArray()) {
            return Json.array().addAll(node.valueStream().map(Repacking::sorted).toList());
        }
        if (!node.isObject()) {
            return node;
        }
        ObjectNode object = Json.object();
        new TreeSet<>(node.propertyNames()).forEach(key -> object.set(key, sorted(node.get(key))));
        return object;
    }
}
