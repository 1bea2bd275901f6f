package org.stirlab.plugins.internal.external;

import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.Deque;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ConcurrentLinkedDeque;
import java.util.concurrent.Future;
import java.util.concurrent.ScheduledExecutorService;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.Function;
import org.stirlab.api.plugin.Progress;
import org.stirlab.lab.OutsideProgram;
import org.stirlab.lab.PluginException;
import org.stirlab.lab.output.Json;
import org.stirlab.plugins.internal.Checksum;

/** The running copies of one program: as many as threads call it at once, kept between calls. */
final class Processes implements OutsideProgram {
  private static final long SUPERVISION_MILLISECONDS = 50;

  /** All copies of all programs, so that none outlives Stirlab. */
  private static final Set<Conversation> RUNNING = ConcurrentHashMap.newKeySet();

  private static final AtomicBoolean SUPERVISED = new AtomicBoolean();

  private final List<String> command;
  private final Path folder;
  private final List<Path> files;
  private final String checksum;
  private final ScheduledExecutorService timer;
  private final Deque<Conversation> idle = new ConcurrentLinkedDeque<>();
  private volatile boolean retired;

  Processes(List<String> command, Path folder, List<Path> files, ScheduledExecutorService timer) {
    this.command = command;
    this.folder = folder;
    this.files = files;
    this.timer = timer;
    checksum = Checksum.of(files);
  }

  /** Short, and different for different code. */
  String checksum() {
    return Checksum.of(checksum.getBytes(StandardCharsets.UTF_8));
  }

  @Override
  public Map<String, Object> prepare(String message) {
    return converse(conversation -> prepare(conversation, message, Progress.NONE), Progress.NONE);
  }

  @Override
  public Map<String, Object> call(String preparation, Map<String, Object> call, Progress progress) {
    progress.checkpoint();
    return converse(
        conversation -> {
          if (!conversation.prepared.equals(preparation)) {
            prepare(conversation, preparation, progress);
          }
          return conversation.ask(Json.compact(call), progress);
        },
        progress);
  }

  private static Map<String, Object> prepare(
      Conversation conversation, String message, Progress progress) {
    Map<String, Object> reply = conversation.ask(message, progress);
    conversation.prepared =
        reply.containsKey("refuse") || reply.containsKey("error") ? "" : message;
    return reply;
  }

  private Map<String, Object> converse(
      Function<Conversation, Map<String, Object>> exchange, Progress progress) {
    Conversation conversation = idle.pollFirst();
    while (conversation != null && !conversation.isAlive()) {
      end(conversation);
      conversation = idle.pollFirst();
    }
    boolean fresh = conversation == null;
    conversation = conversation == null ? start() : conversation;
    Map<String, Object> reply;
    try {
      if (fresh) {
        greet(conversation, progress);
      }
      reply = exchange.apply(conversation);
    } catch (RuntimeException e) {
      end(conversation);
      throw e;
    }
    idle.addFirst(conversation);
    if (retired) {
      retire();
    }
    if (reply.containsKey("error")) {
      throw new PluginException(String.valueOf(reply.get("error")));
    }
    return reply;
  }

  private Conversation start() {
    if (SUPERVISED.compareAndSet(false, true)) {
      Runtime.getRuntime().addShutdownHook(new Thread(() -> RUNNING.forEach(Processes::end)));
      Future<?> unused =
          timer.scheduleWithFixedDelay(
              () -> RUNNING.forEach(Conversation::supervise),
              0,
              SUPERVISION_MILLISECONDS,
              TimeUnit.MILLISECONDS);
    }
    Conversation conversation = new Conversation(command, folder);
    RUNNING.add(conversation);
    return conversation;
  }

  private void greet(Conversation conversation, Progress progress) {
    Object protocol =
        conversation
            .ask(
                Json.compact(Json.object("call", "hello", "protocol", Conversation.PROTOCOL)),
                progress)
            .get("protocol");
    if (!(protocol instanceof Double number && number == Conversation.PROTOCOL)) {
      throw new PluginException(
          "its program must answer hello with {\"protocol\": " + Conversation.PROTOCOL + "}");
    }
    // Having answered, it has read its code; newer code must not pass for this version.
    if (!Checksum.of(files).equals(checksum)) {
      throw new PluginException("its files changed during the run; run again");
    }
  }

  /** Ends the idle copies now, and the busy ones when they have answered. */
  void retire() {
    retired = true;
    for (Conversation conversation = idle.pollFirst();
        conversation != null;
        conversation = idle.pollFirst()) {
      end(conversation);
    }
  }

  private static void end(Conversation conversation) {
    conversation.end("was stopped");
    RUNNING.remove(conversation);
  }
}
