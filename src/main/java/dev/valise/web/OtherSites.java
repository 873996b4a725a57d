package dev.valise.web;

import jakarta.servlet.FilterChain;
import jakarta.servlet.ServletException;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.io.IOException;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import org.springframework.http.HttpHeaders;
import org.springframework.web.filter.OncePerRequestFilter;

/** Keeps other web sites from using what a visitor's browser may do here without a token of their own. */
final class OtherSites extends OncePerRequestFilter {

    private static final Set<String> READS = Set.of("GET", "HEAD", "OPTIONS");
    private static final Set<String> PROXY_HEADERS =
            Set.of("Forwarded", "Via", "X-Forwarded-For", "X-Forwarded-Host", "X-Forwarded-Proto", "X-Real-IP");
    private static final Pattern LOOPBACK =
            Pattern.compile("(?i)localhost\\.?|127(\\.\\d{1,3}){3}|\\[?(::|(0{1,4}:){7})0{0,3}1]?");

    private final Access access;
    private final Problems problems;

    OtherSites(Access access, Problems problems) {
        this.access = access;
        this.problems = problems;
    }

    @Override
    protected void doFilterInternal(HttpServletRequest request, HttpServletResponse response, FilterChain chain)
            throws ServletException, IOException {
        Optional<String> objection = objection(request);
        if (objection.isPresent()) {
            problems.send(Problems.ofStatus(HttpServletResponse.SC_FORBIDDEN, objection.get()), response);
        } else {
            chain.doFilter(request, response);
        }
    }

    private Optional<String> objection(HttpServletRequest request) {
        // A foreign name that resolves to this machine is how a site gets past the browser's same-origin rule.
        if (access.isOpen() && (!LOOPBACK.matcher(request.getServerName()).matches() || isProxied(request))) {
            return Optional.of(
                    "Without a token, Valise answers only at localhost or 127.0.0.1, and not through a proxy."
                            + " Set valise.tokens.<owner> to reach it in other ways.");
        }
        // No browser adds an Authorization header on another site's behalf.
        boolean ambient = access.isOpen() || Credentials.inHeader(request).isEmpty();
        if (ambient && !READS.contains(request.getMethod()) && isCrossSite(request)) {
            return Optional.of("Another web site may not change anything here. Use Valise's own page, or a token.");
        }
        return Optional.empty();
    }

    private static boolean isProxied(HttpServletRequest request) {
        return PROXY_HEADERS.stream().anyMatch(header -> request.getHeader(header) != null);
    }

    private static boolean isCrossSite(HttpServletRequest request) {
        String site = request.getHeader("Sec-Fetch-Site");
        if (site != null) {
            return !site.equals("same-origin") && !site.equals("none");
        }
        String origin = request.getHeader(HttpHeaders.ORIGIN);
        return origin != null
                && !origin.replaceFirst("^https?://", "").equalsIgnoreCase(request.getHeader(HttpHeaders.HOST));
    }
}
