package dev.lockcheck.contract.driver;

import dev.lockcheck.contract.Operation;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;

/** Tells the reader of a report what a driver calls, and what it does not. */
final class HowDriven {
  private HowDriven() {}

  static List<String> sentences(Shape shape, Value creation, boolean madeForTwo) {
    List<String> sentences = new ArrayList<>();
    sentences.add(
        creation instanceof Value.ClassObject
            ? "Its methods are static, so there is only one such lock."
            : "Created by " + creation.display() + ".");
    Side shared = shape.shared();
    describe(shared == null ? "Taken" : "Write side taken", shape.exclusive(), sentences);
    if (shared != null) {
      describe("Read side taken", shared, sentences);
    }
    if (!shape.unused().isEmpty()) {
      sentences.add(
          shape.unused().stream()
              .map(Method::display)
              .collect(Collectors.joining(", ", "Not called by the driver: ", ".")));
    }
    if (madeForTwo) {
      sentences.add("It seems to be made for two threads; if so, audit it with --threads 2.");
    }
    return sentences;
  }

  private static void describe(String lead, Side side, List<String> sentences) {
    String view =
        side.accessors().stream().map(m -> m.display() + ".").collect(Collectors.joining());
    String acquisitions =
        side.operations().entrySet().stream()
            .filter(operation -> operation.getKey() != Operation.NEW_CONDITION)
            .map(operation -> operation.getValue().display())
            .collect(Collectors.joining(", "));
    sentences.add(
        lead
            + (view.isEmpty() ? "" : " through " + view.substring(0, view.length() - 1))
            + " with "
            + acquisitions
            + "; released with "
            + side.release().display()
            + (side.guarded() ? " on the returned guard." : "."));
    if (side.node() != null) {
      sentences.add("Each acquisition gets a fresh node from " + side.node().display() + ".");
    }
    if (side.waitingCall().result().canFail()) {
      sentences.add(
          "To wait, "
              + view
              + side.waitingCall().method().display()
              + " is retried until it succeeds.");
    }
    side.stubs()
        .forEach(
            (method, what) ->
                sentences.add(
                    "Not offered: " + view + method.display() + " is a stub that " + what + "."));
  }
}
