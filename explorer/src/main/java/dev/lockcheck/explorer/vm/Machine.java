package dev.lockcheck.explorer.vm;

import dev.lockcheck.explorer.Environment;
import dev.lockcheck.explorer.code.Classes;
import dev.lockcheck.explorer.code.VmClass;
import dev.lockcheck.explorer.state.Constants;
import dev.lockcheck.explorer.state.Numbers;
import dev.lockcheck.explorer.state.Obj;
import dev.lockcheck.explorer.state.Step;
import dev.lockcheck.explorer.state.Values;
import java.util.Set;
import java.util.TreeSet;

/** What all states of all searches on one class path, in one environment, have in common. */
public final class Machine {
  /** What a string means if it was built from values that are not known. */
  public static final Object UNKNOWN_TEXT = new Object();

  public final Classes classes;
  public final Natives natives;

  public final Environment environment;
  public final EnvironmentReads reads = new EnvironmentReads();

  public final Constants constants = new Constants();
  public final Numbers numbers = constants.numbers;

  /** What static initialisers assumed; they run only once, but count for every search. */
  public final Set<String> assumptions = new TreeSet<>();

  /** How many of their own objects static initialisers have asked the hash code of. */
  public int hashedByInitialisers;

  final Initialiser initialiser = new Initialiser(this);

  public Machine(Classes classes, Natives natives, Environment environment) {
    this.environment = environment;
    this.classes = classes;
    this.natives = natives;
  }

  /** The constant of this class that means {@code host}. */
  public long constant(String className, Object host) {
    return constants.intern(classes.get(className), host);
  }

  /** Takes a {@code String} or {@link #UNKNOWN_TEXT}. This is the interned string. */
  public long string(Object text) {
    return constant("java/lang/String", text);
  }

  /** A string that the program computed, which is not the same object as any equal one. */
  public long newString(Step step, Object text) {
    return newObject(step, "java/lang/String", text);
  }

  /** Like a {@link #constant}, but with an identity of its own. */
  public long newObject(Step step, String className, Object host) {
    Obj object = new Obj(classes.get(className), 0);
    setMeaning(object, host);
    return step.allocate(object);
  }

  public void setMeaning(Obj object, Object host) {
    object.host = host;
    object.meaning = Values.payload(constants.intern(object.type, host));
  }

  public long mirror(VmClass type) {
    return constant("java/lang/Class", type);
  }

  /** The value of a constant from a class file, or of a query's argument. */
  public long valueOf(Object constant) {
    if (constant instanceof Double number) {
      return numbers.ofDouble(number);
    } else if (constant instanceof Float number) {
      return numbers.ofFloat(number);
    } else if (constant instanceof Number number) {
      return numbers.of(number.longValue());
    } else if (constant instanceof Character letter) {
      return numbers.of(letter.charValue());
    } else if (constant instanceof Boolean truth) {
      return numbers.of(truth ? 1 : 0);
    }
    return string((String) constant);
  }
}
