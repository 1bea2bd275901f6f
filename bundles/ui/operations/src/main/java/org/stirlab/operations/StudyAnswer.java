package org.stirlab.operations;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.stirlab.files.Source;
import org.stirlab.lab.Run;
import org.stirlab.lab.output.Json;
import org.stirlab.report.Report;
import org.stirlab.studies.Study;
import org.stirlab.studies.design.GridFile;

/**
 * A study's tables and plots.
 *
 * @param more what each form of JSON has besides
 */
record StudyAnswer(
    String title,
    Study study,
    List<Run> runs,
    List<Proposal> proposals,
    Map<String, Object> more,
    Optional<GridFile> grid,
    List<Source> inputs)
    implements Answer {

  /** Of one file, whose own warnings come first. */
  static StudyAnswer of(Study study, List<Run> runs, Proposal... proposals) {
    return new StudyAnswer(
        Study.title(runs),
        study.warning(runs.get(0).job().inspection().warnings()),
        runs,
        List.of(proposals),
        Map.of(),
        Optional.empty(),
        Runs.inputs(runs));
  }

  StudyAnswer with(Map<String, Object> others, Optional<GridFile> points) {
    return new StudyAnswer(title, study, runs, proposals, others, points, inputs);
  }

  @Override
  public Map<String, Object> json() {
    return completed(study.summary(runs));
  }

  @Override
  public Map<String, Object> detailed() {
    return completed(Json.object("study", study.page()));
  }

  @Override
  public Map<String, Object> arrays() {
    return completed(
        Json.object(
            "title",
            title,
            "tables",
            study.sheets().stream().map(Columns::of).toList(),
            "warnings",
            study.warnings()));
  }

  private Map<String, Object> completed(Map<String, Object> json) {
    more.forEach(json::putIfAbsent);
    if (!proposals.isEmpty()) {
      json.put("files", Proposal.json(proposals));
    }
    return json;
  }

  @Override
  public String csv() {
    return study.sheets().get(0).csv();
  }

  @Override
  public String report() {
    return Report.of(title, Json.object("study", study.page()));
  }

  @Override
  public boolean isStudy() {
    return true;
  }
}
