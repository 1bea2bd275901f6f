package org.stirlab.cli.internal;

import java.io.IOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.net.URI;
import java.nio.file.Path;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.stirlab.files.InputException;
import org.stirlab.lab.Workbench;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

@Command(description = "Open the workbench: a local web page for the files in this folder.")
final class ServeCommand extends LabCommand {
  private static final int DEFAULT_PORT = 8816;

  @Option(
      names = "--port",
      paramLabel = "N",
      description = "By default " + DEFAULT_PORT + "; 0 takes any free one.")
  int port = DEFAULT_PORT;

  @Option(
      names = Secrets.WORKBENCH_OPTION,
      paramLabel = "FILE",
      description = "A file with a token that every request must carry, in place of STIRLAB_TOKEN.")
  @Nullable Path tokenFile;

  @Override
  boolean watchesPlugins() {
    return true;
  }

  @Override
  int execute() throws InputException {
    Optional<String> token = Secrets.ofWorkbench(tokenFile);
    System.setProperty(Workbench.PORT_PROPERTY, Integer.toString(freePort()));
    lab().startFeature(Workbench.OPERATIONS);
    URI address = lab().feature(Workbench.FEATURE, Workbench.class).serve(Path.of(""), token);
    terminal()
        .note(
            "the workbench is at "
                + address
                + (token.isPresent() ? "#token=YOUR-TOKEN" : "")
                + "; Ctrl-C stops it");
    return runUntilStopped();
  }

  /**
   * Felix HTTP would only log a port that is taken, and would seek a free one on every interface.
   */
  private int freePort() throws InputException {
    if (port < 0 || port > 65_535) {
      throw new InputException("--port", "must be from 0 to 65535");
    }
    try (ServerSocket socket = new ServerSocket(port, 1, InetAddress.getLoopbackAddress())) {
      return socket.getLocalPort();
    } catch (IOException e) {
      throw new InputException(
          "--port",
          "cannot listen on " + port + " (" + e.getMessage() + "); choose another, or 0 for any");
    }
  }
}
