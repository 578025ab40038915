package dev.lockcheck.audit.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.lockcheck.audit.report.Words;
import dev.lockcheck.audit.run.Engines;
import dev.lockcheck.audit.run.Failures;
import dev.lockcheck.contract.BadInputException;
import dev.lockcheck.contract.Verdict;
import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.PrintWriter;
import java.nio.file.InvalidPathException;
import java.time.Duration;
import java.util.Objects;
import java.util.function.Supplier;
import picocli.AutoComplete;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.ScopeType;
import picocli.CommandLine.UnmatchedArgumentException;

/** The entry point. To add a command, add its class to {@code subcommands}. */
@Command(
    name = "lockcheck",
    description = "Shows whether a Java lock is correct.",
    subcommands = {
      AuditCommand.class,
      GateCommand.class,
      LitmusCommand.class,
      WeakenCommand.class,
      TrafficCommand.class,
      LessonCommand.class,
      AutoComplete.GenerateCompletion.class,
    },
    scope = ScopeType.INHERIT,
    mixinStandardHelpOptions = true,
    versionProvider = Main.Version.class,
    sortOptions = false,
    abbreviateSynopsis = true,
    usageHelpWidth = 100,
    exitCodeListHeading = "%nExit codes:%n",
    exitCodeList = {
      "0:verified (every schedule within the bounds), or passed (sampling found nothing)",
      "1:violated: there is a finding",
      "2:bad usage, or input that cannot be read or compiled",
      "3:inconclusive: a limit was reached, something is not modelled, or lockcheck failed"
    })
public final class Main {
  private static final int BAD_USAGE = 2;

  private final Supplier<Engines> engines;

  private Main(Supplier<Engines> engines) {
    this.engines = engines;
  }

  public static void main(String[] args) {
    PrintWriter out = new PrintWriter(new FileOutputStream(FileDescriptor.out), false, UTF_8);
    PrintWriter err = new PrintWriter(System.err, true, UTF_8);
    // Whatever a library prints must not get into the result.
    System.setOut(System.err);
    int exitCode = Verdict.INCONCLUSIVE.exitCode();
    try {
      exitCode = run(Engines::installed, out, err, args);
    } finally {
      // Even if reporting a failure fails: the JVM's own exit code, 1, would mean "violated".
      System.exit(exitCode);
    }
  }

  static int run(Supplier<Engines> engines, PrintWriter out, PrintWriter err, String... args) {
    try {
      int exitCode =
          new CommandLine(new Main(engines))
              .setOut(out)
              .setErr(err)
              .setExpandAtFiles(false)
              .setCaseInsensitiveEnumValuesAllowed(true)
              .registerConverter(Duration.class, Durations::parse)
              .setParameterExceptionHandler((problem, words) -> badUsage(problem, err))
              .setExecutionExceptionHandler((failure, command, parsed) -> failed(failure, err))
              .execute(args);
      if (out.checkError()) {
        err.println("lockcheck: the result could not be written to standard output.");
        return exitCode == 0 ? Verdict.INCONCLUSIVE.exitCode() : exitCode;
      }
      return exitCode;
    } catch (RuntimeException | Error failure) {
      return failed(failure, err);
    }
  }

  Engines engines() {
    return engines.get();
  }

  private static int badUsage(ParameterException problem, PrintWriter err) {
    CommandLine command = problem.getCommandLine();
    err.println("lockcheck: " + Words.printable(String.valueOf(problem.getMessage())));
    UnmatchedArgumentException.printSuggestions(problem, err);
    if (!command.getSubcommands().isEmpty()) {
      err.println("The commands are " + String.join(", ", command.getSubcommands().keySet()) + ".");
    }
    err.println("See '" + command.getCommandSpec().qualifiedName() + " --help'.");
    return BAD_USAGE;
  }

  private static int failed(Throwable failure, PrintWriter err) {
    if (failure instanceof BadInputException) {
      err.println("lockcheck: " + Words.printable(String.valueOf(failure.getMessage())));
      return BAD_USAGE;
    }
    if (failure instanceof InvalidPathException invalid) {
      err.println(
          "lockcheck: this system cannot name a file %s. Rename it, or set LC_ALL=C.UTF-8."
              .formatted(Words.oneLine(invalid.getInput())));
      return BAD_USAGE;
    }
    err.println("lockcheck: inconclusive. " + Words.printable(Failures.describe(failure)));
    return Verdict.INCONCLUSIVE.exitCode();
  }

  static final class Version implements CommandLine.IVersionProvider {
    @Override
    public String[] getVersion() {
      String version = Main.class.getPackage().getImplementationVersion();
      return new String[] {
        "lockcheck " + Objects.requireNonNullElse(version, "(not packaged)"),
        "Java " + Runtime.version() + " on " + System.getProperty("os.arch")
      };
    }
  }
}
