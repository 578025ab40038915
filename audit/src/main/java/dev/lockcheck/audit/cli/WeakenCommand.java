package dev.lockcheck.audit.cli;

import dev.lockcheck.audit.report.Report;
import dev.lockcheck.audit.run.Engines;
import dev.lockcheck.audit.weaken.WeakenReport;
import dev.lockcheck.contract.BadInputException;
import dev.lockcheck.contract.MemoryModel;
import dev.lockcheck.contract.Settings;
import dev.lockcheck.modelchecks.weaken.Advice;
import dev.lockcheck.modelchecks.weaken.Weakening;
import java.util.List;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;

@Command(
    name = "weaken",
    description = "Finds the weakest access modes with which your lock still verifies.",
    footerHeading = "%nExamples:%n",
    footer = {"  lockcheck weaken MyLock.java", "  lockcheck weaken MyLock.java --rounds 1"})
final class WeakenCommand extends ReportingCommand {
  @Mixin private final LockInput input = new LockInput();
  @Mixin private final SearchOptions search = new SearchOptions();

  @Override
  Report report(Engines engines, Settings defaults) {
    Settings settings = search.apply(defaults);
    if (settings.memory() != MemoryModel.JAVA) {
      throw new BadInputException("access modes make no difference under sc. Leave out --memory.");
    }
    if (!input.isGiven()) {
      throw new BadInputException("nothing to weaken. Give a .java file, a folder or a jar.");
    }
    LockInput.Loaded loaded = input.loadDrivable(settings);
    List<Advice> advice =
        loaded.survey().subjects().stream().map(lock -> Weakening.advise(lock, settings)).toList();
    return new WeakenReport(advice, settings, loaded.program().notes(), loaded.source());
  }
}
