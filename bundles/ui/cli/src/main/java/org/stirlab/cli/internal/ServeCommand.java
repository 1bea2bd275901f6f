package org.stirlab.cli.internal;

import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.net.URI;
import java.nio.file.Path;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.stirlab.files.InputException;
import org.stirlab.lab.StreamServer;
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
  @Nullable Integer chosenPort;

  @Option(
      names = Secrets.WORKBENCH_OPTION,
      paramLabel = "FILE",
      description = "A file with a token that every request must carry, in place of STIRLAB_TOKEN.")
  @Nullable Path tokenFile;

  @Option(
      names = "--stdio",
      description =
          "Open no port, and answer a program on standard input and output, as the Python and MATLAB packages ask.")
  boolean standardStreams;

  @Override
  boolean watchesPlugins() {
    return true;
  }

  @Override
  int execute() throws InputException {
    if (standardStreams) {
      return serveStreams();
    }
    Optional<String> token = Secrets.ofWorkbench(tokenFile);
    System.setProperty(Workbench.PORT_PROPERTY, Integer.toString(freePort()));
    lab().startFeature(StreamServer.FEATURE);
    URI address = lab().feature(Workbench.FEATURE, Workbench.class).serve(Path.of(""), token);
    terminal()
        .note(
            "the workbench is at "
                + address
                + (token.isPresent() ? "#token=YOUR-TOKEN" : "")
                + "; Ctrl-C stops it");
    return runUntilStopped();
  }

  private int serveStreams() throws InputException {
    if (chosenPort != null || tokenFile != null) {
      throw new InputException(
          "--stdio", "opens no port, so leave out --port and " + Secrets.WORKBENCH_OPTION);
    }
    try {
      lab()
          .feature(StreamServer.FEATURE, StreamServer.class)
          .serve(System.in, new FileOutputStream(FileDescriptor.out));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return DONE;
  }

  /**
   * Felix HTTP would only log a port that is taken, and would seek a free one on every interface.
   */
  private int freePort() throws InputException {
    int port = Objects.requireNonNullElse(chosenPort, DEFAULT_PORT);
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
