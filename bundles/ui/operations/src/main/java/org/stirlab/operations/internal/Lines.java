package org.stirlab.operations.internal;

import java.io.IOException;
import java.io.OutputStream;
import java.util.Map;
import org.slf4j.LoggerFactory;
import org.stirlab.lab.output.Json;

/** The way to the client, one whole line at a time. Thread-safe. */
final class Lines {
  private final OutputStream output;

  Lines(OutputStream output) {
    this.output = output;
  }

  void send(Map<String, Object> message) {
    byte[] line = Json.line(message);
    try {
      synchronized (this) {
        output.write(line);
        output.flush();
      }
    } catch (IOException e) {
      // Its input ends too, and the server with it.
      LoggerFactory.getLogger(Lines.class).debug("The client has gone", e);
    }
  }
}
