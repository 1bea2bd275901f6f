package org.stirlab.gasnetwork;

import java.util.LinkedHashMap;
import java.util.Map;
import org.stirlab.api.model.Cycle;
import org.stirlab.api.model.SolveException;
import org.stirlab.api.result.Loss;
import org.stirlab.api.result.ResultKey;
import org.stirlab.api.units.Dimension;

/**
 * The work lost in each part: the entropy that it makes, times the cold temperature. Unlike losses
 * that are switched on one by one, these add up in any order, from Carnot's power to the indicated.
 */
final class LostWork {
  private static final ResultKey CARNOT_POWER = ResultKey.of("carnot-power", Dimension.POWER);
  private static final ResultKey IMBALANCE = ResultKey.of("entropy-imbalance", Dimension.FRACTION);

  /** A part may fall below zero by this share of the heat that is turned over, through rounding. */
  private static final double NOISE = 1e-3;

  private static final double GREATEST_IMBALANCE = 0.01;

  private final Map<String, Double> byPart = new LinkedHashMap<>();
  private final Machine machine;
  private final Tally tally;
  private final Solids solids;

  LostWork(Machine machine, Audit audit, Tally tally, Solids solids) {
    this.machine = machine;
    this.tally = tally;
    this.solids = solids;
    Grid grid = machine.grid;
    double cold = machine.surroundings.cold;
    for (int cell = grid.last; cell >= 0; cell--) {
      add(grid.names[cell], cold * audit.entropyRate(cell));
    }
    for (int index = 0; index < solids.flow.length; index++) {
      Link link = solids.links.get(index);
      // Heat that reaches the room can do no more work, whatever the room's temperature.
      double end = link.to() == Circuit.ROOM ? cold : solids.temperature[link.to()];
      double lost = cold * solids.flow[index] * (1 / end - 1 / solids.temperature[link.from()]);
      add(link.part(), link.to() == Circuit.ROOM ? Math.max(0, lost) : lost);
    }
    if (machine.leaks.length > 0) {
      add("seals", tally.mean(Total.LEAK_WORK) + cold * audit.leakEntropyRate());
    }
  }

  private void add(String part, double power) {
    byPart.merge(part, power, Double::sum);
  }

  /**
   * @throws SolveException if a part destroys entropy, which only too coarse a solution can do
   */
  void addTo(Cycle.Builder cycle, String remedy) throws SolveException {
    double turnover = Math.max(Math.abs(solids.heatIn()), Math.abs(solids.heatOut()));
    double lost = 0;
    for (Map.Entry<String, Double> part : byPart.entrySet()) {
      if (part.getValue() < -NOISE * turnover) {
        throw new SolveException("the " + part.getKey() + " makes negative entropy; " + remedy);
      }
      if (part.getValue() > 0) {
        cycle.loss(Loss.ofPower("in-" + part.getKey(), part.getValue()));
        lost += part.getValue();
      }
    }
    double carnot = solids.heatIn() * (1 - machine.surroundings.cold / machine.surroundings.hot());
    double left = tally.mean(Total.WORK) - tally.mean(Total.BUFFER_LEAK_WORK);
    double imbalance = turnover > 0 ? (carnot - left - lost) / turnover : 0;
    cycle.value(CARNOT_POWER, carnot).value(IMBALANCE, imbalance);
    if (Math.abs(imbalance) > GREATEST_IMBALANCE) {
      cycle.warning(
          "The work lost in the parts adds up no better than 1 % of the heat, so read the ladder roughly.");
    }
  }
}
