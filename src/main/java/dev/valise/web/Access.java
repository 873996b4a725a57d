package dev.valise.web;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.valise.transfer.GeneratedToken;
import java.net.InetAddress;
import java.security.MessageDigest;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.springframework.beans.factory.ObjectProvider;
import org.springframework.boot.context.properties.bind.Bindable;
import org.springframework.boot.context.properties.bind.Binder;
import org.springframework.core.env.Environment;
import org.springframework.security.authentication.AuthenticationServiceException;
import org.springframework.security.authentication.UsernamePasswordAuthenticationToken;
import org.springframework.security.core.Authentication;
import org.springframework.security.oauth2.jwt.JwtDecoder;
import org.springframework.security.oauth2.jwt.JwtDecoderInitializationException;
import org.springframework.security.oauth2.server.resource.InvalidBearerTokenException;
import org.springframework.security.oauth2.server.resource.authentication.BearerTokenAuthenticationToken;
import org.springframework.security.oauth2.server.resource.authentication.JwtAuthenticationProvider;
import org.springframework.stereotype.Component;

/** Who may use the service: anyone on this machine, or only the bearers of tokens. It is never open to a network. */
@Component
class Access {

    private final Map<String, String> tokens;
    private final @Nullable JwtAuthenticationProvider jwts;

    Access(Environment environment, ObjectProvider<JwtDecoder> decoder, GeneratedToken generated) {
        Binder settings = Binder.get(environment);
        jwts = decoder.stream().findFirst().map(JwtAuthenticationProvider::new).orElse(null);
        tokens = new HashMap<>(settings.bind("valise.tokens", Bindable.mapOf(String.class, String.class))
                .orElseGet(Map::of));
        check(tokens);
        if (isOpen() && !onlyOnLoopback(settings)) {
            tokens.put(Owner.LOCAL.name(), generated.value());
            // Past the logger, so that no log file or collector is set up to receive it.
            System.out.printf(
                    "%nValise can be reached from the network, so it needs this access token (kept in %s):%n%n    %s%n%n",
                    generated.file(), generated.value());
        }
    }

    /** Whether requests need no token. */
    final boolean isOpen() {
        return tokens.isEmpty() && jwts == null;
    }

    Authentication authenticate(Authentication request) {
        String token = ((BearerTokenAuthenticationToken) request).getToken();
        String owner = ownerOf(token)
                .or(() -> subjectOf(request))
                .orElseThrow(() -> new InvalidBearerTokenException("The token is not valid"));
        return UsernamePasswordAuthenticationToken.authenticated(owner, null, Set.of());
    }

    private Optional<String> ownerOf(String token) {
        byte[] given = token.getBytes(UTF_8);
        return tokens.entrySet().stream()
                .filter(known -> MessageDigest.isEqual(given, known.getValue().getBytes(UTF_8)))
                .map(Map.Entry::getKey)
                .findFirst();
    }

    private Optional<String> subjectOf(Authentication request) {
        try {
            return Optional.ofNullable(jwts)
                    .map(provider -> provider.authenticate(request))
                    .map(Authentication::getName)
                    .filter(Owner::isValid);
        } catch (JwtDecoderInitializationException e) {
            throw new AuthenticationServiceException("The issuer cannot be reached", e);
        }
    }

    private static boolean onlyOnLoopback(Binder settings) {
        InetAddress address = settings.bind("server.address", InetAddress.class).orElse(null);
        return address != null && address.isLoopbackAddress();
    }

    private static void check(Map<String, String> tokens) {
        tokens.forEach((owner, token) -> {
            if (!Owner.isValid(owner) || !token.matches("[!-~]+")) {
                throw new IllegalStateException(
                        "valise.tokens." + owner + " must be printable ASCII without spaces, and not empty");
            }
        });
        if (Set.copyOf(tokens.values()).size() < tokens.size()) {
            throw new IllegalStateException("Two owners under valise.tokens share a token; give each their own");
        }
    }
}
