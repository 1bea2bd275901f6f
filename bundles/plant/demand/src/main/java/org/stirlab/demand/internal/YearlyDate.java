package org.stirlab.demand.internal;

import java.time.Month;
import java.time.MonthDay;
import org.stirlab.api.plugin.Parameter;
import org.stirlab.api.plugin.SettingException;
import org.stirlab.api.plugin.Settings;

/**
 * A date that comes round each year, given as numbers so that no order of day and month is guessed.
 */
final class YearlyDate {
  static final Parameter MONTH = Parameter.count("month", "1 for January").atLeast(1).atMost(12);
  static final Parameter DAY =
      Parameter.count("day", "Of the month").atLeast(1).atMost(31).byDefault(1);

  private YearlyDate() {}

  /** The date in a row, which is named by its key in any objection. */
  static MonthDay of(Settings row, String key) throws SettingException {
    Month month = Month.of(row.count(MONTH));
    if (row.count(DAY) > month.maxLength()) {
      throw new SettingException(
          key + ".day", "month " + month.getValue() + " has only " + month.maxLength() + " days");
    }
    return MonthDay.of(month, row.count(DAY));
  }
}
