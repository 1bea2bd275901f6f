package org.stirlab.cfd.internal.foam;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.Arrays;
import java.util.HexFormat;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;

/**
 * The input files of a case. They are made of numbers and of this bundle's own words alone: a
 * dictionary can load code, so no text from a user's file may reach one.
 */
public final class CaseFiles {
  public static final String NO_GRADIENT = "type zeroGradient;";

  private static final int FINGERPRINT_BYTES = 12;

  private final String reduction;
  private final Map<String, String> files = new TreeMap<>();

  /**
   * @param reduction names the way in which readings are taken; it changes whenever that does, so
   *     that older readings are not found in the cache
   */
  public CaseFiles(String reduction) {
    this.reduction = reduction;
  }

  public void dictionary(String path, String body) {
    file(path, "dictionary", body);
  }

  public void file(String path, String type, String body) {
    files.put(
        path,
        "FoamFile { version 2.0; format ascii; class %s; object %s; }\n%s\n"
            .formatted(type, path.substring(path.lastIndexOf('/') + 1), body));
  }

  /**
   * A field at the start.
   *
   * @param dimensions the powers of kg, m, s and K
   * @param conditions by patch
   */
  public void field(
      String name, String type, String dimensions, Object start, Map<String, String> conditions) {
    StringBuilder patches = new StringBuilder();
    new TreeMap<>(conditions)
        .forEach((patch, condition) -> patches.append("  %s { %s }\n".formatted(patch, condition)));
    file(
        "0/" + name,
        type,
        "dimensions [%s 0 0 0];\ninternalField uniform %s;\nboundaryField {\n%s}"
            .formatted(dimensions, start, patches));
  }

  /** Has {@code topoSet} make the face zones {@code plane0}, {@code plane1}… across the z axis. */
  public void planes(double tolerance, double... heights) {
    StringBuilder actions = new StringBuilder();
    for (int plane = 0; plane < heights.length; plane++) {
      actions.append(
          """
          { name faces%1$s; type faceSet; action new; source boxToFace; box %2$s %3$s; }
          { name plane%1$s; type faceZoneSet; action new; source setToFaceZone; faceSet faces%1$s; }
          """
              .formatted(
                  plane,
                  vector(-1e6, -1e6, heights[plane] - tolerance),
                  vector(1e6, 1e6, heights[plane] + tolerance)));
    }
    dictionary("system/topoSetDict", "actions (\n" + actions + ");");
  }

  /** An entry for the functions of {@code controlDict}, from the library for fields. */
  public static String function(String name, String type, String settings) {
    return "  %s { type %s; libs (\"libfieldFunctionObjects.so\"); log false; writeFields false; %s }\n"
        .formatted(name, type, settings);
  }

  public static String fixed(Object value) {
    return "type fixedValue; value uniform " + value + ";";
  }

  public static String vector(double... components) {
    return Arrays.stream(components)
        .mapToObj(Double::toString)
        .collect(Collectors.joining(" ", "(", ")"));
  }

  /** The same for cases that give the same readings. */
  String fingerprint() {
    try {
      byte[] digest =
          MessageDigest.getInstance("SHA-256")
              .digest((OpenFoam.VERSION + reduction + files).getBytes(StandardCharsets.UTF_8));
      return HexFormat.of().formatHex(digest, 0, FINGERPRINT_BYTES);
    } catch (NoSuchAlgorithmException e) {
      throw new IllegalStateException(e);
    }
  }

  void writeTo(Path folder) throws IOException {
    for (Map.Entry<String, String> file : files.entrySet()) {
      Path path = folder.resolve(file.getKey());
      Files.createDirectories(path.getParent());
      Files.writeString(path, file.getValue());
    }
  }
}
