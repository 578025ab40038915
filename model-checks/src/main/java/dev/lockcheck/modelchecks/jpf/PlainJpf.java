package dev.lockcheck.modelchecks.jpf;

import dev.lockcheck.contract.process.ChildJvm;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** Java PathFinder with none of lockcheck's extensions, as a peer to measure against. */
public final class PlainJpf {
  private PlainJpf() {}

  /** The run of JPF with these arguments, or nothing if it is not installed. */
  public static Optional<ChildJvm> with(List<String> arguments, Path work) throws IOException {
    Installation installation;
    try {
      installation = Installation.find();
    } catch (Installation.Unavailable e) {
      return Optional.empty();
    }
    Path site = Files.createDirectories(work).resolve("site.properties").toAbsolutePath();
    String home = installation.home().toString().replace('\\', '/');
    Files.writeString(site, "jpf-core=" + home + "\nextensions=${jpf-core}\n");
    List<String> all = new ArrayList<>(List.of("+site=" + site));
    all.addAll(arguments);
    return Optional.of(
        new ChildJvm(
            installation.javaHome(),
            List.of(installation.jar()),
            List.of(),
            "gov.nasa.jpf.JPF",
            all));
  }
}
