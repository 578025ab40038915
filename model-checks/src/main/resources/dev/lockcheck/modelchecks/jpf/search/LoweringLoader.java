package dev.lockcheck.modelchecks.jpf.search;

import dev.lockcheck.modelchecks.jpf.lowering.Lowering;
import dev.lockcheck.modelchecks.jpf.lowering.Lowering.Source;
import gov.nasa.jpf.jvm.ClassFile;
import gov.nasa.jpf.jvm.JVMAnnotationParser;
import gov.nasa.jpf.jvm.JVMClassInfo;
import gov.nasa.jpf.jvm.JVMSystemClassLoaderInfo;
import gov.nasa.jpf.vm.AnnotationInfo;
import gov.nasa.jpf.vm.ClassFileContainer;
import gov.nasa.jpf.vm.ClassFileMatch;
import gov.nasa.jpf.vm.ClassInfo;
import gov.nasa.jpf.vm.ClassLoaderInfo;
import gov.nasa.jpf.vm.ClassParseException;
import gov.nasa.jpf.vm.NativePeer;
import gov.nasa.jpf.vm.VM;
import java.nio.file.Path;

/** Gives JPF the lowered classes. */
public final class LoweringLoader extends JVMSystemClassLoaderInfo {
  private final Lowering lowering;

  public LoweringLoader(VM vm, int appId) {
    super(vm, appId);
    lowering = Job.of(Path.of(vm.getConfig().getString("jpf.app"))).lowering();
  }

  static Source sourceOf(ClassInfo type) {
    return type instanceof Lowered lowered ? lowered.source : Source.JPF;
  }

  @Override
  protected ClassFileMatch getMatch(String name) {
    if (ClassInfo.isBuiltinClass(name)) {
      return null;
    }
    return lowering
        .classFile(name)
        .<ClassFileMatch>map(bytes -> new Match(name, bytes))
        .orElseGet(() -> super.getMatch(name));
  }

  private final class Match extends ClassFileMatch {
    private final byte[] bytes;

    Match(String name, byte[] bytes) {
      super(name, "lowered:" + name);
      this.bytes = bytes;
    }

    @Override
    public ClassFileContainer getContainer() {
      return null;
    }

    @Override
    public ClassInfo createClassInfo(ClassLoaderInfo loader) throws ClassParseException {
      return new Lowered(typeName, loader, bytes, url);
    }

    @Override
    public AnnotationInfo createAnnotationInfo(ClassLoaderInfo loader) throws ClassParseException {
      return new AnnotationInfo(typeName, loader, new JVMAnnotationParser(new ClassFile(bytes)));
    }
  }

  private final class Lowered extends JVMClassInfo {
    private final Source source;

    Lowered(String name, ClassLoaderInfo loader, byte[] bytes, String url)
        throws ClassParseException {
      super(name, loader, new ClassFile(bytes), url, getCodeBuilder(name));
      source = lowering.sourceOf(name);
    }

    /** JPF's peers for the atomics would run in place of the lowered code, unscheduled. */
    @Override
    protected NativePeer loadNativePeer() {
      return null;
    }
  }
}
