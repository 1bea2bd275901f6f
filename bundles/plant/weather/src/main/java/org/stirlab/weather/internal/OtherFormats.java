package org.stirlab.weather.internal;

import java.util.List;
import java.util.regex.Pattern;
import org.stirlab.api.plugin.InputFile;
import org.stirlab.api.weather.WeatherException;

/** Names the weather formats that can be told from their first lines, but that are not read. */
final class OtherFormats {
  private static final int HEAD = 4000;
  private static final String AS_EPW = "take the EPW file of the same site";
  private static final String AS_CSV = "download it as CSV";

  private record Format(String start, String name, String remedy) {}

  private static final List<Format> FORMATS =
      List.of(
          new Format("\\{.*\"(meteo_data|radiation_db)\"", "PVGIS's JSON", AS_CSV),
          new Format("[\\[{].*\"utc_offset_seconds\"", "Open-Meteo's JSON", AS_CSV),
          new Format("\\{.*\"Feature\".*\"parameter\"", "NASA POWER's JSON", AS_CSV),
          new Format("\\[?\\s*\\{\\s*\"", "JSON", AS_CSV),
          new Format("<(?i:!doctype html|html)", "a web page", "download the weather file itself"),
          new Format("<\\?xml", "XML", AS_CSV),
          new Format("\\d{5} [^\\n]{20,40} [NS] +\\d+ +\\d+ [EW] ", "NREL's TMY2", AS_EPW),
          new Format("Statistics for ", "an EnergyPlus summary (stat)", AS_EPW),
          new Format("(!.*)?Site:Location", "EnergyPlus design days (ddy)", AS_EPW),
          new Format("place [^\\n]*\\nlatitude ", "a Daysim weather file (wea)", AS_EPW),
          new Format("\\*CLIMATE", "an ESP-r climate file (clm)", AS_EPW),
          new Format(
              "\"Location \\d+\",",
              "a CLIMWAT station (pen)",
              "copy its means into a table for weather.months"),
          new Format(
              "Latitude.*\\b(H\\(h\\)_m|H\\(i(_opt)?\\)_m|Gcs\\(i\\))",
              "PVGIS's monthly or daily averages",
              "download the typical year or the hourly series"),
          new Format(
              "\"?STATION\"?,\"?DATE\"?,\"?SOURCE",
              "NOAA's hourly station reports (ISD), without sunlight",
              AS_EPW));

  private OtherFormats() {}

  static void refuse(InputFile file) throws WeatherException {
    String head = file.text().substring(0, Math.min(HEAD, file.text().length())).strip();
    for (Format format : FORMATS) {
      if (Pattern.compile(format.start, Pattern.DOTALL).matcher(head).lookingAt()) {
        throw new WeatherException(
            1, "is " + format.name + ", a format that Stirlab does not read; " + format.remedy);
      }
    }
  }
}
