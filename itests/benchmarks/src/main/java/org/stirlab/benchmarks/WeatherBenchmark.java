package org.stirlab.benchmarks;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.TearDown;
import org.stirlab.api.weather.Conditions;
import org.stirlab.api.weather.Observations;
import org.stirlab.api.weather.Weather;
import org.stirlab.api.weather.WeatherException;
import org.stirlab.api.weather.WeatherReader;
import org.stirlab.files.InputException;
import org.stirlab.files.Kind;
import org.stirlab.lab.WeatherFile;
import org.stirlab.testing.Examples;
import org.stirlab.testing.plant.Plants;

/** Reads from disk an EPW file of the usual width, written from the farm's year. */
@State(Scope.Benchmark)
@Ratio(name = "Reading an EPW's rows, over reading its lines", of = "rows", to = "lines")
@Ratio(
    name = "The same with the sun's place, checks and ET0",
    of = "weather",
    to = "lines",
    atMost = 15)
@Ratio(name = "Ten years of hours, over one", of = "decade", to = "weather", atMost = 15)
@SuppressWarnings("NullAway.Init") // JMH calls the set-up first.
public class WeatherBenchmark {
  private Path file;
  private Path decade;
  private WeatherReader reader;

  @Setup
  public void write() throws IOException, InputException {
    StringBuilder text = new StringBuilder("LOCATION,Farm,-,ETH,Stirlab,0,8.98,38.8,3,2355\n");
    for (Conditions hour : Plants.open("farm").weather().steps()) {
      text.append(
          String.format(
              Locale.ROOT,
              "2001,%d,%d,%d,60,?9?9?9?9E0?9?9?9?9*9?9?9?9?9?9?9*9?9*9*9?9*9,%.1f,%.1f,67,77300,1158,1414,"
                  + "352,%.0f,%.0f,%.0f,76400,58800,28200,7990,150,%.1f,5,2,20.0,77777,0,999999919,23,"
                  + "0.0040,899,9,0.000,0.0,0.0\n",
              hour.start().getMonthValue(),
              hour.start().getDayOfMonth(),
              hour.start().getHour() + 1,
              hour.airTemperature() - 273.15,
              hour.dewPoint().orElseThrow() - 273.15,
              hour.globalHorizontal(),
              hour.directNormal(),
              hour.diffuseHorizontal(),
              hour.windSpeed()));
    }
    file = Files.writeString(Files.createTempFile("stirlab", ".epw"), text);
    String year = text.substring(text.indexOf("\n") + 1);
    for (int later = 2002; later <= 2010; later++) {
      text.append(year.replaceAll("(?m)^2001", String.valueOf(later)));
    }
    decade = Files.writeString(Files.createTempFile("stirlab", ".epw"), text);
    reader =
        (WeatherReader)
            Examples.catalog().find(Kind.WEATHER_READER, "epw").orElseThrow().provider();
  }

  @TearDown
  public void delete() throws IOException {
    Files.delete(file);
    Files.delete(decade);
  }

  @Benchmark
  public List<String> lines() throws IOException {
    return Files.readAllLines(file);
  }

  @Benchmark
  public Observations rows() throws InputException, WeatherException {
    return reader.read(Examples.workspace().open(file.toString()));
  }

  @Benchmark
  public Weather weather() throws InputException {
    return read(file);
  }

  @Benchmark
  public Weather decade() throws InputException {
    return read(decade);
  }

  private static Weather read(Path path) throws InputException {
    return WeatherFile.read(
        Examples.workspace().open(path.toString()), Examples.catalog(), Plants.WEATHER);
  }
}
