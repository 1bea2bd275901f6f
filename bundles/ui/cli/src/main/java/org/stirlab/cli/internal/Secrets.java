package org.stirlab.cli.internal;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.stirlab.files.InputException;
import org.stirlab.files.Source;

/**
 * Reads secrets from a file or the environment, never from arguments, which other users can see.
 */
final class Secrets {
  static final String CLUSTER_OPTION = "--secret-file";
  static final String CLUSTER_HELP =
      "A file with the cluster's shared secret, in place of STIRLAB_SECRET.";
  static final String WORKBENCH_OPTION = "--token-file";

  private static final int SHORTEST = 16;
  private static final int LONGEST = 1024;

  private Secrets() {}

  static Optional<String> ofCluster(@Nullable Path file) throws InputException {
    return read(file, CLUSTER_OPTION, "STIRLAB_SECRET");
  }

  static Optional<String> ofWorkbench(@Nullable Path file) throws InputException {
    return read(file, WORKBENCH_OPTION, "STIRLAB_TOKEN");
  }

  private static Optional<String> read(@Nullable Path file, String option, String variable)
      throws InputException {
    String text = file == null ? System.getenv(variable) : contents(file, option);
    if (text == null) {
      return Optional.empty();
    }
    // An empty one is refused too, since a script's slip must not leave the door open.
    if (!text.strip().matches("\\p{Print}{" + SHORTEST + "," + LONGEST + "}")) {
      throw new InputException(
          file == null ? variable : file.toString(),
          "must hold one line of "
              + SHORTEST
              + " to "
              + LONGEST
              + " ASCII characters; make one with: openssl rand -hex 16");
    }
    return Optional.of(text.strip());
  }

  private static String contents(Path file, String option) throws InputException {
    try {
      return Source.of(file.toString(), Files.readAllBytes(file)).text();
    } catch (IOException e) {
      throw new InputException(
          option, "cannot read " + file + "; name the file that holds the secret");
    }
  }
}
