package dev.valise.web;

import org.apache.catalina.connector.Request;
import org.apache.catalina.connector.Response;
import org.apache.catalina.core.StandardHost;
import org.apache.catalina.valves.ErrorReportValve;
import org.jspecify.annotations.Nullable;
import org.springframework.boot.tomcat.servlet.TomcatServletWebServerFactory;
import org.springframework.boot.web.server.WebServerFactoryCustomizer;
import org.springframework.stereotype.Component;

/** Answers as a problem what Tomcat refuses before any servlet sees it, in place of its HTML page. */
@Component
class MalformedRequests implements WebServerFactoryCustomizer<TomcatServletWebServerFactory> {

    private final Problems problems;

    MalformedRequests(Problems problems) {
        this.problems = problems;
    }

    @Override
    public void customize(TomcatServletWebServerFactory tomcat) {
        tomcat.addContextCustomizers(context -> {
            var host = (StandardHost) context.getParent();
            // The valve added last reports first, and the host adds none of its own if it finds this class.
            host.getPipeline().addValve(new Report());
            host.setErrorReportValveClass(Report.class.getName());
        });
    }

    private final class Report extends ErrorReportValve {

        @Override
        protected void report(Request request, Response response, @Nullable Throwable failure) {
            if (response.getStatus() >= Response.SC_BAD_REQUEST
                    && response.getContentWritten() == 0
                    && response.setErrorReported()) {
                problems.send(
                        Problems.ofStatus(
                                response.getStatus(),
                                "The request is not valid HTTP. Percent-encode its address, and keep its headers short."),
                        response);
            }
        }
    }
}
