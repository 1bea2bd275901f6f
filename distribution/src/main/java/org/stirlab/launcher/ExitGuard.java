package org.stirlab.launcher;

import java.util.Arrays;
import java.util.Optional;

/** Turns a call of {@code System.exit} by anyone but the launcher into a failure with a reason. */
final class ExitGuard {
  private static volatile boolean finished;

  private ExitGuard() {}

  static void install() {
    Runtime.getRuntime().addShutdownHook(new Thread(ExitGuard::failIfUnfinished));
  }

  static void exit(int status) {
    finished = true;
    System.exit(status);
  }

  private static void failIfUnfinished() {
    if (finished) {
      return;
    }
    // A signal such as Ctrl-C has no caller, and keeps its own status.
    Optional<StackTraceElement> caller =
        Thread.getAllStackTraces().values().stream()
            .flatMap(stack -> callerOfExit(stack).stream())
            .findFirst();
    if (caller.isPresent()) {
      System.err.println(
          "failed: "
              + caller.get().getFileName()
              + ":"
              + caller.get().getLineNumber()
              + " ended Stirlab before its work was done; a plugin must throw SolveException, not call System.exit");
      Runtime.getRuntime().halt(1);
    }
  }

  /** The first frame below {@code Runtime.exit} that is not Java's own. */
  private static Optional<StackTraceElement> callerOfExit(StackTraceElement[] stack) {
    return Arrays.stream(stack)
        .dropWhile(
            frame ->
                !(frame.getClassName().equals(Runtime.class.getName())
                    && frame.getMethodName().equals("exit")))
        .filter(frame -> frame.getModuleName() == null)
        .findFirst();
  }
}
