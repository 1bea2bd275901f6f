package org.stirlab.cfd.internal.foam;

import java.io.BufferedInputStream;
import java.io.BufferedOutputStream;
import java.io.DataInputStream;
import java.io.DataOutputStream;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.Arrays;
import java.util.Comparator;
import java.util.Optional;
import java.util.stream.Stream;
import java.util.zip.GZIPInputStream;
import java.util.zip.GZIPOutputStream;

/** What outlasts a case's folder, by the case's fingerprint. Processes may share it. */
final class Store {
  /** An engine's readings take about half a megabyte. */
  private static final int MOST_RESULTS = 1000;

  private static final int MOST_LOGS = 20;

  private final Path folder;

  Store(Path folder) {
    this.folder = folder.toAbsolutePath();
  }

  /** Empty also if the file is damaged, so that the case is run again. */
  Optional<Readings> read(String key) {
    try (DataInputStream input =
        new DataInputStream(
            new BufferedInputStream(new GZIPInputStream(Files.newInputStream(result(key)))))) {
      Readings readings = Readings.read(input);
      // Reaching the end checks the checksum.
      return input.read() < 0 ? Optional.of(readings) : Optional.empty();
    } catch (IOException e) {
      return Optional.empty();
    }
  }

  /** Returns whether it was stored. A cache that cannot be written costs time, and no result. */
  boolean write(String key, Readings readings) {
    try {
      Path results = Files.createDirectories(folder.resolve("results"));
      Path pending = Files.createTempFile(results, key, ".new");
      try (DataOutputStream output =
          new DataOutputStream(
              new BufferedOutputStream(new GZIPOutputStream(Files.newOutputStream(pending))))) {
        readings.write(output);
      }
      Files.move(pending, result(key), StandardCopyOption.ATOMIC_MOVE);
      prune(results, MOST_RESULTS);
      return true;
    } catch (IOException e) {
      return false;
    }
  }

  private Path result(String key) {
    return folder.resolve("results").resolve(key + ".gz");
  }

  Path keepLog(String key, Path log) throws IOException {
    Path logs = folder.resolve("logs");
    Path copy = logs.resolve(key + ".log");
    try {
      Files.createDirectories(logs);
      prune(logs, MOST_LOGS);
      return Files.copy(log, copy, StandardCopyOption.REPLACE_EXISTING);
    } catch (IOException e) {
      return Files.copy(
          log, Files.createTempFile("stirlab-", ".log"), StandardCopyOption.REPLACE_EXISTING);
    }
  }

  Path keptCase(String key) {
    return folder.resolve("cases").resolve(key);
  }

  /** The copy takes its name only when it is whole. */
  void keepCase(String key, Path solved) throws IOException {
    Path pending =
        Files.createTempDirectory(Files.createDirectories(folder.resolve("cases")), "new");
    try (Stream<Path> files = Files.walk(solved)) {
      for (Path file : files.skip(1).toList()) {
        Files.copy(file, pending.resolve(solved.relativize(file)));
      }
      // ParaView knows a case by a file with this ending.
      Files.createFile(pending.resolve("case.foam"));
      if (!Files.exists(keptCase(key))) {
        Files.move(pending, keptCase(key));
      }
    } finally {
      Output.remove(pending);
    }
  }

  private static void prune(Path place, int most) {
    File[] files = place.toFile().listFiles();
    if (files != null && files.length > most) {
      Arrays.stream(files)
          .min(Comparator.comparingLong(File::lastModified))
          .ifPresent(File::delete);
    }
  }
}
