package org.stirlab.operations;

import java.io.IOException;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.concurrent.CancellationException;
import org.jspecify.annotations.Nullable;
import org.slf4j.LoggerFactory;
import org.stirlab.files.InputException;
import org.stirlab.lab.Failures;
import org.stirlab.lab.Lab;
import org.stirlab.lab.output.Json;
import org.stirlab.studies.StudyException;

/** Everything that can be asked for, by name. The same classes do the work as for the commands. */
public final class Operations {
  static final int THREADS = Runtime.getRuntime().availableProcessors();

  private final Map<String, Operation> operations = new LinkedHashMap<>();

  /** Answers a request. */
  public interface Operation {
    void answer(Query query, Reply reply) throws InputException, IOException;
  }

  /** Work that may fail as a request can. */
  public interface Work {
    void perform() throws InputException, IOException;
  }

  /**
   * @param mostPoints the size of the largest sweep
   */
  public Operations(Lab lab, Documents documents, int mostPoints) {
    Forms forms = new Forms(lab, documents);
    DesignStudies designs = new DesignStudies(lab, documents, mostPoints);
    BenchStudies bench = new BenchStudies(lab, documents);
    operations.put("inspect", forms::inspect);
    operations.put("draw", forms::draw);
    operations.put("file", forms::file);
    operations.put("run", new Runs(lab, documents)::run);
    operations.put("sweep", designs::sweep);
    operations.put("optimize", designs::optimize);
    operations.put("design", designs::design);
    operations.put("validate", bench::validate);
    operations.put("fit", bench::fit);
    operations.put("trace", bench::trace);
    operations.put("weather", new WeatherSummary(lab, documents)::weather);
  }

  public Map<String, Operation> byName() {
    return Collections.unmodifiableMap(operations);
  }

  /** Does the work, and turns each fault into a status and a sentence. */
  public static void attempt(Reply reply, Work work) throws IOException {
    try {
      work.perform();
    } catch (Refusal e) {
      reply.end(e.status(), Json.object("error", e.getMessage()));
    } catch (InputException e) {
      reply.end(
          422, Json.object("error", e.getMessage(), "problems", Forms.problems(e.problems())));
    } catch (StudyException | CancellationException e) {
      reply.end(422, Json.object("error", String.valueOf(e.getMessage())));
    } catch (RuntimeException | LinkageError | StackOverflowError | OutOfMemoryError e) {
      LoggerFactory.getLogger(Operations.class).debug("A request failed", e);
      reply.end(500, Json.object("error", "failed: " + Failures.describe(e)));
    }
  }

  /** The model that a request names; null, as for an empty name, stands for the file's own. */
  static @Nullable String model(Query query) {
    return query.text("model").filter(name -> !name.isEmpty()).orElse(null);
  }
}
