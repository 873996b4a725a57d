package dev.valise.web;

import static java.nio.charset.StandardCharsets.UTF_8;

import jakarta.servlet.http.Cookie;
import jakarta.servlet.http.HttpServletRequest;
import java.time.Duration;
import java.util.Base64;
import java.util.Optional;
import org.springframework.http.HttpHeaders;
import org.springframework.http.ResponseCookie;
import org.springframework.web.util.WebUtils;

/**
 * Where a request carries its token: in the Authorization header, or, from our page, in a cookie that scripts cannot
 * read. The cookie is what lets pictures and download links work with no token in an address.
 */
final class Credentials {

    private static final String SCHEME = "Bearer ";
    private static final String COOKIE = "valise_token";

    private Credentials() {}

    static Optional<String> token(HttpServletRequest request) {
        return inHeader(request).or(() -> inCookie(request)).filter(token -> !token.isBlank());
    }

    static Optional<String> inHeader(HttpServletRequest request) {
        return Optional.ofNullable(request.getHeader(HttpHeaders.AUTHORIZATION))
                .filter(header -> header.regionMatches(true, 0, SCHEME, 0, SCHEME.length()))
                .map(header -> header.substring(SCHEME.length()).strip());
    }

    /** Lasts until the browser closes. */
    static ResponseCookie cookie(String token, HttpServletRequest request) {
        String value = Base64.getUrlEncoder().withoutPadding().encodeToString(token.getBytes(UTF_8));
        return builder(value, request).build();
    }

    static ResponseCookie expiredCookie(HttpServletRequest request) {
        return builder("", request).maxAge(Duration.ZERO).build();
    }

    private static ResponseCookie.ResponseCookieBuilder builder(String value, HttpServletRequest request) {
        // Behind a proxy that ends TLS, only the browser's Origin says that the page was served over it.
        boolean secure = request.isSecure()
                || String.valueOf(request.getHeader(HttpHeaders.ORIGIN)).startsWith("https://");
        return ResponseCookie.from(COOKIE, value)
                .path("/")
                .httpOnly(true)
                .sameSite("Strict")
                .secure(secure);
    }

    private static Optional<String> inCookie(HttpServletRequest request) {
        try {
            return Optional.ofNullable(WebUtils.getCookie(request, COOKIE))
                    .map(Cookie::getValue)
                    .map(value -> new String(Base64.getUrlDecoder().decode(value), UTF_8));
        } catch (IllegalArgumentException e) {
            return Optional.empty();
        }
    }
}
