package org.stirlab.studies.bench;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.stirlab.api.plugin.Parameter;
import org.stirlab.api.plugin.Settings;
import org.stirlab.files.Binder;
import org.stirlab.files.Document;
import org.stirlab.files.InputException;
import org.stirlab.files.Workspace;
import org.stirlab.lab.Lab;

/** One measured result of one shipped engine, as the bench's list describes it. */
record BenchCase(Settings settings) {
  private static final Parameter NAME = Parameter.text("name", "The engine, as the table calls it");
  private static final Parameter ENGINE = Parameter.text("engine", "An example");
  private static final Parameter TABLE =
      Parameter.text("measurements", "A table beside the examples");
  private static final Parameter RESULT = Parameter.text("result", "The key that is compared");
  private static final Parameter SET =
      Parameter.text("set", "KEY=VALUE pairs to set over the example, with semicolons between")
          .optional();
  private static final Parameter IMPOSE =
      Parameter.flag("impose-motion", "Whether free pistons follow the measured motion")
          .byDefault(false);
  private static final Parameter FITTED =
      Parameter.text("fitted", "What was fitted to this engine").optional();
  private static final Parameter ROWS =
      Parameter.text("rows", "COLUMN=VALUE, for the rows to judge").optional();
  private static final Parameter CASES =
      Parameter.rows(
          "cases", "The bench's rows", NAME, ENGINE, TABLE, RESULT, SET, IMPOSE, FITTED, ROWS);

  /** Those with nothing fitted come first. */
  static List<BenchCase> all(Lab lab) throws InputException {
    Document document = Document.open(workspace(lab), "bench/cases.yaml");
    Binder binder = new Binder(lab.catalog(), document);
    Optional<Settings> list = binder.bind(document.root(), "", List.of(CASES));
    binder.check();
    return list.orElseThrow().rows(CASES).stream()
        .map(BenchCase::new)
        .sorted(Comparator.comparing(each -> each.fitted().isPresent()))
        .toList();
  }

  /** At the examples, so that no file of the same name in the working folder stands in for one. */
  private static Workspace workspace(Lab lab) {
    return Workspace.at(lab.examples(), lab.examples());
  }

  String name() {
    return settings.text(NAME);
  }

  String table() {
    return settings.text(TABLE);
  }

  String result() {
    return settings.text(RESULT);
  }

  Optional<String> fitted() {
    return text(FITTED);
  }

  Optional<String> rows() {
    return text(ROWS);
  }

  /** Equal for cases that can share their runs. */
  List<Object> inputs() {
    return List.of(settings.text(ENGINE), table(), text(SET), settings.flag(IMPOSE), rows());
  }

  Document document(Lab lab) throws InputException {
    Document document =
        Document.open(workspace(lab), settings.text(ENGINE))
            .withAssignments(
                text(SET).stream().flatMap(pairs -> Stream.of(pairs.split(";"))).toList());
    return settings.flag(IMPOSE) ? MeasuredMotion.imposedOn(document) : document;
  }

  private Optional<String> text(Parameter key) {
    return settings.has(key) ? Optional.of(settings.text(key)) : Optional.empty();
  }
}
