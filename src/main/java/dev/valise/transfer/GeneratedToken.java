package dev.valise.transfer;

import dev.valise.storage.DataDirectory;
import java.nio.file.Path;
import org.springframework.stereotype.Component;

/** The access token of a service that is reachable from a network and was given none. It is made on first use. */
@Component
public class GeneratedToken {

    private static final String NAME = "access-token";

    private final DataDirectory directory;

    GeneratedToken(DataDirectory directory) {
        this.directory = directory;
    }

    public String value() {
        return directory.secret(NAME);
    }

    public Path file() {
        return directory.secretFile(NAME);
    }
}
