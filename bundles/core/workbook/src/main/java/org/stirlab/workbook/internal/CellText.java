package org.stirlab.workbook.internal;

import java.math.BigDecimal;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.format.DateTimeFormatter;
import java.time.temporal.ChronoUnit;
import java.util.Locale;
import java.util.Objects;
import java.util.regex.Pattern;
import org.dhatim.fastexcel.reader.Cell;

/** Writes a cell with all its stored digits, as the kind of value that its format shows. */
final class CellText {
  /** Literal text, padding, colours and locales: all of a format that is no code. */
  private static final Pattern LITERALS =
      Pattern.compile("\"[^\"]*\"|[\\\\_*].|\\[(?![hms]+])[^]]*]");

  private static final double MILLISECONDS_A_DAY = 86_400_000;

  private final LocalDateTime dayZero;

  /**
   * @param from1904 whether the workbook counts its days from 1904, as old Macs did
   */
  CellText(boolean from1904) {
    dayZero = (from1904 ? LocalDate.of(1904, 1, 1) : LocalDate.of(1899, 12, 30)).atStartOfDay();
  }

  String of(Cell cell) {
    if (cell.getValue() instanceof BigDecimal number) {
      return number(
          number,
          Objects.requireNonNullElse(cell.getDataFormatId(), 0),
          Objects.requireNonNullElse(cell.getDataFormatString(), ""));
    }
    if (cell.getFormula() != null && cell.getValue() == null) {
      return "=" + cell.getFormula();
    }
    return cell.getText();
  }

  private String number(BigDecimal number, int id, String format) {
    String codes = LITERALS.matcher(format.toLowerCase(Locale.ROOT)).replaceAll("");
    if (codes.contains("%")) {
      return plain(number.movePointRight(2)) + " %";
    }
    // The numbered formats from 27 to 36 and from 50 to 58 are the dates of East Asian editions.
    boolean date =
        codes.matches(".*([dy]|mmm).*") || (id >= 27 && id <= 36) || (id >= 50 && id <= 58);
    boolean time = codes.matches(".*[hs].*") && !codes.contains("standard");
    if (!(date || time) || number.signum() < 0 || number.doubleValue() > 3e6) {
      return plain(number) + (format.contains("%") ? " %" : "");
    }
    long milliseconds = Math.round(number.doubleValue() * MILLISECONDS_A_DAY);
    if (!date && number.doubleValue() <= 1) {
      return String.format(
          Locale.ROOT,
          "%02d:%02d:%06.3f",
          milliseconds / 3_600_000,
          milliseconds / 60_000 % 60,
          milliseconds % 60_000 / 1000.0);
    }
    LocalDateTime moment = dayZero.plus(milliseconds, ChronoUnit.MILLIS);
    return time || milliseconds % (long) MILLISECONDS_A_DAY != 0
        ? DateTimeFormatter.ISO_LOCAL_DATE_TIME.format(moment)
        : moment.toLocalDate().toString();
  }

  /** With a fourth decimal, no stored 1.200 can be taken for a grouped thousand. */
  private static String plain(BigDecimal number) {
    return Math.abs(number.scale()) > 40
        ? number.toString()
        : number.toPlainString() + (number.scale() == 3 ? "0" : "");
  }
}
