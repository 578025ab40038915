package dev.lockcheck.audit.report;

import java.io.StringWriter;
import java.math.BigDecimal;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import javax.xml.stream.XMLOutputFactory;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamWriter;

/** Writes the XML that CI systems read as test results. */
public final class JUnitXml {
  private JUnitXml() {}

  /** How a case ended. What could not be decided is an error, so that CI never counts it a pass. */
  public enum Outcome {
    PASSED,
    FAILED,
    ERROR,
    SKIPPED
  }

  /** A test case, with a one-line message and any longer text. */
  public record Case(String name, long millis, Outcome outcome, String message, String text) {}

  /** The cases of one lock or test. */
  public record Suite(String name, List<Case> cases) {}

  public static String write(List<Suite> suites) {
    StringWriter text = new StringWriter();
    try {
      XMLStreamWriter xml = XMLOutputFactory.newDefaultFactory().createXMLStreamWriter(text);
      xml.writeStartDocument("UTF-8", "1.0");
      List<Case> all = suites.stream().flatMap(suite -> suite.cases().stream()).toList();
      startGroup(xml, "testsuites", "lockcheck", all);
      Map<String, Integer> suiteUses = new HashMap<>();
      for (Suite suite : suites) {
        String suiteName = distinct(suite.name(), suiteUses);
        startGroup(xml, "testsuite", suiteName, suite.cases());
        Map<String, Integer> uses = new HashMap<>();
        for (Case testCase : suite.cases()) {
          writeCase(xml, suiteName, distinct(testCase.name(), uses), testCase);
        }
        xml.writeEndElement();
      }
      xml.writeEndDocument();
      xml.close();
    } catch (XMLStreamException e) {
      throw new IllegalStateException("cannot write XML to a string", e);
    }
    return text + "\n";
  }

  /** CI systems take cases of one name for reruns, so that a pass can hide a failure. */
  private static String distinct(String name, Map<String, Integer> uses) {
    int use = uses.merge(name, 1, Integer::sum);
    return use > 1 ? name + " #" + use : name;
  }

  private static void startGroup(XMLStreamWriter xml, String element, String name, List<Case> cases)
      throws XMLStreamException {
    start(xml, element, name, cases.stream().mapToLong(Case::millis).sum());
    xml.writeAttribute("tests", Integer.toString(cases.size()));
    xml.writeAttribute("failures", count(cases, Outcome.FAILED));
    xml.writeAttribute("errors", count(cases, Outcome.ERROR));
    xml.writeAttribute("skipped", count(cases, Outcome.SKIPPED));
  }

  private static void writeCase(XMLStreamWriter xml, String suite, String name, Case testCase)
      throws XMLStreamException {
    start(xml, "testcase", name, testCase.millis());
    xml.writeAttribute("classname", Words.oneLine(suite));
    xml.writeStartElement(
        switch (testCase.outcome()) {
          case PASSED -> "system-out";
          case FAILED -> "failure";
          case ERROR -> "error";
          case SKIPPED -> "skipped";
        });
    if (testCase.outcome() != Outcome.PASSED) {
      xml.writeAttribute("message", Words.oneLine(testCase.message()));
    }
    xml.writeCharacters(Words.printable(testCase.text()));
    xml.writeEndElement();
    xml.writeEndElement();
  }

  private static void start(XMLStreamWriter xml, String element, String name, long millis)
      throws XMLStreamException {
    xml.writeCharacters("\n");
    xml.writeStartElement(element);
    xml.writeAttribute("name", Words.oneLine(name));
    xml.writeAttribute("time", BigDecimal.valueOf(millis, 3).toPlainString());
  }

  private static String count(List<Case> cases, Outcome outcome) {
    return Long.toString(cases.stream().filter(testCase -> testCase.outcome() == outcome).count());
  }
}
