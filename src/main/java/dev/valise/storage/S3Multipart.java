package dev.valise.storage;

import java.util.SortedMap;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import software.amazon.awssdk.core.exception.SdkException;
import software.amazon.awssdk.core.sync.RequestBody;
import software.amazon.awssdk.services.s3.S3Client;
import software.amazon.awssdk.services.s3.model.CompletedPart;

/** One multipart upload. Its parts are sent in any order; the first to go starts it, and the last completes it. */
final class S3Multipart {

    private static final Logger log = LoggerFactory.getLogger(S3Multipart.class);

    private final S3Client client;
    private final String bucket;
    private final String key;
    private final SortedMap<Integer, CompletedPart> sent = new TreeMap<>();
    private @Nullable String uploadId;
    private int parts;
    private boolean ended;
    private boolean completed;

    S3Multipart(S3Client client, String bucket, String key) {
        this.client = client;
        this.bucket = bucket;
        this.key = key;
    }

    /** Gives {@code body} the next place in the object, and returns the work of sending it. */
    synchronized Runnable nextPart(RequestBody body) {
        int number = ++parts;
        return () -> send(number, body);
    }

    /** Says that no part follows. */
    synchronized void end() {
        ended = true;
        completeIfWhole();
    }

    synchronized void abortIfUnfinished() {
        if (uploadId == null || completed) {
            return;
        }
        try {
            client.abortMultipartUpload(
                    request -> request.bucket(bucket).key(key).uploadId(uploadId));
            uploadId = null;
        } catch (SdkException e) {
            log.warn("The upload of {} stays unfinished until its folder is deleted: {}", key, e.getMessage());
        }
    }

    private void send(int number, RequestBody body) {
        String id = started();
        String tag = client.uploadPart(
                        request -> request.bucket(bucket).key(key).uploadId(id).partNumber(number), body)
                .eTag();
        synchronized (this) {
            sent.put(
                    number, CompletedPart.builder().partNumber(number).eTag(tag).build());
            completeIfWhole();
        }
    }

    private synchronized String started() {
        if (uploadId == null) {
            uploadId = client.createMultipartUpload(
                            request -> request.bucket(bucket).key(key))
                    .uploadId();
        }
        return uploadId;
    }

    private void completeIfWhole() {
        if (ended && sent.size() == parts) {
            client.completeMultipartUpload(request -> request.bucket(bucket)
                    .key(key)
                    .uploadId(uploadId)
                    .multipartUpload(upload -> upload.parts(sent.values())));
            completed = true;
        }
    }
}
