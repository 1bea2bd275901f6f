import org.stirlab.api.plant.HeatSource;
import org.stirlab.api.plant.HeatSourceType;
import org.stirlab.api.plugin.Descriptor;
import org.stirlab.api.plugin.Parameter;
import org.stirlab.api.plugin.PluginVersion;
import org.stirlab.api.plugin.Settings;
import org.stirlab.api.units.Dimension;
import org.stirlab.api.weather.Conditions;

/** A tracking concentrator whose receiver radiates and convects. Every number is in SI. */
@PluginVersion("1.0.0")
public final class MySource implements HeatSourceType {
  private static final double STEFAN_BOLTZMANN = 5.670374419e-8;

  private static final Parameter AREA =
      Parameter.quantity("area", Dimension.AREA.shownIn("m2"), "Of the mirror")
          .above(0)
          .byDefault(10);
  private static final Parameter OPTICS =
      Parameter.quantity("optics", Dimension.FRACTION, "Share of the beam that is absorbed")
          .above(0)
          .atMost(1)
          .byDefault(0.8);
  private static final Parameter CONCENTRATION =
      Parameter.quantity("concentration", Dimension.NUMBER, "Mirror area over receiver area")
          .atLeast(1)
          .byDefault(1000);

  /** The name, and the keys that a plant file may set in its source section. */
  @Override
  public Descriptor descriptor() {
    return Descriptor.builder("my-source", "Concentrator with a bare receiver")
        .parameter(AREA)
        .parameter(OPTICS)
        .parameter(CONCENTRATION)
        .build();
  }

  @Override
  public HeatSource create(Settings settings) {
    double area = settings.quantity(AREA);
    double optics = settings.quantity(OPTICS);
    double receiver = area / settings.quantity(CONCENTRATION);
    return new HeatSource() {
      /** The net heat, in W, that reaches a wall at this temperature. */
      @Override
      public double heat(Conditions weather, double wall) {
        double air = weather.airTemperature();
        double radiation = STEFAN_BOLTZMANN * (Math.pow(wall, 4) - Math.pow(air, 4));
        double convection = (5.7 + 3.8 * weather.windSpeed()) * (wall - air); // McAdams
        return optics * area * weather.beamOnTracker() - receiver * (radiation + convection);
      }

      @Override
      public double area() {
        return area;
      }

      @Override
      public double highestTemperature() {
        return 1000;
      }
    };
  }
}
