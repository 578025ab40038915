package dev.lockcheck.audit.input;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.net.URI;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import javax.tools.FileObject;
import javax.tools.ForwardingJavaFileManager;
import javax.tools.JavaFileObject;
import javax.tools.JavaFileObject.Kind;
import javax.tools.SimpleJavaFileObject;
import javax.tools.StandardJavaFileManager;
import javax.tools.StandardLocation;

/** Gives the compiler its sibling sources, and keeps what it writes in memory. */
final class CompilerFiles extends ForwardingJavaFileManager<StandardJavaFileManager> {
  /** A class, and the source that it came from. */
  record Compiled(String name, Source source, ByteArrayOutputStream bytes) {}

  final List<Compiled> compiled = new ArrayList<>();

  private final Siblings siblings;

  CompilerFiles(StandardJavaFileManager standard, Siblings siblings) {
    super(standard);
    this.siblings = siblings;
  }

  @Override
  public Iterable<JavaFileObject> list(
      Location location, String packageName, Set<Kind> kinds, boolean recurse) throws IOException {
    return location == StandardLocation.SOURCE_PATH && kinds.contains(Kind.SOURCE)
        ? List.copyOf(siblings.inPackage(packageName))
        : super.list(location, packageName, kinds, recurse);
  }

  @Override
  public String inferBinaryName(Location location, JavaFileObject file) {
    return file instanceof Source source
        ? source.usualClass()
        : super.inferBinaryName(location, file);
  }

  @Override
  public boolean contains(Location location, FileObject file) throws IOException {
    return file instanceof Source
        ? location == StandardLocation.SOURCE_PATH
        : super.contains(location, file);
  }

  @Override
  public boolean isSameFile(FileObject first, FileObject second) {
    return first.toUri().equals(second.toUri());
  }

  @Override
  public JavaFileObject getJavaFileForOutput(
      Location location, String className, Kind kind, FileObject origin) {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    compiled.add(new Compiled(className, (Source) origin, bytes));
    return new SimpleJavaFileObject(URI.create("memory:///" + compiled.size()), kind) {
      @Override
      public OutputStream openOutputStream() {
        return bytes;
      }
    };
  }
}
