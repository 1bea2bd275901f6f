package org.stirlab.launcher;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Locale;
import java.util.function.ToIntFunction;
import org.osgi.framework.BundleContext;
import org.osgi.framework.BundleException;
import org.osgi.framework.InvalidSyntaxException;
import org.osgi.framework.ServiceReference;
import org.osgi.framework.launch.Framework;
import org.slf4j.LoggerFactory;

/** The program's entry point. */
public final class Main {
  static final String VERBOSE = "stirlab.verbose";

  private Main() {}

  public static void main(String[] arguments) {
    ExitGuard.install();
    Locale.setDefault(Locale.ROOT);
    // Only the command line may write to standard output; anyone else's print goes to the log.
    System.setOut(System.err);
    boolean verbose =
        Arrays.asList(arguments).contains("-v") || Arrays.asList(arguments).contains("--verbose");
    System.setProperty(VERBOSE, String.valueOf(verbose));
    int status;
    try {
      Framework framework =
          Launcher.start(
              Path.of(System.getProperty("stirlab.home", ".")).toAbsolutePath().normalize());
      status = commandLine(framework.getBundleContext()).applyAsInt(arguments);
    } catch (IOException | BundleException | InvalidSyntaxException e) {
      System.err.println("Stirlab could not start: " + e.getMessage());
      if (verbose) {
        LoggerFactory.getLogger(Main.class).debug("The framework did not start", e);
      }
      status = 1;
    } catch (RuntimeException | Error e) {
      // Were this thread to die of it, the framework's own would keep the program waiting for ever.
      fail(e, verbose);
      return;
    }
    // Stopping each bundle in turn would only cost time: the framework keeps no state.
    ExitGuard.exit(status);
  }

  /** Ends the program, even if there is no memory left to say why. */
  private static void fail(Throwable failure, boolean verbose) {
    try {
      System.err.println(
          "failed: " + failure + (verbose ? "" : "; run again with -v to see where"));
      if (verbose) {
        LoggerFactory.getLogger(Main.class).debug("The command failed", failure);
      }
    } finally {
      ExitGuard.exit(1);
    }
  }

  @SuppressWarnings("unchecked")
  private static ToIntFunction<String[]> commandLine(BundleContext context)
      throws InvalidSyntaxException, BundleException {
    ServiceReference<?>[] found =
        context.getServiceReferences(ToIntFunction.class.getName(), "(stirlab.role=command-line)");
    Object service = found == null ? null : context.getService(found[0]);
    if (service == null) {
      throw new BundleException("the command line's bundle is not running; install Stirlab afresh");
    }
    return (ToIntFunction<String[]>) service;
  }
}
