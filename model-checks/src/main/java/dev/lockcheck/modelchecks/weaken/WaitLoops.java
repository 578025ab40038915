package dev.lockcheck.modelchecks.weaken;

import dev.lockcheck.contract.Subject;
import dev.lockcheck.explorer.AccessMode;
import dev.lockcheck.explorer.Site;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.objectweb.asm.tree.AbstractInsnNode;
import org.objectweb.asm.tree.ClassNode;
import org.objectweb.asm.tree.InsnList;
import org.objectweb.asm.tree.JumpInsnNode;
import org.objectweb.asm.tree.LineNumberNode;
import org.objectweb.asm.tree.MethodInsnNode;
import org.objectweb.asm.tree.MethodNode;

/**
 * Finds a lock's waits: the loops that repeat an ordered read of shared memory, themselves or in a
 * method that they call. A loop that only passes time is none.
 */
final class WaitLoops {
  private final List<Site> reads;

  /** By name and descriptor, since a call may be to any override. */
  private final Set<String> readingMethods = new HashSet<>();

  private WaitLoops(List<Site> reads) {
    this.reads = reads;
    reads.forEach(site -> readingMethods.add(site.method()));
  }

  /** Looks in the lock's class, and in each class that makes one of these accesses. */
  static List<WaitLoop> in(Subject subject, List<SharedAccess> accesses) {
    Set<String> names = new TreeSet<>(Set.of(subject.className()));
    List<Site> reads = new ArrayList<>();
    for (SharedAccess access : accesses) {
      names.add(access.site().className());
      boolean readsMemory =
          access.kind() == SharedAccess.Kind.LOAD || access.kind() == SharedAccess.Kind.UPDATE;
      if (readsMemory && access.mode() != AccessMode.PLAIN) {
        reads.addAll(access.sites());
      }
    }
    List<byte[]> classFiles = read(subject.classpath(), names);
    WaitLoops finder = new WaitLoops(reads);
    finder.addCallers(classFiles.stream().map(WaitLoop::parse).toList());
    return classFiles.stream().flatMap(file -> finder.loopsIn(file).stream()).toList();
  }

  private void addCallers(List<ClassNode> types) {
    List<MethodNode> methods = types.stream().flatMap(type -> type.methods.stream()).toList();
    for (int known = 0; known < readingMethods.size(); ) {
      known = readingMethods.size();
      for (MethodNode method : methods) {
        if (Stream.of(method.instructions.toArray()).anyMatch(this::callsReader)) {
          readingMethods.add(method.name + method.desc);
        }
      }
    }
  }

  private boolean callsReader(AbstractInsnNode node) {
    return node instanceof MethodInsnNode call && readingMethods.contains(call.name + call.desc);
  }

  private List<WaitLoop> loopsIn(byte[] classFile) {
    ClassNode type = WaitLoop.parse(classFile);
    List<WaitLoop> loops = new ArrayList<>();
    for (MethodNode method : type.methods) {
      InsnList body = method.instructions;
      int[] lines = linesOf(body);
      for (Map.Entry<Integer, Integer> loop : endsByHead(body).entrySet()) {
        int head = loop.getKey();
        int end = loop.getValue();
        if (IntStream.rangeClosed(head, end)
            .anyMatch(at -> callsReader(body.get(at)) || isRead(type, method, lines[at]))) {
          String place = type.sourceFile + ":" + lines[head];
          loops.add(new WaitLoop(classFile, type.methods.indexOf(method), head, end, place));
        }
      }
    }
    return loops;
  }

  private boolean isRead(ClassNode type, MethodNode method, int line) {
    return reads.stream()
        .anyMatch(
            site ->
                site.line() == line
                    && site.method().equals(method.name + method.desc)
                    && site.className().equals(type.name.replace('/', '.')));
  }

  private static Map<Integer, Integer> endsByHead(InsnList body) {
    Map<Integer, Integer> ends = new TreeMap<>();
    for (int at = 0; at < body.size(); at++) {
      if (body.get(at) instanceof JumpInsnNode jump && body.indexOf(jump.label) < at) {
        ends.put(body.indexOf(jump.label), at);
      }
    }
    return ends;
  }

  /** A label counts as part of the line that begins at it. */
  private static int[] linesOf(InsnList body) {
    int[] lines = new int[body.size()];
    for (int at = 0; at < lines.length; at++) {
      if (body.get(at) instanceof LineNumberNode number) {
        Arrays.fill(lines, body.indexOf(number.start), lines.length, number.line);
      }
    }
    return lines;
  }

  private static List<byte[]> read(List<Path> classpath, Set<String> classNames) {
    try {
      List<URL> roots = new ArrayList<>();
      for (Path root : classpath) {
        roots.add(root.toUri().toURL());
      }
      List<byte[]> files = new ArrayList<>();
      try (URLClassLoader finder = new URLClassLoader(roots.toArray(URL[]::new), null)) {
        for (String name : classNames) {
          try (InputStream in = finder.getResourceAsStream(name.replace('.', '/') + ".class")) {
            files.add(Objects.requireNonNull(in, name).readAllBytes());
          }
        }
      }
      return files;
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
