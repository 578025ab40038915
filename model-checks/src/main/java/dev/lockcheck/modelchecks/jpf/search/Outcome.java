package dev.lockcheck.modelchecks.jpf.search;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.google.gson.Gson;
import dev.lockcheck.contract.Check.Status;
import dev.lockcheck.contract.Finding;
import dev.lockcheck.modelchecks.race.McsRace;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * The result of one search, as JPF's process hands it back.
 *
 * @param status {@code SKIPPED} if the scenario does not apply to the lock
 * @param millis the search alone, without the start of the JVM or of JPF
 * @param races those that the search reached; with a finding, those on its schedule
 */
public record Outcome(
    Status status,
    String detail,
    long states,
    long millis,
    @Nullable Finding finding,
    boolean mcsShaped,
    Set<McsRace> races) {

  public static Outcome incomplete(String reason) {
    return new Outcome(Status.INCOMPLETE, reason, 0, 0, null, false, Set.of());
  }

  public static Optional<Outcome> read(Path file) throws IOException {
    return Files.exists(file)
        ? Optional.of(new Gson().fromJson(Files.readString(file), Outcome.class))
        : Optional.empty();
  }

  /** Writes the file whole or not at all, as the process may be ended at any moment. */
  public void write(Path file) throws IOException {
    Path partial = file.resolveSibling(file.getFileName() + ".partial");
    Files.write(partial, new Gson().toJson(this).getBytes(UTF_8));
    Files.move(partial, file, StandardCopyOption.ATOMIC_MOVE);
  }
}
