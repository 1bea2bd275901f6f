package org.stirlab.operations;

import java.io.IOException;
import java.util.Map;
import org.stirlab.api.plugin.Progress;

/** One request's answer, and the progress of the work on it. Thread-safe. */
public interface Reply extends Progress {
  /** Whether a run's results are wanted one by one, as each ends. */
  boolean streams();

  /** Sends an event ahead of the end. */
  void add(Map<String, Object> event);

  /**
   * @param status as in HTTP
   */
  void end(int status, Map<String, Object> answer) throws IOException;

  /** Ends with text of this media type. */
  void end(int status, String type, String text) throws IOException;

  /** Ends with what was found, in one of the formats that it offers. */
  default void end(Answer answer, String format) throws IOException {
    switch (format) {
      case "detailed" -> end(200, answer.detailed());
      case "arrays" -> end(200, answer.arrays());
      case "csv" -> end(200, "text/csv", answer.csv());
      case "report" -> end(200, "text/html", answer.report());
      default -> end(200, answer.json());
    }
  }
}
