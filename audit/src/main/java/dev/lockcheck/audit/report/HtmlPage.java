package dev.lockcheck.audit.report;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.google.gson.Gson;
import com.google.gson.JsonArray;
import com.google.gson.JsonObject;
import dev.lockcheck.contract.TraceStep;
import dev.lockcheck.contract.Verdict;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.List;
import java.util.Objects;

/**
 * A self-contained page, built from headings, paragraphs, tables and schedules. The content goes
 * into the page as JSON, which its script shows as text nodes, so none of it can become markup.
 */
public final class HtmlPage {
  private final JsonObject page = new JsonObject();
  private final JsonArray blocks = new JsonArray();
  private final JsonArray sources = new JsonArray();

  /** The colour of a cell or a badge. */
  public enum Tone {
    PLAIN,
    GOOD,
    BAD,
    UNSURE,
    MUTED;

    public static Tone of(Verdict verdict) {
      return switch (verdict) {
        case VERIFIED, PASSED -> GOOD;
        case VIOLATED -> BAD;
        case INCONCLUSIVE -> UNSURE;
      };
    }
  }

  /** A table's cell; {@code anchor} names the section that it links to, or is empty. */
  public record Cell(String text, Tone tone, String anchor) {
    public static Cell plain(String text) {
      return new Cell(text, Tone.PLAIN, "");
    }
  }

  public HtmlPage(String title, Verdict verdict) {
    page.addProperty("title", title);
    page.add("badge", badge(verdict));
    page.add("blocks", blocks);
    page.add("sources", sources);
  }

  /** Starts a section, to which cells can link by its anchor. */
  public void section(String anchor, String title, Verdict verdict) {
    JsonObject block = add("section", title);
    block.addProperty("anchor", anchor);
    block.add("badge", badge(verdict));
  }

  public void heading(String text) {
    add("heading", text);
  }

  /** Text of several lines keeps its layout. */
  public void paragraph(String text) {
    add(text.strip().contains("\n") ? "preformatted" : "paragraph", text);
  }

  public void table(List<String> header, List<List<Cell>> rows) {
    JsonObject block = add("table", "");
    block.add("header", Json.strings(header));
    block.add("rows", Json.array(rows, row -> Json.array(row, HtmlPage::cell)));
  }

  /** A schedule that the reader steps through. With a label, it is folded away under that label. */
  public void player(String label, List<TraceStep> trace, SourceText source) {
    if (trace.isEmpty()) {
      return;
    }
    JsonObject files = new JsonObject();
    for (String file : trace.stream().map(TraceStep::file).distinct().toList()) {
      source.of(file).ifPresent(text -> files.addProperty(file, intern(text)));
    }
    JsonObject block = add("player", label);
    block.add("trace", Json.trace(trace));
    block.add("files", files);
  }

  public String render() {
    // Gson's default escapes <, > and &, so the data cannot close its script element.
    return resource("page.html")
        .replace("/*STYLE*/", resource("page.css"))
        .replace("/*SCRIPT*/", resource("heap.js") + resource("player.js") + resource("page.js"))
        .replace("/*DATA*/", new Gson().toJson(page));
  }

  private int intern(String source) {
    String text = Words.printable(source);
    for (int index = 0; index < sources.size(); index++) {
      if (sources.get(index).getAsString().equals(text)) {
        return index;
      }
    }
    sources.add(text);
    return sources.size() - 1;
  }

  private JsonObject add(String kind, String text) {
    JsonObject block = new JsonObject();
    block.addProperty("kind", kind);
    block.addProperty("text", Words.printable(text));
    blocks.add(block);
    return block;
  }

  private static JsonObject badge(Verdict verdict) {
    return cell(new Cell(verdict.id(), Tone.of(verdict), ""));
  }

  private static JsonObject cell(Cell cell) {
    JsonObject json = new JsonObject();
    json.addProperty("text", Words.printable(cell.text()));
    json.addProperty("tone", cell.tone().name());
    json.addProperty("anchor", cell.anchor());
    return json;
  }

  private static String resource(String name) {
    try (InputStream in = Objects.requireNonNull(HtmlPage.class.getResourceAsStream(name), name)) {
      return new String(in.readAllBytes(), UTF_8);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
