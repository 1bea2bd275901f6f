package org.stirlab.workbench.internal;

import jakarta.servlet.http.HttpServletResponse;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CancellationException;
import java.util.concurrent.TimeUnit;
import org.stirlab.lab.output.Json;
import org.stirlab.operations.Reply;

/**
 * One request's answer, and the progress of the work on it. A streamed answer is a line of JSON for
 * each event; when its client has gone, the next line fails and cancels the work. Thread-safe.
 */
final class HttpReply implements Reply {
  static final String STREAM = "application/x-ndjson";
  static final String JSON = "application/json";

  private static final long BEAT = TimeUnit.MILLISECONDS.toNanos(80);
  private static final long MOST_MINUTES = 10;

  private final HttpServletResponse response;
  private final boolean streams;
  private final long deadline = System.nanoTime() + TimeUnit.MINUTES.toNanos(MOST_MINUTES);
  private final List<byte[]> unsent = new ArrayList<>();
  private volatile long nextBeat = System.nanoTime() + BEAT;
  private volatile double share;
  private volatile String stage = "";
  private volatile boolean ended;

  HttpReply(HttpServletResponse response, boolean streams) {
    this.response = response;
    this.streams = streams;
  }

  @Override
  public boolean streams() {
    return streams;
  }

  @Override
  public void checkpoint() {
    long now = System.nanoTime();
    if (streams && now - nextBeat >= 0) {
      beat();
    }
    if (ended || now - deadline > 0) {
      throw new CancellationException(
          "stopped after " + MOST_MINUTES + " minutes; use the command line for work this long");
    }
  }

  @Override
  public void report(double done) {
    share = done;
    checkpoint();
  }

  @Override
  public void report(double done, String words) {
    stage = words;
    report(done);
  }

  private synchronized void beat() {
    if (ended) {
      return;
    }
    nextBeat = System.nanoTime() + BEAT;
    add(Json.object("progress", share, "stage", stage.isEmpty() ? null : stage));
    try {
      response.setContentType(STREAM);
      send();
      response.flushBuffer();
    } catch (IOException e) {
      ended = true;
    }
  }

  /** Adds a line to the stream. It leaves with the next beat, so quick work makes one packet. */
  @Override
  public synchronized void add(Map<String, Object> event) {
    unsent.add(Json.line(event));
  }

  @Override
  public synchronized void end(int status, Map<String, Object> answer) throws IOException {
    add(answer);
    finish(status, streams ? STREAM : JSON);
  }

  @Override
  public synchronized void end(int status, String type, String text) throws IOException {
    unsent.add(text.getBytes(StandardCharsets.UTF_8));
    finish(status, type + "; charset=utf-8");
  }

  private void finish(int status, String type) throws IOException {
    if (ended) {
      return;
    }
    ended = true;
    if (!response.isCommitted()) {
      response.setStatus(status);
      response.setContentType(type);
      response.setContentLength(unsent.stream().mapToInt(part -> part.length).sum());
    }
    send();
  }

  /** In one write, which is one system call. */
  private void send() throws IOException {
    ByteBuffer whole = ByteBuffer.allocate(unsent.stream().mapToInt(part -> part.length).sum());
    unsent.forEach(whole::put);
    unsent.clear();
    response.getOutputStream().write(whole.array());
  }

  /** Shuts out any thread that outlives the request. */
  synchronized void close() {
    ended = true;
  }
}
