package dev.lockcheck.modelchecks.jpf.lowering;

import org.objectweb.asm.Type;

/**
 * The types at an atomic call, packed into an {@code int}. The variable's own type is known only
 * when the call runs, and a call that would box or throw must not be modelled as one that works.
 */
public final class AccessTypes {
  private static final int EXACT = 1 << 16;

  private AccessTypes() {}

  static int encode(Type given, Type wanted, boolean exact) {
    return letter(given) | (letter(wanted) << 8) | (exact ? EXACT : 0);
  }

  /**
   * Whether the call suits a variable.
   *
   * @param types from the call; 0 suits every variable
   * @param variable the first letter of the variable's descriptor
   */
  public static boolean fit(int types, char variable) {
    char own = variable == '[' ? 'L' : variable;
    boolean exact = (types & EXACT) != 0;
    char given = (char) (types & 0xff);
    char wanted = (char) ((types >> 8) & 0xff);
    return types == 0
        || ((given == 'V' || converts(given, own, exact))
            && (wanted == 'V' || converts(own, wanted, exact)));
  }

  private static boolean converts(char from, char to, boolean exact) {
    String wider =
        switch (from) {
          case 'B' -> "SIJ";
          case 'S', 'C' -> "IJ";
          case 'I' -> "J";
          default -> "";
        };
    return from == to || (!exact && wider.indexOf(to) >= 0);
  }

  private static char letter(Type type) {
    return type.getSort() == Type.ARRAY ? 'L' : type.getDescriptor().charAt(0);
  }
}
