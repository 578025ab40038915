package dev.lockcheck.benchmarks;

import com.google.gson.Gson;
import com.google.gson.JsonParseException;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** The measurements of one run, and where and how they were taken. */
record Results(String method, List<Measurement> measurements) {
  /** One measurement for each of the cases that has a pass, in their order. */
  static Results from(String method, List<Case> cases, List<Measurement> passes) {
    Map<Case, List<Measurement>> byCase =
        passes.stream().collect(Collectors.groupingBy(Measurement::subject));
    return new Results(
        method,
        cases.stream()
            .distinct()
            .flatMap(each -> Stream.ofNullable(byCase.get(each)))
            .map(Measurement::of)
            .toList());
  }

  static Results read(Path file) throws IOException {
    try {
      Results results = new Gson().fromJson(Files.readString(file), Results.class);
      if (results == null || results.measurements == null) {
        throw new JsonParseException("it has no measurements");
      }
      return results;
    } catch (JsonParseException e) {
      throw new IOException(file + " was not written by --save", e);
    }
  }

  void write(Path file) throws IOException {
    Files.writeString(file, new Gson().toJson(this));
  }

  Optional<Measurement> of(Case subject) {
    return measurements.stream().filter(each -> each.subject().equals(subject)).findFirst();
  }

  /** The case's throughput over that of the peer under the same load, if both were measured. */
  Optional<Double> ratio(Case subject, Contender peer) {
    return of(subject)
        .flatMap(
            ours ->
                of(subject.with(peer))
                    .map(theirs -> ours.turnsPerSecond() / theirs.turnsPerSecond()));
  }
}
