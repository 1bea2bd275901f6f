package org.stirlab.files;

import java.util.List;
import org.osgi.annotation.versioning.ProviderType;

/** The service of the feature "workbook". */
@ProviderType
public interface WorkbookReader {
  String FEATURE = "workbook";

  /**
   * @param text the cells between tabs, each row on the line of its own number
   */
  record Sheet(String name, boolean visible, String text) {}

  /** The sheets of an xlsx file. */
  List<Sheet> sheets(Source workbook) throws InputException;
}
