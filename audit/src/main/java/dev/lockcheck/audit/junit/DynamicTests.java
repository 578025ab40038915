package dev.lockcheck.audit.junit;

import dev.lockcheck.audit.report.JUnitXml.Case;
import dev.lockcheck.audit.report.JUnitXml.Outcome;
import dev.lockcheck.audit.report.LockResult;
import dev.lockcheck.audit.report.LockSuite;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Assumptions;
import org.junit.jupiter.api.DynamicContainer;
import org.junit.jupiter.api.DynamicNode;
import org.junit.jupiter.api.DynamicTest;

/** The only class that calls JUnit, so that the assertions work under any test framework. */
final class DynamicTests {
  private DynamicTests() {}

  static Stream<DynamicNode> of(List<LockResult> results) {
    return results.stream()
        .map(LockSuite::of)
        .map(
            suite ->
                DynamicContainer.dynamicContainer(
                    suite.name(),
                    suite.cases().stream()
                        .map(c -> DynamicTest.dynamicTest(c.name(), () -> replay(c)))));
  }

  private static void replay(Case result) {
    Assumptions.assumeTrue(result.outcome() != Outcome.SKIPPED, result.text());
    if (result.outcome() != Outcome.PASSED) {
      throw new AssertionError(result.name() + "\n" + result.text());
    }
  }
}
