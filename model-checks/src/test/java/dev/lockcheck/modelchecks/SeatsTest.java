package dev.lockcheck.modelchecks;

import static org.assertj.core.api.Assertions.assertThat;

import dev.lockcheck.contract.Subject;
import dev.lockcheck.contract.driver.DriverOptions;
import dev.lockcheck.contract.driver.Drivers;
import dev.lockcheck.explorer.Result;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The gate has too few threads to fill the 64 seats of a numbered lock, so these have fewer. */
class SeatsTest {
  @TempDir Path folder;

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          dev.lockcheck.locks.TicketLock   | WaitPolicy.PARK, 0L, 1
          dev.lockcheck.locks.TicketLock   | WaitPolicy.PARK, 0L, 2
          dev.lockcheck.locks.AndersonLock | WaitPolicy.PARK, 2, 0L, 1
          dev.lockcheck.locks.AndersonLock | WaitPolicy.PARK, 2, 0L, 2
          """)
  void waitersMayOutnumberTheSeats(Class<?> lock, String arguments) {
    DriverOptions options =
        DriverOptions.AUTOMATIC.withConstructor("new " + lock.getName() + "(" + arguments + ")");
    Subject subject = Drivers.of(lock, options, folder).get(0);

    try (LockSearch search = new LockSearch(subject, KnownLocks.settings(3, 2))) {
      for (Plan plan : List.of(Plan.contention(3, 1), new Plan("L L! L"))) {
        assertThat(search.explore(search.query(plan)).ending()).isEqualTo(Result.Ending.EXHAUSTED);
      }
    }
  }
}
