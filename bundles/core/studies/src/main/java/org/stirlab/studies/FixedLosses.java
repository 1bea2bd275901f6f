package org.stirlab.studies;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.stirlab.api.model.EngineModel;
import org.stirlab.api.model.Feature;
import org.stirlab.api.units.Dimension;
import org.stirlab.files.Field;
import org.stirlab.lab.Run;

/** Finds the losses that stay fixed numbers while a study changes the sizes that they come from. */
public final class FixedLosses {
  private static final String CYLINDERS = "drive\\..*";
  private static final String IN_PLANT = "engine.";

  /**
   * The keys of a loss, and those of the sizes that it grows with.
   *
   * @param feature what a model must read for the loss to count; null if it always does
   */
  private record Link(String loss, String sizes, @Nullable Feature feature) {}

  private static final List<Link> LINKS =
      List.of(
          new Link(
              "walls\\.conductance",
              "(drive|regenerator)\\..*|displacer\\.length",
              Feature.WALL_CONDUCTION),
          new Link("mechanism\\.friction-(torque|per-.*)", CYLINDERS, Feature.MECHANISM),
          new Link("seal\\.orifice", CYLINDERS, Feature.SEAL_ORIFICE),
          new Link("cooler\\.coolant-conductance", "cooler\\..*", Feature.COOLANT),
          new Link("walls\\.source-conductance", "heater\\..*", Feature.SOURCE),
          new Link("walls\\.room-conductance", "(drive|heater)\\..*", Feature.ROOM),
          new Link("heater\\.volume", "heater\\..*", null),
          new Link("regenerator\\.volume", "regenerator\\..*", null),
          new Link("cooler\\.volume", "cooler\\..*", null));

  private FixedLosses() {}

  /** What a study of these keys must say; nothing if every loss follows them. */
  public static List<String> warnings(Run run, List<Key> varied) {
    List<String> names = varied.stream().map(Key::name).toList();
    Set<String> sizes = new LinkedHashSet<>();
    Set<String> losses = new LinkedHashSet<>();
    for (Link link : LINKS) {
      List<String> causes =
          varied.stream()
              .filter(key -> isSize(key) && inEngine(key.name()).matches(link.sizes))
              .map(Key::name)
              .toList();
      List<String> fixed =
          run.job().inspection().fields().stream()
              .filter(field -> inEngine(field.key()).matches(link.loss))
              .filter(field -> field.number().orElse(0) > 0 && !names.contains(field.key()))
              .map(Field::key)
              .toList();
      if (!causes.isEmpty() && !fixed.isEmpty() && isRead(link.feature, run)) {
        sizes.addAll(causes);
        losses.addAll(fixed);
      }
    }
    List<String> warnings = new ArrayList<>();
    if (!losses.isEmpty()) {
      warnings.add(
          "%s %s while %s %s, so the losses do not follow the size and the results may flatter; stirlab design scales them with it"
              .formatted(
                  String.join(", ", losses),
                  losses.size() == 1 ? "stays a fixed number" : "stay fixed numbers",
                  sizes.size() > 3 ? "the engine's size" : String.join(", ", sizes),
                  sizes.size() == 1 || sizes.size() > 3 ? "varies" : "vary"));
    }
    if (names.contains("engine.scale")) {
      warnings.add(
          "each loss stays a fixed share of the power while engine.scale varies, which flatters a smaller engine; run stirlab design on the engine's file for one of the size that you choose");
    }
    return warnings;
  }

  private static String inEngine(String key) {
    return key.startsWith(IN_PLANT) ? key.substring(IN_PLANT.length()) : key;
  }

  /** Wire and roughness are lengths, but leave a part as large as it was. */
  private static boolean isSize(Key key) {
    return !key.name().matches(".*\\.(wire-diameter|roughness)")
        && (key.isWhole()
            || Stream.of(Dimension.LENGTH, Dimension.AREA, Dimension.VOLUME)
                .anyMatch(key.dimension()::sameAs));
  }

  private static boolean isRead(@Nullable Feature feature, Run run) {
    return feature == null
        || run.model()
            .filter(model -> ((EngineModel) model.provider()).reads().contains(feature))
            .isPresent();
  }
}
