package org.stirlab.operations;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.stirlab.files.Source;
import org.stirlab.studies.design.GridFile;

/** What an operation found. Each form of it is made only when it is asked for. */
public interface Answer {
  /** What the command prints as JSON. */
  Map<String, Object> json();

  /** What the workbench draws. */
  Map<String, Object> detailed();

  /** For a program: every digit, with the long columns packed as {@link Columns} packs them. */
  Map<String, Object> arrays();

  String csv();

  /** One HTML file. */
  String report();

  /** The engine or plant files that came of it. */
  List<Proposal> proposals();

  /** A sweep's points, if they are a grid. */
  default Optional<GridFile> grid() {
    return Optional.empty();
  }

  /** Whether it took many runs. */
  boolean isStudy();

  /** What it was computed from, which no output may replace. */
  List<Source> inputs();

  /** The format that a request asks for, of those that every answer has. */
  static String format(Query query) {
    return query.choice("format", "json", "detailed", "arrays", "csv", "report");
  }
}
