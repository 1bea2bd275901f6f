package org.stirlab.lab;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.Stream;
import org.stirlab.lab.output.Json;

/**
 * The answer that a comparison of plants gives, in plain sentences and in figures.
 *
 * @param winner the plant with the cheapest water; empty if no two have a cost to compare
 * @param gap the share by which the next plant's water costs more
 * @param tiePrice the price in USD at which the best plant with an engine would tie with the best
 *     without; negative if a free engine would not do
 */
public record Verdict(
    List<String> sentences, Optional<String> winner, OptionalDouble gap, OptionalDouble tiePrice) {
  /**
   * Costs closer than this share decide nothing. Each source has missed its one measured case by 12
   * to 24 %, and no whole plant has been compared.
   */
  public static final double UNCERTAINTY = 0.25;

  /** Empty unless all the results are of plants. */
  public static Optional<Verdict> ofComparison(List<Result> results) {
    return results.stream().allMatch(result -> result.run().job().subject() instanceof PlantSubject)
        ? Optional.of(new Contest(results, false).verdict())
        : Optional.empty();
  }

  /** For plants that were sized to one requirement, so that each with a result is a contender. */
  public static Verdict ofDesigns(List<Result> results) {
    return new Contest(results, true).verdict();
  }

  public String text() {
    return String.join(" ", sentences);
  }

  /** With one more sentence at its start. */
  public Verdict after(String sentence) {
    return new Verdict(
        Stream.concat(Stream.of(sentence), sentences.stream()).toList(), winner, gap, tiePrice);
  }

  public Map<String, Object> json() {
    Map<String, Object> json = Json.object("text", text());
    winner.ifPresent(name -> json.put("winner", name));
    gap.ifPresent(
        share ->
            json.putAll(
                Json.object(
                    "gap",
                    share,
                    "uncertainty",
                    UNCERTAINTY,
                    "within-uncertainty",
                    share <= UNCERTAINTY)));
    tiePrice.ifPresent(price -> json.put("tie-engine-price", price));
    return json;
  }
}
