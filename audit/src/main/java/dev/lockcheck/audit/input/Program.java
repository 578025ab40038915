package dev.lockcheck.audit.input;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;

/**
 * The user's code, compiled.
 *
 * @param audited the class folders and jars in which to look for locks
 * @param libraries what those need: sibling sources, once compiled, and the user's class path
 * @param sources each source's text by its simple file name; a name that two files share is absent
 * @param notes sentences for the report on what was left out to make the code compile
 */
public record Program(
    List<Path> audited, List<Path> libraries, Map<String, String> sources, List<String> notes) {

  public Program {
    audited = List.copyOf(audited);
    libraries = List.copyOf(libraries);
    sources = Map.copyOf(sources);
    notes = List.copyOf(notes);
  }
}
