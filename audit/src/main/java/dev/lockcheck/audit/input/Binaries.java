package dev.lockcheck.audit.input;

import dev.lockcheck.contract.BadInputException;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.zip.ZipEntry;
import java.util.zip.ZipException;
import java.util.zip.ZipFile;
import org.objectweb.asm.ClassReader;

/** Checks jars and class files. */
final class Binaries {
  private static final int MAGIC = 0xCAFEBABE;
  private static final Pattern CLASS_NAME = Pattern.compile("[^/.\\\\:\\x00][^.\\\\:\\x00]*");

  private Binaries() {}

  static void requireJar(Path jar) throws IOException {
    open(jar).close();
  }

  static void requireAuditableJar(Path jar) throws IOException {
    try (ZipFile zip = open(jar)) {
      Limits.requireCount(jar, zip.size(), Limits.FOLDER_ENTRIES, "files");
      List<? extends ZipEntry> classes =
          zip.stream().filter(entry -> entry.getName().endsWith(".class")).toList();
      if (classes.isEmpty()) {
        throw new BadInputException(jar + " has no classes. If it holds sources, unpack it.");
      }
      classes.forEach(e -> Limits.requireSize(e + " in " + jar, e.getSize(), Limits.CLASS_MIB));
      long total = classes.stream().mapToLong(ZipEntry::getSize).sum();
      Limits.requireSize("The code in " + jar, total, Limits.ALL_CLASSES_MIB);
    }
  }

  private static ZipFile open(Path jar) throws IOException {
    if (!Files.isRegularFile(jar)) {
      throw new BadInputException(jar + " is not a jar or a folder.");
    }
    try {
      return new ZipFile(jar.toFile());
    } catch (ZipException e) {
      throw new BadInputException(jar + " is not a jar, or is corrupt: " + e.getMessage() + ".", e);
    }
  }

  /**
   * Copies class files to the places that their names demand, wherever they were found. Those that
   * were built from one of the sources are left out, as they may be stale.
   */
  static void copyClasses(List<Path> files, List<Source> sources, Path root) throws IOException {
    Map<String, Path> origins = new HashMap<>();
    long total = 0;
    for (Path file : files) {
      Limits.requireSize(file, Files.size(file), Limits.CLASS_MIB);
      total += Files.size(file);
      Limits.requireSize("The compiled code", total, Limits.ALL_CLASSES_MIB);
      byte[] bytes = Files.readAllBytes(file);
      String name = className(file, bytes);
      if (sources.stream().anyMatch(source -> source.mayDeclare(name))) {
        continue;
      }
      Path earlier = origins.putIfAbsent(name, file);
      if (earlier != null && !Arrays.equals(bytes, Files.readAllBytes(earlier))) {
        throw CompileErrors.declaredTwice(earlier, file, name.replace('/', '.'));
      }
      write(root, name, bytes);
    }
  }

  static void write(Path root, String internalName, byte[] bytes) throws IOException {
    Path file = root.resolve(internalName + ".class");
    Files.createDirectories(file.getParent());
    Files.write(file, bytes);
  }

  private static String className(Path file, byte[] bytes) {
    String corrupt =
        file + " is corrupt, or is from a newer Java than lockcheck knows. Rebuild it.";
    String name;
    try {
      name = ByteBuffer.wrap(bytes).getInt() == MAGIC ? new ClassReader(bytes).getClassName() : "";
    } catch (RuntimeException e) {
      throw new BadInputException(corrupt, e);
    }
    if (name == null || !CLASS_NAME.matcher(name).matches()) {
      throw new BadInputException(corrupt);
    }
    return name;
  }
}
