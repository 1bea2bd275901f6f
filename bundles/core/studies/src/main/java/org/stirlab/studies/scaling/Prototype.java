package org.stirlab.studies.scaling;

import java.util.DoubleSummaryStatistics;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.stirlab.api.engine.CrankDrive;
import org.stirlab.api.engine.Duty;
import org.stirlab.api.engine.End;
import org.stirlab.api.engine.Engine;
import org.stirlab.api.engine.Gap;
import org.stirlab.api.engine.HeatExchanger;
import org.stirlab.api.engine.Mechanism;
import org.stirlab.api.engine.MovingSpace;
import org.stirlab.api.engine.OperatingPoint;
import org.stirlab.api.engine.Passage;
import org.stirlab.api.plugin.Parameter;
import org.stirlab.api.units.Dimension;
import org.stirlab.files.Document;
import org.stirlab.files.Field;
import org.stirlab.files.InputException;
import org.stirlab.files.Node;
import org.stirlab.files.Scalars;
import org.stirlab.lab.Job;
import org.stirlab.lab.Lab;

/**
 * The engine that a design starts from, completed so that it has every loss and each can follow its
 * size. What it lacks is assumed, in proportion to its cylinder.
 */
final class Prototype {
  static final List<String> EXCHANGERS = List.of("heater", "regenerator", "cooler");
  static final String WALLS = "walls.conductance";
  static final String FRICTION = "mechanism.friction-pressure.constant";
  static final String FRICTION_PER_PRESSURE = "mechanism.friction-pressure.per-pressure";
  static final String PRESSURE = "operating.mean-pressure";
  static final String SPEED = "operating.speed";

  private static final String OPTION = "design";
  private static final List<String> TORQUES =
      List.of(
          "mechanism.friction-torque",
          "mechanism.friction-per-pressure",
          "mechanism.friction-per-speed");

  /** The area of every leak over the bore squared, as fitted to the GPU-3: 1.06 mm² at 70.1 mm. */
  private static final double LEAK = 2.16e-4;

  /** The same for the gaps of the rings alone; assumed. */
  private static final double RING_GAP = 2e-5;

  /** An engine no hotter than this, in K, cannot afford oiled rings, and is built without them. */
  private static final double LOW_TEMPERATURE = 523.15;

  /** The radial gap around a displacer, over its bore. */
  private static final double DISPLACER_GAP = 0.005;

  private static final int ANGLES = 72;

  private final Lab lab;
  private final Set<String> held;
  private final Map<String, String> assumed = new LinkedHashMap<>();
  private Job job;

  /** Keys that were set over the document are held as they were set. */
  Prototype(Lab lab, Document document) throws InputException {
    this.lab = lab;
    held =
        document.assignments().stream()
            .map(assignment -> assignment.split("=", 2)[0])
            .collect(Collectors.toSet());
    job = lab.open(document);
    requireScalable();
    giveMeanPressure();
    giveBores();
    for (String name : EXCHANGERS) {
      giveChannels(name);
    }
    giveGaps();
    giveFriction();
    if (number(WALLS).isEmpty()) {
      set(WALLS, "1 W/K");
    }
  }

  Job job() {
    return job;
  }

  Engine engine() {
    return job.subject().engine().orElseThrow().engine();
  }

  OperatingPoint point() {
    return job.subject().engine().orElseThrow().point();
  }

  CrankDrive drive() {
    return (CrankDrive) engine().drive();
  }

  boolean holds(String key) {
    return held.contains(key);
  }

  /** The sections that were supplied, each with a few words on what it is. */
  Map<String, String> assumed() {
    return assumed;
  }

  Optional<Field> field(String key) {
    return job.inspection().fields().stream().filter(field -> field.key().equals(key)).findFirst();
  }

  OptionalDouble number(String key) {
    return field(key).map(Field::number).orElse(OptionalDouble.empty());
  }

  HeatExchanger exchanger(String name) {
    return List.of(engine().heater(), engine().regenerator(), engine().cooler())
        .get(EXCHANGERS.indexOf(name));
  }

  /** The power piston's swept volume, on which a friction pressure acts. */
  double swept() {
    return drive()
        .powerPiston()
        .map(piston -> Math.PI / 4 * piston.bore() * piston.bore() * piston.stroke())
        .orElseThrow();
  }

  double expansionSwept() {
    return swept(space("expansion"));
  }

  private void requireScalable() throws InputException {
    String name = job.document().source().name();
    if (!(engine().drive() instanceof CrankDrive)) {
      throw new InputException(
          name,
          "has free pistons, whose springs and masses would need tuning afresh at each size; design takes an engine with a crank, such as gpu-3, and optimize can tune this one");
    }
    if (engine().duty() != Duty.ENGINE) {
      throw new InputException(
          name,
          "takes in work, and design seeks brake efficiency; use optimize with --maximize cop");
    }
    if (point().speed().isEmpty()) {
      throw new InputException(
          name, "gives a load, and design chooses the speed; put operating.speed in its place");
    }
    for (Field field : job.inspection().fields()) {
      if (field.parameter().shape() == Parameter.Shape.ROWS
          && field.written() instanceof Node.Scalar
          && !field.key().startsWith("models.")) {
        throw new InputException(
            name,
            "takes "
                + field.key()
                + " from another file, which design cannot scale; list the rows in this one");
      }
    }
    if (point().hot() > WallMaterial.HOTTEST) {
      throw new InputException(
          job.document()
              .root()
              .locate("operating.hot")
              .problem(
                  "operating.hot",
                  "is beyond the data on the walls' metals; set at most 800 °C, with --set \"hot=800 °C\""));
    }
  }

  /** The search sets a mean pressure, so a mass of gas becomes that of the isothermal cycle. */
  private void giveMeanPressure() throws InputException {
    if (number(PRESSURE).isPresent()) {
      return;
    }
    if (holds("operating.gas-mass") || holds("operating.charge-pressure")) {
      throw new InputException(
          "--set", "design fills an engine of each size to a mean pressure; set mean-pressure");
    }
    double hot = point().hot();
    double cold = point().cold();
    double fixed =
        engine().heater().volume() / hot
            + engine().regenerator().volume() * Math.log(hot / cold) / (hot - cold)
            + engine().cooler().volume() / cold;
    double sum = 0;
    for (int step = 0; step < ANGLES; step++) {
      double reduced = fixed;
      for (MovingSpace space : drive().spaces()) {
        reduced += space.volume(angle(step)) / (space.end() == End.HOT ? hot : cold);
      }
      sum += 1 / reduced;
    }
    double mean = point().gasMass().orElseThrow() * engine().gas().gasConstant() * sum / ANGLES;
    remove("operating.charge-temperature");
    set(PRESSURE, Scalars.write(mean, Dimension.PRESSURE));
  }

  private void giveBores() throws InputException {
    if (drive().displacer().isEmpty()) {
      giveBore("expansion");
    }
    if (drive().powerPiston().isEmpty()) {
      giveBore(drive().powerSpace().isPresent() ? "power" : "compression");
    }
    if (drive().displacer().isEmpty() || drive().powerPiston().isEmpty()) {
      throw new InputException(
          job.document().source().name(),
          "has a drive that tells no bores, and walls and friction cannot be found without them; use another type of drive");
    }
  }

  private void giveBore(String space) throws InputException {
    String key = "drive." + space + ".bore";
    if (field(key).isPresent()) {
      double bore = Math.cbrt(4 / Math.PI * swept(space(space)));
      assume(key, Scalars.write(bore, Dimension.LENGTH), "bores as large as the strokes");
    }
  }

  private void giveChannels(String name) throws InputException {
    HeatExchanger exchanger = exchanger(name);
    Optional<Passage> passage = exchanger.passage();
    if (passage.isEmpty()) {
      // A model's settings for bare volumes, such as a fixed wetted area, would override the
      // channels.
      remove("models");
      assume(
          name,
          stock(name),
          name.equals("regenerator") ? "a regenerator of screens" : "a " + name + " of tubes");
    } else if (number(name + ".volume").isPresent() && !holds(name + ".volume")) {
      double headers = exchanger.volume() - passage.get().flowArea() * passage.get().length();
      remove(name + ".volume");
      if (headers > 0.01 * exchanger.volume()) {
        set(name + ".header-volume", Scalars.write(headers, Dimension.VOLUME));
      }
    }
  }

  /** Of about the GPU-3's proportions to the expansion space, for the search to start from. */
  private String stock(String name) {
    double swept = expansionSwept();
    double side = Math.cbrt(swept);
    if (name.equals("regenerator")) {
      return "{type: screens, length: %s m, frontal-area: %s m2, wire-diameter: 60 um, porosity: 70 %%}"
          .formatted(0.6 * side, side * side);
    }
    boolean hot = name.equals("heater");
    double diameter = hot ? 3e-3 : 1.5e-3;
    double length = (hot ? 3 : 1) * side;
    double count = (hot ? 0.4 : 0.15) * swept / (Math.PI / 4 * diameter * diameter * length);
    return "{type: tubes, count: %d, diameter: %s m, length: %s m, header-volume: %s m3}"
        .formatted((long) Math.ceil(count), diameter, length, 0.1 * swept);
  }

  private void giveGaps() throws InputException {
    if (engine().displacerGap().isEmpty()) {
      double bore = drive().displacer().orElseThrow().bore();
      // The gap's gas is part of the clearance, so it must leave room for the rest.
      double room = volumes(space("expansion")).getMin() / (2 * Math.PI * bore * bore);
      double width = room > 0 ? Math.min(DISPLACER_GAP * bore, room) : DISPLACER_GAP * bore;
      assume(
          "displacer",
          "{gap: %s m, length: %s m}".formatted(width, bore),
          "a gap one bore long around the "
              + (drive().hasDisplacer() ? "displacer" : "hot piston"));
    }
    if (engine().sealGap().isEmpty()
        && engine().sealOrifice().isEmpty()
        && engine().pistonGap().filter(Gap::isOpen).isEmpty()) {
      double bore = drive().powerPiston().orElseThrow().bore();
      // The GPU-3's fitted leak stands in for the losses of ducts too, unless a file has its own.
      boolean tight = !engine().ducts().isEmpty() || point().hot() <= LOW_TEMPERATURE;
      assume(
          "seal.orifice",
          Scalars.write((tight ? RING_GAP : LEAK) * bore * bore, Dimension.AREA),
          tight ? "a small leak past the piston" : "a leak like the GPU-3's");
    }
  }

  /** A torque becomes the friction pressure that costs as much at the file's own point. */
  private void giveFriction() throws InputException {
    double speed = point().speed().orElseThrow();
    double pressure = number(PRESSURE).orElseThrow();
    Mechanism whole = engine().mechanism();
    if (whole.friction(1, speed, pressure) == 0 && whole.forcedFriction(1, 1) == 0) {
      if (point().hot() <= LOW_TEMPERATURE) {
        assume("mechanism.efficiency", "67 %", "friction of a third of the power, as in the GPU-3");
        return;
      }
      // The GPU-3's tests need 1.8 to 2.9 bar, with little trend in pressure.
      assume(FRICTION, "2 bar", "the friction of oiled rings");
      return;
    }
    for (String key : TORQUES) {
      if (!holds(key)) {
        remove(key);
      }
    }
    double lost =
        whole.friction(0, speed, pressure) - engine().mechanism().friction(0, speed, pressure);
    if (lost > 0 && !holds(FRICTION)) {
      double constant = number(FRICTION).orElse(0) + lost / (speed * swept());
      set(FRICTION, Scalars.write(constant, Dimension.PRESSURE_DIFFERENCE));
    }
  }

  private MovingSpace space(String name) {
    return drive().spaces().stream()
        .filter(space -> space.name().equals(name))
        .findFirst()
        .orElseThrow();
  }

  private static double swept(MovingSpace space) {
    return volumes(space).getMax() - volumes(space).getMin();
  }

  private static DoubleSummaryStatistics volumes(MovingSpace space) {
    return IntStream.range(0, ANGLES)
        .mapToDouble(step -> space.volume(angle(step)))
        .summaryStatistics();
  }

  private static double angle(int step) {
    return 2 * Math.PI * step / ANGLES;
  }

  private void assume(String key, String value, String words) throws InputException {
    set(key, value);
    assumed.put(key, words);
  }

  private void remove(String key) throws InputException {
    if (job.document().root().find(key).isPresent()) {
      set(key, "");
    }
  }

  private void set(String key, String value) throws InputException {
    job =
        lab.inspect(job.document().with(OPTION, key, value), job.inspection().catalog())
            .requireJob();
  }
}
