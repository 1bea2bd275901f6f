package org.stirlab.studies.scaling;

import java.math.BigDecimal;
import java.math.MathContext;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.stirlab.api.engine.CrankDrive;
import org.stirlab.api.engine.Piston;
import org.stirlab.api.model.CycleKeys;
import org.stirlab.api.result.ResultKey;
import org.stirlab.api.result.Value;
import org.stirlab.api.units.Dimension;
import org.stirlab.api.units.Units;
import org.stirlab.files.DocumentWriter;
import org.stirlab.files.EngineFile;
import org.stirlab.files.Field;
import org.stirlab.files.InputException;
import org.stirlab.lab.Result;
import org.stirlab.lab.Verdict;
import org.stirlab.studies.Evaluation;
import org.stirlab.studies.Key;

/** An engine that {@link EngineDesigner} made: its result, its sizes, and its file. */
public final class DesignedEngine {
  private static final String CAVEAT =
      "This is no pressure-vessel design: the walls are sized only to estimate their conduction, and fatigue, thermal stress, welds and hydrogen's attack are left out.";

  /** Two models agree if their powers are within this share. */
  private static final double AGREEMENT = 0.25;

  private final Result result;
  private final Prototype prototype;
  private final WallMaterial material;
  private final List<Key> keys;
  private final List<String> warnings;
  private final Optional<Result> check;

  DesignedEngine(
      Result result,
      Prototype prototype,
      WallMaterial material,
      List<Key> keys,
      List<String> warnings) {
    this.result = result;
    this.prototype = prototype;
    this.material = material;
    this.keys = keys;
    this.warnings = List.copyOf(warnings);
    check =
        Models.mostFaithful(result.run().job())
            .filter(other -> !other.run().modelId().equals(result.run().modelId()));
  }

  /** What running its file gives. */
  public Result result() {
    return result;
  }

  /** Those of the search; the model's own are in the result. */
  public List<String> warnings() {
    return warnings;
  }

  /** Every key that the design chose, under its name in the file. */
  public List<Value> sizes() {
    List<String> chosen = keys.stream().map(Key::name).toList();
    return result.run().job().inspection().fields().stream()
        .filter(field -> chosen.contains(field.key()))
        .map(
            field ->
                Value.of(field.key(), field.parameter().dimension(), field.number().orElseThrow()))
        .toList();
  }

  /** The design in a few plain sentences. */
  public Verdict verdict() {
    EngineFile file = result.run().job().subject().engine().orElseThrow();
    CrankDrive drive = (CrankDrive) file.engine().drive();
    Piston piston = drive.powerPiston().orElseThrow();
    double peak = number(result, CycleKeys.PRESSURE_MAX);
    List<String> sentences = new ArrayList<>();
    sentences.add(
        "A piston of %s bore and %s stroke, at %s and %s, gives %s, by %s."
            .formatted(
                words(piston.bore(), Dimension.LENGTH),
                words(piston.stroke(), Dimension.LENGTH),
                words(file.point().speed().orElseThrow(), Dimension.SPEED),
                words(file.point().meanPressure().orElseThrow(), Dimension.PRESSURE),
                performance(result),
                result.run().modelId()));
    check.ifPresent(
        other ->
            sentences.add(
                "As a check, %s gives it %s."
                    .formatted(other.run().modelId(), performance(other))));
    double power = number(result, CycleKeys.BRAKE_POWER);
    check
        .filter(other -> Math.abs(number(other, CycleKeys.BRAKE_POWER) / power - 1) > AGREEMENT)
        .ifPresent(
            other ->
                sentences.add(
                    "The two disagree, so design it again with --model %s."
                        .formatted(other.run().modelId())));
    sentences.add("The heat is what reaches the heater: a burner or a receiver loses more.");
    if (!prototype.assumed().isEmpty()) {
      sentences.add(
          "Assumed, since the file lacks them: %s."
              .formatted(String.join("; ", new LinkedHashSet<>(prototype.assumed().values()))));
    }
    double bore = drive.displacer().orElseThrow().bore();
    sentences.add(
        "The hot cylinder is of %s, %s thick for a peak of %s."
            .formatted(
                material.title(),
                words(material.thickness(bore, peak, file.point().hot()), Dimension.LENGTH),
                words(peak, Dimension.PRESSURE)));
    sentences.add(CAVEAT);
    return new Verdict(sentences, Optional.empty(), OptionalDouble.empty(), OptionalDouble.empty());
  }

  private static String performance(Result result) {
    return "%s at a brake efficiency of %s"
        .formatted(
            words(number(result, CycleKeys.BRAKE_POWER), Dimension.POWER),
            words(number(result, CycleKeys.BRAKE_EFFICIENCY), Dimension.FRACTION));
  }

  private static double number(Result result, ResultKey key) {
    return Evaluation.of(result).number(key.name());
  }

  private static String words(double si, Dimension dimension) {
    return Double.isFinite(si)
        ? BigDecimal.valueOf(Units.display(dimension).fromSi(si))
                .round(new MathContext(3))
                .stripTrailingZeros()
                .toPlainString()
            + " "
            + dimension.displayUnit()
        : "nothing";
  }

  /** The file, for a folder. */
  public String text(Path folder) throws InputException {
    Map<String, String> remarks = new HashMap<>();
    for (Field field : result.run().job().inspection().fields()) {
      String key = field.key();
      boolean assumed = prototype.assumed().keySet().stream().anyMatch(key::startsWith);
      remarks.put(key, prototype.holds(key) ? "given" : assumed ? "assumed" : "designed");
    }
    Stream.of("heater.type", "regenerator.type", "cooler.type")
        .forEach(key -> remarks.putIfAbsent(key, "assumed"));
    remarks.put("name", "given by stirlab design");
    remarks.put("model", "the model that it was designed with");
    if (!prototype.holds(Prototype.WALLS)) {
      remarks.put(Prototype.WALLS, "derived for walls of " + material.title() + " at this size");
    }
    // The prototype's remarks on the file and its sections, such as "published", no longer hold.
    String body =
        DocumentWriter.write(result.run().job().document(), folder, remarks)
            .replaceAll("(?m)^ *#.*\n", "")
            .replaceAll("(?m)( #[^;\n]*); was .*$", "$1")
            .replaceAll("(?m)^( *(?:[\\w-]+:|-)) +#.*$", "$1");
    String header =
        Stream.concat(verdict().sentences().stream(), warnings.stream().map("Warning: "::concat))
            .map(sentence -> "# " + sentence + "\n")
            .collect(Collectors.joining());
    return header + body;
  }
}
