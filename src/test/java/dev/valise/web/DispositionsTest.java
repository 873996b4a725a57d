package dev.valise.web;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import org.springframework.http.ContentDisposition;

class DispositionsTest {

    @Test
    void aPlainNameStandsAlone() {
        assertThat(Dispositions.attachment("a b.zip")).isEqualTo("attachment; filename=\"a b.zip\"");
    }

    @Test
    void anotherNameHasAnAsciiFallbackBeforeIt() {
        assertThat(Dispositions.attachment("café 龍.zip"))
                .isEqualTo("attachment; filename=\"cafe _.zip\"; filename*=UTF-8''caf%C3%A9%20%E9%BE%8D.zip");
    }

    @Test
    void aNameCannotBreakOutOfItsHeaderOrItsFolder() {
        assertThat(Dispositions.inline("../a\r\nX: \"y\"")).startsWith("inline; filename=\".._a__X: _y_\"; filename*=");
    }

    @Test
    void aLongNameKeepsItsExtension() {
        String name = ContentDisposition.parse(Dispositions.attachment("🧳".repeat(5_000) + ".mimir-campaign.tar.gz"))
                .getFilename();

        assertThat(name).startsWith("🧳🧳").endsWith("🧳.mimir-campaign.tar.gz");
        assertThat(name.getBytes(UTF_8).length).isBetween(250, 255);
    }
}
