package org.stirlab.workbook.internal;

import java.io.IOException;
import java.io.InputStream;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.apache.commons.compress.archivers.zip.ZipArchiveEntry;
import org.apache.commons.compress.archivers.zip.ZipFile;
import org.dhatim.fastexcel.reader.Cell;
import org.dhatim.fastexcel.reader.ReadableWorkbook;
import org.dhatim.fastexcel.reader.ReadingOptions;
import org.dhatim.fastexcel.reader.Row;
import org.dhatim.fastexcel.reader.SheetVisibility;
import org.osgi.service.component.annotations.Component;
import org.stirlab.files.InputException;
import org.stirlab.files.Source;
import org.stirlab.files.WorkbookReader;
import org.stirlab.files.Workspace;

/** Reads the stored values of a workbook's cells; it evaluates no formula. */
@Component
public final class XlsxReader implements WorkbookReader {
  /** A small file can unpack into more than the heap holds. */
  private static final long LARGEST_UNPACKED = Workspace.LARGEST_FILE;

  private static final int MOST_ROWS = 1 << 20;
  private static final Pattern BREAKS = Pattern.compile("\\p{Cntrl}+");

  @Override
  public List<Sheet> sheets(Source source) throws InputException {
    try {
      checkSize(source);
      try (ReadableWorkbook workbook =
          new ReadableWorkbook(source.stream(), new ReadingOptions(true, true))) {
        CellText cells = new CellText(workbook.isDate1904());
        List<Sheet> sheets = new ArrayList<>();
        for (org.dhatim.fastexcel.reader.Sheet sheet : workbook.getSheets().toList()) {
          try (Stream<Row> rows = sheet.openStream()) {
            SheetVisibility shown = sheet.getVisibility();
            sheets.add(
                new Sheet(
                    sheet.getName(),
                    shown != SheetVisibility.HIDDEN && shown != SheetVisibility.VERY_HIDDEN,
                    text(rows, cells)));
          }
        }
        return sheets;
      }
    } catch (IOException | RuntimeException e) {
      throw new InputException(
          source.name(),
          "is not an xlsx workbook that can be read ("
              + e.getMessage()
              + "); save it again as xlsx or CSV");
    }
  }

  private static void checkSize(Source source) throws IOException, InputException {
    try (ZipFile zip = ZipFile.builder().setByteArray(source.stream().readAllBytes()).get()) {
      long room = LARGEST_UNPACKED;
      for (ZipArchiveEntry entry : Collections.list(zip.getEntries())) {
        try (InputStream content = zip.getInputStream(entry)) {
          room -= content.skip(room);
        }
        if (room <= 0) {
          throw new InputException(
              source.name(),
              "unpacks to more than the limit of "
                  + (LARGEST_UNPACKED >> 20)
                  + " MB; save the one sheet as CSV");
        }
      }
    }
  }

  private static String text(Stream<Row> rows, CellText cells) throws IOException {
    StringBuilder text = new StringBuilder();
    int line = 1;
    for (Row row : (Iterable<Row>) rows::iterator) {
      text.append("\n".repeat(Math.max(0, Math.min(MOST_ROWS, row.getRowNum()) - line)));
      line = Math.max(line, row.getRowNum());
      for (Cell cell : row) {
        // A quote would be taken to enclose a cell, and white space to end one.
        String written = cell == null ? "" : cells.of(cell);
        text.append(BREAKS.matcher(written).replaceAll(" ").replace('"', '”')).append('\t');
      }
      if (text.length() > LARGEST_UNPACKED) {
        throw new IOException("a sheet holds more than " + (LARGEST_UNPACKED >> 20) + " MB");
      }
    }
    return text.toString();
  }
}
