package dev.lockcheck.explorer.natives;

import dev.lockcheck.explorer.code.VmMethod;
import dev.lockcheck.explorer.state.Values;
import dev.lockcheck.explorer.vm.Call;
import org.objectweb.asm.Opcodes;

/** Which object a pure function's string is, since {@code ==} and a compare-and-set can tell. */
final class ComputedStrings {
  private ComputedStrings() {}

  /** The JDK returns an unchanged receiver itself, a few literals, and otherwise a new string. */
  static long identify(Call call, VmMethod method, long result) {
    Object text = Values.isReference(result) ? call.context().object(result).host : null;
    if (text == null) {
      return result;
    }
    if (!method.is(Opcodes.ACC_STATIC) && text.equals(call.object(0).host)) {
      return call.value(0);
    }
    boolean isLiteral = text.equals("") || method.descriptor.startsWith("(Z)");
    return isLiteral ? result : call.machine().newString(call.step(), text);
  }
}
