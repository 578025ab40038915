package dev.lockcheck.audit.cli;

import dev.lockcheck.audit.report.AuditReport;
import dev.lockcheck.audit.report.LockResult;
import dev.lockcheck.audit.report.Report;
import dev.lockcheck.audit.run.Engines;
import dev.lockcheck.contract.BadInputException;
import dev.lockcheck.contract.Check.Status;
import dev.lockcheck.contract.Evidence;
import dev.lockcheck.contract.MemoryModel;
import dev.lockcheck.contract.Settings;
import dev.lockcheck.contract.driver.DriverOptions;
import dev.lockcheck.contract.driver.Survey;
import java.util.ArrayList;
import java.util.List;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
    name = "audit",
    description = "Searches the schedules of your lock for one that breaks it.",
    footerHeading = "%nExamples:%n",
    footer = {
      "  lockcheck audit MyLock.java",
      "  lockcheck audit src/main/java --threads 2 --engine all --report target/audit",
      "  lockcheck audit --class java.util.concurrent.locks.ReentrantLock --threads 2"
    })
final class AuditCommand extends ReportingCommand {
  @Mixin private final LockInput input = new LockInput();

  @Option(
      names = "--engine",
      paramLabel = "NAME",
      split = ",",
      completionCandidates = EngineNames.class,
      description =
          "${COMPLETION-CANDIDATES}. Default: explorer. The others run the audited code, in a"
              + " child JVM.")
  private List<String> engineWords = new ArrayList<>();

  @Mixin private final SearchOptions search = new SearchOptions();

  @Option(names = "--verbose", description = "Print the schedule behind every trait.")
  private boolean verbose;

  @Override
  Report report(Engines engines, Settings defaults) {
    Settings settings = search.apply(defaults);
    List<String> names =
        engineWords.isEmpty() ? List.of(Engines.EXPLORER) : Engines.select(engineWords);
    engines.requireNamed(engineWords);
    if (!input.isGiven()) {
      throw new BadInputException(
          "nothing to audit. Give a .java file, a folder or a jar, or a JDK class with --class.");
    }
    List<String> notes = new ArrayList<>();
    if (names.equals(List.of(Engines.JPF)) && !search.namesMemory()) {
      settings = settings.withMemory(MemoryModel.SC);
      notes.add("JPF is sequentially consistent, so this says nothing of weak memory.");
    }

    LockInput.Loaded loaded = input.load(settings);
    notes.addAll(loaded.program().notes());
    Survey survey = loaded.survey();

    List<LockResult> locks = LockResult.gather(survey.subjects(), engines, names, settings);
    for (Survey.Skipped skipped : survey.undriven()) {
      locks.add(undriven(skipped, names.get(0), settings));
    }
    if (!survey.undriven().isEmpty()) {
      notes.add("Not every lock could be driven. " + DriverOptions.HELP);
    }
    for (Survey.Skipped helper : survey.helpers()) {
      notes.add(helper.className() + " is not audited on its own: " + helper.reason() + ".");
    }
    return new AuditReport(locks, notes, loaded.source(), verbose);
  }

  private static LockResult undriven(Survey.Skipped lock, String engine, Settings settings) {
    String why = "it looks like a lock, but cannot be driven: " + lock.reason();
    Evidence evidence = Engines.unchecked(engine, settings, Status.INCOMPLETE, why);
    return new LockResult(
        lock.className(), lock.className(), List.of(), settings.memory(), evidence);
  }
}
