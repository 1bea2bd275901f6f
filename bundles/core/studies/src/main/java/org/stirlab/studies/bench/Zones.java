package org.stirlab.studies.bench;

import static java.util.Objects.requireNonNull;

import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.apache.commons.math3.stat.StatUtils;
import org.stirlab.api.engine.Gas;
import org.stirlab.api.engine.OperatingPoint;
import org.stirlab.api.plugin.Parameter;
import org.stirlab.api.table.Heading;
import org.stirlab.api.table.Table;
import org.stirlab.api.table.TableException;
import org.stirlab.api.units.Dimension;

/**
 * Schmidt's equation over zones whose temperatures come from CFD: {@code p = mR / Σ(V/T)}. The
 * table holds one cycle at equal steps, with two columns for each zone: its temperature and its
 * volume.
 */
final class Zones {
  private final double[] volume;
  private final double[] volumeOverTemperature;

  private Zones(int rows) {
    volume = new double[rows];
    volumeOverTemperature = new double[rows];
  }

  /** Empty if the table has no zones. */
  static Optional<Zones> read(Table table) throws TableException {
    Map<String, Integer> temperatures = columns(table, Dimension.TEMPERATURE);
    Map<String, Integer> volumes = columns(table, Dimension.VOLUME);
    if (table.has(Samples.PRESSURE) || volumes.isEmpty()) {
      return Optional.empty();
    }
    Zones zones = new Zones(table.size());
    for (String zone :
        Stream.concat(volumes.keySet().stream(), temperatures.keySet().stream())
            .distinct()
            .toList()) {
      if (!temperatures.containsKey(zone) || !volumes.containsKey(zone)) {
        throw table.fault(
            zone, "a zone needs two columns of one name, such as hot space [K] and hot space [m3]");
      }
      double[] size =
          table.complete(
              requireNonNull(volumes.get(zone)),
              Parameter.quantity(zone, Dimension.VOLUME, "").atLeast(0));
      double[] temperature =
          table.complete(
              requireNonNull(temperatures.get(zone)),
              Parameter.quantity(zone, Dimension.TEMPERATURE, "").above(0));
      for (int row = 0; row < size.length; row++) {
        zones.volume[row] += size[row];
        zones.volumeOverTemperature[row] += size[row] / temperature[row];
      }
    }
    if (table.size() < 8 || StatUtils.min(zones.volume) <= 0) {
      throw table.fault("", "needs at least 8 rows over one cycle, each with some gas");
    }
    // The steps are taken as equal, whatever marks them.
    Stream.of(Samples.TIME, Samples.ANGLE)
        .filter(table::has)
        .forEach(steps -> table.use(table.column(steps.name())));
    return Optional.of(zones);
  }

  private static Map<String, Integer> columns(Table table, Dimension dimension) {
    Map<String, Integer> columns = new LinkedHashMap<>();
    for (int column = 0; column < table.headings().size(); column++) {
      Heading heading = table.headings().get(column);
      if (heading.measures(dimension)) {
        columns.put(heading.name().replaceAll("-(temperature|volume)$", ""), column);
      }
    }
    return columns;
  }

  /** With the gas that fills the first row's volume at a charge pressure and temperature. */
  Loop charged(double pressure, double temperature) {
    return holding(pressure * volume[0] / temperature);
  }

  /** With the engine file's own gas mass or mean pressure. */
  Loop at(OperatingPoint point, Gas gas) {
    return holding(
        gas.gasConstant()
            * point.gasMassFor(StatUtils.mean(holding(gas.gasConstant()).pressure())));
  }

  private Loop holding(double massTimesGasConstant) {
    return new Loop(
        volume,
        Arrays.stream(volumeOverTemperature).map(sum -> massTimesGasConstant / sum).toArray());
  }
}
