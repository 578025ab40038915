package dev.lockcheck.modelchecks.jpf.search;

import dev.lockcheck.modelchecks.jpf.lowering.Lowering.Source;
import gov.nasa.jpf.vm.ClassInfo;
import gov.nasa.jpf.vm.FieldInfo;
import java.util.Set;
import java.util.stream.IntStream;

/**
 * The part of a class that belongs in a state.
 *
 * @param staticsMatter false for the JDK, whose constants and caches would only split equal states
 */
record Layout(FieldInfo[] fields, boolean isThread, boolean isClass, boolean staticsMatter) {
  private static final Set<String> THREAD_STATE = Set.of("interrupted", "threadLocals");

  static Layout of(ClassInfo type) {
    Source source = LoweringLoader.sourceOf(type);
    return new Layout(
        IntStream.range(0, type.getNumberOfInstanceFields())
            .mapToObj(type::getInstanceField)
            .filter(Layout::matters)
            .toArray(FieldInfo[]::new),
        type.isInstanceOf("java.lang.Thread"),
        type.getName().equals("java.lang.Class"),
        (source == Source.AUDITED || source == Source.GUEST)
            && (type.getNumberOfStaticFields() > 0 || type.getClinit() != null));
  }

  private static boolean matters(FieldInfo field) {
    return switch (field.getClassInfo().getName()) {
      case "java.lang.Thread" -> THREAD_STATE.contains(field.getName());
      case "java.lang.String" -> !field.getName().startsWith("hash");
      case "java.lang.ThreadGroup" -> false;
      default -> true;
    };
  }
}
