package org.stirlab.plugins.internal;

import static org.assertj.core.api.Assertions.assertThatCode;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ExitCallsTest {
  @TempDir Path noLibraries;

  private void vet(String members, String others) throws Exception {
    ExitCalls.refuseAny(
        JavaFileCompiler.bundle(
            "Mine.java",
            "package lab; public class Mine {\n" + members + "\n}" + others,
            noLibraries));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "void solve() { System.exit(0); }",
        "static { Runtime.getRuntime().halt(0); }",
        "Runnable later = () -> Runtime.getRuntime().exit(0);",
        "java.util.function.IntConsumer end = System::exit;",
        "class Inner { void solve() { System.exit(0); } }"
      })
  void eachWayOfEndingIsRefusedWithItsLine(String member) {
    assertThatThrownBy(() -> vet(member, "")).hasMessageStartingWith("Mine.java:2 calls ");
  }

  @Test
  void aHelperCountsOnlyIfTheProviderLeadsToIt() {
    String helpers =
        "class Near { Far far = new Far(); } class Far { void end() { System.exit(0); } }";
    assertThatThrownBy(() -> vet("Object helper = new Near();", helpers))
        .hasMessageContaining("Mine.java:3 calls System.exit");
    assertThatCode(() -> vet("", helpers)).doesNotThrowAnyException();
  }

  @Test
  void aMainMethodAndTheMereWordsAreAllowed() {
    assertThatCode(
            () ->
                vet(
                    "public static void main(String[] words) { System.exit(1); } String exit() { return \"System.exit\"; }",
                    ""))
        .doesNotThrowAnyException();
  }
}
