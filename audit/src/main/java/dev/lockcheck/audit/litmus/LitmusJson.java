package dev.lockcheck.audit.litmus;

import com.google.gson.JsonObject;
import dev.lockcheck.audit.litmus.TestResult.Outcome;
import dev.lockcheck.audit.report.Json;
import dev.lockcheck.modelchecks.litmus.Grading;
import dev.lockcheck.modelchecks.litmus.Prediction;
import java.util.function.Predicate;

/** The JSON form of one test's result. */
final class LitmusJson {
  private LitmusJson() {}

  static JsonObject of(TestResult test, Predicate<Outcome> witnessed) {
    Prediction prediction = test.prediction;
    JsonObject json = new JsonObject();
    json.addProperty("name", test.name());
    json.addProperty("verdict", test.verdict().id());
    json.addProperty("summary", test.summary());
    json.addProperty("memory", test.memory.id());
    json.addProperty("exhaustive", prediction.isExhaustive());
    json.addProperty("states", prediction.states());
    json.addProperty("millis", prediction.millis());
    if (test.observation != null) {
      json.addProperty("samples", test.observation.samples());
    }
    json.add("outcomes", Json.array(test.outcomes, outcome -> of(test, outcome, witnessed)));
    json.add("unreachable", Json.array(prediction.unreachable(), c -> graded(c.pattern(), c)));
    json.add("faults", Json.array(prediction.faults(), LitmusJson::fault));
    json.add("assumptions", Json.strings(prediction.assumptions()));
    return json;
  }

  private static JsonObject of(TestResult test, Outcome outcome, Predicate<Outcome> witnessed) {
    JsonObject json = graded(outcome.id(), outcome.grade());
    json.addProperty("weak", outcome.weak());
    if (test.observation != null) {
      json.addProperty("predicted", outcome.predicted());
      json.addProperty("observed", outcome.observed());
    }
    if (outcome.predicted() && witnessed.test(outcome)) {
      json.add("trace", Json.trace(outcome.witness()));
    }
    return json;
  }

  private static JsonObject graded(String id, Grading.Case grade) {
    JsonObject json = new JsonObject();
    json.addProperty("id", id);
    json.addProperty("expect", grade.expectation().id());
    json.addProperty("description", grade.description());
    return json;
  }

  private static JsonObject fault(Prediction.Run fault) {
    JsonObject json = new JsonObject();
    json.addProperty("summary", fault.id());
    json.addProperty("weak", fault.weak());
    json.add("trace", Json.trace(fault.witness()));
    return json;
  }
}
