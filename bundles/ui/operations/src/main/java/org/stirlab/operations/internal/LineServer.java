package org.stirlab.operations.internal;

import com.fasterxml.jackson.core.JsonProcessingException;
import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Reference;
import org.stirlab.files.InputException;
import org.stirlab.files.Spelling;
import org.stirlab.files.Workspace;
import org.stirlab.lab.Lab;
import org.stirlab.lab.StreamServer;
import org.stirlab.lab.Threads;
import org.stirlab.lab.output.Json;
import org.stirlab.operations.ClientLab;
import org.stirlab.operations.Documents;
import org.stirlab.operations.Operations;
import org.stirlab.operations.Query;
import org.stirlab.operations.Refusal;
import org.stirlab.operations.Uploads;
import org.stirlab.studies.design.SweepRows;

/**
 * Reads a client's lines, and gives each request a thread. The client started this process, so it
 * may read and write whatever its user may.
 */
@Component
public final class LineServer implements StreamServer {
  private final ClientLab lab;
  private final ExecutorService threads =
      Executors.newCachedThreadPool(Threads.daemons("stirlab-call"));
  private final Map<Long, Call> calls = new ConcurrentHashMap<>();
  private final HeldAnswers held = new HeldAnswers();
  private final Uploads none = new Uploads();

  @Activate
  public LineServer(@Reference Lab lab) {
    this.lab = new ClientLab(lab);
  }

  @Override
  public void serve(InputStream input, OutputStream output) throws IOException {
    Lines client = new Lines(output);
    BufferedReader lines = new BufferedReader(new InputStreamReader(input, StandardCharsets.UTF_8));
    for (String line = lines.readLine(); line != null; line = lines.readLine()) {
      try {
        accept(Json.parse(line), client);
      } catch (JsonProcessingException e) {
        client.send(
            Json.object(
                "status",
                400,
                "error",
                "the line is not a JSON object: " + e.getOriginalMessage()));
      }
    }
    calls.values().forEach(Call::cancel);
  }

  private void accept(Map<String, Object> message, Lines client) {
    if (!(message.get("id") instanceof Double number)) {
      client.send(Json.object("status", 400, "error", "every line needs a number as its \"id\""));
      return;
    }
    long id = number.longValue();
    if (message.containsKey("operation")) {
      Call call = new Call(id, client, held);
      calls.put(id, call);
      threads.execute(() -> answer(id, message, call));
      return;
    }
    // A line that crossed with its call's end is of no more use.
    Call call = calls.get(id);
    if (call != null && message.containsKey("reply")) {
      call.receive(Json.map(message.get("reply")));
    } else if (call != null && message.containsKey("cancel")) {
      call.cancel();
    }
  }

  private void answer(long id, Map<String, Object> message, Call call) {
    try {
      Operations.attempt(call, () -> perform(message, call));
    } catch (IOException e) {
      call.end(500, Json.object("error", "failed: " + e));
    } finally {
      // Whatever went wrong, the client must not wait for ever.
      call.end(500, Json.object("error", "failed, and gave no reason"));
      calls.remove(id, call);
    }
  }

  private void perform(Map<String, Object> message, Call call) throws InputException, IOException {
    Path folder = Path.of(String.valueOf(message.getOrDefault("folder", "")));
    Lab clients = lab.with(Functions.of(lab, Json.map(message.get("functions")), call));
    Documents documents = new Documents(clients, Workspace.at(folder, lab.examples()), none);
    Map<String, Operations.Operation> operations =
        new LinkedHashMap<>(new Operations(clients, documents, SweepRows.MOST_HELD).byName());
    operations.put("define", (query, reply) -> reply.end(200, Map.of()));
    operations.put("report", held::report);
    operations.put("save", (query, reply) -> held.save(query, folder, reply));
    String name = String.valueOf(message.get("operation"));
    Operations.Operation operation = operations.get(name);
    if (operation == null) {
      throw new Refusal(
          404,
          "\"" + name + "\" is not an operation; " + Spelling.suggest(name, operations.keySet()));
    }
    operation.answer(new Query(Json.map(message.get("query"))), call);
  }
}
