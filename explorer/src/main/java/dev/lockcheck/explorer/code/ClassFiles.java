package dev.lockcheck.explorer.code;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import java.util.jar.JarFile;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import org.jspecify.annotations.Nullable;

/** Finds the bytes of a class in the running JDK, beside the explorer, or on the class path. */
public final class ClassFiles implements AutoCloseable {
  private static final String OWN_PACKAGE = "dev/lockcheck/explorer/";
  private static final int MAX_BYTES = 16 << 20;

  private final List<Path> classpath;
  private final Predicate<String> isHarness;
  private final Map<Path, JarFile> jars = new HashMap<>();

  @SuppressWarnings("ArrayRecordComponent") // Never compared.
  record Found(byte[] bytes, Origin origin) {}

  public ClassFiles(List<Path> classpath, Predicate<String> isHarness) {
    this.classpath = List.copyOf(classpath);
    this.isHarness = isHarness;
  }

  @Nullable Found find(String name) {
    String file = name + ".class";
    try {
      boolean harness = isHarness.test(name.replace('/', '.'));
      if (harness || name.startsWith(OWN_PACKAGE)) {
        byte[] own = read(ClassFiles.class.getResourceAsStream("/" + file));
        if (own != null) {
          return new Found(own, harness ? Origin.HARNESS : Origin.FLOOR);
        }
      }
      byte[] jdk = fromJdk(file);
      if (jdk != null) {
        return new Found(jdk, Origin.JDK);
      }
      byte[] bytes = fromClasspath(file);
      Origin origin = name.contains("$$Driver") ? Origin.GENERATED : Origin.USER;
      return bytes == null ? null : new Found(bytes, harness ? Origin.HARNESS : origin);
    } catch (IOException e) {
      throw new Unmodelled("cannot read " + file + ": " + e.getMessage());
    }
  }

  private static byte @Nullable [] fromJdk(String file) throws IOException {
    byte[] base = read(Object.class.getModule().getResourceAsStream(file));
    if (base != null || !file.matches("(java|javax|jdk|sun|com/sun)/.*")) {
      return base;
    }
    return read(ClassLoader.getPlatformClassLoader().getResourceAsStream(file));
  }

  private byte @Nullable [] fromClasspath(String file) throws IOException {
    for (Path entry : classpath) {
      if (Files.isRegularFile(entry)) {
        JarFile jar = jar(entry);
        ZipEntry member = jar.getEntry(file);
        if (member != null) {
          return read(jar.getInputStream(member));
        }
      } else if (!file.contains("..") && Files.isRegularFile(entry.resolve(file))) {
        return read(Files.newInputStream(entry.resolve(file)));
      }
    }
    return null;
  }

  private JarFile jar(Path path) throws IOException {
    JarFile jar = jars.get(path);
    if (jar == null) {
      jar = new JarFile(path.toFile(), false, ZipFile.OPEN_READ, Runtime.version());
      jars.put(path, jar);
    }
    return jar;
  }

  private static byte @Nullable [] read(@Nullable InputStream stream) throws IOException {
    if (stream == null) {
      return null;
    }
    try (stream) {
      byte[] bytes = stream.readNBytes(MAX_BYTES);
      if (stream.read() >= 0) {
        throw new IOException("it is over 16 MiB");
      }
      return bytes;
    }
  }

  @Override
  public void close() {
    try {
      for (JarFile jar : jars.values()) {
        jar.close();
      }
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
