package dev.valise.transfer;

import dev.valise.archive.Scratch;
import dev.valise.report.ErrorCode;
import dev.valise.report.ValiseException;
import dev.valise.storage.DataDirectory;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;
import org.springframework.stereotype.Component;

/** Spools uploads. This takes no turn, so a slow sender holds up nobody. */
@Component
public class Uploads {

    private static final int BUFFER = 256 << 10;

    private final DataDirectory directory;
    private final long limit;

    Uploads(DataDirectory directory, LimitSettings settings) {
        this.directory = directory;
        this.limit = settings.limits().upload();
    }

    /** Refuses an upload that is known to have at least this many bytes, if that is too many. */
    public void checkSize(long bytes) {
        if (bytes > limit) {
            throw ValiseException.limitExceeded(
                    "The upload is larger than the limit of " + limit + " bytes", "valise.limits.upload");
        }
    }

    public Upload receive(InputStream content, @Nullable String name) {
        Scratch scratch = null;
        try {
            scratch = Scratch.in(directory.tmp());
            Path file = scratch.newFile();
            var upload = new Upload(scratch, file, spool(content, file), name == null ? null : baseName(name));
            scratch = null;
            return upload;
        } catch (IOException e) {
            throw Failures.typed(e);
        } finally {
            if (scratch != null) {
                scratch.close();
            }
        }
    }

    private long spool(InputStream content, Path file) throws IOException {
        byte[] buffer = new byte[BUFFER];
        long size = 0;
        try (OutputStream out = Files.newOutputStream(file)) {
            for (int read = fill(buffer, content); read > 0; read = fill(buffer, content)) {
                size += read;
                checkSize(size);
                out.write(buffer, 0, read);
            }
        }
        return size;
    }

    private static int fill(byte[] buffer, InputStream content) {
        try {
            return content.readNBytes(buffer, 0, buffer.length);
        } catch (IOException e) {
            throw new ValiseException(
                    ErrorCode.BAD_REQUEST, "The upload broke off or stalled before its end. Send it again.", e);
        }
    }

    private static String baseName(String name) {
        return name.substring(Math.max(name.lastIndexOf('/'), name.lastIndexOf('\\')) + 1);
    }
}
