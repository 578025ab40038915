package dev.lockcheck.audit.cli;

import dev.lockcheck.audit.input.Inputs;
import dev.lockcheck.audit.input.Program;
import dev.lockcheck.audit.litmus.LitmusReport;
import dev.lockcheck.audit.litmus.Observation;
import dev.lockcheck.audit.litmus.TestResult;
import dev.lockcheck.audit.report.Report;
import dev.lockcheck.audit.run.Engines;
import dev.lockcheck.audit.run.Failures;
import dev.lockcheck.contract.BadInputException;
import dev.lockcheck.contract.MemoryModel;
import dev.lockcheck.contract.Settings;
import dev.lockcheck.contract.process.ClassPaths;
import dev.lockcheck.modelchecks.litmus.LitmusSearch;
import dev.lockcheck.modelchecks.litmus.LitmusTest;
import dev.lockcheck.modelchecks.litmus.LitmusTests;
import dev.lockcheck.modelchecks.litmus.Prediction;
import dev.lockcheck.stress.jcstress.HardwareLitmus;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
    name = "litmus",
    description = "Lists every outcome that your jcstress tests can have.",
    footerHeading = "%nExamples:%n",
    footer = {
      "  lockcheck litmus StoreBuffering.java --witness \"0, 0\"",
      "  lockcheck litmus src/jcstress/java --test Dekker --engine jcstress"
    })
final class LitmusCommand extends ReportingCommand {
  private static final String EVERY_OUTCOME = "all";

  /** jcstress waits 30 s before it calls a termination test STALE. */
  private static final Duration STALE_WAIT = Duration.ofSeconds(35);

  enum LitmusEngine {
    EXPLORER,
    JCSTRESS,
    ALL
  }

  @Parameters(paramLabel = "PATH", arity = "1..*", description = "A .java file, a folder or a jar.")
  private List<Path> paths = new ArrayList<>();

  @Mixin private final ClasspathOption classpath = new ClasspathOption();

  @Option(
      names = "--test",
      paramLabel = "REGEX",
      description = "Run only the tests in whose names this is found.")
  private Pattern filter = Pattern.compile("");

  @Option(
      names = "--memory",
      paramLabel = "java|sc",
      description = "The memory model to search under. Default: java.")
  private MemoryModel memory = MemoryModel.JAVA;

  @Option(
      names = "--witness",
      paramLabel = "OUTCOME",
      description = "Show a schedule that reaches this outcome, or one for each with 'all'.")
  private List<String> witnesses = new ArrayList<>();

  @Option(
      names = "--engine",
      paramLabel = "explorer|jcstress",
      split = ",",
      description = "jcstress also runs the tests on this machine, in a child JVM.")
  private List<LitmusEngine> engineWords = new ArrayList<>();

  @Option(
      names = "--time-limit",
      paramLabel = "TIME",
      description = "For each test's search, and for all of jcstress's runs. Default: 60s.")
  private @Nullable Duration timeLimit;

  @Override
  Report report(Engines engines, Settings defaults) {
    Settings settings =
        defaults
            .withMemory(memory)
            .withTimeLimit(Objects.requireNonNullElse(timeLimit, defaults.timeLimit()));
    boolean onHardware = engineWords.stream().anyMatch(word -> word != LitmusEngine.EXPLORER);
    if (onHardware) {
      engines.require(Engines.JCSTRESS);
    }
    settings.progress().accept("compiling");
    List<Path> libraries = new ArrayList<>(classpath.entries());
    ClassPaths.find("org.openjdk.jcstress.annotations.Actor").ifPresent(libraries::add);
    Program program = Inputs.load(paths, libraries, settings.workDirectory());
    List<LitmusTest> tests = select(LitmusTests.find(program.audited(), program.libraries()));
    List<Path> classes =
        Stream.concat(program.audited().stream(), program.libraries().stream()).toList();

    HardwareLitmus.Results observed = onHardware ? observe(tests, classes, settings) : null;
    List<Prediction> predictions = LitmusSearch.run(tests, classes, settings, Failures::describe);
    List<TestResult> results = new ArrayList<>();
    for (Prediction prediction : predictions) {
      Observation observation =
          observed == null ? null : Observation.of(observed, prediction.test().name());
      results.add(new TestResult(prediction, memory, observation));
    }
    return new LitmusReport(
        results,
        Stream.concat(program.notes().stream(), missingWitnesses(predictions)).toList(),
        file -> Optional.ofNullable(program.sources().get(file)),
        id -> witnesses.stream().anyMatch(word -> names(word, id)));
  }

  private List<LitmusTest> select(List<LitmusTest> found) {
    if (found.isEmpty()) {
      throw new BadInputException(
          "no class here is annotated with @JCStressTest. To check a lock, use 'lockcheck audit'.");
    }
    List<LitmusTest> tests = found.stream().filter(t -> filter.matcher(t.name()).find()).toList();
    if (tests.isEmpty()) {
      throw new BadInputException(
          "--test %s matches no test. Their names look like %s."
              .formatted(filter, found.get(0).name()));
    }
    return tests;
  }

  private HardwareLitmus.Results observe(
      List<LitmusTest> tests, List<Path> classes, Settings settings) {
    settings.progress().accept("running the tests on this machine");
    long mayHang = tests.stream().filter(LitmusTest::isTermination).count();
    try {
      return HardwareLitmus.run(
          Inputs.sourceFiles(paths, settings.workDirectory()),
          filter.asPredicate(),
          classes,
          settings.workDirectory(),
          settings.timeLimit().plus(STALE_WAIT.multipliedBy(mayHang)));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      throw new IllegalStateException("interrupted while jcstress ran", e);
    }
  }

  private Stream<String> missingWitnesses(List<Prediction> predictions) {
    List<String> ids =
        predictions.stream().flatMap(p -> p.outcomes().stream()).map(Prediction.Run::id).toList();
    return witnesses.stream()
        .filter(word -> ids.stream().noneMatch(id -> names(word, id)))
        .map(word -> "There is no witness for \"" + word + "\": no search reached it.");
  }

  /** Spaces do not count, so that {@code 0,1} needs no quotes. */
  private static boolean names(String word, String id) {
    return word.equals(EVERY_OUTCOME) || word.replace(" ", "").equals(id.replace(" ", ""));
  }
}
