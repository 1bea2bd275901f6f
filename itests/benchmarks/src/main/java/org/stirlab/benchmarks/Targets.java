package org.stirlab.benchmarks;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.StringJoiner;
import java.util.TreeSet;
import java.util.concurrent.TimeUnit;
import java.util.regex.Pattern;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.results.RunResult;
import org.openjdk.jmh.runner.NoBenchmarksException;
import org.openjdk.jmh.runner.Runner;
import org.openjdk.jmh.runner.RunnerException;
import org.openjdk.jmh.runner.options.Options;
import org.openjdk.jmh.runner.options.OptionsBuilder;
import org.openjdk.jmh.runner.options.TimeValue;
import org.openjdk.jmh.runner.options.VerboseMode;
import org.stirlab.api.units.Numbers;

/** Runs the benchmarks, each in a fresh JVM with a 256 MB heap, and prints every {@link Ratio}. */
public final class Targets {
  private Targets() {}

  public static void main(String[] arguments) throws Exception {
    // Another checkout's benchmarks disturb the times, but are no reason to refuse.
    System.setProperty("jmh.ignoreLock", "true");
    Map<String, List<Double>> milliseconds = new HashMap<>();
    String pattern = arguments.length > 0 ? arguments[0] : ".*";
    boolean cfd = Pattern.compile(pattern).matcher(CfdBenchmark.class.getSimpleName()).find();
    try {
      measure(pattern, milliseconds);
    } catch (NoBenchmarksException e) {
      if (!cfd) {
        throw e;
      }
    }
    Set<String> classes = new TreeSet<>();
    milliseconds.keySet().forEach(name -> classes.add(name.substring(0, name.lastIndexOf('.'))));
    for (String type : classes) {
      Rounds rounds = Class.forName(type).getAnnotation(Rounds.class);
      for (int round = 1; rounds != null && round < rounds.value(); round++) {
        measure(type, milliseconds);
      }
    }
    System.out.println(
        "| ratio | times (ms) | reached | target | met |\n| --- | --- | --- | --- | --- |");
    for (String type : classes) {
      for (Ratio ratio : Class.forName(type).getAnnotationsByType(Ratio.class)) {
        System.out.println(
            row(ratio, sum(milliseconds, type, ratio.of()), sum(milliseconds, type, ratio.to())));
      }
    }
    if (classes.contains(WorkbenchBenchmark.class.getName())) {
      System.out.println(WorkbenchCrowd.row());
    }
    if (cfd) {
      System.out.println(CfdBenchmark.row());
    }
  }

  /** Adds one time for each benchmark that matches the pattern. */
  private static void measure(String pattern, Map<String, List<Double>> milliseconds)
      throws RunnerException {
    Options options =
        new OptionsBuilder()
            .include(pattern)
            .mode(Mode.AverageTime)
            .timeUnit(TimeUnit.MILLISECONDS)
            .forks(1)
            .warmupIterations(3)
            .warmupTime(TimeValue.seconds(1))
            .measurementIterations(5)
            .measurementTime(TimeValue.seconds(1))
            .jvmArgsAppend("-Xmx256m", "-XX:+UseSerialGC")
            .shouldFailOnError(true)
            .verbosity(Boolean.getBoolean("verbose") ? VerboseMode.NORMAL : VerboseMode.SILENT)
            .build();
    for (RunResult result : new Runner(options).run()) {
      milliseconds
          .computeIfAbsent(result.getParams().getBenchmark(), name -> new ArrayList<>())
          .add(result.getPrimaryResult().getStatistics().getPercentile(50));
    }
  }

  private static double sum(Map<String, List<Double>> milliseconds, String type, String methods) {
    return Arrays.stream(methods.split("\\+"))
        .map(method -> milliseconds.getOrDefault(type + "." + method, List.of(Double.NaN)))
        .mapToDouble(times -> times.stream().sorted().toList().get(times.size() / 2))
        .sum();
  }

  static String row(Ratio ratio, double numerator, double denominator) {
    double reached = ratio.scale() * numerator / denominator;
    StringJoiner target = new StringJoiner(", ").setEmptyValue("none");
    if (ratio.atLeast() > 0) {
      target.add("at least " + Numbers.format(ratio.atLeast()));
    }
    if (Double.isFinite(ratio.atMost())) {
      target.add("at most " + Numbers.format(ratio.atMost()));
    }
    return "| %s | %s / %s | %s | %s | %s |"
        .formatted(
            ratio.name(),
            Numbers.format(numerator, 3),
            Numbers.format(denominator, 3),
            Numbers.format(reached, 3),
            target,
            reached >= ratio.atLeast() && reached <= ratio.atMost() ? "yes" : "no");
  }
}
