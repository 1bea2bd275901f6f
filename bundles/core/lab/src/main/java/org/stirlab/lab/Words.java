package org.stirlab.lab;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.List;
import org.stirlab.api.plant.PlantKeys;
import org.stirlab.api.units.Dimension;
import org.stirlab.api.units.Numbers;

/** Figures as a sentence gives them: to no more digits than they deserve. */
final class Words {
  private Words() {}

  static String share(double share) {
    // A share that is not whole must not read as 100 %.
    return (share > 0.995 && share < 0.9995
            ? Numbers.format(100 * share, 3)
            : String.valueOf(Math.round(100 * share)))
        + " %";
  }

  static String waterCost(double cost) {
    return Numbers.format(cost, 3) + " " + PlantKeys.WATER_COST.dimension().displayUnit();
  }

  static String money(double price) {
    return BigDecimal.valueOf(price).round(new MathContext(2)).toPlainString()
        + " "
        + Dimension.MONEY.displayUnit();
  }

  /** Joined by commas, and the last by "and". */
  static String list(List<String> items) {
    int last = items.size() - 1;
    return last == 0
        ? items.get(0)
        : String.join(", ", items.subList(0, last)) + " and " + items.get(last);
  }
}
