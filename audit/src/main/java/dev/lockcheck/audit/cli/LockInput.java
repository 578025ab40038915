package dev.lockcheck.audit.cli;

import dev.lockcheck.audit.input.Inputs;
import dev.lockcheck.audit.input.Program;
import dev.lockcheck.audit.report.SourceText;
import dev.lockcheck.contract.BadInputException;
import dev.lockcheck.contract.Settings;
import dev.lockcheck.contract.driver.DriverOptions;
import dev.lockcheck.contract.driver.Drivers;
import dev.lockcheck.contract.driver.Survey;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Parameters;

/** The options that name the user's locks, and say how to drive them. */
final class LockInput {
  @Parameters(paramLabel = "PATH", description = "A .java file, a folder or a jar.")
  private List<Path> paths = new ArrayList<>();

  @Mixin private final ClasspathOption classpath = new ClasspathOption();

  @Mixin private final DriverFlags driver = new DriverFlags();

  /** The user's code, and the locks in it. */
  record Loaded(Program program, Survey survey) {
    SourceText source() {
      return file -> Optional.ofNullable(program.sources().get(file));
    }
  }

  boolean isGiven() {
    return !paths.isEmpty() || driver.options().className() != null;
  }

  Loaded load(Settings settings) {
    Path work = settings.workDirectory();
    settings.progress().accept("compiling");
    Program program = Inputs.load(paths, classpath.entries(), work);
    Survey survey =
        Drivers.survey(
            program.audited(), program.libraries(), driver.options(), work.resolve("drivers"));
    return new Loaded(program, survey);
  }

  /** For a command that has nothing to say of a lock that it cannot run. */
  Loaded loadDrivable(Settings settings) {
    Loaded loaded = load(settings);
    if (!loaded.survey().undriven().isEmpty()) {
      Survey.Skipped lock = loaded.survey().undriven().get(0);
      throw new BadInputException(
          "cannot drive %s: %s. %s".formatted(lock.className(), lock.reason(), DriverOptions.HELP));
    }
    return loaded;
  }
}
