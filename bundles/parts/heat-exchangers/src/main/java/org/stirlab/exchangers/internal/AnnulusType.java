package org.stirlab.exchangers.internal;

import java.util.Optional;
import org.osgi.service.component.annotations.Component;
import org.stirlab.api.engine.HeatExchanger;
import org.stirlab.api.engine.HeatExchangerType;
import org.stirlab.api.engine.Matrix;
import org.stirlab.api.plugin.Descriptor;
import org.stirlab.api.plugin.Parameter;
import org.stirlab.api.plugin.SettingException;
import org.stirlab.api.plugin.Settings;
import org.stirlab.exchangers.DuctShape;

/** A narrow annular gap, whose walls can serve as a regenerator. */
@Component
public final class AnnulusType implements HeatExchangerType {
  /** Up to here an annulus has the friction of parallel plates, to 1%. */
  private static final double WIDEST = 0.25;

  private static final Parameter DIAMETER = Exchanger.size("diameter", "Outer diameter of the gap");
  private static final Parameter GAP = Exchanger.size("gap", "Radial width");
  private static final Parameter ACTIVE_WALLS =
      Parameter.choice("active-walls", "The walls that exchange heat", "both", "outer")
          .byDefault("both");
  private static final Parameter WALL_THICKNESS =
      Exchanger.size("wall-thickness", "Thickness of each active wall, for a regenerator")
          .byDefault(0.5e-3);

  private static final Descriptor DESCRIPTOR =
      Descriptor.builder("annulus", "An annular gap")
          .summary(
              "A narrow gap, as around a displacer. As a regenerator, its walls store the heat.")
          .reference(Duct.SOURCES)
          .parameter(DIAMETER)
          .parameter(GAP)
          .parameter(Exchanger.LENGTH)
          .parameter(ACTIVE_WALLS)
          .parameter(WALL_THICKNESS)
          .parameters(Solid.parameters(1))
          .parameters(Duct.parameters())
          .build();

  @Override
  public Descriptor descriptor() {
    return DESCRIPTOR;
  }

  @Override
  public HeatExchanger create(Settings settings) throws SettingException {
    double outer = settings.quantity(DIAMETER);
    double gap = settings.quantity(GAP);
    if (gap > WIDEST * outer) {
      throw new SettingException(
          "gap", "must be at most a quarter of the diameter; describe a wider channel as tubes");
    }
    boolean both = settings.choice(ACTIVE_WALLS).equals("both");
    double perimeter = 2 * Math.PI * (outer - gap);
    double activePerimeter = both ? perimeter : Math.PI * outer;
    Duct.Section section =
        new Duct.Section(
            both ? DuctShape.PLATES : DuctShape.PLATES_HEATED_ON_ONE_SIDE,
            perimeter * gap / 2,
            2 * gap,
            activePerimeter / perimeter);
    Matrix walls =
        Solid.of(
            activePerimeter * settings.quantity(WALL_THICKNESS),
            settings.quantity(Exchanger.LENGTH),
            settings);
    return Duct.exchanger(section, settings, Optional.of(walls), Optional.empty());
  }
}
