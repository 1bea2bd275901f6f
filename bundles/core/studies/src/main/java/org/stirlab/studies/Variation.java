package org.stirlab.studies;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import org.stirlab.api.engine.OperatingPoint;
import org.stirlab.api.plugin.Progress;
import org.stirlab.files.Document;
import org.stirlab.files.DocumentWriter;
import org.stirlab.files.InputException;
import org.stirlab.files.Installed;
import org.stirlab.files.Problem;
import org.stirlab.lab.EngineSubject;
import org.stirlab.lab.Job;
import org.stirlab.lab.Lab;
import org.stirlab.lab.PlantFile;
import org.stirlab.lab.PlantSubject;
import org.stirlab.lab.Run;
import org.stirlab.lab.Subject;

/** A run with some keys left open, evaluated on the calling thread. */
public final class Variation implements Evaluator {

  private final Lab lab;
  private final Run base;
  private final List<Key> keys;
  private final boolean[] operating;
  private final SolvedPoints solved = new SolvedPoints();

  public Variation(Lab lab, Run base, List<Key> keys) throws InputException {
    this.lab = lab;
    this.base = base;
    this.keys = List.copyOf(keys);
    operating = new boolean[keys.size()];
    Set<String> names = new HashSet<>();
    for (int i = 0; i < operating.length; i++) {
      Key key = keys.get(i);
      if (!names.add(key.name())) {
        throw key.fault("", "is varied twice; keep one");
      }
      if (key.name().matches("(engine\\.)?model")) {
        throw key.fault("", "cannot be varied; choose it with --model");
      }
      Optional<String> idle = idleBecause(key, base);
      if (idle.isPresent()) {
        throw key.fault("", idle.get());
      }
      operating[i] =
          base.job().subject() instanceof EngineSubject engine && movesPoint(key, engine);
    }
    if (names.stream()
            .filter(name -> name.matches(".*operating\\.(gas-mass|mean-pressure|charge-pressure)"))
            .count()
        > 1) {
      throw new InputException(
          "operating",
          "mean-pressure, gas-mass and charge-pressure each replace the others; vary only one");
    }
  }

  /** Whether the key changes the operating point alone, so that the file need not be read again. */
  private static boolean movesPoint(Key key, EngineSubject engine) {
    return switch (key.name()) {
      case "operating.hot", "operating.cold", "operating.mean-pressure" -> true;
      case "operating.speed" -> engine.point().speed().isPresent();
      case "operating.gas-mass" -> !engine.file().isChargedAtRest();
      default -> false;
    };
  }

  /** Why varying a key would give rows that look like answers and are all the same. */
  private static Optional<String> idleBecause(Key key, Run run) {
    if (key.name().equals("engine.operating.cold")) {
      return Optional.of(
          "sets only a plant's design point; through the year the cold wall follows engine.cooling, engine.sink-conductance and well.temperature");
    }
    boolean ofAnotherModel =
        key.name().matches("(engine\\.)?models\\..*")
            && !key.name().contains("models." + run.modelId() + ".");
    return ofAnotherModel
        ? Optional.of("is not a setting of " + run.modelId() + "; choose its model with --model")
        : Optional.empty();
  }

  public Run base() {
    return base;
  }

  public List<Key> keys() {
    return keys;
  }

  /** What any study of these keys must say, whatever it finds. */
  public List<String> warnings() {
    return FixedLosses.warnings(base, keys);
  }

  @Override
  public List<Evaluation> evaluate(List<List<Object>> points, Progress progress) {
    List<Evaluation> evaluations = new ArrayList<>(points.size());
    // The operating point is no part of a prepared model, so neighbours can often share one.
    Run run = base;
    List<Object> prepared = List.of();
    Progress quiet = progress.silent();
    for (List<Object> point : points) {
      try {
        List<Object> hardware = hardware(point);
        if (!hardware.equals(prepared)) {
          run = reopen(point);
          prepared = hardware;
        }
        evaluations.add(Evaluation.of(run.execute(subject(run.job().subject(), point), quiet)));
      } catch (InputException e) {
        Problem first = e.problems().get(0);
        evaluations.add(
            Evaluation.failed(new Problem("", 0, first.key(), first.message()).toString()));
      }
    }
    return evaluations;
  }

  private List<Object> hardware(List<Object> point) {
    List<Object> values = new ArrayList<>();
    for (int i = 0; i < operating.length; i++) {
      if (!operating[i]) {
        values.add(point.get(i));
      }
    }
    return values;
  }

  /** A plant's values that are set over its engine's file. */
  private List<Object> engineValues(List<Object> point) {
    return IntStream.range(0, keys.size())
        .filter(i -> PlantFile.changesEngine(keys.get(i).name()))
        .mapToObj(point::get)
        .toList();
  }

  private Run reopen(List<Object> point) throws InputException {
    Document document = base.job().document();
    for (int i = 0; i < operating.length; i++) {
      if (!operating[i]) {
        document = document.with("--vary", keys.get(i).name(), keys.get(i).typed(point.get(i)));
      }
    }
    Job job = lab.inspect(document, base.job().inspection().catalog()).requireJob();
    return job.run(base.model().map(Installed::reference).orElse(null));
  }

  private Subject subject(Subject subject, List<Object> point) throws InputException {
    if (subject instanceof PlantSubject plant) {
      return solved.sharedWith(plant, engineValues(point));
    }
    if (!(subject instanceof EngineSubject engine)) {
      return subject;
    }
    OperatingPoint moved = engine.point();
    double hot = moved.hot();
    double cold = moved.cold();
    for (int i = 0; i < operating.length; i++) {
      if (operating[i]) {
        Key key = keys.get(i);
        double value = (Double) point.get(i);
        if (!key.field().parameter().range().contains(value)) {
          throw key.fault("", key.typed(value) + " is out of range");
        }
        switch (key.name()) {
          case "operating.hot" -> hot = value;
          case "operating.cold" -> cold = value;
          case "operating.speed" -> moved = moved.withSpeed(value);
          case "operating.gas-mass" -> moved = moved.withGasMass(value);
          case "operating.mean-pressure" -> moved = moved.withMeanPressure(value);
          default ->
              throw new IllegalStateException(key.name() + " has no place in an operating point");
        }
      }
    }
    if (hot <= cold) {
      throw new InputException(
          new Problem("", 0, "operating.hot", "is not above the cold wall's temperature"));
    }
    return new EngineSubject(engine.file(), moved.withWalls(hot, cold));
  }

  /** The file with some keys set, as text, each with a remark on where its value came from. */
  public static String file(
      Run run, List<Key> keys, List<Object> values, Path folder, String remark)
      throws InputException {
    Document document = run.job().document();
    Map<String, String> remarks = new HashMap<>();
    // The values suit this model, so the file must not fall back on another.
    String modelKey = run.job().subject() instanceof EngineSubject ? "model" : "engine.model";
    if (run.model().isPresent() && !run.isFilesOwn()) {
      document = document.with("--model", modelKey, run.modelId());
      remarks.put(modelKey, "the model that the changed values were found with");
    }
    for (int i = 0; i < keys.size(); i++) {
      document = document.with("--vary", keys.get(i).name(), keys.get(i).typed(values.get(i)));
      remarks.put(keys.get(i).name(), remark);
    }
    return DocumentWriter.write(document, folder, remarks);
  }
}
