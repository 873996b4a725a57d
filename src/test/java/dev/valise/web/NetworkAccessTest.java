package dev.valise.web;

import static org.assertj.core.api.Assertions.assertThat;

import dev.valise.TestService;
import dev.valise.transfer.GeneratedToken;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.springframework.beans.factory.support.StaticListableBeanFactory;
import org.springframework.boot.test.system.CapturedOutput;
import org.springframework.boot.test.system.OutputCaptureExtension;
import org.springframework.mock.env.MockEnvironment;
import org.springframework.security.oauth2.jwt.JwtDecoder;
import org.springframework.security.oauth2.server.resource.authentication.BearerTokenAuthenticationToken;

/** Settings alone, so that no test listens beyond loopback. */
@ExtendWith(OutputCaptureExtension.class)
class NetworkAccessTest {

    private final GeneratedToken generated = TestService.shared().bean(GeneratedToken.class);

    @ParameterizedTest
    @ValueSource(strings = {"0.0.0.0", "::", "192.0.2.7", ""})
    void beyondLoopbackItMakesPrintsAndKeepsAToken(String address, CapturedOutput output) {
        Access access = access(new MockEnvironment().withProperty("server.address", address));

        assertThat(access.isOpen()).isFalse();
        assertThat(output.getOut()).contains(generated.value());
        assertThat(generated.file()).content().contains(generated.value());
        assertThat(access.authenticate(new BearerTokenAuthenticationToken(generated.value()))
                        .getName())
                .isEqualTo("local");
    }

    @Test
    void aConfiguredTokenIsEnough(CapturedOutput output) {
        Access access = access(new MockEnvironment()
                .withProperty("server.address", "0.0.0.0")
                .withProperty("valise.tokens.team", "secret"));

        assertThat(access.isOpen()).isFalse();
        assertThat(output.getOut()).doesNotContain(generated.value());
    }

    private Access access(MockEnvironment settings) {
        return new Access(settings, new StaticListableBeanFactory().getBeanProvider(JwtDecoder.class), generated);
    }
}
