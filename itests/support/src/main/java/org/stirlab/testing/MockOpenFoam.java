package org.stirlab.testing;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.Optional;

/** Shell scripts that stand in for OpenFOAM's programs, to try what surrounds a solver. */
public record MockOpenFoam(Path folder) {
  /** A solver that notes its process id and then never ends. */
  public static final String ENDLESS =
      "echo $$ > \"$0.new\"; mv \"$0.new\" \"$0.pid\"; exec sleep 300";

  /** Writes the programs into a new folder, for {@code PATH}. */
  public static MockOpenFoam in(Path folder, String version, String solver) throws IOException {
    Files.createDirectories(folder);
    script(folder.resolve("blockMesh"), "echo 'Using: OpenFOAM-v%1$s (%1$s)'".formatted(version));
    script(folder.resolve("topoSet"), "true");
    script(folder.resolve("rhoPimpleFoam"), solver);
    return new MockOpenFoam(folder);
  }

  private static void script(Path file, String body) throws IOException {
    Files.writeString(file, "#!/bin/sh\n" + body + "\n");
    Files.setPosixFilePermissions(file, PosixFilePermissions.fromString("rwx------"));
  }

  /** Whether an {@link #ENDLESS} solver has started. */
  public boolean hasStarted() {
    return Files.exists(folder.resolve("rhoPimpleFoam.pid"));
  }

  /**
   * Whether that solver still runs. One that has ended has no command, even before it is reaped.
   */
  public boolean isRunning() throws IOException {
    Optional<ProcessHandle> solver =
        ProcessHandle.of(
            Long.parseLong(Files.readString(folder.resolve("rhoPimpleFoam.pid")).strip()));
    return solver.flatMap(process -> process.info().command()).isPresent();
  }
}
