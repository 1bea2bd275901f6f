package org.stirlab.cli.internal;

import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.Dictionary;
import java.util.Hashtable;
import java.util.Map;
import java.util.function.ToIntFunction;
import org.jspecify.annotations.Nullable;
import org.osgi.framework.Bundle;
import org.osgi.framework.BundleContext;
import org.stirlab.files.Source;
import picocli.CommandLine.Command;

@Command(
    description =
        "Open the Felix console, in which \"stirlab COMMAND\" runs any command without a restart.")
final class ShellCommand extends LabCommand {
  private static final long POLL_MILLISECONDS = 100;

  private final BundleContext context;
  private final ToIntFunction<String[]> commands;

  /** The console calls this by reflection, so it must be public. */
  public static final class ConsoleCommand {
    private final ToIntFunction<String[]> commands;

    ConsoleCommand(ToIntFunction<String[]> commands) {
      this.commands = commands;
    }

    public @Nullable String stirlab(String... arguments) {
      int status =
          commands.applyAsInt(
              Arrays.stream(arguments).map(ShellCommand::decoded).toArray(String[]::new));
      return status == DONE ? null : "exit " + status;
    }
  }

  ShellCommand(BundleContext context, ToIntFunction<String[]> commands) {
    this.context = context;
    this.commands = commands;
  }

  /** The console makes a character of each byte that it reads, whatever their encoding. */
  private static String decoded(String argument) {
    Source bytes = Source.of("", argument.getBytes(StandardCharsets.ISO_8859_1));
    return bytes.isText() && argument.chars().allMatch(each -> each <= 0xff)
        ? bytes.text()
        : argument;
  }

  @Override
  boolean watchesPlugins() {
    return true;
  }

  @Override
  @SuppressWarnings("JdkObsolete") // The framework takes a Dictionary.
  int execute() {
    Dictionary<String, Object> names =
        new Hashtable<>(
            Map.of("osgi.command.scope", "stirlab", "osgi.command.function", "stirlab"));
    context.registerService(Object.class, new ConsoleCommand(commands), names);
    Bundle framework = context.getBundle(0);
    lab().startFeature("console");
    // The console stops the framework when its input ends.
    try {
      while (framework.getState() == Bundle.ACTIVE) {
        Thread.sleep(POLL_MILLISECONDS);
      }
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
    }
    return DONE;
  }
}
