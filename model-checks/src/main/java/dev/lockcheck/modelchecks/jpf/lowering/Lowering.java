package dev.lockcheck.modelchecks.jpf.lowering;

import dev.lockcheck.modelchecks.jpf.guest.Harness;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.net.MalformedURLException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import org.objectweb.asm.ClassReader;
import org.objectweb.asm.ClassWriter;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.commons.ClassRemapper;
import org.objectweb.asm.commons.SimpleRemapper;
import org.objectweb.asm.tree.ClassNode;

/**
 * The classes that JPF gets from lockcheck: the audited ones, the scenarios, and the JDK's own
 * {@code java.util.concurrent} in place of JPF's models of it.
 */
public final class Lowering {
  static final String GUEST = Harness.class.getPackageName().replace('.', '/') + "/";

  /** Guest classes, and the JDK's names under which they are served. */
  private static final Map<String, String> STAND_INS =
      Map.of(
          GUEST + "Handle", "java/lang/invoke/VarHandle",
          GUEST + "Handles", "java/lang/invoke/MethodHandles",
          GUEST + "Finder", "java/lang/invoke/MethodHandles$Lookup",
          GUEST + "Offsets", "sun/misc/Unsafe",
          GUEST + "Parking", "java/util/concurrent/locks/LockSupport",
          GUEST + "Dice", "java/util/Random",
          GUEST + "LocalDice", "java/util/concurrent/ThreadLocalRandom",
          GUEST + "QuietLog", "java/util/logging/Logger");

  /** By origin. JPF loads every class afresh for each search that this process runs. */
  private static final Map<String, byte[]> LOWERED = new ConcurrentHashMap<>();

  private final URLClassLoader audited;
  private final Set<String> auditedNames = new HashSet<>();

  /** Where a class comes from. */
  public enum Source {
    /** The lock's class path. */
    AUDITED,
    /** The scenarios and the stand-ins. */
    GUEST,
    /** {@code java.util.concurrent}, lowered like audited code. */
    CONCURRENT,
    /** The rest of the JDK, as JPF provides it. */
    JPF
  }

  public Lowering(List<Path> classpath) {
    audited = new URLClassLoader(classpath.stream().map(Lowering::url).toArray(URL[]::new), null);
  }

  /** The source of a class that has been loaded. */
  public Source sourceOf(String className) {
    String name = className.replace('.', '/');
    if (name.startsWith(GUEST) || isContract(name) || STAND_INS.containsValue(name)) {
      return Source.GUEST;
    }
    if (name.startsWith("java/util/concurrent/")) {
      return Source.CONCURRENT;
    }
    return auditedNames.contains(name) ? Source.AUDITED : Source.JPF;
  }

  /** The lowered class file, or nothing if the class is left to JPF. */
  public Optional<byte[]> classFile(String className) {
    String name = className.replace('.', '/');
    Source source = sourceOf(className);
    URL file =
        source == Source.GUEST || source == Source.CONCURRENT
            ? Lowering.class.getResource("/" + original(name) + ".class")
            : audited.findResource(name + ".class");
    if (file == null) {
      return Optional.empty();
    }
    if (source == Source.JPF) {
      auditedNames.add(name);
    }
    return Optional.of(
        LOWERED.computeIfAbsent(file.toString(), key -> lower(read(file), source == Source.GUEST)));
  }

  private static boolean isContract(String name) {
    return name.matches("dev/lockcheck/contract/[^/]+");
  }

  private static String original(String name) {
    return STAND_INS.entrySet().stream()
        .filter(standIn -> standIn.getValue().equals(name))
        .map(Map.Entry::getKey)
        .findAny()
        .orElse(name);
  }

  private static byte[] lower(byte[] classFile, boolean isGuest) {
    Map<String, String> names = new HashMap<>(STAND_INS);
    names.put("jdk/internal/misc/Unsafe", "sun/misc/Unsafe");
    ClassNode type = new ClassNode();
    // JPF does not verify, so stack map frames are dropped. Without them ASM cannot compute a
    // stack size, so each rewrite keeps its own.
    new ClassReader(classFile)
        .accept(
            new ClassRemapper(type, new SimpleRemapper(Opcodes.ASM9, names)),
            ClassReader.SKIP_FRAMES);
    type.version = Opcodes.V17;
    Annotations.strip(type);
    type.methods.forEach(method -> DeadLocals.clear(type.name, method));
    if (!isGuest) {
      new CallRewriter(type).rewrite();
    }
    ClassWriter writer = new ClassWriter(0);
    type.accept(writer);
    return writer.toByteArray();
  }

  private static byte[] read(URL file) {
    try (InputStream in = file.openStream()) {
      return in.readAllBytes();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private static URL url(Path entry) {
    try {
      return entry.toUri().toURL();
    } catch (MalformedURLException e) {
      throw new UncheckedIOException(e);
    }
  }
}
