package dev.valise.web;

import java.util.List;
import org.apache.coyote.ContinueResponseTiming;
import org.apache.coyote.http11.AbstractHttp11Protocol;
import org.jspecify.annotations.Nullable;
import org.springframework.boot.tomcat.TomcatConnectorCustomizer;
import org.springframework.boot.web.server.autoconfigure.ServerProperties;
import org.springframework.context.annotation.Bean;
import org.springframework.context.annotation.Configuration;
import org.springframework.core.MethodParameter;
import org.springframework.web.bind.support.WebDataBinderFactory;
import org.springframework.web.context.request.NativeWebRequest;
import org.springframework.web.method.support.HandlerMethodArgumentResolver;
import org.springframework.web.method.support.ModelAndViewContainer;
import org.springframework.web.servlet.config.annotation.ViewControllerRegistry;
import org.springframework.web.servlet.config.annotation.WebMvcConfigurer;

/** Fits Tomcat and Spring MVC to large uploads, to owners and to the API explorer. */
@Configuration(proxyBeanMethods = false)
class WebConfiguration implements WebMvcConfigurer {

    private static final int SOCKET_BUFFER = 64 << 10;
    private static final int LOOPBACK_SEND_BUFFER = 256 << 10;

    @Bean
    static TomcatConnectorCustomizer connectorForTransfers(ServerProperties server) {
        return connector -> {
            // curl sends a raw body as a form, which Tomcat would eat as soon as anyone asked for a parameter.
            connector.setParseBodyMethods("");
            connector.setProperty("socket.appReadBufSize", String.valueOf(SOCKET_BUFFER));
            connector.setProperty("socket.appWriteBufSize", String.valueOf(SOCKET_BUFFER));
            if (server.getAddress() != null && server.getAddress().isLoopbackAddress()) {
                // Here the kernel would buffer megabytes, and a slow client behind a proxy would seem to have stalled.
                connector.setProperty("socket.txBufSize", String.valueOf(LOOPBACK_SEND_BUFFER));
            }
            if (connector.getProtocolHandler() instanceof AbstractHttp11Protocol<?> http) {
                // A client that asks first is spared an upload that would be refused anyway.
                http.setContinueResponseTiming(ContinueResponseTiming.ON_REQUEST_BODY_READ.toString());
            }
        };
    }

    @Override
    public void addViewControllers(ViewControllerRegistry views) {
        views.addViewController("/docs").setViewName("forward:/app/explorer/index.html");
        views.addViewController("/v3/api-docs").setViewName("forward:/app/explorer/openapi.json");
    }

    @Override
    public void addArgumentResolvers(List<HandlerMethodArgumentResolver> resolvers) {
        resolvers.add(new HandlerMethodArgumentResolver() {
            @Override
            public boolean supportsParameter(MethodParameter parameter) {
                return parameter.getParameterType() == Owner.class;
            }

            @Override
            public Owner resolveArgument(
                    MethodParameter parameter,
                    @Nullable ModelAndViewContainer model,
                    NativeWebRequest request,
                    @Nullable WebDataBinderFactory binders) {
                return Owner.of(request.getUserPrincipal());
            }
        });
    }
}
