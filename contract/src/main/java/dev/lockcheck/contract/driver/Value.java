package dev.lockcheck.contract.driver;

import java.util.List;
import java.util.stream.Collectors;
import org.objectweb.asm.Type;

/** Something that a driver passes to a lock's method or constructor. */
sealed interface Value {
  /** As a report shows it. */
  String display();

  /** A value that the driver or handle has at hand. */
  enum Given implements Value {
    THREADS("threads"),
    THREADS_AS_POWER_OF_TWO("threads rounded up to a power of two"),
    THREAD_NUMBER("the thread's number from 0"),
    CURRENT_THREAD("the current thread"),
    LOCK("the lock"),
    NODE("the node"),
    TOKEN("what the acquisition returned"),
    NANOS("nanoseconds"),
    AMOUNT("the timeout"),
    MILLIS("milliseconds"),
    SECONDS("seconds"),
    UNIT("its unit"),
    MILLIS_UNIT("MILLISECONDS"),
    DURATION("a Duration");

    private final String display;

    Given(String display) {
      this.display = display;
    }

    @Override
    public String display() {
      return display;
    }

    boolean isTimeout() {
      return this == NANOS
          || this == AMOUNT
          || this == MILLIS
          || this == SECONDS
          || this == DURATION;
    }
  }

  /** A Boolean, Integer or String. */
  record Constant(Object value) implements Value {
    @Override
    public String display() {
      return value instanceof String ? "\"" + value + "\"" : value.toString();
    }
  }

  /** The result of a constructor, of a static factory, or of a factory method of the lock. */
  record Created(Method maker, List<Value> arguments) implements Value {
    Type type() {
      return maker.isConstructor() ? Type.getObjectType(maker.owner().name) : maker.returns();
    }

    @Override
    public String display() {
      String owner = Classes.simpleName(maker.owner().name);
      return (maker.isConstructor() ? "new " + owner : owner + "." + maker.name())
          + arguments.stream().map(Value::display).collect(Collectors.joining(", ", "(", ")"));
    }
  }

  /** The result of the user's expression, compiled into {@code factoryClass}. */
  record Expression(String source, String factoryClass) implements Value {
    @Override
    public String display() {
      return source;
    }
  }

  /** What stands for a lock whose methods are static. */
  record ClassObject(String type) implements Value {
    @Override
    public String display() {
      return Classes.simpleName(type) + ".class";
    }
  }
}
