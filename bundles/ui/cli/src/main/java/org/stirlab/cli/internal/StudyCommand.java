package org.stirlab.cli.internal;

import java.util.List;
import java.util.Optional;
import org.stirlab.files.InputException;
import org.stirlab.files.OutputFile;
import org.stirlab.lab.Run;
import org.stirlab.lab.output.Json;
import org.stirlab.report.Report;
import org.stirlab.studies.Sheet;
import org.stirlab.studies.Study;

/** A command that runs a study and prints its sheets. */
abstract class StudyCommand extends JobCommand {
  /** A longer sheet would scroll the summary off the screen. */
  private static final int LONGEST_TABLE = 200;

  static final String FILE_HELP = "An engine or plant file, or an example's name.";

  /** Prints the sheets; as CSV, the first alone. */
  void present(Study study, List<Run> runs, Optional<OutputFile> reportFile) throws InputException {
    print(
        switch (format) {
          case TABLE -> title(runs) + "\n" + tables(study.sheets());
          case JSON -> Json.indented(study.summary(runs));
          case CSV -> study.sheets().get(0).csv();
        });
    study.warnings().forEach(terminal()::warn);
    report(study, runs, reportFile);
  }

  void report(Study study, List<Run> runs, Optional<OutputFile> reportFile) throws InputException {
    write(
        reportFile,
        writer -> writer.write(Report.of(title(runs), Json.object("study", study.page()))));
  }

  String title(List<Run> runs) {
    return Study.title(runs);
  }

  private static String tables(List<Sheet> sheets) {
    StringBuilder text = new StringBuilder();
    for (Sheet sheet : sheets) {
      List<List<String>> rows = sheet.shown();
      if (rows.size() > LONGEST_TABLE && !sheet.equals(sheets.get(0))) {
        text.append(
            "\n"
                + sheet.title()
                + ": "
                + (rows.size() - 1)
                + " rows, in --format json and --report\n");
      } else if (rows.size() > 1) {
        TextTable table =
            new TextTable(
                (int) rows.get(1).stream().takeWhile(cell -> cell.matches("\\p{L}.*")).count());
        rows.forEach(table::row);
        text.append("\n" + sheet.title() + "\n" + table);
      }
    }
    return text.toString();
  }
}
