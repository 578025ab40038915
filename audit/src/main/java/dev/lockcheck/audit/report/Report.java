package dev.lockcheck.audit.report;

import com.google.gson.JsonObject;
import dev.lockcheck.contract.Verdict;
import java.util.List;

/** A command's result, in each of the forms that the command line offers. */
public interface Report {
  /** Decides the exit code. */
  Verdict verdict();

  String text();

  JsonObject json();

  /** The content of the JUnit XML file. */
  List<JUnitXml.Suite> suites();

  HtmlPage page();
}
