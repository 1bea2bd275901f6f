package org.stirlab.cluster.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.net.InetAddress;
import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.stirlab.api.plugin.Progress;
import org.stirlab.files.InputException;
import org.stirlab.lab.Run;
import org.stirlab.studies.Evaluation;
import org.stirlab.studies.Key;
import org.stirlab.studies.Variation;
import org.stirlab.testing.PlainLab;

/** A worker and its client's half of each exchange, with no network between them. */
class MessagesTest {
  private static final Seal OURS = new Seal(Optional.of("the-lab's-own-secret"));
  private static final Seal OTHER = new Seal(Optional.of("another-lab's-secret"));
  private static final Seal NONE = new Seal(Optional.empty());
  private static final PointsMessage POINTS = new PointsMessage(List.of(List.of(30.0)));

  private final PlainLab lab = new PlainLab();
  private final Run run = lab.run("gpu-3", "schmidt");
  private final Variation variation =
      new Variation(lab, run, List.of(Key.find(run.job(), "speed", "")));
  private final Envelopes client = new Envelopes(OURS, "job");
  private final String job = client.closeJob(JobMessage.of(variation));

  MessagesTest() throws InputException {}

  private String ask(Seal workers, String description, String points) {
    return new Worker(lab, "here", workers).answer("job", () -> description, points);
  }

  private String refusal(String description, String points) throws BadMessageException {
    return client.openAnswer(points, 1, ask(OURS, description, points)).refusal().orElseThrow();
  }

  @Test
  void aWorkerGivesTheNumbersOfALocalRun() throws Exception {
    String points = client.closePoints(POINTS);
    Evaluation remote = client.openAnswer(points, 1, ask(OURS, job, points)).evaluations().get(0);
    Evaluation local = variation.evaluateOne(POINTS.points().get(0), Progress.NONE);
    assertThat(remote.values()).isNotEmpty().usingRecursiveComparison().isEqualTo(local.values());
    assertThat(remote.warnings()).isEqualTo(local.warnings());
  }

  @Test
  void aWorkerRefusesWhatWasNotSentWithItsSecretOrWasAltered() throws Exception {
    String points = client.closePoints(POINTS);
    for (Seal stranger : List.of(OTHER, NONE)) {
      Envelopes strange = new Envelopes(stranger, "job");
      assertThat(refusal(job, strange.closePoints(POINTS))).contains("secret");
      assertThat(refusal(strange.closeJob(JobMessage.of(variation)), points)).contains("secret");
    }
    assertThat(refusal(job, points.replace("30.0", "31.0"))).contains("secret");
    assertThat(refusal(job, new Envelopes(OURS, "earlier").closePoints(POINTS))).contains("secret");
  }

  @Test
  void aClientRefusesAStrangersAnswerAndOneForOtherPoints() {
    String points = client.closePoints(POINTS);
    String others = client.closePoints(new PointsMessage(List.of(List.of(31.0))));
    for (String answer :
        List.of(ask(OTHER, job, points), ask(NONE, job, points), ask(OURS, job, others), "")) {
      assertThatThrownBy(() -> client.openAnswer(points, 1, answer)).hasMessageContaining("secret");
    }
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "{}",
        "{\"points\": [30]}",
        "{\"points\": [[]]}",
        "{\"points\": [[\"30\"]]}",
        "{\"points\": [[null]]}"
      })
  void malformedPointsAreRefused(String points) throws Exception {
    assertThat(refusal(job, OURS.close("points job", points))).contains("no valid \"points\"");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {"file", "files", "set", "providers", "kind", "reference", "bundles", "keys"})
  void aJobThatLacksAFieldIsRefusedByItsName(String field) {
    String text = JobMessage.of(variation).text().replace('"' + field + "\":", "\"other\":");
    assertThatThrownBy(() -> JobMessage.parse(text))
        .hasMessageContaining("no valid \"" + field + '"');
  }

  @Test
  void aMalformedOrShortAnswerIsRefused() {
    String text = AnswerMessage.of(variation.evaluate(POINTS.points(), Progress.NONE)).text();
    assertThatThrownBy(() -> AnswerMessage.parse(text, 2)).hasMessageContaining("1 of 2");
    for (String broken :
        List.of(
            "[]",
            text.substring(1),
            text.replace("\"ok\"", "\"fine\""),
            text.replaceFirst("\"work\":[^,]*", "\"work\":NaN"),
            text.replaceFirst("\"work\":[^,]*", "\"work\":\"1\""))) {
      assertThatThrownBy(() -> AnswerMessage.parse(broken, 1))
          .isInstanceOf(BadMessageException.class);
    }
  }

  /** Nothing is bound: the address is only judged. */
  @Test
  void aWorkerBeyondLoopbackWithNoSecretIsWarnedOf() throws Exception {
    InetAddress outer = InetAddress.getByAddress(new byte[] {(byte) 192, 0, 2, 1});
    assertThat(HazelcastCluster.warnings(outer, Optional.empty()))
        .singleElement()
        .asString()
        .contains("STIRLAB_SECRET");
    assertThat(HazelcastCluster.warnings(outer, Optional.of("secret"))).isEmpty();
    assertThat(HazelcastCluster.warnings(InetAddress.getLoopbackAddress(), Optional.empty()))
        .isEmpty();
  }
}
