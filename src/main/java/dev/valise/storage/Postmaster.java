package dev.valise.storage;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.locks.LockSupport;

/** The server process of a cluster. It signals no process that does not run this data directory's own binaries. */
final class Postmaster {

    private static final Duration RECOVERY_TIME = Duration.ofHours(1);
    private static final Duration SHUTDOWN_TIME = Duration.ofSeconds(60);
    private static final Duration POLL_INTERVAL = Duration.ofMillis(20);
    private static final Duration CLOCK_TOLERANCE = Duration.ofSeconds(3);
    private static final int QUOTED_LOG_LINES = 8;

    private final PostgresBinaries binaries;
    private final Path cluster;
    private final Path pidFile;
    private final Path log;

    Postmaster(PostgresBinaries binaries, Path cluster) {
        this.binaries = binaries;
        this.cluster = cluster;
        this.pidFile = cluster.resolve("postmaster.pid");
        this.log = cluster.resolve("server.log");
    }

    /**
     * Returns once the server takes connections. pg_ctl gives it a session of its own, so Ctrl-C in the terminal does
     * not reach it while transfers are still finishing.
     */
    void start(int port) throws IOException {
        if (Files.exists(log)) {
            Files.move(log, log.resolveSibling("server.log.old"), StandardCopyOption.REPLACE_EXISTING);
        }
        try {
            binaries.run(
                    "pg_ctl",
                    "start",
                    "--pgdata=" + cluster,
                    "--log=" + log,
                    "--timeout=" + RECOVERY_TIME.toSeconds(),
                    "--silent",
                    "--options=-h " + PostgresCluster.HOST + " -p " + port);
        } catch (IOException e) {
            throw Files.exists(log) ? new IOException(endOfLog(), e) : e;
        }
    }

    boolean isRunning() {
        return namedProcess().filter(binaries::areRunBy).isPresent();
    }

    /** Stops the server, and whatever a crash left: a server without its JVM, backends without a server, an initdb. */
    void stop() throws IOException {
        if (isRunning()) {
            binaries.run("pg_ctl", "stop", "--pgdata=" + cluster, "--mode=fast", "--no-wait", "--silent");
            awaitExit(namedProcess().stream().toList());
        }
        for (int round = 0; round < 3 && !ownProcesses().isEmpty(); round++) {
            List<ProcessHandle> orphans = ownProcesses();
            orphans.forEach(ProcessHandle::destroyForcibly);
            awaitExit(orphans);
        }
        if (namedProcess().filter(this::servesThisCluster).isPresent()) {
            throw new StorageRefusal(
                    "A PostgreSQL server that Valise did not start is running on " + cluster + ".",
                    "Stop that server first. Its process id is the first line of " + pidFile + ".");
        }
        // PostgreSQL would take any process that has since been given this id for a running server.
        Files.deleteIfExists(pidFile);
    }

    private List<ProcessHandle> ownProcesses() {
        return ProcessHandle.allProcesses().filter(binaries::areRunBy).toList();
    }

    /** Polls, because {@link ProcessHandle#onExit()} never sees the end of a process that nobody reaps. */
    private void awaitExit(List<ProcessHandle> processes) {
        long start = System.nanoTime();
        while (processes.stream().anyMatch(binaries::areRunBy) && System.nanoTime() - start < SHUTDOWN_TIME.toNanos()) {
            LockSupport.parkNanos(POLL_INTERVAL.toNanos());
        }
    }

    /** The pid file's lines are the process id, the directory and the start time. A copy of it names the original. */
    private boolean servesThisCluster(ProcessHandle process) {
        ProcessHandle.Info info = process.info();
        Instant recorded = Instant.ofEpochSecond(numberInPidFile(2).orElse(0L));
        Duration difference = Duration.between(recorded, info.startInstant().orElse(Instant.MAX));
        return info.command().orElse("").matches(".*postgres(\\.exe)?")
                && lines(pidFile).contains(cluster.toString())
                && difference.abs().compareTo(CLOCK_TOLERANCE) < 0;
    }

    private Optional<ProcessHandle> namedProcess() {
        return numberInPidFile(0).flatMap(ProcessHandle::of);
    }

    private Optional<Long> numberInPidFile(int line) {
        return lines(pidFile).stream()
                .skip(line)
                .findFirst()
                .filter(text -> text.matches("[1-9]\\d{0,11}"))
                .map(Long::valueOf);
    }

    private String endOfLog() {
        List<String> lines = lines(log);
        return String.join("\n", lines.subList(Math.max(0, lines.size() - QUOTED_LOG_LINES), lines.size()));
    }

    private static List<String> lines(Path file) {
        try {
            return new String(Files.readAllBytes(file), UTF_8).lines().toList();
        } catch (IOException e) {
            return List.of();
        }
    }
}
