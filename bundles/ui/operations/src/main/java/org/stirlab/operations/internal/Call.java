package org.stirlab.operations.internal;

import java.io.IOException;
import java.util.Map;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.CancellationException;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicBoolean;
import org.stirlab.api.plugin.Progress;
import org.stirlab.lab.Threads;
import org.stirlab.lab.output.Json;
import org.stirlab.operations.Answer;
import org.stirlab.operations.Reply;

/** One request of a client: its progress, its questions to the client, and its end. Thread-safe. */
final class Call implements Reply {
  private static final long BEAT_MILLISECONDS = 100;
  private static final long BEAT = TimeUnit.MILLISECONDS.toNanos(BEAT_MILLISECONDS);

  private final long id;
  private final Lines client;
  private final HeldAnswers held;
  private final AtomicBoolean ended = new AtomicBoolean();
  private final BlockingQueue<Map<String, Object>> replies = new LinkedBlockingQueue<>();
  private volatile long nextBeat = System.nanoTime() + BEAT;
  private volatile boolean cancelled;

  /** The questions that the client has yet to reply to. It takes them in order. */
  private int unanswered;

  Call(long id, Lines client, HeldAnswers held) {
    this.id = id;
    this.client = client;
    this.held = held;
  }

  void cancel() {
    cancelled = true;
  }

  @Override
  public void checkpoint() {
    if (cancelled || ended.get()) {
      throw new CancellationException("cancelled");
    }
  }

  @Override
  public void report(double share) {
    report(share, "");
  }

  @Override
  public void report(double share, String stage) {
    checkpoint();
    long now = System.nanoTime();
    if (now - nextBeat >= 0) {
      nextBeat = now + BEAT;
      add(Json.object("progress", share, "stage", stage));
    }
  }

  /** Has the client call one of its functions, and waits for the reply. One thread at a time. */
  Map<String, Object> ask(Map<String, Object> question, Progress progress) {
    add(question);
    unanswered++;
    try {
      while (true) {
        Map<String, Object> reply = replies.poll(BEAT_MILLISECONDS, TimeUnit.MILLISECONDS);
        // The reply to a question that was given up must not pass for this one's.
        if (reply != null && --unanswered == 0) {
          return reply;
        }
        checkpoint();
        progress.checkpoint();
      }
    } catch (InterruptedException e) {
      throw Threads.unchecked(e);
    }
  }

  void receive(Map<String, Object> reply) {
    replies.add(reply);
  }

  @Override
  public boolean streams() {
    return false;
  }

  @Override
  public void add(Map<String, Object> event) {
    Map<String, Object> line = Json.object("id", id);
    line.putAll(event);
    client.send(line);
  }

  @Override
  public void end(Answer answer, String format) throws IOException {
    // A search that is cancelled gives its best so far, which must not pass for a finished one.
    checkpoint();
    held.keep(id, answer);
    Reply.super.end(answer, format);
  }

  @Override
  public void end(int status, Map<String, Object> answer) {
    if (ended.compareAndSet(false, true)) {
      add(Json.object("status", status, "answer", answer));
    }
  }

  @Override
  public void end(int status, String type, String text) {
    end(status, Json.object("type", type, "text", text));
  }
}
