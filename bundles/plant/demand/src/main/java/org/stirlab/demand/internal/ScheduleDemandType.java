package org.stirlab.demand.internal;

import static java.util.Objects.requireNonNull;

import java.time.MonthDay;
import java.util.List;
import java.util.TreeMap;
import org.osgi.service.component.annotations.Component;
import org.stirlab.api.plant.Demand;
import org.stirlab.api.plant.DemandType;
import org.stirlab.api.plugin.Descriptor;
import org.stirlab.api.plugin.Parameter;
import org.stirlab.api.plugin.SettingException;
import org.stirlab.api.plugin.Settings;

/** A demand from a table of dates, which repeats each year. */
@Component
public final class ScheduleDemandType implements DemandType {
  private static final Parameter HOUR =
      Parameter.count("hour", "Of the day").atLeast(0).atMost(23).byDefault(0);
  private static final Parameter ROWS =
      Parameter.rows(
          "rows",
          "When the demand changes, and to what",
          YearlyDate.MONTH,
          YearlyDate.DAY,
          HOUR,
          DailyDemandType.FLOW);

  private static final Descriptor DESCRIPTOR =
      Descriptor.builder("schedule", "Demand by date, from a table")
          .summary("Each row holds until the next, and the last until the first comes round again.")
          .parameter(ROWS)
          .parameters(Window.parameters(0, 24))
          .build();

  @Override
  public Descriptor descriptor() {
    return DESCRIPTOR;
  }

  @Override
  public Demand create(Settings settings) throws SettingException {
    List<Settings> rows = settings.rows(ROWS);
    TreeMap<Integer, Double> flows = new TreeMap<>();
    for (int i = 0; i < rows.size(); i++) {
      Settings row = rows.get(i);
      String key = "rows." + (i + 1);
      if (flows.put(
              order(YearlyDate.of(row, key), row.count(HOUR)), row.quantity(DailyDemandType.FLOW))
          != null) {
        throw new SettingException(key, "has the date and hour of an earlier row; keep one");
      }
    }
    if (flows.isEmpty()) {
      throw new SettingException("rows", "is empty; add a row with a month and a flow");
    }
    flows.put(0, flows.lastEntry().getValue());
    Window window = Window.of(settings);
    return weather ->
        window.volumes(
            weather,
            time ->
                requireNonNull(flows.floorEntry(order(MonthDay.from(time), time.getHour())))
                    .getValue());
  }

  private static int order(MonthDay date, int hour) {
    return (date.getMonthValue() * 100 + date.getDayOfMonth()) * 100 + hour;
  }
}
