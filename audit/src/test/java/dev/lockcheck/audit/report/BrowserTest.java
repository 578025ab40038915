package dev.lockcheck.audit.report;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import dev.lockcheck.audit.run.Script;
import dev.lockcheck.contract.TraceStep;
import dev.lockcheck.contract.TraceStep.HeapObject;
import dev.lockcheck.contract.TraceStep.MissedWrite;
import dev.lockcheck.contract.Verdict;
import java.io.File;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Uses the HTML report's player in a headless browser, where there is one. */
class BrowserTest {
  private static final String READER =
      """
      <script>
      const seen = [];
      const player = document.querySelector(".player");
      for (const key of ["Home", "ArrowLeft", "ArrowRight", "End"]) {
        player.dispatchEvent(new KeyboardEvent("keydown", { key }));
        seen.push(player.querySelector(".line.current").textContent);
      }
      for (const selector of [".heap .box", ".heap .arrow", ".missed", "img"]) {
        seen.push(document.querySelectorAll(selector).length);
      }
      document.title = seen.join("|");
      </script>
      """;

  @Test
  void keysLightTheSourceAndDrawTheObjects(@TempDir Path folder) throws Exception {
    Optional<Path> browser = browser();
    assumeTrue(browser.isPresent(), "neither google-chrome nor chromium is on the PATH");
    List<HeapObject> objects =
        List.of(
            new HeapObject("lock", "L", Map.of("tail", "<img>")),
            new HeapObject("<img>", "Node", Map.of("next", "null")));
    List<TraceStep> trace =
        List.of(
            new TraceStep("A", "L.java", 2, "<img>"),
            new TraceStep("B", "L.java", 1, "writes"),
            new TraceStep("A", "L.java", 3, "reads", new MissedWrite(1, "<img>"), objects));
    HtmlPage page = new HtmlPage("<img>", Verdict.VIOLATED);
    page.player("", trace, file -> Optional.of("one\r\ntwo\r\nthree\r\n<img>"));
    Path file = Files.writeString(folder.resolve("report.html"), page.render() + READER);

    List<String> command = new ArrayList<>(List.of(browser.get().toString(), "--headless"));
    command.addAll(List.of("--disable-gpu", "--disable-quic", "--no-first-run", "--disable-sync"));
    command.addAll(List.of("--disable-background-networking", "--disable-component-update"));
    if (System.getProperty("user.name").equals("root")) {
      command.add("--no-sandbox");
    }
    command.addAll(List.of("--user-data-dir=" + folder.resolve("profile"), "--dump-dom"));
    command.add(file.toUri().toString());
    String dom = Script.start(folder, Map.of(), command.toArray(String[]::new)).finish().out();

    assertThat(dom).contains("<title>2two|2two|1one|3three|2|1|1|0</title>");
  }

  private static Optional<Path> browser() {
    String[] folders = System.getenv("PATH").split(File.pathSeparator, -1);
    return Stream.of("google-chrome", "chromium")
        .flatMap(name -> Stream.of(folders).map(folder -> Path.of(folder, name)))
        .filter(Files::isExecutable)
        .findFirst();
  }
}
