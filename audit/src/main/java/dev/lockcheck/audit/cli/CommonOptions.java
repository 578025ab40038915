package dev.lockcheck.audit.cli;

import dev.lockcheck.audit.report.JUnitXml;
import dev.lockcheck.audit.report.Json;
import dev.lockcheck.audit.report.Report;
import dev.lockcheck.audit.report.Words;
import dev.lockcheck.audit.run.WorkDirectory;
import dev.lockcheck.contract.BadInputException;
import dev.lockcheck.contract.Settings;
import java.io.IOException;
import java.io.PrintWriter;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine;
import picocli.CommandLine.Option;

/** The options that every command has, and the steps that they govern before and after its work. */
final class CommonOptions {
  enum Format {
    TEXT,
    JSON
  }

  @Option(
      names = "--format",
      paramLabel = "text|json",
      description = "The form of the result on standard output. Default: text.")
  private Format format = Format.TEXT;

  @Option(
      names = "--report",
      paramLabel = "DIR",
      description = "Also write report.html, report.json and junit.xml into this folder.")
  private @Nullable Path reportDirectory;

  @Option(
      names = "--work-dir",
      paramLabel = "DIR",
      description = "Keep compiled classes and the engines' files under this folder.")
  private @Nullable Path workDirectory;

  @Option(
      names = "--jpf-home",
      paramLabel = "DIR",
      description = "A built jpf-core. Default: JPF_HOME, then ~/.jpf/site.properties.")
  private @Nullable Path jpfHome;

  /** Does a command's work, publishes its report, and returns the exit code. */
  int run(CommandLine command, Function<Settings, Report> work) {
    if (jpfHome != null) {
      System.setProperty("lockcheck.jpf.home", jpfHome.toAbsolutePath().toString());
    }
    if (reportDirectory != null) {
      // Before the search, which may be long.
      requireFolder("--report", reportDirectory);
    }
    if (workDirectory != null) {
      requireFolder("--work-dir", workDirectory);
    }
    try (WorkDirectory scratch = WorkDirectory.under(workDirectory)) {
      Report report;
      try (ProgressLine progress =
          new ProgressLine(command.getErr(), Boolean.getBoolean("lockcheck.terminal"))) {
        report = work.apply(Settings.defaults(scratch.path()).withProgress(progress));
      }
      String result = format == Format.JSON ? Json.write(report.json()) : report.text();
      scratch.keepIfNamedIn(result);
      PrintWriter out = command.getOut();
      out.print(result);
      out.flush();
      if (reportDirectory != null) {
        String json = Json.write(report.json());
        scratch.keepIfNamedIn(json);
        write(reportDirectory.resolve("report.json"), json);
        write(reportDirectory.resolve("junit.xml"), JUnitXml.write(report.suites()));
        Path page = reportDirectory.resolve("report.html");
        write(page, report.page().render());
        command.getErr().println("Report: " + Words.oneLine(page.toString()));
      }
      return report.verdict().exitCode();
    }
  }

  private static void requireFolder(String option, Path folder) {
    String problem = "cannot write to " + folder + ". Give " + option + " a writable folder.";
    try {
      if (!Files.isDirectory(folder)) {
        Files.createDirectories(folder);
      }
    } catch (IOException e) {
      throw new BadInputException(problem, e);
    }
    if (!Files.isWritable(folder)) {
      throw new BadInputException(problem);
    }
  }

  private static void write(Path file, String content) {
    try {
      Files.write(file, content.getBytes(StandardCharsets.UTF_8));
    } catch (IOException e) {
      throw new BadInputException(
          "cannot write " + file + " (" + e.getMessage() + "). Give --report another folder.", e);
    }
  }
}
