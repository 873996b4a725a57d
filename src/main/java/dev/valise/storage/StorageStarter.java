package dev.valise.storage;

import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import org.springframework.beans.factory.DisposableBean;
import org.springframework.beans.factory.support.DefaultListableBeanFactory;
import org.springframework.boot.context.event.ApplicationPreparedEvent;
import org.springframework.boot.context.properties.bind.Binder;
import org.springframework.context.ApplicationListener;
import org.springframework.util.StringUtils;

/**
 * Locks the data directory and starts the embedded PostgreSQL before any bean exists, so that the server starts while
 * Spring does. Beans are destroyed in reverse order, so these two outlive the web server and the connection pool.
 */
final class StorageStarter implements ApplicationListener<ApplicationPreparedEvent> {

    @Override
    public void onApplicationEvent(ApplicationPreparedEvent event) {
        var beans = (DefaultListableBeanFactory) event.getApplicationContext().getBeanFactory();
        Binder settings = Binder.get(event.getApplicationContext().getEnvironment());

        DataDirectory directory = DataDirectory.open(path(text(settings, "valise.data-dir", "data")));
        register(beans, "dataDirectory", directory, directory::close);

        if (text(settings, "spring.datasource.url", "").isEmpty()) {
            EmbeddedPostgres postgres = EmbeddedPostgres.start(directory);
            register(beans, "embeddedPostgres", postgres, postgres::stop);
        }
    }

    private static Path path(String text) {
        try {
            return Path.of(text).toAbsolutePath();
        } catch (InvalidPathException e) {
            throw new StorageRefusal(
                    "valise.data-dir is not a path that Java can use here: " + e.getMessage(),
                    "Choose another, or for letters beyond ASCII start Valise with LC_ALL=C.UTF-8.",
                    e);
        }
    }

    private static String text(Binder settings, String name, String fallback) {
        String value = settings.bind(name, String.class).orElse(fallback);
        return StringUtils.hasText(value) ? value : fallback;
    }

    private static void register(DefaultListableBeanFactory beans, String name, Object bean, DisposableBean stop) {
        beans.registerSingleton(name, bean);
        beans.registerDisposableBean(name, stop);
    }
}
