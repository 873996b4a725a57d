package dev.valise.archive;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_16LE;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.valise.report.ValiseException;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.charset.Charset;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.zip.ZipEntry;
import org.apache.commons.compress.archivers.tar.TarUtils;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import tools.jackson.databind.JsonNode;

/** Seeded mutations of sound archives. Run longer with {@code -Dvalise.fuzz.rounds=10000}. */
class ArchiveFuzzTest extends Uploads {

    private static final int ROUNDS = Integer.getInteger("valise.fuzz.rounds", 200);

    @ParameterizedTest
    @EnumSource(names = {"STORED", "BY_FINDER", "AS_ZIP64", "IN_GZIP_MEMBERS", "ZIPPED_AGAIN"})
    void aFlippedBitIsRefusedOrChangesNothing(Repacking repacking) throws IOException {
        byte[] sound = repacking.apply(SAMPLE);
        Map<String, ByteBuffer> expected = unpack(sound);
        var random = new Random(repacking.name().hashCode());

        int refused = countRefusals(() -> {
            byte[] upload = sound.clone();
            upload[random.nextInt(upload.length)] ^= (byte) (1 << random.nextInt(8));
            assertThat(unpack(upload)).isEqualTo(expected);
        });

        assertThat(refused).isGreaterThan(ROUNDS / 2);
    }

    @Test
    void aMangledArchiveIsReadOrRefusedWithACode() throws IOException {
        TestArchive awkward = SAMPLE.with("é/".repeat(60) + "x.md", "a").with("empty/", "");
        List<byte[]> seeds = List.of(
                awkward.tar(),
                awkward.tarGz(),
                awkward.zip(ISO_8859_1, ZipEntry.DEFLATED),
                Repacking.AS_ZIP64.apply(awkward),
                OrdinaryArchivesTest.zipOfPacked(9, noise(60), new byte[100]));
        var random = new Random(1);

        for (byte[] seed : seeds) {
            assertThat(countRefusals(() -> unpack(withChecksums(mangled(seed, random)))))
                    .isPositive();
        }
    }

    @Test
    void mangledJsonIsReadOrRefusedWithACode() throws IOException {
        String json = "{\"a\":[1,-2.5e3,null,true,{\"é\":\"x\\n\\ud800😀\"}],\"b\":{\"c\":[[],{}]}}";
        var random = new Random(2);

        for (Charset charset : List.of(UTF_8, UTF_16LE, ISO_8859_1)) {
            int refused = countRefusals(() -> {
                byte[] zip = TestArchive.empty()
                        .with("a.json", mangled(json.getBytes(charset), random))
                        .zip();
                try (Archive archive = Archives.open(saved(zip), scratch, limits, findings)) {
                    Entry entry = archive.entries().get(0);
                    Texts.read(entry, limits, findings);
                    JsonReader.topLevelKeys(entry, limits, "b"::equals);
                    JsonNode tree = JsonReader.read(entry, limits, findings);
                    assertThat(Json.parse(Json.write(tree))).isEqualTo(tree);
                }
            });
            assertThat(refused).isPositive();
        }
    }

    private interface Attempt {
        void run() throws IOException;
    }

    private static int countRefusals(Attempt attempt) throws IOException {
        int refused = 0;
        for (int round = 0; round < ROUNDS; round++) {
            try {
                attempt.run();
            } catch (ValiseException e) {
                assertThat(e.code().status()).as(e.detail()).isBetween(400, 499);
                refused++;
            }
        }
        return refused;
    }

    private static byte[] mangled(byte[] seed, Random random) {
        byte[] bytes = seed.clone();
        for (int changes = 1 + random.nextInt(3); changes > 0; changes--) {
            int at = random.nextInt(bytes.length);
            int end = Math.min(bytes.length, at + 1 + random.nextInt(8));
            switch (random.nextInt(5)) {
                case 0 -> Arrays.fill(bytes, at, end, (byte) 0xFF);
                case 1 -> Arrays.fill(bytes, at, end, (byte) 0);
                case 2 -> System.arraycopy(seed, random.nextInt(seed.length - 8), bytes, at, end - at);
                default -> bytes[at] = (byte) random.nextInt(256);
            }
        }
        return random.nextInt(10) == 0 ? Arrays.copyOf(bytes, random.nextInt(bytes.length)) : bytes;
    }

    /** Mends the checksums of tar headers, without which no mangled field would ever be parsed. */
    private static byte[] withChecksums(byte[] bytes) {
        for (int block = 0; block + 512 <= bytes.length; block += 512) {
            if (new String(bytes, block + 257, 5, ISO_8859_1).equals("ustar")) {
                Arrays.fill(bytes, block + 148, block + 156, (byte) ' ');
                long sum = TarUtils.computeCheckSum(Arrays.copyOfRange(bytes, block, block + 512));
                TarUtils.formatCheckSumOctalBytes(sum, bytes, block + 148, 8);
            }
        }
        return bytes;
    }
}
