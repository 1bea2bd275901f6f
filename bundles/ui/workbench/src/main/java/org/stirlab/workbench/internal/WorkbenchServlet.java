package org.stirlab.workbench.internal;

import static java.util.Objects.requireNonNull;

import jakarta.servlet.http.HttpServlet;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.slf4j.LoggerFactory;
import org.stirlab.files.InputException;
import org.stirlab.files.Workspace;
import org.stirlab.lab.Lab;
import org.stirlab.lab.output.Json;
import org.stirlab.operations.ClientLab;
import org.stirlab.operations.Documents;
import org.stirlab.operations.Operations;
import org.stirlab.operations.Query;
import org.stirlab.operations.Refusal;
import org.stirlab.operations.Reply;
import org.stirlab.operations.Uploads;
import org.stirlab.report.Report;

/** Admits and routes each request. */
final class WorkbenchServlet extends HttpServlet {
  private static final int LARGEST_QUERY = 1 << 20;
  private static final int MOST_AT_ONCE = 4;
  private static final int MOST_WAITING = 60;
  private static final int MOST_POINTS = 10_000;
  private static final Pattern ASSET = Pattern.compile("/([\\w-]+(?:\\.min)?\\.(js|css|html))");
  private static final Map<String, String> ASSET_TYPES =
      Map.of("js", "text/javascript", "css", "text/css", "html", "text/html");

  private final Guard guard;
  private final Gate gate = new Gate(MOST_AT_ONCE, MOST_WAITING);
  private final Uploads uploads = new Uploads();
  private final Inventory inventory;
  private final Map<String, Operations.Operation> operations = new LinkedHashMap<>();

  WorkbenchServlet(Lab lab, Path folder, Guard guard) {
    this.guard = guard;
    Documents documents = new Documents(lab, Workspace.confinedTo(folder, lab.examples()), uploads);
    inventory = new Inventory(lab, folder);
    new Operations(new ClientLab(lab), documents, MOST_POINTS)
        .byName()
        .forEach((name, operation) -> operations.put("/api/" + name, operation));
    Originals originals = new Originals(lab, documents, folder);
    operations.put("/api/original", originals::read);
    operations.put("/api/save", originals::save);
    operations.put("/api/rows", new Rows(lab, documents)::arrange);
  }

  @Override
  protected void service(HttpServletRequest request, HttpServletResponse response) {
    try {
      answer(request, response);
    } catch (IOException e) {
      // The page drops a request whenever an edit overtakes it.
      LoggerFactory.getLogger(WorkbenchServlet.class)
          .debug("The client has gone: {}", e.toString());
    }
  }

  private void answer(HttpServletRequest request, HttpServletResponse response) throws IOException {
    HttpReply reply =
        new HttpReply(
            response,
            HttpReply.STREAM.equals(request.getHeader("Accept"))
                && !request.getRequestURI().equals("/api/file"));
    try {
      Operations.attempt(
          reply,
          () -> {
            guard.admit(request, response);
            switch (request.getMethod()) {
              case "GET" -> get(request.getRequestURI(), reply);
              case "POST" -> post(request, reply);
              default -> throw new Refusal(405, "use GET or POST");
            }
          });
    } finally {
      reply.close();
    }
  }

  private void get(String path, Reply reply) throws InputException, IOException {
    switch (path) {
      case "/api/status" -> reply.end(200, inventory.status());
      case "/api/catalog" -> gate.pass(reply, () -> reply.end(200, inventory.catalog()));
      default -> asset(path.equals("/") ? "/index.html" : path, reply);
    }
  }

  private void post(HttpServletRequest request, Reply reply) throws InputException, IOException {
    String path = request.getRequestURI();
    if (path.equals("/api/upload")) {
      gate.pass(
          reply,
          () -> {
            byte[] content =
                Guard.body(request, "application/octet-stream", Workspace.LARGEST_FILE);
            reply.end(200, Json.object("id", uploads.keep(content)));
          });
      return;
    }
    Operations.Operation operation = operations.get(path);
    if (operation == null) {
      throw notFound();
    }
    Query query = Query.parse(Guard.body(request, HttpReply.JSON, LARGEST_QUERY));
    if (reply.streams()) {
      query.choice("format", "json", "detailed");
    }
    gate.pass(reply, () -> operation.answer(query, reply));
  }

  /** The page's own files, then the report's, with which it draws. */
  private void asset(String path, Reply reply) throws IOException {
    Matcher name = ASSET.matcher(path);
    if (!name.matches()) {
      throw notFound();
    }
    try (InputStream own = WorkbenchServlet.class.getResourceAsStream("/web" + path)) {
      reply.end(
          200,
          requireNonNull(ASSET_TYPES.get(name.group(2))),
          own == null
              ? Report.asset(name.group(1)).orElseThrow(this::notFound)
              : new String(own.readAllBytes(), StandardCharsets.UTF_8));
    }
  }

  private Refusal notFound() {
    return new Refusal(
        404,
        "no such address; GET /api/status or /api/catalog, or POST "
            + String.join(", ", operations.keySet())
            + " or /api/upload");
  }
}
