package org.stirlab.program;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.jar.Attributes;
import java.util.jar.JarFile;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.stirlab.testing.Examples;
import org.stirlab.testing.Program;

/** Who may depend on whom, read from the built bundles' own manifests. */
class ArchitectureIT {
  private static final Pattern OWN_PACKAGE = Pattern.compile("org\\.stirlab(\\.\\w+)+");

  /** Which of Stirlab's packages, below org.stirlab, the bundles in each folder may import. */
  private static final Map<String, String> ALLOWED =
      Map.ofEntries(
          Map.entry("api", "api"),
          Map.entry("bundles/numerics", "api|numerics"),
          Map.entry("bundles/gas-network", "api|numerics"),
          Map.entry("bundles/models", "api|numerics|gasnetwork"),
          Map.entry("bundles/parts", "api|numerics"),
          Map.entry("bundles/plant", "api|numerics"),
          Map.entry("bundles/core/composer", "api"),
          Map.entry("bundles/core/conformance", "api"),
          Map.entry("bundles/core/files", "api"),
          Map.entry("bundles/core", "api|files|composer|lab|studies"),
          Map.entry("bundles/ui", "api|files|lab|studies|conformance|report|operations"));

  static Stream<Path> modules() throws IOException {
    String pom = Files.readString(Examples.checkout().resolve("bundles/pom.xml"));
    return Stream.concat(
        Stream.of(Path.of("api")),
        Pattern.compile("<module>(.*)</module>")
            .matcher(pom)
            .results()
            .map(module -> Path.of("bundles", module.group(1))));
  }

  private static Attributes manifest(Path module) throws IOException {
    try (Stream<Path> jars = Files.walk(Program.installation());
        JarFile jar =
            new JarFile(
                jars.filter(file -> file.endsWith("stirlab-" + module.getFileName() + ".jar"))
                    .findFirst()
                    .orElseThrow()
                    .toFile())) {
      return jar.getManifest().getMainAttributes();
    }
  }

  private static List<String> packages(Attributes manifest, String header) {
    String clauses =
        Objects.requireNonNullElse(manifest.getValue(header), "").replaceAll("\"[^\"]*\"", "");
    return Arrays.stream(clauses.split(","))
        .map(clause -> clause.split(";")[0])
        .filter(name -> !name.isEmpty())
        .toList();
  }

  @ParameterizedTest
  @MethodSource("modules")
  void aBundleSeesOnlyWhatItsLayerMayAndHidesItsImplementation(Path module) throws IOException {
    Attributes manifest = manifest(module);
    List<String> exported = packages(manifest, "Export-Package");
    List<String> imported =
        packages(manifest, "Import-Package").stream()
            .filter(name -> !exported.contains(name))
            .toList();
    String layer =
        ALLOWED.keySet().stream()
            .filter(module::startsWith)
            .max(Comparator.comparingInt(String::length))
            .orElseThrow();
    assertThat(imported.stream().filter(OWN_PACKAGE.asMatchPredicate()))
        .allMatch(name -> name.matches("org\\.stirlab\\.(" + ALLOWED.get(layer) + ")(\\..*)?"));
    assertThat(exported).noneMatch(name -> name.contains(".internal"));
    if (layer.equals("api")) {
      assertThat(imported).isEmpty();
    } else if (!ALLOWED.get(layer).contains("lab")) {
      assertThat(imported)
          .as("physics knows nothing of OSGi or logging")
          .noneMatch(name -> name.matches("org\\.(osgi|slf4j).*"));
    }
  }

  @Test
  void theCoreAndTheFrontEndsNameNoModel() throws IOException {
    // "losses" is a result key as well as a model.
    String ids =
        String.join("|", Examples.checkout().resolve("bundles/models").toFile().list())
            .replace("losses|", "")
            .replace("|losses", "");
    try (Stream<Path> files = Files.walk(Examples.checkout().resolve("bundles"))) {
      List<Path> sources =
          files
              .filter(
                  file ->
                      file.toString().matches(".*/bundles/(core|ui)/.*/src/main/.*\\.(java|js)"))
              .toList();
      assertThat(sources)
          .hasSizeGreaterThan(50)
          .allSatisfy(
              file ->
                  assertThat(file)
                      .content(StandardCharsets.UTF_8)
                      .doesNotContainPattern("\"(" + ids + ")\""));
    }
  }

  @Test
  void theWebClusterAndOptimiserBundlesAreNotThereAtTheStart() {
    assertThat(Program.installation().resolve("bundles").toFile().list())
        .contains("stirlab-cli.jar")
        .noneMatch(
            name -> name.matches(".*(http|workbench|operations|hazelcast|cluster|pareto|gogo).*"));
  }
}
