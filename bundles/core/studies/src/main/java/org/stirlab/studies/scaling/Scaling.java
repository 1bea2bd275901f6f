package org.stirlab.studies.scaling;

import static java.util.Objects.requireNonNull;
import static org.stirlab.studies.scaling.Prototype.EXCHANGERS;
import static org.stirlab.studies.scaling.Prototype.FRICTION;
import static org.stirlab.studies.scaling.Prototype.FRICTION_PER_PRESSURE;
import static org.stirlab.studies.scaling.Prototype.PRESSURE;
import static org.stirlab.studies.scaling.Prototype.SPEED;
import static org.stirlab.studies.scaling.Prototype.WALLS;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.stirlab.api.engine.End;
import org.stirlab.api.engine.MovingSpace;
import org.stirlab.api.units.Conversion;
import org.stirlab.api.units.Dimension;
import org.stirlab.api.units.Units;
import org.stirlab.files.Field;
import org.stirlab.studies.Key;

/**
 * The values of a prototype's keys at other proportions. Keys are known by their dimensions and
 * last words, so a plugin's drive or exchanger scales too.
 */
final class Scaling {
  static final String PHASE = "drive.phase";

  /** Below this mean pressure an assumed friction falls, as seals can be lighter. */
  private static final double FULLY_LOADED = 2e6;

  /** The share of it that is left at no pressure, for oil and bearings. */
  private static final double UNLOADED = 0.25;

  private static final MathContext DIGITS = new MathContext(4);
  private static final List<Dimension> EXTENTS =
      List.of(Dimension.LENGTH, Dimension.AREA, Dimension.VOLUME);
  private static final List<String> OWN_RULES = List.of(PRESSURE, SPEED, PHASE, WALLS, FRICTION);

  private final Prototype prototype;
  private final WallMaterial material;
  private final List<Key> keys;
  private final Map<String, Double> before = new HashMap<>();
  private final Set<String> known;

  Scaling(Prototype prototype, WallMaterial material) {
    this.prototype = prototype;
    this.material = material;
    List<Field> fields = prototype.job().inspection().fields();
    known = fields.stream().map(Field::key).collect(Collectors.toSet());
    fields.forEach(field -> field.number().ifPresent(value -> before.put(field.key(), value)));
    keys = fields.stream().map(Key::new).filter(this::changes).toList();
  }

  /** The keys that differ from one design to the next. */
  List<Key> keys() {
    return keys;
  }

  boolean changes(String name) {
    return keys.stream().anyMatch(key -> key.name().equals(name));
  }

  private boolean changes(Key key) {
    String name = key.name();
    if (prototype.holds(name) || name.startsWith("models.") || name.endsWith(".roughness")) {
      return false;
    }
    if (name.equals(WALLS)) {
      return true;
    }
    return before.getOrDefault(name, 0.0) != 0
        && (OWN_RULES.contains(name)
            || power(key) > 0
            || key.dimension().sameAs(Dimension.CONDUCTANCE)
            || (key.isWhole() && isBundle(name.replaceFirst("\\.count$", ""))));
  }

  /** One value for each of the {@link #keys()}, rounded so that a file can hold it as it is. */
  List<Object> values(Proportions design, double peak) {
    Map<String, Double> after = new HashMap<>(before);
    keys.forEach(key -> after.put(key.name(), rounded(key, value(key, design))));
    return keys.stream()
        .<Object>map(
            key ->
                key.name().equals(WALLS)
                    ? rounded(key, conduction(after, design, peak))
                    : requireNonNull(after.get(key.name())))
        .toList();
  }

  private static double rounded(Key key, double si) {
    if (key.isWhole()) {
      return Math.max(1, Math.rint(si));
    }
    Conversion display = Units.display(key.dimension());
    return display.toSi(BigDecimal.valueOf(display.fromSi(si)).round(DIGITS).doubleValue());
  }

  private double value(Key key, Proportions design) {
    double old = before.getOrDefault(key.name(), 0.0);
    return switch (key.name()) {
      case PRESSURE -> design.pressure();
      case SPEED -> design.speed();
      case PHASE -> old + design.lead();
      case FRICTION -> old * loading(design);
      case "walls.source-conductance" -> old * surface("heater", design);
      case "walls.room-conductance" -> old * design.size() * design.size();
      default -> old * factor(key, design);
    };
  }

  /** Rings and bearings rub harder under more pressure, even if the file has no term for it. */
  private double loading(Proportions design) {
    if (prototype.assumed().containsKey(FRICTION)) {
      return UNLOADED + (1 - UNLOADED) * Math.min(1, design.pressure() / FULLY_LOADED);
    }
    return before.getOrDefault(FRICTION_PER_PRESSURE, 0.0) > 0
        ? 1
        : Math.max(1, design.pressure() / requireNonNull(before.get(PRESSURE)));
  }

  private double factor(Key key, Proportions design) {
    String[] parts = key.name().split("\\.", 2);
    if (EXCHANGERS.contains(parts[0])) {
      return inExchanger(parts[0], parts[1], key, design);
    }
    boolean ofPiston = key.name().matches("(drive\\.power|piston|seal|crankcase)\\..*");
    return Math.pow(design.size() * (ofPiston ? design.piston() : 1), power(key));
  }

  private double inExchanger(String name, String word, Key key, Proportions design) {
    double section = section(name, design);
    double width = width(name, design);
    if (key.isWhole()) {
      return section / (width * width);
    }
    if (key.dimension().sameAs(Dimension.CONDUCTANCE) || word.equals("wetted-area")) {
      return surface(name, design);
    }
    if (word.matches("(active-)?length|inactive\\..*")) {
      return length(name, design);
    }
    if (word.matches("(inner-)?diameter") && !isBundle(name)) {
      // A housing holds the whole flow area; an annulus is wrapped around the cylinder.
      return isHoused(name) ? Math.sqrt(section) : design.size();
    }
    if (word.equals("unrolled-length")) {
      return section / width;
    }
    return switch (power(key)) {
      case 1 -> width;
      case 2 -> section;
      default -> section * design.size();
    };
  }

  private double section(String name, Proportions design) {
    boolean wrapped = known.contains(name + ".diameter") && !isBundle(name) && !isHoused(name);
    return wrapped
        ? design.size() * design.channels(name).width()
        : design.size() * design.size() * design.channels(name).section();
  }

  private static double length(String name, Proportions design) {
    return design.size() * design.channels(name).length();
  }

  /** A bundle's channels are made a little wider or narrower, so that their number is whole. */
  private double width(String name, Proportions design) {
    double width = design.channels(name).width();
    if (!isBundle(name)) {
      return width;
    }
    double area = requireNonNull(before.get(name + ".count")) * section(name, design);
    return Math.sqrt(area / Math.max(1, Math.rint(area / (width * width))));
  }

  private double surface(String name, Proportions design) {
    return section(name, design) * length(name, design) / width(name, design);
  }

  /** Whether it is a matrix in one or more canisters. */
  private boolean isHoused(String name) {
    return known.contains(name + ".frontal-area");
  }

  /** Whether it is a number of equal channels. */
  private boolean isBundle(String name) {
    return EXCHANGERS.contains(name) && before.containsKey(name + ".count") && !isHoused(name);
  }

  /** 1 for a length, 2 for an area, 3 for a volume, and 0 for anything else. */
  private static int power(Key key) {
    return IntStream.range(0, EXTENTS.size())
            .filter(index -> EXTENTS.get(index).sameAs(key.dimension()))
            .findFirst()
            .orElse(-1)
        + 1;
  }

  /** Along each hot cylinder over the displacer's length, and along the regenerator's canisters. */
  private double conduction(Map<String, Double> after, Proportions design, double peak) {
    double hot = prototype.point().hot();
    double cold = prototype.point().cold();
    double length = requireNonNull(after.get("displacer.length"));
    double sum = 0;
    for (MovingSpace space : prototype.drive().spaces()) {
      if (space.end() == End.HOT) {
        sum += material.conductance(bore(space, after, design), length, peak, hot, cold);
      }
    }
    if (isHoused("regenerator")) {
      double area = after.getOrDefault("regenerator.frontal-area", 0.0);
      double diameter = after.getOrDefault("regenerator.diameter", Math.sqrt(4 / Math.PI * area));
      double tall = requireNonNull(after.get("regenerator.length"));
      sum +=
          after.getOrDefault("regenerator.count", 1.0)
              * material.conductance(diameter, tall, peak, hot, cold);
    }
    return sum;
  }

  private double bore(MovingSpace space, Map<String, Double> after, Proportions design) {
    double scaled = design.size() * prototype.drive().displacer().orElseThrow().bore();
    return after.getOrDefault(
        "drive." + space.name() + ".bore", after.getOrDefault("drive.bore", scaled));
  }
}
