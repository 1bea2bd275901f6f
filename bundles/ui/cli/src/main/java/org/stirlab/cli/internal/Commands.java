package org.stirlab.cli.internal;

import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Set;
import java.util.function.Supplier;
import java.util.function.ToIntFunction;
import org.osgi.framework.BundleContext;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Reference;
import org.stirlab.lab.Lab;
import picocli.CommandLine;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.UnmatchedArgumentException;

/** The command line: the service that the launcher hands its arguments to. */
@Component(property = "stirlab.role=command-line")
public final class Commands implements ToIntFunction<String[]> {
  private final Lab lab;
  private final BundleContext context;

  @Activate
  public Commands(@Reference Lab lab, BundleContext context) {
    this.lab = lab;
    this.context = context;
  }

  private Map<String, Supplier<LabCommand>> commands() {
    Map<String, Supplier<LabCommand>> commands = new LinkedHashMap<>();
    commands.put("run", RunCommand::new);
    commands.put("compare", CompareCommand::new);
    commands.put("design", DesignCommand::new);
    commands.put("weather", WeatherCommand::new);
    commands.put("sweep", SweepCommand::new);
    commands.put("optimize", OptimizeCommand::new);
    commands.put("validate", ValidateCommand::new);
    commands.put("fit", FitCommand::new);
    commands.put("trace", TraceCommand::new);
    commands.put("characterize", CharacterizeCommand::new);
    commands.put("list", ListCommand::new);
    commands.put("describe", DescribeCommand::new);
    commands.put("new", NewCommand::new);
    commands.put("new-plugin", NewPluginCommand::new);
    commands.put("check", CheckCommand::new);
    commands.put("shell", () -> new ShellCommand(context, this));
    commands.put("serve", ServeCommand::new);
    commands.put("worker", WorkerCommand::new);
    commands.put(
        "completion", () -> new CompletionCommand(() -> commandLine(commands(), new Terminal())));
    return commands;
  }

  @Override
  public int applyAsInt(String[] arguments) {
    Terminal terminal = new Terminal();
    Map<String, Supplier<LabCommand>> commands = commands();
    // Reading a command's annotations is slow, so only the one that was asked for is built.
    if (arguments.length > 0 && commands.containsKey(arguments[0])) {
      commands.keySet().retainAll(Set.of(arguments[0]));
    }
    CommandLine line = commandLine(commands, terminal);
    int status = line.execute(arguments.length == 0 ? new String[] {"--help"} : arguments);
    return terminal.finish() ? status : Math.max(status, LabCommand.FAILED);
  }

  private CommandLine commandLine(Map<String, Supplier<LabCommand>> commands, Terminal terminal) {
    CommandSpec root =
        CommandSpec.create().name("stirlab").version("Stirlab " + context.getBundle().getVersion());
    root.usageMessage()
        .description("Stirling-engine models, from one cycle to a year of pumping.")
        .footer(
            "", "Start with: stirlab compare farm", "Each command explains itself with --help.");
    if (commands.size() > 1) {
      root.mixinStandardHelpOptions(true);
    }
    CommandLine line = new CommandLine(root);
    commands.forEach(
        (name, command) -> line.addSubcommand(name, command.get().attach(lab, terminal)));
    return line.setOut(terminal.out())
        .setErr(terminal.err())
        .setCaseInsensitiveEnumValuesAllowed(true)
        .setExpandAtFiles(false)
        .setParameterExceptionHandler((fault, given) -> misuse(fault, terminal));
  }

  private static int misuse(ParameterException fault, Terminal terminal) {
    terminal.err().println(fault.getMessage());
    UnmatchedArgumentException.printSuggestions(fault, terminal.err());
    if (fault instanceof UnmatchedArgumentException && fault.getCommandLine().getParent() != null) {
      terminal
          .err()
          .println("A value with a space needs quotes: --set \"operating.speed=1500 rpm\"");
    }
    terminal
        .err()
        .println("See: " + fault.getCommandLine().getCommandSpec().qualifiedName() + " --help");
    return LabCommand.BAD_INPUT;
  }
}
