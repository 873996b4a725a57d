package dev.valise.web;

import io.swagger.v3.oas.annotations.Hidden;
import jakarta.servlet.RequestDispatcher;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.io.IOException;
import org.springframework.boot.webmvc.error.ErrorController;
import org.springframework.http.HttpStatus;
import org.springframework.stereotype.Controller;
import org.springframework.web.bind.annotation.RequestMapping;

/** Answers as a problem what was refused before it reached a controller. */
@Hidden
@Controller
class ErrorPage implements ErrorController {

    private final Problems problems;

    ErrorPage(Problems problems) {
        this.problems = problems;
    }

    @RequestMapping("/error")
    void error(HttpServletRequest request, HttpServletResponse response) {
        if (response.isCommitted()) {
            return;
        }
        int status = request.getAttribute(RequestDispatcher.ERROR_STATUS_CODE) instanceof Integer given ? given : 404;
        HttpStatus known = HttpStatus.resolve(status);
        String detail = request.getAttribute(RequestDispatcher.ERROR_EXCEPTION) instanceof IOException
                ? "The upload broke off or stalled before its end. Send it again."
                : (known == null ? "Refused" : known.getReasonPhrase()) + ". See /docs for the API.";
        problems.send(Problems.ofStatus(status, detail), response);
    }
}
