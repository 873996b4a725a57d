package dev.valise.archive;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.valise.report.ErrorCode;
import dev.valise.report.FindingCode;
import dev.valise.report.Severity;
import java.io.IOException;
import java.nio.charset.Charset;
import java.util.zip.ZipEntry;
import org.apache.commons.compress.archivers.zip.ZipArchiveEntry;
import org.apache.commons.compress.archivers.zip.ZipArchiveOutputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class EntryNamesTest extends Uploads {

    @ParameterizedTest
    @CsvSource({
        "IBM437, Café.md",
        "IBM437, Müller/Brötchen.md",
        "IBM437, Ärger.md",
        "IBM437, Année passée.md",
        "IBM437, Straße.md",
        "IBM850, São João.md",
        "windows-1252, Café crème.md",
        "IBM866, Заметки/Глава первая.md",
        "GBK, 笔记.md",
        "GBK, 第一章/人物介绍.md",
        "GBK, 地图v2.png",
        "Shift_JIS, メモ.md",
        "Shift_JIS, 表/ソース.md",
        "Shift_JIS, 物語/登場人物.md",
        "Shift_JIS, 能力表"
    })
    void namesWithoutADeclaredCharacterSetAreGuessedWithAWarning(Charset charset, String name) throws IOException {
        Archive archive =
                open(TestArchive.empty().with(name, "a").with("index.md", "b").zip(charset, ZipEntry.DEFLATED));

        assertThat(names(archive)).containsExactly(name, "index.md");
        assertThat(codes(Severity.WARNING)).containsExactly(FindingCode.ENTRY_NAME_REPAIRED);
    }

    @Test
    void aGbkNameThatIsUtf8ByChanceIsReadLikeTheOthers() throws IOException {
        TestArchive vault = TestArchive.empty().with("目录.md", "a").with("人物介绍.md", "b");

        assertThat(names(open(vault.zip(Charset.forName("GBK"), ZipEntry.DEFLATED))))
                .isEqualTo(vault.names());
    }

    @Test
    void utf8WithoutItsFlagIsNoGuess() throws IOException {
        String raw = new String("地図 é.png".getBytes(UTF_8), ISO_8859_1);

        assertThat(names(open(TestArchive.empty().with(raw, "a").zip(ISO_8859_1, ZipEntry.STORED))))
                .containsExactly("地図 é.png");
        assertThat(findings.list()).isEmpty();
    }

    @Test
    void theUnicodeNameThatWinZipAddsIsPreferred() throws IOException {
        byte[] upload = TestArchive.written(out -> {
            try (var zip = new ZipArchiveOutputStream(out)) {
                zip.setEncoding("IBM437");
                zip.setCreateUnicodeExtraFields(ZipArchiveOutputStream.UnicodeExtraFieldPolicy.ALWAYS);
                zip.putArchiveEntry(new ZipArchiveEntry("Łódź.md"));
                zip.closeArchiveEntry();
            }
        });

        assertThat(names(open(upload))).containsExactly("Łódź.md");
    }

    @ParameterizedTest
    @CsvSource({
        "IBM437, ½ ±.png",
        "GBK, 目录.png",
        "GBK, 龘靐.png",
        "Shift_JIS, ｶﾅ.png",
        "Shift_JIS, 噂a.png",
        "EUC-KR, 지도.png",
        "Big5, 許功蓋.png"
    })
    void aPathFromTheJsonSettlesTheReading(Charset charset, String name) throws IOException {
        Archive archive = open(SAMPLE.with("media/" + name, "found")
                .renamed(path -> "export/" + path)
                .zip(charset, ZipEntry.DEFLATED));

        assertThat(bytes(archive.find("media/" + name).orElseThrow()))
                .asString()
                .isEqualTo("found");
        assertThat(codes(Severity.WARNING)).isEmpty();
    }

    @ParameterizedTest
    @CsvSource({
        "media/cafe\u0301.png, media/café.png",
        "media/café.png, media/cafe\u0301.png",
        "media/map.png, Media/MAP.png",
        "media/CAFE\u0301.png, media/café.png"
    })
    void aFileIsFoundInAnotherNormalFormOrCase(String stored, String wanted) throws IOException {
        Archive archive = open(SAMPLE.with(stored, "a").zip());

        assertThat(archive.find(wanted)).containsSame(archive.entries().get(3));
        assertThat(codes(Severity.INFO)).containsExactly(FindingCode.ENTRY_NAME_REPAIRED);
    }

    @Test
    void anExactMatchWinsAndAnAmbiguousOneNamesItsCandidates() throws IOException {
        Archive archive = open(SAMPLE.with("map.png", "a").with("MAP.png", "b").zip());

        assertThat(archive.find("MAP.png").map(Entry::name)).contains("MAP.png");
        assertThat(failure(() -> archive.find("Map.png"), ErrorCode.VALIDATION_FAILED)
                        .detail())
                .contains("\"map.png\"", "\"MAP.png\"");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "",
                ".",
                "/etc/hosts",
                "../a",
                "a/../../b",
                "a\\..\\b",
                "C:\\a",
                "c:/a",
                "\\\\server\\a",
                "a\0b",
                "../manifest.json"
            })
    void aPathThatLeavesTheArchiveIsUnsafeAndFindsNothing(String path) throws IOException {
        assertThat(EntryNames.isSafe(path)).isFalse();
        assertThat(open(SAMPLE.zip()).find(path)).isEmpty();
    }

    @ParameterizedTest
    @ValueSource(strings = {"a..b", "And then...", "..a/b", "Q: why.md", "files/name."})
    void dotsAndColonsInANameAreSafe(String path) {
        assertThat(EntryNames.isSafe(path)).isTrue();
    }
}
