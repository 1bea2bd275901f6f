package org.stirlab.cfd.internal.exchanger;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.osgi.service.component.annotations.Component;
import org.stirlab.api.engine.FlowBench;
import org.stirlab.api.model.SolveException;
import org.stirlab.api.plugin.Descriptor;
import org.stirlab.api.plugin.Parameter;
import org.stirlab.api.plugin.Progress;
import org.stirlab.api.plugin.SettingException;
import org.stirlab.api.plugin.Settings;
import org.stirlab.api.result.Value;
import org.stirlab.api.units.Dimension;
import org.stirlab.cfd.internal.foam.OpenFoam;

/** Pin arrays, tubes and slots in steady flow, by OpenFOAM. */
@Component
public final class CfdBench implements FlowBench {
  private static final Parameter DIAMETER = size("diameter", "Of a pin, or inside a tube");
  private static final Parameter ARRANGEMENT =
      Parameter.choice(
          "arrangement",
          "Whether every other row is shifted by half a pitch",
          "staggered",
          "in-line");
  private static final Parameter ACROSS =
      size("pitch.across", "From centre to centre within a row");
  private static final Parameter ALONG = size("pitch.along", "From one row to the next");
  private static final Parameter PIN_HEIGHT =
      size("height", "Between the two plates; without it the pins have no ends").optional();
  private static final Parameter WIDTH = size("width", "Distance between two fins");
  private static final Parameter HEIGHT = size("height", "Height of the fins");

  private static final Descriptor PINS =
      Descriptor.builder("pins", "An array of round pins")
          .parameters(List.of(ARRANGEMENT, DIAMETER, ACROSS, ALONG, PIN_HEIGHT))
          .build();
  private static final Descriptor TUBES =
      Descriptor.builder("tubes", "Round tubes").parameter(DIAMETER).build();
  private static final Descriptor SLOTS =
      Descriptor.builder("slots", "Rectangular slots").parameters(List.of(WIDTH, HEIGHT)).build();

  /** The pitches, in diameters, between which the blocks around a pin keep a fair shape. */
  private static final double CLOSEST = 1.1;

  private static final double WIDEST = 5;

  /** Below this Reynolds number the gas conducts along its flow too well to be ignored. */
  private static final double CONDUCTING_END = 100;

  private final OpenFoam openFoam;

  public CfdBench() {
    this(OpenFoam.installed());
  }

  CfdBench(OpenFoam openFoam) {
    this.openFoam = openFoam;
  }

  private static Parameter size(String name, String help) {
    return Parameter.quantity(name, Dimension.LENGTH, help).above(0);
  }

  @Override
  public List<Descriptor> geometries() {
    return List.of(PINS, TUBES, SLOTS);
  }

  @Override
  public Sample mount(String geometry, Settings settings) throws SettingException {
    if (geometry.equals(PINS.id())) {
      return new Mounted(pins(settings), openFoam);
    }
    return new Mounted(
        geometry.equals(TUBES.id())
            ? Straight.tube(settings.quantity(DIAMETER))
            : Straight.slot(settings.quantity(WIDTH), settings.quantity(HEIGHT)),
        openFoam);
  }

  private static Pins pins(Settings settings) throws SettingException {
    double diameter = settings.quantity(DIAMETER);
    for (Parameter pitch : List.of(ACROSS, ALONG)) {
      if (settings.quantity(pitch) < CLOSEST * diameter
          || settings.quantity(pitch) > WIDEST * diameter) {
        throw new SettingException(
            pitch.name(), "must be from 1.1 to 5 times the diameter, for the mesh to fit");
      }
    }
    return new Pins(
        settings.choice(ARRANGEMENT).equals("staggered"),
        diameter,
        settings.quantity(ACROSS),
        settings.quantity(ALONG),
        settings.optionalQuantity(PIN_HEIGHT));
  }

  private record Mounted(Geometry geometry, OpenFoam openFoam) implements Sample {
    @Override
    public List<Value> sizes() {
      List<Value> sizes = new ArrayList<>();
      sizes.add(Value.of("hydraulic-diameter", Dimension.LENGTH, geometry.hydraulicDiameter()));
      if (geometry.porosity() < 1) {
        sizes.add(Value.of("porosity", Dimension.FRACTION, geometry.porosity()));
      }
      return sizes;
    }

    @Override
    public List<String> caveats(double[] reynolds) {
      List<String> caveats = new ArrayList<>(geometry.caveats(reynolds));
      if (Arrays.stream(reynolds).anyMatch(each -> each < CONDUCTING_END)) {
        caveats.add(
            "Below Reynolds number 100, conduction along the gas lowers the Nusselt number that is found.");
      }
      return caveats;
    }

    @Override
    public Reading measure(double reynolds, double prandtl, double refinement, Progress progress)
        throws SolveException {
      SteadyCase setup =
          new SteadyCase(geometry, geometry.piece(reynolds, refinement), reynolds, prandtl);
      return Steadying.reading(
          openFoam.solve(setup.files(), false, progress, new Steadying(setup)));
    }
  }
}
