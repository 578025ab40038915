package dev.lockcheck.audit.report;

import com.google.gson.GsonBuilder;
import com.google.gson.JsonArray;
import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.google.gson.JsonPrimitive;
import dev.lockcheck.contract.Check;
import dev.lockcheck.contract.Finding;
import dev.lockcheck.contract.TraceStep;
import dev.lockcheck.contract.Trait;
import dev.lockcheck.contract.Verdict;
import java.util.List;
import java.util.function.Function;

/** The JSON form of results. Fields are named here, so that renaming code cannot change them. */
public final class Json {
  private static final int SCHEMA = 1;

  private Json() {}

  /** The fields with which every command's document starts. */
  public static JsonObject document(Verdict verdict) {
    JsonObject json = new JsonObject();
    json.addProperty("schema", SCHEMA);
    json.addProperty("verdict", verdict.id());
    return json;
  }

  /**
   * Gson leaves some terminal controls and lone surrogates as they are, so they are escaped here.
   */
  public static String write(JsonElement json) {
    String text = new GsonBuilder().setPrettyPrinting().disableHtmlEscaping().create().toJson(json);
    return Words.printable(text) + "\n";
  }

  public static <T> JsonArray array(List<T> items, Function<T, JsonElement> convert) {
    JsonArray array = new JsonArray();
    items.forEach(item -> array.add(convert.apply(item)));
    return array;
  }

  public static JsonArray strings(List<String> items) {
    return array(items, JsonPrimitive::new);
  }

  public static JsonObject lock(LockResult lock) {
    JsonObject json = new JsonObject();
    json.addProperty("class", lock.className());
    json.addProperty("name", lock.name());
    json.addProperty("verdict", lock.verdict().id());
    json.addProperty("summary", lock.summary());
    json.addProperty("memory", lock.memory().id());
    json.add("howDriven", strings(lock.howDriven()));
    json.add("findings", array(lock.evidence().findings(), Json::finding));
    json.add("traits", array(lock.evidence().traits(), Json::trait));
    json.add("checks", array(lock.evidence().checks(), Json::check));
    return json;
  }

  public static JsonArray trace(List<TraceStep> trace) {
    return array(trace, Json::step);
  }

  private static JsonObject finding(Finding finding) {
    JsonObject json = new JsonObject();
    json.addProperty("property", finding.property().id());
    json.addProperty("engine", finding.engine());
    json.addProperty("scenario", finding.scenario());
    json.addProperty("summary", finding.summary());
    json.add("trace", trace(finding.trace()));
    json.add("notes", strings(finding.notes()));
    return json;
  }

  private static JsonObject trait(Trait trait) {
    JsonObject json = new JsonObject();
    json.addProperty("name", trait.name());
    json.addProperty("holds", trait.holds());
    json.addProperty("summary", trait.summary());
    json.add("trace", trace(trait.trace()));
    return json;
  }

  private static JsonObject check(Check check) {
    JsonObject json = new JsonObject();
    json.addProperty("engine", check.engine());
    json.addProperty("scenario", check.scenario());
    json.addProperty("memory", check.memory().id());
    json.addProperty("threads", check.threads());
    json.addProperty("rounds", check.rounds());
    json.addProperty("exhaustive", check.exhaustive());
    json.addProperty("states", check.states());
    json.addProperty("millis", check.millis());
    json.addProperty("status", check.status().id());
    json.addProperty("detail", check.detail());
    return json;
  }

  private static JsonObject step(TraceStep step) {
    JsonObject json = new JsonObject();
    json.addProperty("thread", step.thread());
    json.addProperty("file", step.file());
    json.addProperty("line", step.line());
    json.addProperty("action", step.action());
    TraceStep.MissedWrite missed = step.missed();
    if (missed != null) {
      JsonObject write = new JsonObject();
      write.addProperty("step", missed.step());
      write.addProperty("value", missed.value());
      json.add("missed", write);
    }
    if (!step.objects().isEmpty()) {
      json.add("objects", array(step.objects(), Json::object));
    }
    return json;
  }

  private static JsonObject object(TraceStep.HeapObject object) {
    JsonObject fields = new JsonObject();
    object.fields().forEach(fields::addProperty);
    JsonObject json = new JsonObject();
    json.addProperty("name", object.name());
    json.addProperty("type", object.type());
    json.add("fields", fields);
    return json;
  }
}
