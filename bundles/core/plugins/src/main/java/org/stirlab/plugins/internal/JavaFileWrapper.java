package org.stirlab.plugins.internal;

import static java.util.Objects.requireNonNull;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.Arrays;
import java.util.Map;
import org.osgi.framework.BundleContext;
import org.slf4j.LoggerFactory;
import org.stirlab.files.Source;

/** Turns one Java file into a bundle, and keeps the bundle by the file's content. */
final class JavaFileWrapper {
  private static final int MOST_CACHED = 200;

  private final BundleContext context;
  private final Path libraries;

  JavaFileWrapper(BundleContext context, Path libraries) {
    this.context = context;
    this.libraries = libraries;
  }

  byte[] wrap(Path file) throws IOException, Refusal {
    byte[] content = Files.readAllBytes(file);
    String folder = context.getProperty("stirlab.cache");
    // The key has the name, which stack traces carry, and the Java, whose library the code links
    // to.
    Path cached =
        folder == null
            ? null
            : Path.of(
                folder,
                "plugins",
                file.getFileName()
                    + "-"
                    + Checksum.of(content)
                    + "-"
                    + context.getBundle().getVersion()
                    + "-java"
                    + Runtime.version().feature()
                    + ".jar");
    if (cached != null && Files.isReadable(cached)) {
      return Files.readAllBytes(cached);
    }
    String name = String.valueOf(file.getFileName());
    byte[] jar = JavaFileCompiler.bundle(name, Source.of(name, content).text(), libraries);
    if (cached != null) {
      keep(jar, cached);
    }
    return jar;
  }

  /** A cache that cannot be written only costs time. */
  private static void keep(byte[] jar, Path cached) {
    try {
      Path folder = Files.createDirectories(requireNonNull(cached.getParent()));
      Files.move(
          Files.write(Files.createTempFile(folder, "new", ".part"), jar),
          cached,
          StandardCopyOption.ATOMIC_MOVE);
      File[] kept = requireNonNull(folder.toFile().listFiles());
      Arrays.stream(kept)
          .map(each -> Map.entry(each, each.lastModified()))
          .sorted(Map.Entry.<File, Long>comparingByValue().reversed())
          .skip(MOST_CACHED)
          .forEach(old -> old.getKey().delete());
    } catch (IOException e) {
      LoggerFactory.getLogger(JavaFileWrapper.class).debug("{} was not cached", cached, e);
    }
  }
}
