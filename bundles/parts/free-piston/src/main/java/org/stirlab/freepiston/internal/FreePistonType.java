package org.stirlab.freepiston.internal;

import java.util.List;
import java.util.OptionalDouble;
import java.util.stream.Stream;
import org.osgi.service.component.annotations.Component;
import org.stirlab.api.engine.Drive;
import org.stirlab.api.engine.DriveType;
import org.stirlab.api.engine.Oscillator;
import org.stirlab.api.plugin.Descriptor;
import org.stirlab.api.plugin.Parameter;
import org.stirlab.api.plugin.SettingException;
import org.stirlab.api.plugin.Settings;
import org.stirlab.api.units.Dimension;
import org.stirlab.api.units.Units;

/** A displacer and a piston on springs, with a load and perhaps a motor. */
@Component
public final class FreePistonType implements DriveType {
  private static final Parameter DISPLACER_ROD =
      Parameter.quantity("displacer.rod", Dimension.LENGTH, "Diameter of its rod").atLeast(0);
  private static final Parameter DISPLACER_GAS_SPRING =
      volume(
              "displacer.gas-spring",
              "A gas spring in which the rod ends; without one it passes through the piston to the back space")
          .optional();
  private static final Parameter GRAVITY =
      Parameter.quantity(
              "gravity",
              Dimension.of("acceleration", "m/s2", "m/s2"),
              "Along the axis: 9.81 m/s2 with the hot end up")
          .byDefault(0);

  private static final Parameter MASS =
      Parameter.quantity("mass", Dimension.MASS, "All that moves with it").above(0);
  private static final Parameter BORE =
      Parameter.quantity("bore", Dimension.LENGTH, "Its diameter").above(0);
  private static final Parameter TRAVEL =
      Parameter.quantity("travel", Dimension.LENGTH, "From the centre to either end stop").above(0);
  private static final Parameter SPRING =
      Parameter.quantity("spring", Dimension.STIFFNESS, "Its flexure or coil spring")
          .atLeast(0)
          .byDefault(0);
  private static final Parameter DRAG =
      Parameter.quantity("drag", Dimension.DAMPING, "Friction of its seals and bearings")
          .atLeast(0)
          .byDefault(0);
  private static final Parameter EXPANSION =
      volume("expansion.volume", "Expansion space, with the displacer at its centre");
  private static final Parameter COMPRESSION =
      volume("compression.volume", "Compression space, with both at their centres");
  private static final Parameter BACK = volume("back.volume", "Gas behind the piston");
  private static final Descriptor DESCRIPTOR =
      Descriptor.builder("free-piston", "Free displacer and piston")
          .summary(
              "No linkage: frequency, amplitudes and phase are results, so leave out operating.speed, unless a motion is imposed.")
          .parameters(oscillator("displacer"))
          .parameter(DISPLACER_ROD)
          .parameter(DISPLACER_GAS_SPRING)
          .parameters(oscillator("piston"))
          .parameter(EXPANSION)
          .parameter(COMPRESSION)
          .parameter(BACK)
          .parameter(GRAVITY)
          .parameters(Machines.PARAMETERS)
          .parameters(ImposedMotion.PARAMETERS)
          .build();

  private static List<Parameter> oscillator(String name) {
    return Stream.of(MASS, BORE, TRAVEL, SPRING, DRAG).map(key -> key.under(name)).toList();
  }

  private static Parameter volume(String name, String help) {
    return Parameter.quantity(name, Dimension.VOLUME, help).above(0);
  }

  @Override
  public Descriptor descriptor() {
    return DESCRIPTOR;
  }

  @Override
  public Drive create(Settings settings) throws SettingException {
    double rodArea = circle(settings.quantity(DISPLACER_ROD));
    OptionalDouble gasSpring = settings.optionalQuantity(DISPLACER_GAS_SPRING);
    double rodThroughPiston = gasSpring.isPresent() ? 0 : rodArea;
    Oscillator displacer = read(settings, "displacer", 0);
    Oscillator piston = read(settings, "piston", rodThroughPiston);
    if (rodArea >= displacer.area() || piston.area() <= 0) {
      throw new SettingException(
          "displacer.rod",
          "must be thinner than the displacer, and than a piston that it passes through");
    }
    double pistonSweep = piston.area() * piston.travel();
    FreePistons free =
        new FreePistons(
            displacer,
            piston,
            rodArea,
            room(settings, EXPANSION, displacer.area() * displacer.travel()),
            // The two may share their strokes, as in a beta engine, so each is checked alone.
            room(
                settings,
                COMPRESSION,
                Math.max(pistonSweep, (displacer.area() - rodArea) * displacer.travel())),
            room(settings, BACK, pistonSweep + rodThroughPiston * displacer.travel()),
            gasSpring.isPresent()
                ? OptionalDouble.of(
                    room(settings, DISPLACER_GAS_SPRING, rodArea * displacer.travel()))
                : gasSpring,
            settings.quantity(GRAVITY),
            Machines.load(settings),
            Machines.motor(settings));
    return ImposedMotion.on(free, settings.quantity(BORE.under("piston")), settings);
  }

  private static Oscillator read(Settings settings, String name, double hole) {
    return Oscillator.of(
            settings.quantity(MASS.under(name)),
            circle(settings.quantity(BORE.under(name))) - hole,
            settings.quantity(TRAVEL.under(name)))
        .withSpring(settings.quantity(SPRING.under(name)))
        .withDrag(settings.quantity(DRAG.under(name)));
  }

  /** A space's volume, which must leave some gas when {@code swept} is taken from it. */
  private static double room(Settings settings, Parameter key, double swept)
      throws SettingException {
    double least = 1.01 * swept;
    if (settings.quantity(key) < least) {
      throw new SettingException(
          key.name(),
          "leaves no gas at the end stop; make it at least "
              + Units.format(least, Dimension.VOLUME)
              + ", or shorten the travel");
    }
    return settings.quantity(key);
  }

  private static double circle(double diameter) {
    return Math.PI / 4 * diameter * diameter;
  }
}
