package org.stirlab.cluster.internal;

import java.util.List;
import java.util.stream.IntStream;
import org.stirlab.lab.output.Json;
import org.stirlab.studies.Key;

/** A batch of points, each with a number in SI or a word for each of its job's keys. */
record PointsMessage(List<List<Object>> points) {
  private static final String POINTS = "points";

  static PointsMessage parse(String text, List<Key> keys) throws BadMessageException {
    List<List<Object>> points =
        Fields.parse(text).list(POINTS, List.class).stream().map(Json::list).toList();
    if (!points.stream().allMatch(point -> suits(point, keys))) {
      throw Fields.malformed(POINTS);
    }
    return new PointsMessage(points);
  }

  private static boolean suits(List<Object> point, List<Key> keys) {
    return point.size() == keys.size()
        && IntStream.range(0, keys.size())
            .allMatch(
                i ->
                    keys.get(i).isNumeric()
                        ? point.get(i) instanceof Double number && Double.isFinite(number)
                        : point.get(i) instanceof String);
  }

  String text() {
    return Json.compact(Json.object(POINTS, points));
  }
}
