package dev.valise.storage;

import static org.awaitility.Awaitility.await;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.net.Socket;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import software.amazon.awssdk.services.s3.S3Client;
import software.amazon.awssdk.services.s3.model.S3Object;

/** An empty bucket on the test run's one S3Proxy, which listens on loopback and keeps objects in its memory. */
public record TestBucket(URI endpoint, String bucket) {

    public static final String ACCESS_KEY = "valise-test";
    public static final String SECRET_KEY = UUID.randomUUID().toString();
    public static final String REGION = "us-east-1";

    private static URI server;

    // First in the SDK's chain, so it looks nowhere else, and a Spring context in this JVM needs only settings().
    static {
        System.setProperty("aws.accessKeyId", ACCESS_KEY);
        System.setProperty("aws.secretAccessKey", SECRET_KEY);
        System.setProperty("aws.disableEc2Metadata", "true");
    }

    public static synchronized TestBucket create() {
        if (server == null) {
            server = startServer();
        }
        var created = new TestBucket(server, "test-" + UUID.randomUUID());
        try (S3Client client = created.client()) {
            client.createBucket(request -> request.bucket(created.bucket()));
        }
        return created;
    }

    /** The Spring properties that point Valise at this bucket. */
    public Map<String, String> settings() {
        return Map.of(
                "valise.storage.s3.bucket",
                bucket,
                "valise.storage.s3.endpoint",
                endpoint.toString(),
                "valise.storage.s3.region",
                REGION,
                "valise.storage.s3.path-style",
                "true");
    }

    /** The environment variables that a Valise process needs beside the {@link #settings()}. */
    public Map<String, String> environment() {
        return Map.of(
                "AWS_ACCESS_KEY_ID", ACCESS_KEY,
                "AWS_SECRET_ACCESS_KEY", SECRET_KEY,
                "AWS_REGION", REGION,
                "AWS_EC2_METADATA_DISABLED", "true");
    }

    /** The keys of all finished objects. */
    public List<String> keys() {
        try (S3Client client = client()) {
            return client.listObjectsV2Paginator(request -> request.bucket(bucket)).contents().stream()
                    .map(S3Object::key)
                    .toList();
        }
    }

    public S3Client client() {
        return S3Clients.create(s3Settings());
    }

    S3Settings s3Settings() {
        return new S3Settings(bucket, endpoint, REGION, true);
    }

    private static URI startServer() {
        InetAddress loopback = InetAddress.getLoopbackAddress();
        try {
            int port;
            try (var socket = new ServerSocket(0, 1, loopback)) {
                port = socket.getLocalPort();
            }
            URI endpoint = URI.create("http://127.0.0.1:" + port);
            Process process = launch(endpoint);
            Runtime.getRuntime().addShutdownHook(new Thread(process::destroyForcibly));
            await("S3Proxy, which logs to target/s3proxy.log")
                    .atMost(Duration.ofMinutes(1))
                    .failFast(() -> !process.isAlive())
                    .ignoreExceptionsInstanceOf(IOException.class)
                    .untilAsserted(() -> new Socket(loopback, port).close());
            return endpoint;
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private static Process launch(URI endpoint) throws IOException {
        Path properties =
                Files.writeString(Path.of("target", "s3proxy-" + endpoint.getPort() + ".properties"), """
                s3proxy.endpoint=%s
                s3proxy.authorization=aws-v4
                s3proxy.identity=%s
                s3proxy.credential=%s
                jclouds.provider=transient
                jclouds.identity=unused
                jclouds.credential=unused
                """.formatted(
                                endpoint, ACCESS_KEY, SECRET_KEY));
        return new ProcessBuilder(
                        Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                        "-XX:TieredStopAtLevel=1",
                        "-XX:+UseSerialGC",
                        "-jar",
                        "target/dependency/s3proxy.jar",
                        "--properties",
                        properties.toString())
                .redirectErrorStream(true)
                .redirectOutput(Path.of("target", "s3proxy-" + endpoint.getPort() + ".log")
                        .toFile())
                .start();
    }
}
