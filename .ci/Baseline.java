import aQute.bnd.differ.DiffPluginImpl;
import aQute.bnd.osgi.Jar;
import aQute.bnd.osgi.Processor;
import aQute.bnd.service.diff.Delta;
import aQute.bnd.service.diff.Diff;
import aQute.bnd.service.diff.Type;
import java.io.File;
import java.util.ArrayList;
import java.util.List;

/** Has bnd compare each jar of the second folder with its namesake, the release's, in the first. */
public final class Baseline {
  private Baseline() {}

  public static void main(String[] folders) throws Exception {
    List<String> faults = new ArrayList<>();
    for (File file : new File(folders[1]).listFiles()) {
      try (Jar current = new Jar(file);
          Jar released = new Jar(new File(folders[0], file.getName()))) {
        var comparison = new aQute.bnd.differ.Baseline(new Processor(), new DiffPluginImpl());
        for (var change : comparison.baseline(current, released, null)) {
          // bnd would excuse a break by a new major version, but plugins would break all the same.
          if (breaks(change.packageDiff)) {
            list(change.packageDiff, "", faults);
          } else if (change.mismatch) {
            faults.add(
                change.packageName + " has grown; make its version " + change.suggestedVersion);
          } else if (change.olderVersion.getMajor() > 0
              && change.newerVersion.getMajor() != change.olderVersion.getMajor()) {
            faults.add(
                change.packageName + " has a new major version, which no released plugin imports");
          }
        }
      }
    }
    faults.forEach(System.out::println);
    System.exit(faults.isEmpty() ? 0 : 1);
  }

  private static boolean breaks(Diff diff) {
    return diff.getType() != Type.VERSION
        && (diff.getDelta() == Delta.MAJOR || diff.getDelta() == Delta.REMOVED);
  }

  /**
   * Adds the innermost changes that break: what is gone, or what a plugin would now have to add.
   */
  private static void list(Diff diff, String place, List<String> faults) {
    String name = place + diff.getName();
    List<? extends Diff> parts = diff.getChildren().stream().filter(Baseline::breaks).toList();
    if (diff.getDelta() == Delta.REMOVED || parts.isEmpty()) {
      faults.add(
          name
              + (diff.getDelta() == Delta.REMOVED
                  ? " is gone"
                  : " has changed in a way that breaks plugins"));
    } else {
      parts.forEach(part -> list(part, diff.getType() == Type.PACKAGE ? "" : name + " ", faults));
    }
  }
}
