package dev.lockcheck.audit.cli;

import dev.lockcheck.audit.gate.Gate;
import dev.lockcheck.audit.gate.Profile;
import dev.lockcheck.audit.gate.Selection;
import dev.lockcheck.audit.report.Report;
import dev.lockcheck.audit.run.Engines;
import dev.lockcheck.contract.BadInputException;
import dev.lockcheck.contract.Settings;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

@Command(
    name = "gate",
    description = "Checks every shipped lock on every engine, and that each pitfall is caught.")
final class GateCommand extends ReportingCommand {
  @Option(
      names = "--profile",
      paramLabel = "quick|thorough",
      description = "The bounds and the number of samples. Default: quick.")
  private Profile profile = Profile.QUICK;

  @Option(
      names = "--lock",
      paramLabel = "NAME",
      split = ",",
      description = "Only these locks, with their variants, or pitfalls.")
  private List<String> locks = new ArrayList<>();

  @Option(
      names = "--engine",
      paramLabel = "NAME",
      split = ",",
      completionCandidates = EngineNames.class,
      description = "Only these engines: ${COMPLETION-CANDIDATES}. Default: all.")
  private List<String> engineWords = new ArrayList<>();

  @Option(
      names = "--require",
      paramLabel = "ENGINE",
      split = ",",
      completionCandidates = EngineNames.class,
      description = "Stop at once if this engine is not installed, where JPF is otherwise skipped.")
  private List<String> requiredWords = new ArrayList<>();

  @Option(
      names = "--shard",
      paramLabel = "I/N",
      description = "Only the Ith of N parts, counted from 1, for a CI system's job matrix.")
  private String shard = "1/1";

  @Override
  Report report(Engines engines, Settings defaults) {
    Selection selection = selection();
    for (String required : Engines.select(requiredWords)) {
      if (!selection.engines().contains(required)) {
        throw new BadInputException(required + " is required, so add it to --engine.");
      }
      engines.require(required);
    }
    engines.requireNamed(engineWords);
    return new Gate(engines, profile, selection).run(defaults);
  }

  private Selection selection() {
    Matcher form = Pattern.compile("([1-9]\\d{0,3})/([1-9]\\d{0,3})").matcher(shard);
    if (!form.matches() || Integer.parseInt(form.group(1)) > Integer.parseInt(form.group(2))) {
      throw new BadInputException(
          "--shard takes I/N with I from 1 to N, such as 2/4, not '" + shard + "'.");
    }
    List<String> names = engineWords.isEmpty() ? Engines.NAMES : Engines.select(engineWords);
    return new Selection(
        locks, names, Integer.parseInt(form.group(1)), Integer.parseInt(form.group(2)));
  }
}
