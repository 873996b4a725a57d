package dev.valise.storage;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;

/** An operating system and a processor, in the words that the archives of PostgreSQL binaries are named with. */
record Platform(String system, String processor) {

    static Platform current() {
        return of(
                System.getProperty("os.name"),
                System.getProperty("os.arch"),
                Files.exists(Path.of("/etc/alpine-release")));
    }

    static Platform of(String osName, String osArch, boolean alpine) {
        String name = osName.toLowerCase(Locale.ROOT);
        String processor = switch (osArch) {
            case "amd64" -> "x86_64";
            case "aarch64" -> "arm_64";
            default -> osArch;
        };
        if (name.startsWith("windows")) {
            // There is no build for Windows on Arm, which runs this one in emulation.
            return new Platform("windows", "x86_64");
        }
        return new Platform(name.startsWith("mac") ? "darwin" : name, alpine ? processor + "-alpine_linux" : processor);
    }

    static boolean isRoot() {
        return ProcessHandle.current().info().user().orElse("").equals("root");
    }

    boolean isWindows() {
        return system.equals("windows");
    }

    /** What must precede a PostgreSQL command. It refuses to run as root, but a user namespace hides that it is. */
    List<String> launcher() {
        return isRoot() && system.equals("linux") ? List.of("unshare", "-U") : List.of();
    }

    @Override
    public String toString() {
        return system + "-" + processor;
    }
}
