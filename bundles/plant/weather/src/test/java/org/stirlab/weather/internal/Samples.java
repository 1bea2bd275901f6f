package org.stirlab.weather.internal;

import java.time.LocalDateTime;
import java.time.ZoneOffset;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.stirlab.api.plugin.InputFile;
import org.stirlab.api.weather.Site;
import org.stirlab.api.weather.Weather;
import org.stirlab.api.weather.WeatherException;
import org.stirlab.api.weather.WeatherReader;
import org.stirlab.api.weather.WeatherService;

/** Small weather files in each format, all telling of the same clear sky over one place. */
final class Samples {
  static final WeatherService SERVICE = new StandardWeatherService();
  static final List<WeatherReader> READERS =
      List.of(
          new PlainCsvReader(),
          new EpwReader(),
          new NasaPowerReader(),
          new OpenMeteoReader(),
          new PvgisReader(),
          new SamReader(),
          new Tmy3Reader());

  /** South of the equator and well east of Greenwich, so that slips of sign and zone show. */
  static final Site SITE = Site.at(-20, 45).withElevation(800);

  static final LocalDateTime START = LocalDateTime.of(2019, 3, 1, 0, 0);
  static final int ZONE = 3;
  static final double BEAM = 800;

  private Samples() {}

  record Text(String name, String text) implements InputFile {}

  static Weather read(String text) throws WeatherException {
    return SERVICE.read(new Text("sample", text), READERS);
  }

  /** The true light at a moment of local time. */
  record Light(long global, long direct, long diffuse) {
    static Light at(LocalDateTime local) {
      Sun sun = Sun.at(SITE, local.toEpochSecond(ZoneOffset.ofHours(ZONE)));
      return sun.isUp()
          ? new Light(Math.round(sun.beamOnGround(BEAM)) + 60, (long) BEAM, 60)
          : new Light(0, 0, 0);
    }

    static int warmth(LocalDateTime local) {
      return 25 - Math.abs(local.getHour() - 14);
    }

    @Override
    public String toString() {
      return global + "," + direct + "," + diffuse;
    }
  }

  static String rows(
      LocalDateTime first, int count, int minutes, Function<LocalDateTime, String> row) {
    return IntStream.range(0, count)
        .mapToObj(i -> row.apply(first.plusMinutes((long) i * minutes)) + "\n")
        .collect(Collectors.joining());
  }

  static String format(String pattern, Object... values) {
    return String.format(Locale.ROOT, pattern, values);
  }

  static String epwHeader(String comment) {
    return "LOCATION,Testville,-,XYZ,Own,0,-20,45,3,800\nDESIGN CONDITIONS,0\n"
        + "TYPICAL/EXTREME PERIODS,0\nGROUND TEMPERATURES,0\nHOLIDAYS/DAYLIGHT SAVINGS,No,0,0,0\n"
        + "COMMENTS 1,none\nCOMMENTS 2,"
        + comment
        + "\nDATA PERIODS,1,1,Data,Sunday, 1/ 1,12/31\n";
  }

  /** The row for the hour that starts at a time, with the light of another. */
  static String epwRow(LocalDateTime start, LocalDateTime lit, String rain) {
    return format(
        "%d,%d,%d,%d,60,?,%d,8.0,60,92000,0,0,300,%s,0,0,0,0,90,3.0,0,0,9,9,9,9,9,0,0,9,0,%s,1",
        start.getYear(),
        start.getMonthValue(),
        start.getDayOfMonth(),
        start.getHour() + 1,
        Light.warmth(lit),
        Light.at(lit),
        rain);
  }

  static String epwRows(LocalDateTime first, int hours) {
    return rows(first, hours, 60, time -> epwRow(time, time.plusMinutes(30), "0"));
  }

  static String epw() {
    return epwHeader("none") + epwRows(START, 48);
  }

  static String pvgisEpw() {
    return epwHeader("Irradiance Time Offset (h):-0.8333")
        + rows(
                START.minusHours(ZONE),
                48,
                60,
                utc -> epwRow(utc, utc.plusHours(ZONE).plusMinutes(10), "999"))
            .replace(",300,0,0,0,", ",300,0.00,-0.00,0.00,");
  }

  static String pvgis() {
    return "Latitude (decimal degrees): -20.000\nLongitude (decimal degrees): 45.000\n"
        + "Elevation (m): 800.0\nIrradiance Time Offset (h): 0.1667\nmonth,year\n3,2019\n"
        + "time(UTC),T2m,RH,G(h),Gb(n),Gd(h),WS10m\n"
        + rows(
            START,
            48,
            60,
            time ->
                format(
                    "%1$tY%1$tm%1$td:%1$tH00,%2$d,60,%3$s,3",
                    time.minusHours(ZONE), Light.warmth(time), Light.at(time.plusMinutes(10))))
        + "\nT2m: air temperature\nG(h): global light\n\nPVGIS\n";
  }

  static String tmy3(LocalDateTime first, Function<LocalDateTime, String> stamp) {
    return "1,\"TEST, VILLE\",XX,3.0,-20,45,800\n"
        + "Date (MM/DD/YYYY),Time (HH:MM),GHI (W/m^2),DNI (W/m^2),DHI (W/m^2),Dry-bulb (C),"
        + "Dew-point (C),Pressure (mbar),Wspd (m/s)\n"
        + tmy3Rows(first, stamp);
  }

  static String tmy3Rows(LocalDateTime first, Function<LocalDateTime, String> stamp) {
    return rows(
        first,
        48,
        60,
        time ->
            format(
                "%s,%s,%d,8,920,3",
                stamp.apply(time), Light.at(time.plusMinutes(30)), Light.warmth(time)));
  }

  static String tmy3() {
    return tmy3(START, time -> format("%1$tm/%1$td/%1$tY,%2$02d:00", time, time.getHour() + 1));
  }

  /** Half-hourly instants in UTC, with the columns in another order and commas trailing. */
  static String nsrdb() {
    return "Source,Latitude,Longitude,Time Zone,Elevation,Local Time Zone\nNSRDB,-20,45,0,800,3\n"
        + "Year,Month,Day,Hour,Minute,Wind Speed,Temperature,GHI,DNI,DHI,Dew Point,,,\n"
        + rows(
            START,
            96,
            30,
            time ->
                format(
                    "%1$tY,%1$tm,%1$td,%1$tH,%1$tM,3,%2$d,%3$s,8,,,",
                    time.minusHours(ZONE), Light.warmth(time), Light.at(time)));
  }

  static String sam() {
    return "source,lat,lon,tz,elev\nown,-20,45,3,800\nyear,month,day,hour,gh,dn,df,tdry,rh,wspd\n"
        + rows(
            START,
            48,
            60,
            time ->
                format(
                    "%1$tY,%1$tm,%1$td,%1$tH,%2$s,%3$d,60,3",
                    time, Light.at(time.plusMinutes(30)), Light.warmth(time)));
  }

  static String power(String clock, String unit, double scale) {
    return "-BEGIN HEADER-\nNASA/POWER Hourly Data\nDates (month/day/year): 03/01/2019 through"
        + " 03/02/2019 in "
        + clock
        + "\nLocation: Latitude  -20   Longitude 45 \nElevation from MERRA-2: Average for 0.5 x"
        + " 0.625 degree lat/lon region = 800 meters\nParameter(s): \n"
        + "T2M   Temperature at 2 Meters (C) \nALLSKY_SFC_SW_DWN   Irradiance ("
        + unit
        + ") \nWS2M   Wind Speed at 2 Meters (m/s) \n-END HEADER-\n"
        + "YEAR,MO,DY,HR,T2M,ALLSKY_SFC_SW_DWN,WS2M\n"
        + rows(
            START,
            48,
            60,
            time ->
                format(
                    "%1$tY,%1$tm,%1$td,%1$tH,%2$d,%3$.4f,2",
                    time.minusHours(clock.equals("UTC") ? ZONE : 0),
                    Light.warmth(time),
                    scale * (double) Light.at(time.plusMinutes(30)).global()));
  }

  static String plain(LocalDateTime first, int count, int minutes) {
    return "# latitude: -20\n# longitude: 45\n# elevation: 800 m\n# utc-offset: 3\n"
        + "time,global-horizontal [W/m2],direct-normal [W/m2],diffuse-horizontal [W/m2],"
        + "air-temperature [°C],dew-point [°C],wind-speed [m/s]\n"
        + rows(
            first,
            count,
            minutes,
            time ->
                format(
                    "%1$tF %1$tR,%2$s,%3$d,8,3",
                    time, Light.at(time.plusSeconds(30L * minutes)), Light.warmth(time)));
  }

  static Map<String, String> all() {
    return new TreeMap<>(
        Map.of(
            "epw", epw(),
            "pvgis-epw", pvgisEpw(),
            "pvgis", pvgis(),
            "tmy3", tmy3(),
            "nsrdb", nsrdb(),
            "sam", sam(),
            "power-lst", power("LST", "MJ/hr", 0.0036),
            "power-utc", power("UTC", "Wh/m^2", 1),
            "plain", plain(START, 48, 60)));
  }

  /** Replaces one cell, counting lines from 1 and cells from 0. */
  static String withCell(String text, int line, int cell, String value) {
    String[] lines = text.split("\n", -1);
    String[] cells = lines[line - 1].split(",", -1);
    cells[cell] = value;
    lines[line - 1] = String.join(",", cells);
    return String.join("\n", lines);
  }

  static String withoutLines(String text, int first, int count) {
    List<String> lines = new ArrayList<>(text.lines().toList());
    lines.subList(first - 1, first - 1 + count).clear();
    return String.join("\n", lines);
  }
}
