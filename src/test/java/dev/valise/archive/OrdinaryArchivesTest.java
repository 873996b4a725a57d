package dev.valise.archive;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.valise.report.FindingCode;
import dev.valise.report.Severity;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Base64;
import java.util.Collections;
import java.util.HexFormat;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.zip.CRC32;
import org.apache.commons.compress.archivers.zip.ZipArchiveEntry;
import org.apache.commons.compress.archivers.zip.ZipArchiveOutputStream;
import org.apache.commons.compress.compressors.bzip2.BZip2CompressorOutputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class OrdinaryArchivesTest extends Uploads {

    @ParameterizedTest
    @EnumSource
    void aRepackedArchiveHoldsTheSameFiles(Repacking repacking) throws IOException {
        Archive archive = open(repacking.apply(SAMPLE));

        assertThat(names(archive)).containsExactlyInAnyOrderElementsOf(SAMPLE.names());
        assertThat(JsonReader.read(archive.find("manifest.json").orElseThrow(), limits, findings))
                .isEqualTo(SAMPLE.json("manifest.json"));
        assertThat(bytes(archive.find("media/lighthouse.png").orElseThrow()))
                .isEqualTo(SAMPLE.bytes("media/lighthouse.png"));
        assertThat(codes(Severity.WARNING)).isEmpty();
    }

    @Test
    void aCleanArchiveKeepsItsOrderAndHasNoFindings() throws IOException {
        assertThat(names(open(SAMPLE.zip()))).isEqualTo(SAMPLE.names());
        assertThat(names(open(SAMPLE.tarGz()))).isEqualTo(SAMPLE.names());
        assertThat(findings.list()).isEmpty();
    }

    @Test
    void wrappingFoldersAreTakenOffAndReported() throws IOException {
        Archive archive = open(SAMPLE.renamed(name -> "Desktop/Harbour/" + name)
                .with("Desktop/", "")
                .with("Thumbs.db", "x")
                .zip());

        assertThat(names(archive)).isEqualTo(SAMPLE.names());
        assertThat(archive.wrappingFolder()).contains("Harbour");
        assertThat(archive.wrappingFolders()).containsExactly("Desktop", "Harbour");
        assertThat(archive.emptyFolders()).isEmpty();
        assertThat(codes(Severity.INFO)).containsExactlyInAnyOrder(FindingCode.UNWRAPPED, FindingCode.LITTER_SKIPPED);
    }

    @Test
    void aDotFolderIsNeverAWrapping() throws IOException {
        assertThat(names(open(TestArchive.empty()
                        .with("Vault/.obsidian/app.json", "{}")
                        .zip())))
                .containsExactly(".obsidian/app.json");
    }

    @Test
    void foldersThatOnlyStartAlikeAreNoWrapping() throws IOException {
        assertThat(open(TestArchive.empty()
                                .with("Act 1/a.md", "a")
                                .with("Act 10/b.md", "b")
                                .zip())
                        .wrappingFolder())
                .isEmpty();
    }

    @Test
    void emptyFoldersAreListed() throws IOException {
        TestArchive vault = TestArchive.empty()
                .with("Notes/", "")
                .with("Notes/a.md", "a")
                .with("Ideas/", "")
                .with("Ideas/Later/", "");

        for (byte[] upload : List.of(vault.zip(), vault.tarGz())) {
            Archive archive = open(upload);
            assertThat(names(archive)).containsExactly("Notes/a.md");
            assertThat(archive.emptyFolders()).containsExactly("Ideas/Later");
        }
    }

    @Test
    void aFileNamedLikeLitterIsFoundWhenARecordAsksForIt() throws IOException {
        Archive archive = open(SAMPLE.with("files/desktop.ini", "an attachment").zip());

        assertThat(names(archive)).isEqualTo(SAMPLE.names());
        assertThat(bytes(archive.find("files/desktop.ini").orElseThrow()))
                .asString()
                .isEqualTo("an attachment");
    }

    @Test
    void anAttachedArchiveStaysPacked() throws IOException {
        assertThat(names(open(TestArchive.empty()
                        .with("old.zip", SAMPLE.zip())
                        .with("a.md", "a")
                        .zip())))
                .containsExactly("old.zip", "a.md");
    }

    @Test
    void anArchiveThatAServerGzippedIsRead() throws IOException {
        assertThat(unpack(TestArchive.gzip(SAMPLE.zip()))).isEqualTo(unpack(SAMPLE.zip()));
        assertThat(unpack(TestArchive.gzip(SAMPLE.tarGz()))).isEqualTo(unpack(SAMPLE.zip()));
    }

    @Test
    void paddingAndEmptyMembersAroundAGzipAreIgnored() throws IOException {
        byte[] empties = joined(
                Collections.nCopies(30_000, TestArchive.gzip(new byte[0])).toArray(byte[][]::new));

        assertThat(unpack(joined(empties, SAMPLE.tarGz(), new byte[100]))).isEqualTo(unpack(SAMPLE.zip()));
    }

    @Test
    void aWholeGzipMayHoldATarWithoutEndMarker() throws IOException {
        byte[] tar = SAMPLE.tar();

        assertThat(names(open(TestArchive.gzip(Arrays.copyOf(tar, tar.length - 1024)))))
                .isEqualTo(SAMPLE.names());
        assertThat(codes(Severity.WARNING)).containsExactly(FindingCode.UNREADABLE_ENTRY);
    }

    @Test
    void aTarMayStartWithANameThatLooksLikeAnotherFormat() throws IOException {
        assertThat(names(open(TestArchive.empty().with("%PDF-notes.md", "a").tar())))
                .containsExactly("%PDF-notes.md");
    }

    @Test
    void deflate64IsRead() throws IOException {
        // "a", then one match of 999 bytes: length code 285 takes 16 extra bits in Deflate64, and none in Deflate.
        byte[] packed = HexFormat.of().parseHex("4b1c251f0000");
        byte[] content = "a".repeat(1_000).getBytes(UTF_8);

        assertThat(unpack(zipOfPacked(9, packed, content))).containsEntry("a.txt", ByteBuffer.wrap(content));
    }

    @Test
    void bzip2IsRead() throws IOException {
        byte[] content = SAMPLE.bytes("notes/tides.md");
        byte[] packed = TestArchive.written(out -> {
            try (var bzip2 = new BZip2CompressorOutputStream(out)) {
                bzip2.write(content);
            }
        });

        assertThat(unpack(zipOfPacked(12, packed, content))).containsEntry("a.txt", ByteBuffer.wrap(content));
    }

    @Test
    void onePathTwiceWithEqualContentIsOneFile() throws IOException {
        assertThat(names(open(SAMPLE.with("./notes/tides.md", SAMPLE.bytes("notes/tides.md"))
                        .zip())))
                .isEqualTo(SAMPLE.names());
        assertThat(codes(Severity.INFO)).containsExactly(FindingCode.DUPLICATE_ENTRY);
    }

    @Test
    void anEntryCanBeReadByManyThreadsAtOnce() throws Exception {
        byte[] content = Base64.getEncoder().encode(noise(300_000));
        Entry entry = entry("map.uvtt", content);
        Callable<byte[]> read = () -> bytes(entry);
        ExecutorService threads = Executors.newFixedThreadPool(4);
        try {
            for (Future<byte[]> result : threads.invokeAll(Collections.nCopies(8, read))) {
                assertThat(result.get()).isEqualTo(content);
            }
        } finally {
            threads.shutdown();
        }
    }

    @Test
    void theFirstFileOfATarIsReadWithoutTheRest() throws IOException {
        byte[] whole = Repacking.BY_MACOS_TAR.apply(
                SAMPLE.with("map.png", noise(500_000)).renamed(name -> "saved/" + name));
        Path start = saved(Arrays.copyOf(whole, 5_000));

        try (Archive archive =
                Archives.openFirstFile(start, scratch, limits, findings).orElseThrow()) {
            assertThat(names(archive)).containsExactly("manifest.json");
            assertThat(bytes(archive.entries().get(0))).isEqualTo(SAMPLE.bytes("manifest.json"));
        }
    }

    @Test
    void thereIsNoFirstFileUnlessATarStartsWithJson() throws IOException {
        for (byte[] upload : List.of(SAMPLE.zip(), Repacking.IN_REVERSE.apply(SAMPLE), new byte[0])) {
            assertThat(Archives.openFirstFile(saved(upload), scratch, limits, findings))
                    .isEmpty();
        }
    }

    @Test
    void closingTheScratchFolderDeletesAllThatWasUnpacked() throws IOException {
        open(SAMPLE.tarGz()).close();
        scratch.close();

        assertThat(scratch.directory()).doesNotExist();
    }

    static byte[] zipOfPacked(int method, byte[] packed, byte[] content) {
        var crc = new CRC32();
        crc.update(content);
        var entry = new ZipArchiveEntry("a.txt");
        entry.setMethod(method);
        entry.setSize(content.length);
        entry.setCompressedSize(packed.length);
        entry.setCrc(crc.getValue());
        entry.setTime(1_700_000_000_000L);
        return TestArchive.written(out -> {
            try (var zip = new ZipArchiveOutputStream(out)) {
                zip.addRawArchiveEntry(entry, new ByteArrayInputStream(packed));
            }
        });
    }
}
