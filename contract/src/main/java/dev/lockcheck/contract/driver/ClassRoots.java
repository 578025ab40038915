package dev.lockcheck.contract.driver;

import dev.lockcheck.contract.BadInputException;
import java.io.IOException;
import java.io.InputStream;
import java.net.JarURLConnection;
import java.net.URISyntaxException;
import java.net.URL;
import java.net.URLConnection;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import org.objectweb.asm.ClassReader;
import org.objectweb.asm.Type;

/**
 * Finds the folders and jars that a loaded class needs, by following its references. The system
 * property that holds the class path would not do: build tools and IDEs use loaders of their own.
 */
final class ClassRoots {
  private static final int CONSTANT_CLASS = 7;
  private static final Pattern IN_DESCRIPTOR = Pattern.compile("(?=L([\\w$/]+);)");

  private ClassRoots() {}

  static List<Path> of(Class<?> lock) {
    ClassLoader loader = lock.getClassLoader();
    Set<Path> roots = new LinkedHashSet<>();
    Deque<String> pending = new ArrayDeque<>(List.of(Type.getInternalName(lock)));
    Set<String> seen = new HashSet<>(pending);
    while (loader != null && !pending.isEmpty()) {
      String name = pending.remove();
      URL url = ClassFiles.inJdk(name) ? null : loader.getResource(name + ".class");
      if (url != null) {
        try (InputStream in = url.openStream()) {
          roots.add(rootOf(url, name));
          references(in.readAllBytes()).stream().filter(seen::add).forEach(pending::add);
        } catch (IOException | URISyntaxException | RuntimeException e) {
          throw new BadInputException("Cannot read " + url + " from a folder or jar: " + e, e);
        }
      }
    }
    return List.copyOf(roots);
  }

  private static Path rootOf(URL url, String name) throws IOException, URISyntaxException {
    URLConnection connection = url.openConnection();
    if (connection instanceof JarURLConnection jar) {
      return Path.of(jar.getJarFileURL().toURI());
    }
    int depth = name.split("/", -1).length;
    return Path.of(url.toURI()).resolve("../".repeat(depth)).normalize();
  }

  private static List<String> references(byte[] bytes) {
    ClassReader reader = new ClassReader(bytes);
    char[] buffer = new char[reader.getMaxStringLength()];
    List<String> names = new ArrayList<>();
    for (int i = 1; i < reader.getItemCount(); i++) {
      int offset = reader.getItem(i);
      if (offset > 0 && reader.readByte(offset - 1) == CONSTANT_CLASS) {
        names.add(reader.readUTF8(offset, buffer));
      }
    }
    IN_DESCRIPTOR
        .matcher(new String(bytes, StandardCharsets.ISO_8859_1))
        .results()
        .forEach(match -> names.add(match.group(1)));
    return names;
  }
}
