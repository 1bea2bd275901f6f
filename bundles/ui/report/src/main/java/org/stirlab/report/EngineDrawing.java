package org.stirlab.report;

import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.concurrent.TimeoutException;
import org.stirlab.api.drawing.Connection;
import org.stirlab.api.drawing.Point;
import org.stirlab.api.drawing.Scene;
import org.stirlab.api.drawing.Shape;
import org.stirlab.api.drawing.Sketch;
import org.stirlab.api.engine.Drive;
import org.stirlab.api.engine.Engine;
import org.stirlab.api.engine.FreePistonDrive;
import org.stirlab.api.engine.HeatExchanger;
import org.stirlab.api.engine.Passage;
import org.stirlab.api.plugin.Progress;
import org.stirlab.files.EngineFile;
import org.stirlab.lab.Failures;
import org.stirlab.lab.Watchdog;
import org.stirlab.lab.output.Json;

/** What a page needs to draw an engine: its section if the drive gives one, and its gas spaces. */
public final class EngineDrawing {
  /** The width of a joining line, in bores. */
  private static final double PIPE = 0.07;

  private final GasPath exchangers;
  private final GasPath powerPipe;
  private final List<Map<String, Object>> shapes = new ArrayList<>();
  private final Map<String, Map<String, Object>> parts = new LinkedHashMap<>();

  private EngineDrawing(Engine engine) {
    exchangers = GasPath.exchangers(engine);
    powerPipe = GasPath.powerPipe(engine);
  }

  /**
   * As JSON, in SI. It holds an {@code excuse} in place of the {@code section} if the drive's
   * sketch fails.
   */
  public static Map<String, Object> of(EngineFile file) {
    return of(file.engine(), file.cylinders());
  }

  static Map<String, Object> of(Engine engine, int cycles) {
    Map<String, Object> json = Json.object("spaces", GasSpaces.of(engine), "cycles", cycles);
    try {
      // The drive may be a plugin's, which may never return.
      json.putAll(Watchdog.call(progress -> new EngineDrawing(engine).draw(engine), Progress.NONE));
    } catch (TimeoutException e) {
      json.put("excuse", "it gave none in time");
    }
    return json;
  }

  private Map<String, Object> draw(Engine engine) {
    Scene.Builder scene = Scene.builder().exchangers(exchangers.width(), exchangers.height());
    engine.displacerGap().ifPresent(gap -> scene.displacerLength(gap.length()));
    try {
      List<Sketch> poses = Poses.of(engine.drive(), scene);
      if (poses.isEmpty()) {
        return Map.of();
      }
      Poses.check(engine.drive(), poses);
      return Map.of("section", section(engine.drive(), poses));
    } catch (Poses.NonsenseException e) {
      return Json.object("excuse", e.getMessage());
    } catch (RuntimeException | LinkageError | AssertionError | StackOverflowError e) {
      return Map.of("excuse", Failures.describe(e));
    }
  }

  private Map<String, Object> section(Drive drive, List<Sketch> poses) {
    Sketch first = poses.get(0);
    DoubleSummaryStatistics bores =
        first.shapes().stream()
            .filter(shape -> shape.kind() == Shape.Kind.GAS)
            .mapToDouble(Shape::width)
            .summaryStatistics();
    // Walls and lines in proportion to a wide displacer would swallow a small power cylinder.
    double bore = Math.sqrt(bores.getMin() * bores.getMax());
    for (int index = 0; index < first.shapes().size(); index++) {
      addShape(poses, index);
    }
    first.exchangers().forEach(connection -> addPath(exchangers, connection, PIPE * bore));
    first.powerPipes().forEach(connection -> addPath(powerPipe, connection, PIPE * bore));
    List<String> assumptions = new ArrayList<>(first.assumptions());
    if (shapes.stream().anyMatch(shape -> "plenum".equals(shape.get("kind")))) {
      assumptions.add("the shape of a part that has only a volume");
    }
    return Json.object(
        "bore",
        bore,
        "travels",
        drive instanceof FreePistonDrive free
            ? List.of(free.displacer().travel(), free.piston().travel())
            : null,
        "cycles",
        first.exchangers().size(),
        "shapes",
        shapes,
        "parts",
        List.copyOf(parts.values()),
        "assumptions",
        assumptions);
  }

  private void addShape(List<Sketch> poses, int index) {
    Shape shape = poses.get(0).shapes().get(index);
    List<List<Point>> frames =
        poses.stream().map(pose -> pose.shapes().get(index).points()).toList();
    boolean moves = frames.stream().anyMatch(frame -> !frame.equals(shape.points()));
    Map<String, Object> json =
        add(
            shape.kind().name().toLowerCase(Locale.ROOT),
            shape.part(),
            shape.width(),
            moves ? frames : frames.subList(0, 1));
    shape
        .space()
        .ifPresent(space -> json.putAll(Json.object("space", space, "lead", shape.lead())));
    parts.putIfAbsent(
        shape.part(),
        Json.object("name", shape.part(), "key", poses.get(0).keys().get(shape.part())));
  }

  private void addPath(GasPath path, Connection connection, double pipe) {
    GasPath.Laid laid = path.lay(connection, 1.6 * pipe);
    add("pipe", "", pipe, List.of(laid.before()))
        .putAll(Json.object("space", connection.from().space(), "lead", connection.lead()));
    add("pipe", "", pipe, List.of(laid.after()))
        .putAll(Json.object("space", connection.to().space(), "lead", connection.lead()));
    for (GasPath.Placed placed : laid.elements()) {
      GasPath.Element element = placed.element();
      HeatExchanger exchanger = element.exchanger();
      add(element.kind(), element.part(), element.width(), List.of(placed.points()));
      parts.putIfAbsent(
          element.part(),
          Json.object(
              "name", element.part(),
              "key", element.key(),
              "volume", exchanger.volume(),
              "length", exchanger.passage().map(Passage::length).orElse(null)));
    }
  }

  private Map<String, Object> add(
      String kind, String part, double width, List<List<Point>> frames) {
    List<double[]> numbers = frames.stream().map(EngineDrawing::coordinates).toList();
    Map<String, Object> json =
        Json.object("kind", kind, "part", part, "width", width, "frames", numbers);
    shapes.add(json);
    return json;
  }

  /** Each point's x and y in turn, to a micrometre, which keeps the text short. */
  private static double[] coordinates(List<Point> points) {
    double[] numbers = new double[2 * points.size()];
    for (int index = 0; index < points.size(); index++) {
      numbers[2 * index] = Math.rint(points.get(index).x() * 1e6) / 1e6;
      numbers[2 * index + 1] = Math.rint(points.get(index).y() * 1e6) / 1e6;
    }
    return numbers;
  }
}
