package dev.lockcheck.audit.cli;

import dev.lockcheck.audit.report.Report;
import dev.lockcheck.audit.run.Engines;
import dev.lockcheck.contract.Settings;
import java.util.concurrent.Callable;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Spec;

/** A command that has the common options, and whose result is a report. */
abstract class ReportingCommand implements Callable<Integer> {
  @Mixin private final CommonOptions common = new CommonOptions();

  @SuppressWarnings("NullAway.Init") // picocli sets it
  @Spec
  private CommandSpec spec;

  /**
   * Does the command's work.
   *
   * @param defaults the default settings, with a fresh work directory and the progress line
   */
  abstract Report report(Engines engines, Settings defaults);

  @Override
  public final Integer call() {
    Main main = (Main) spec.root().userObject();
    return common.run(spec.commandLine(), defaults -> report(main.engines(), defaults));
  }
}
