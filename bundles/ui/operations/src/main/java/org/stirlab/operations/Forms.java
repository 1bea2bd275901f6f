package org.stirlab.operations;

import java.io.IOException;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.stirlab.api.plugin.Parameter;
import org.stirlab.api.units.Dimension;
import org.stirlab.api.units.UnitException;
import org.stirlab.api.units.Units;
import org.stirlab.files.Binder;
import org.stirlab.files.Document;
import org.stirlab.files.EngineFile;
import org.stirlab.files.Field;
import org.stirlab.files.InputException;
import org.stirlab.files.Kind;
import org.stirlab.files.Node;
import org.stirlab.files.Problem;
import org.stirlab.files.Source;
import org.stirlab.files.Workspace;
import org.stirlab.lab.Inspection;
import org.stirlab.lab.Lab;
import org.stirlab.lab.PlantFile;
import org.stirlab.lab.Subject;
import org.stirlab.lab.output.DescriptorJson;
import org.stirlab.lab.output.Json;
import org.stirlab.lab.output.ResultJson;
import org.stirlab.report.EngineDrawing;
import org.stirlab.report.GasSpaces;

/** Describes a document for the editor: its keys, its faults and its text. */
public final class Forms {
  private final Lab lab;
  private final Documents documents;

  Forms(Lab lab, Documents documents) {
    this.lab = lab;
    this.documents = documents;
  }

  /** Faults in the file are part of the answer, since the editor is where they get mended. */
  void inspect(Query query, Reply reply) throws InputException, IOException {
    query.allow();
    Workspace workspace = documents.workspace(query);
    Source source = documents.source(query, workspace);
    Inspection inspection;
    try {
      inspection = lab.inspect(documents.read(query, workspace, source), lab.catalog());
    } catch (InputException e) {
      reply.end(200, Json.object("text", source.text(), "problems", problems(e.problems())));
      return;
    }
    Document document = inspection.document();
    Optional<EngineFile> engine =
        Optional.ofNullable(inspection.subject()).flatMap(Subject::engine);
    reply.end(
        200,
        Json.object(
            "kind", kind(document),
            "name", document.text("name").orElse(source.name()),
            "model",
                document.text(PlantFile.isPlant(document) ? "engine.model" : "model").orElse(null),
            "text", documents.text(query, document),
            "fields", fields(inspection),
            "problems", problems(inspection.problems()),
            "warnings", inspection.warnings(),
            "spaces", engine.map(file -> GasSpaces.of(file.engine())).orElse(null)));
  }

  /** What the page draws of an engine, or of a plant's engine. */
  void draw(Query query, Reply reply) throws InputException, IOException {
    query.allow();
    EngineFile engine =
        lab.open(documents.open(query))
            .subject()
            .engine()
            .orElseThrow(() -> new InputException("file", "has no engine to draw"));
    reply.end(200, EngineDrawing.of(engine));
  }

  /** The document as a file that runs; one with faults is refused. */
  void file(Query query, Reply reply) throws InputException, IOException {
    query.allow();
    reply.end(200, "text/yaml", documents.text(query, lab.open(documents.open(query)).document()));
  }

  public static String kind(Document document) {
    return PlantFile.isPlant(document) ? "plant" : "engine";
  }

  static List<Map<String, Object>> problems(List<Problem> problems) {
    return problems.stream()
        .map(
            problem ->
                Json.object(
                    "file",
                    problem.file(),
                    "line",
                    problem.line(),
                    "key",
                    problem.key(),
                    "message",
                    problem.message()))
        .toList();
  }

  /** The header of a plant's engine file is not the plant's to set, and repeats engine.model. */
  private static List<Map<String, Object>> fields(Inspection inspection) {
    Set<String> taken = new HashSet<>(Set.of("engine.format", "engine.name"));
    return inspection.fields().stream()
        .filter(field -> taken.add(field.key()))
        .map(field -> field(field, inspection))
        .toList();
  }

  private static Map<String, Object> field(Field field, Inspection inspection) {
    Parameter parameter = field.parameter();
    String written = written(field);
    Map<String, Object> json = DescriptorJson.parameter(parameter);
    json.putAll(
        Json.object(
            "key", field.key(),
            "written", written,
            "range", parameter.range().describe(parameter.dimension()),
            "si", field.number().isPresent() ? field.number().getAsDouble() : null,
            "written-unit", unitOf(written, parameter.dimension())));
    parameter
        .partType()
        .map(Kind::of)
        .ifPresent(
            kind ->
                json.putAll(
                    Json.object(
                        "kind", kind.singular(), "choices", inspection.catalog().ids(kind))));
    if (parameter.shape() == Parameter.Shape.ROWS
        && field.written() instanceof Node.Sequence list) {
      json.put("rows", list.items().size());
      if (inspection.document().root().find(field.key()).isEmpty()) {
        json.put("inherited", list.location().source().name());
      }
    }
    return json;
  }

  /** What a one-line input shows: a part's type, a value, or a list of values. */
  private static String written(Field field) {
    Node node = field.written();
    if (node instanceof Node.Mapping section) {
      node = section.entries().get(Binder.TYPE);
    }
    if (node instanceof Node.Sequence list
        && field.parameter().shape() == Parameter.Shape.QUANTITIES) {
      return list.items().stream()
          .map(item -> item instanceof Node.Scalar scalar ? scalar.text() : "")
          .collect(Collectors.joining(", ", "[", "]"));
    }
    return node instanceof Node.Scalar scalar ? scalar.text() : "";
  }

  /** A slider keeps to the unit that the file uses. */
  private static Map<String, Object> unitOf(String written, Dimension dimension) {
    String symbol = written.replaceFirst("^[+-]?[\\d.,]+([eE][+-]?\\d+)?", "").strip();
    try {
      Units.conversion(symbol, dimension);
      return ResultJson.unit(symbol.isEmpty() ? dimension : dimension.shownIn(symbol));
    } catch (UnitException e) {
      return ResultJson.unit(dimension);
    }
  }
}
