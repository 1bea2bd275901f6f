package org.stirlab.exchangers.internal;

import java.util.Optional;
import org.osgi.service.component.annotations.Component;
import org.stirlab.api.engine.HeatExchanger;
import org.stirlab.api.engine.HeatExchangerType;
import org.stirlab.api.plugin.Descriptor;
import org.stirlab.api.plugin.Parameter;
import org.stirlab.api.plugin.SettingException;
import org.stirlab.api.plugin.Settings;
import org.stirlab.api.units.Dimension;

/** A heater or cooler that is known by a table of its friction and heat transfer. */
@Component
public final class TableType implements HeatExchangerType {
  private static final Parameter FLOW_AREA =
      Parameter.quantity(
              "flow-area",
              Dimension.AREA,
              "The gas between the walls over the length; the table's velocity is in this section")
          .above(0);
  private static final Parameter HYDRAULIC_DIAMETER =
      Exchanger.size(
          "hydraulic-diameter", "Four times the volume over the wetted area, as in the table");
  private static final Parameter MINOR_LOSS =
      Parameter.quantity(
              "minor-loss",
              Dimension.NUMBER,
              "Losses in the ports that the table leaves out, in dynamic pressures")
          .atLeast(0)
          .byDefault(0);

  private static final Descriptor DESCRIPTOR =
      Descriptor.builder("table", "Friction and heat transfer from a table")
          .summary(
              "A heater or cooler of any shape, from the command characterize or from a flow bench.")
          .parameter(FlowTable.ROWS)
          .parameter(FLOW_AREA)
          .parameter(HYDRAULIC_DIAMETER)
          .parameter(Exchanger.LENGTH)
          .parameter(MINOR_LOSS)
          .parameters(MetalPath.PARAMETERS)
          .parameters(Exchanger.VOLUMES)
          .build();

  @Override
  public Descriptor descriptor() {
    return DESCRIPTOR;
  }

  @Override
  public HeatExchanger create(Settings settings) throws SettingException {
    return Exchanger.around(new Tabulated(settings), settings);
  }

  private static final class Tabulated extends Channels {
    private final FlowTable table;
    private final MetalPath metal;
    private final double minorLoss;

    Tabulated(Settings settings) throws SettingException {
      super(
          settings.quantity(FLOW_AREA),
          settings.quantity(Exchanger.LENGTH),
          settings.quantity(HYDRAULIC_DIAMETER),
          1);
      table = new FlowTable(settings.rows(FlowTable.ROWS));
      metal = new MetalPath(settings, wettedArea(), hydraulicDiameter());
      minorLoss = settings.quantity(MINOR_LOSS);
    }

    @Override
    public double frictionFactor(double reynolds) {
      return table.frictionFactor(reynolds);
    }

    @Override
    public double nusselt(double reynolds, double prandtl) {
      return metal.overallNusselt(table.nusselt(reynolds, prandtl));
    }

    @Override
    public double minorLoss() {
      return minorLoss;
    }

    @Override
    public Optional<String> rangeWarning(double peakReynolds) {
      return table.rangeWarning(peakReynolds);
    }
  }
}
