package org.stirlab.network.internal;

import java.util.function.DoubleConsumer;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.stirlab.api.engine.CrankDrive;
import org.stirlab.api.engine.Duct;
import org.stirlab.api.engine.End;
import org.stirlab.api.engine.Engine;
import org.stirlab.api.engine.HeatExchanger;
import org.stirlab.api.engine.Passage;
import org.stirlab.api.model.Needs;
import org.stirlab.api.model.NotApplicableException;
import org.stirlab.gasnetwork.Circuit;
import org.stirlab.gasnetwork.Lining;
import org.stirlab.gasnetwork.Part;

/** Lays an engine out as a circuit, from the cold end to the hot. It serves once. */
final class Layout {
  private final Engine engine;
  private final Circuit circuit;
  private final Cells cells;
  private final Metal metal;
  private final Cylinders cylinders;

  Layout(Engine engine, Circuit circuit, Cells cells) throws NotApplicableException {
    this.engine = engine;
    this.circuit = circuit;
    this.cells = cells;
    check(engine);
    metal = new Metal(engine, circuit);
    cylinders = new Cylinders(engine, circuit, metal, cells);
  }

  private static void check(Engine engine) throws NotApplicableException {
    boolean channels =
        Stream.of(engine.heater(), engine.regenerator(), engine.cooler())
            .anyMatch(exchanger -> exchanger.passage().isPresent());
    boolean bores =
        !(engine.drive() instanceof CrankDrive crank)
            || crank.spaces().stream().anyMatch(space -> space.bore().isPresent());
    if (!channels && !bores) {
      Needs.passage(engine.heater(), "heater");
    }
    Needs.transport(engine);
    if (engine.regenerator().volume() == 0) {
      throw new NotApplicableException(
          "regenerator", "holds no gas; give it the volume of the passage between the two ends");
    }
  }

  void complete() throws NotApplicableException {
    addCylinders(End.COLD);
    addDucts(Duct.Place.COMPRESSION_COOLER);
    addExchanger("cooler", End.COLD, Duct.Place.COOLER_MIDDLE);
    addDucts(Duct.Place.COOLER_REGENERATOR);
    addRegenerator();
    addDucts(Duct.Place.REGENERATOR_HEATER);
    addExchanger("heater", End.HOT, Duct.Place.HEATER_MIDDLE);
    addDucts(Duct.Place.HEATER_EXPANSION);
    addCylinders(End.HOT);
    cylinders.addGapsAndSeals();
  }

  /** The power cylinder's pipe lies on its side toward the exchangers. */
  private void addCylinders(End end) {
    for (Part.Cylinder cylinder : cylinders.at(end)) {
      boolean piped = cylinders.isSeparatePowerCylinder(cylinder);
      if (piped && end == End.HOT) {
        addDucts(Duct.Place.POWER_PIPE);
      }
      circuit.add(cylinder);
      if (piped && end == End.COLD) {
        addDucts(Duct.Place.POWER_PIPE);
      }
    }
  }

  private void addDucts(Duct.Place place) {
    for (Duct duct : engine.ducts()) {
      if (duct.place() == place) {
        circuit.add(part(duct));
      }
    }
  }

  private Part part(Duct duct) {
    Lining lining =
        switch (duct.wall()) {
          case FLOATING -> Lining.FLOATING;
          case ADIABATIC -> Lining.ADIABATIC;
          case DRIVEN, DRIVEN_HEAD -> Lining.uniform(metal.wall(duct.end(engine.drive())));
        };
    HeatExchanger shape = duct.shape();
    if (shape.passage().isPresent()) {
      return Part.Channel.whole(
          duct.name(), shape.passage().get(), shape.volume(), cells.duct(), lining);
    }
    double area = shape.plenumArea().orElse(Part.Plenum.cubeArea(shape.volume()));
    return new Part.Plenum(duct.name(), shape.volume(), area, lining);
  }

  /** The active length is driven and holds any header volume; the ends float. */
  private void addExchanger(String name, End end, Duct.Place middle) {
    HeatExchanger exchanger = engine.withoutDucts(end);
    if (exchanger.volume() == 0) {
      addDucts(middle);
      return;
    }
    Passage passage = exchanger.passage().orElseGet(() -> perfect(name, exchanger));
    double cold = passage.inactiveLength(End.COLD) / passage.length();
    double hot = passage.inactiveLength(End.HOT) / passage.length();
    double active = 1 - cold - hot;
    double channels = Math.min(exchanger.volume(), passage.flowArea() * passage.length());
    double area = passage.wettedArea() / active;
    DoubleConsumer addEnd =
        share -> {
          if (share > 0) {
            circuit.add(
                new Part.Channel(
                    name,
                    passage,
                    cells.duct(),
                    share,
                    share * channels,
                    share * area,
                    Lining.FLOATING));
          }
        };
    int pieces = engine.ducts().stream().anyMatch(duct -> duct.place() == middle) ? 2 : 1;
    Supplier<Part> piece =
        () ->
            new Part.Channel(
                name,
                passage,
                2 * cells.halfExchanger() / pieces,
                active / pieces,
                (exchanger.volume() - (cold + hot) * channels) / pieces,
                passage.wettedArea() / pieces,
                Lining.uniform(metal.wall(end)));
    addEnd.accept(cold);
    circuit.add(piece.get());
    if (pieces == 2) {
      addDucts(middle);
      circuit.add(piece.get());
    }
    addEnd.accept(hot);
  }

  private void addRegenerator() {
    HeatExchanger regenerator = engine.regenerator();
    Passage passage = regenerator.passage().orElseGet(() -> perfect("regenerator", regenerator));
    int cold = metal.wall(End.COLD);
    int hot = metal.wall(End.HOT);
    if (regenerator.passage().isPresent() && passage.matrix().isEmpty()) {
      circuit.caveat(
          "The regenerator's type has no solid, so its walls are held on a straight line from the cooler's temperature to the heater's.");
    }
    Lining lining =
        passage.matrix().isPresent() ? Lining.matrix(cold, hot) : Lining.graded(cold, hot);
    circuit.addRegenerator(
        Part.Channel.whole(
            "regenerator", passage, regenerator.volume(), cells.regenerator(), lining));
  }

  private Passage perfect(String name, HeatExchanger exchanger) {
    circuit.caveat(
        "The "
            + name
            + " is a bare volume, so it is taken to be perfect and the result is too high; give it a type with channels.");
    return new PerfectPassage(exchanger.volume());
  }
}
