package dev.lockcheck.audit.gate;

import static org.assertj.core.api.Assertions.assertThat;

import dev.lockcheck.audit.gate.Entry.Role;
import dev.lockcheck.locks.WaitPolicy;
import dev.lockcheck.pitfalls.Pitfalls;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class CatalogueTest {
  @TempDir static Path folder;
  private static List<Entry> entries;

  public static class Sound {
    public void lock() {}

    public void unlock() {}
  }

  public static class NeedsADatabase {
    public NeedsADatabase(java.sql.Connection database) {}

    public void lock() {}

    public void unlock() {}
  }

  @BeforeAll
  static void list() {
    entries = Catalogue.entries(Profile.QUICK, folder);
  }

  @Test
  void hasEveryLockItsVariantsAndEveryPitfall() {
    assertThat(names(Role.LOCK))
        .contains("TasLock", "TicketLock", "McsLock", "K42Lock", "PhaseFairLock", "Reentrant")
        .doesNotContain("ExclusiveLock");
    for (WaitPolicy policy : WaitPolicy.values()) {
      assertThat(names(Role.VARIANT)).contains("McsLock(" + policy + ")");
    }
    assertThat(names(Role.VARIANT)).contains("Reentrant(McsLock)");
    assertThat(names(Role.PITFALL)).hasSameSizeAs(Pitfalls.all());
    assertThat(names(Role.TWIN)).contains("Mcs").doesNotHaveDuplicates();
  }

  @Test
  void findsALockThatCannotBeDriven(@TempDir Path classes) throws IOException {
    for (Class<?> lock : List.of(Sound.class, NeedsADatabase.class)) {
      String name = lock.getName().replace('.', '/') + ".class";
      Files.createDirectories(classes.resolve(name).getParent());
      try (var in = lock.getResourceAsStream("/" + name)) {
        Files.copy(in, classes.resolve(name));
      }
    }

    assertThat(Catalogue.locksIn(List.of(classes), folder))
        .containsExactly(NeedsADatabase.class, Sound.class);
  }

  @Test
  void aVariantIsCreatedAsItsNameSays() {
    assertThat(entry("Reentrant(McsLock)").driver().apply(folder).get(0).howDriven())
        .anyMatch(sentence -> sentence.contains("McsLock()"));
  }

  @Test
  void theThoroughProfileGoesAsFarAsEachLockFinishes() {
    assertThat(Catalogue.entries(Profile.THOROUGH, folder.resolve("thorough")))
        .extracting(
            row ->
                row.name()
                    + row.tasks().stream()
                        .filter(task -> task.engine().equals("explorer"))
                        .map(Task::bounds)
                        .toList())
        .contains(
            "McsLock[3 x 2, 5 x 1]",
            "PhaseFairLock[3 x 2, 4 x 1]",
            "Reentrant[2 x 4, 4 x 1]",
            "Reentrant(McsLock)[3 x 2]",
            "Reentrant(PARK)[2 x 4]",
            "HybridLock(SPIN)[2 x 4]");
  }

  @Test
  void sourcesAreThereForTheReport() {
    assertThat(entry("McsLock").source().of("McsLock.java").orElseThrow())
        .contains("class McsLock");
    assertThat(entry("CheckThenSet").source().of("CheckThenSet.java")).isPresent();
    assertThat(entry("McsLock").source().of("")).isEmpty();
  }

  private static Entry entry(String name) {
    return entries.stream().filter(entry -> entry.name().equals(name)).findFirst().orElseThrow();
  }

  private static Stream<String> names(Role role) {
    return entries.stream().filter(entry -> entry.role() == role).map(Entry::name);
  }
}
