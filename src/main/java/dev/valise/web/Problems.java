package dev.valise.web;

import dev.valise.report.ErrorCode;
import dev.valise.report.Finding;
import dev.valise.report.Problem;
import dev.valise.report.ValiseException;
import dev.valise.transfer.Failures;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.io.IOException;
import org.apache.tomcat.util.http.InvalidParameterException;
import org.jspecify.annotations.Nullable;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import org.springframework.core.Ordered;
import org.springframework.core.annotation.Order;
import org.springframework.http.HttpHeaders;
import org.springframework.http.HttpStatus;
import org.springframework.http.MediaType;
import org.springframework.stereotype.Component;
import org.springframework.web.ErrorResponse;
import org.springframework.web.method.annotation.MethodArgumentTypeMismatchException;
import org.springframework.web.servlet.HandlerExceptionResolver;
import org.springframework.web.servlet.ModelAndView;
import org.springframework.web.util.DisconnectedClientHelper;
import tools.jackson.databind.json.JsonMapper;

/** Answers every failure as {@code application/problem+json}, or drops the connection if an answer has begun. */
@Component
@Order(Ordered.HIGHEST_PRECEDENCE)
class Problems implements HandlerExceptionResolver {

    private static final Logger log = LoggerFactory.getLogger(Problems.class);
    private static final String RETRY_AFTER_SECONDS = "5";

    private final JsonMapper json;

    Problems(JsonMapper json) {
        this.json = json;
    }

    @Override
    public @Nullable ModelAndView resolveException(
            HttpServletRequest request, HttpServletResponse response, @Nullable Object handler, Exception failure) {
        Problem problem = problem(failure, request, response);
        if (problem.code() == ErrorCode.NETWORK_ERROR || problem.code() == ErrorCode.BUSY) {
            log.warn("{} {}: {}", request.getMethod(), request.getRequestURI(), problem.detail());
        } else if (problem.status() >= HttpStatus.INTERNAL_SERVER_ERROR.value()) {
            log.error("{} {} failed", request.getMethod(), request.getRequestURI(), failure);
        }
        // Tomcat itself answers an upload that broke off or stalled, and that counts as committed too.
        if (!response.isCommitted()) {
            send(problem, response);
        } else if (response.getStatus() < HttpStatus.BAD_REQUEST.value()) {
            throw new BrokenAnswers.Broken();
        }
        return new ModelAndView();
    }

    void send(Problem problem, HttpServletResponse response) {
        byte[] body = json.writeValueAsBytes(problem);
        response.resetBuffer();
        response.setStatus(problem.status());
        response.setContentType(MediaType.APPLICATION_PROBLEM_JSON_VALUE);
        response.setContentLength(body.length);
        if (problem.status() == HttpStatus.SERVICE_UNAVAILABLE.value()) {
            response.setHeader(HttpHeaders.RETRY_AFTER, RETRY_AFTER_SECONDS);
        }
        try {
            response.getOutputStream().write(body);
            response.flushBuffer();
        } catch (IOException e) {
            log.debug("The client left before its answer", e);
        }
    }

    /** For a refusal that Spring or Tomcat made, of which only the status is known. */
    static Problem ofStatus(int status, String detail) {
        ErrorCode code = switch (status) {
            case 401 -> ErrorCode.UNAUTHORIZED;
            case 403 -> ErrorCode.FORBIDDEN;
            case 404 -> ErrorCode.NOT_FOUND;
            default -> status < 500 ? ErrorCode.BAD_REQUEST : ErrorCode.INTERNAL_ERROR;
        };
        return Problem.of(new ValiseException(code, detail), status);
    }

    private static Problem problem(Exception failure, HttpServletRequest request, HttpServletResponse response) {
        if (failure instanceof MethodArgumentTypeMismatchException mismatch) {
            return ofStatus(404, "Nothing has the id " + Finding.quote(String.valueOf(mismatch.getValue())) + ".");
        }
        if (failure instanceof InvalidParameterException) {
            return ofStatus(400, "The query is not valid. Percent-encode its values as UTF-8.");
        }
        if (failure instanceof ErrorResponse refusal) {
            refusal.getHeaders().forEach((name, values) -> response.setHeader(name, String.join(", ", values)));
            int status = refusal.getStatusCode().value();
            String cause = status == 404
                    ? "There is no route " + Finding.quote(request.getRequestURI()) + "."
                    : refusal.getBody().getDetail();
            return ofStatus(status, cause + " See /docs for the API.");
        }
        if (!(failure instanceof ValiseException) && DisconnectedClientHelper.isClientDisconnectedException(failure)) {
            return Problem.of(new ValiseException(ErrorCode.CANCELLED, "The client left."));
        }
        return Problem.of(Failures.typed(failure));
    }
}
