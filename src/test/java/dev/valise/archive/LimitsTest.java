package dev.valise.archive;

import static org.assertj.core.api.Assertions.assertThat;

import dev.valise.report.ErrorCode;
import java.io.IOException;
import java.util.List;
import org.apache.commons.compress.archivers.tar.TarArchiveEntry;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

class LimitsTest extends Uploads {

    private static final int MIB = 1 << 20;
    private static final TestArchive BOMB = TestArchive.empty().with("zeros.bin", new byte[3 * MIB]);

    @BeforeEach
    void lowerTheLimits() {
        limits = new Limits(MIB, MIB, 10, MIB, 20);
    }

    @Test
    void anUploadOverTheLimitIsRefused() {
        assertThat(refusal(BOMB.tar(), ErrorCode.LIMIT_EXCEEDED).detail()).contains("1 MiB", "valise.limits.upload");
    }

    @Test
    void aBombIsRefusedInAnyContainer() {
        for (byte[] upload : List.of(
                BOMB.zip(),
                BOMB.tarGz(),
                Repacking.ZIPPED_AGAIN.apply(BOMB),
                TestArchive.gzip(new byte[3 * MIB]),
                TestArchive.gzip(joined(SAMPLE.tar(), new byte[3 * MIB])))) {
            assertThat(refusal(upload, ErrorCode.LIMIT_EXCEEDED).detail()).contains("valise.limits.unpacked");
        }
    }

    @Test
    void aHeaderThatUnderstatesDoesNotGetABombThrough() {
        byte[] zip = BOMB.zip();
        fields(zip).putInt(indexOf(zip, "PK\1\2") + 24, 1_000);

        refusal(zip, ErrorCode.LIMIT_EXCEEDED);
        limits = Limits.DEFAULT;
        assertThat(refusal(zip, ErrorCode.CORRUPTED_ARCHIVE).detail()).contains("zeros.bin", "longer than");
    }

    @Test
    void aSmallUploadMayNotUnpackToGigabytes() {
        limits = Limits.DEFAULT;
        var entry = new TarArchiveEntry("huge.bin");
        entry.setSize(2L << 30);
        byte[] header = new byte[512];
        entry.writeEntryHeader(header);

        assertThat(refusal(TestArchive.gzip(header), ErrorCode.LIMIT_EXCEEDED).detail())
                .contains("100 times");
    }

    @Test
    void anEntryCountsOnceHoweverOftenItIsRead() throws IOException {
        Entry entry = entry("zeros.bin", new byte[MIB]);

        assertThat(bytes(entry)).hasSize(MIB);
        assertThat(bytes(entry)).hasSize(MIB);
    }

    @Test
    void entriesAreCountedWhateverTheArchiveClaims() throws IOException {
        TestArchive ten = TestArchive.empty();
        for (int i = 0; i < 10; i++) {
            ten = ten.with(i + ".md", "a");
        }
        TestArchive eleven = ten.with("more.md", "a");
        byte[] understated = eleven.zip();
        fields(understated).putShort(understated.length - 12, (short) 1);

        assertThat(unpack(ten.zip())).hasSize(10);
        for (byte[] upload : List.of(eleven.zip(), eleven.tarGz(), understated)) {
            assertThat(refusal(upload, ErrorCode.LIMIT_EXCEEDED).detail()).contains("valise.limits.entries");
        }
    }

    @Test
    void namesCannotFillTheHeap() {
        limits = new Limits(8 * MIB, 8 * MIB, 100, MIB, 20);
        TestArchive archive = TestArchive.empty();
        for (int i = 0; i < 20; i++) {
            archive = archive.with(i + "a".repeat(60_000), "a");
        }

        assertThat(refusal(archive.zip(), ErrorCode.LIMIT_EXCEEDED).detail())
                .contains("names", "valise.limits.entries");
    }
}
