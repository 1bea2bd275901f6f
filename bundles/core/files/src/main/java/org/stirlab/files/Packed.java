package org.stirlab.files;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.zip.GZIPInputStream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipInputStream;

/** Takes a table out of a zip or gzip file, and names the binary formats that are not read. */
final class Packed {
  private static final int MOST_ENTRIES = 1000;
  private static final Map<String, String> NOT_READ =
      Map.of(
          "\u00d0\u00cf\u0011\u00e0", "an old Excel workbook (xls), or one with a password",
          "%PDF", "a PDF document",
          "CDF", "a NetCDF file",
          "\u0089HDF", "an HDF5 or NetCDF file",
          "GRIB", "a GRIB file",
          "TDSm", "a LabVIEW TDMS file",
          "MATLAB", "a MATLAB file",
          "PAR1", "a Parquet file");

  private Packed() {}

  /**
   * The one EPW file in an archive, or else its one table of text.
   *
   * @return empty for a workbook
   */
  static Optional<Source> unpack(Source source) throws InputException {
    byte[] bytes = source.bytes();
    String start = new String(bytes, 0, Math.min(8, bytes.length), StandardCharsets.ISO_8859_1);
    try {
      if (start.startsWith("PK")) {
        return unzip(source);
      } else if (start.startsWith("\u001f\u008b")) {
        try (InputStream content = new GZIPInputStream(source.stream())) {
          return Optional.of(Source.of(source.name(), limited(source, content)));
        }
      }
    } catch (IOException e) {
      throw new InputException(source.name(), "is a damaged archive; fetch or save it again");
    }
    for (Map.Entry<String, String> format : NOT_READ.entrySet()) {
      if (start.startsWith(format.getKey())) {
        throw notRead(source, format.getValue());
      }
    }
    return Optional.of(source);
  }

  private static InputException notRead(Source source, String format) {
    return new InputException(
        source.name(), "is " + format + ", which Stirlab does not read; save it as CSV or xlsx");
  }

  private static Optional<Source> unzip(Source source) throws IOException, InputException {
    List<String> names = new ArrayList<>();
    try (ZipInputStream zip = open(source)) {
      for (ZipEntry entry = zip.getNextEntry();
          entry != null && names.size() < MOST_ENTRIES;
          entry = zip.getNextEntry()) {
        if (entry.getName().matches("\\[Content_Types].xml|_rels/.*|docProps/.*|xl/.*")) {
          return Optional.empty();
        } else if (entry.getName().equals("mimetype")) {
          throw notRead(source, "an OpenDocument file");
        }
        limited(source, zip);
        names.add(entry.getName());
      }
    }
    String wanted = choose(source, names);
    try (ZipInputStream zip = open(source)) {
      for (int entry = 0; entry <= names.indexOf(wanted); entry++) {
        zip.getNextEntry();
      }
      return Optional.of(Source.of(source.name(), limited(source, zip)));
    }
  }

  /** Any bytes are a name in Latin-1, whatever code page the archive was made in. */
  private static ZipInputStream open(Source source) {
    return new ZipInputStream(source.stream(), StandardCharsets.ISO_8859_1);
  }

  private static String choose(Source source, List<String> names) throws InputException {
    for (String ending : List.of("epw", "csv|tsv|txt|lvm")) {
      List<String> found =
          names.stream()
              .filter(name -> !name.startsWith("__MACOSX/"))
              .filter(name -> name.toLowerCase(Locale.ROOT).matches(".*\\.(" + ending + ")"))
              .toList();
      if (found.size() == 1) {
        return found.get(0);
      } else if (found.size() > 1) {
        throw new InputException(
            source.name(),
            "holds %s files, such as %s and %s; unzip it, and name one"
                .formatted(found.size(), found.get(0), found.get(1)));
      }
    }
    throw new InputException(
        source.name(),
        "is a zip archive with no EPW or CSV file in it; unzip it, and name a table");
  }

  private static byte[] limited(Source source, InputStream content)
      throws IOException, InputException {
    byte[] bytes = content.readNBytes(Workspace.LARGEST_FILE + 1);
    if (bytes.length > Workspace.LARGEST_FILE) {
      throw new InputException(
          source.name(),
          "unpacks to more than the limit of "
              + (Workspace.LARGEST_FILE >> 20)
              + " MB; split it or thin it out");
    }
    return bytes;
  }
}
