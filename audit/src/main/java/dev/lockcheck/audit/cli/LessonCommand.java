package dev.lockcheck.audit.cli;

import dev.lockcheck.audit.lesson.Lesson;
import dev.lockcheck.audit.lesson.LessonReport;
import dev.lockcheck.audit.lesson.Lessons;
import dev.lockcheck.audit.lesson.Syllabus;
import dev.lockcheck.audit.report.Report;
import dev.lockcheck.audit.run.Engines;
import dev.lockcheck.contract.Settings;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
    name = "lesson",
    description = "Lists the lessons on how locks go wrong, or runs one.",
    footerHeading = "%nExamples:%n",
    footer = {"  lockcheck lesson", "  lockcheck lesson mcs-release --report lesson"})
final class LessonCommand extends ReportingCommand {
  @Parameters(
      paramLabel = "NAME",
      arity = "0..1",
      completionCandidates = Names.class,
      description = "A lesson's name or number.")
  private @Nullable String name;

  @Option(
      names = "--engine",
      paramLabel = "NAME",
      split = ",",
      completionCandidates = EngineNames.class,
      description = "Also run these on the broken lock: ${COMPLETION-CANDIDATES}.")
  private List<String> engineWords = new ArrayList<>();

  @Override
  Report report(Engines engines, Settings defaults) {
    List<String> named = Engines.select(engineWords);
    if (name == null) {
      return new Syllabus();
    }
    engines.requireNamed(engineWords);
    return LessonReport.of(Lessons.named(name), engines, named, defaults);
  }

  static final class Names implements Iterable<String> {
    @Override
    public Iterator<String> iterator() {
      return Lessons.all().stream().map(Lesson::name).iterator();
    }
  }
}
