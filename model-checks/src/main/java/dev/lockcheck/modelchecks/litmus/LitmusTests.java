package dev.lockcheck.modelchecks.litmus;

import dev.lockcheck.contract.BadInputException;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.regex.Pattern;
import java.util.regex.PatternSyntaxException;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.Type;
import org.objectweb.asm.tree.AnnotationNode;
import org.objectweb.asm.tree.ClassNode;
import org.objectweb.asm.tree.InnerClassNode;
import org.objectweb.asm.tree.MethodNode;

/** Finds jcstress tests, and refuses those that jcstress could not run either. */
public final class LitmusTests {
  static final String THREAD = "java/lang/Thread";

  private final ClassIndex classes;
  private final ClassNode type;
  private @Nullable ClassNode state;
  private @Nullable ClassNode result;

  private LitmusTests(ClassIndex classes, ClassNode type) {
    this.classes = classes;
    this.type = type;
  }

  /**
   * The tests in these class folders and jars, by name.
   *
   * @param libraries what they need, jcstress included
   * @throws BadInputException if a test is malformed
   */
  public static List<LitmusTest> find(List<Path> roots, List<Path> libraries) {
    Map<String, LitmusTest> tests = new TreeMap<>();
    try (ClassIndex classes =
        new ClassIndex(Stream.concat(roots.stream(), libraries.stream()).toList())) {
      for (Path root : roots) {
        for (ClassNode type : classes.classesIn(root)) {
          Optional<AnnotationNode> marker = Annotations.on(type, "JCStressTest");
          if (marker.isPresent()) {
            boolean termination =
                Annotations.constant(marker.get(), "value", "").equals("Termination");
            tests.putIfAbsent(nameOf(type), new LitmusTests(classes, type).read(termination));
          }
        }
      }
    } catch (IOException e) {
      throw new BadInputException("cannot read the tests' classes: " + e.getMessage(), e);
    }
    return List.copyOf(tests.values());
  }

  private LitmusTest read(boolean termination) throws IOException {
    List<MethodNode> actors = Annotations.methodsWith(type, "Actor");
    MethodNode arbiter = termination ? null : atMostOne("Arbiter");
    MethodNode signal = termination ? atMostOne("Signal") : null;
    require(!actors.isEmpty(), "has no @Actor method");
    require(
        !termination || (actors.size() == 1 && signal != null),
        "is in termination mode, which needs one @Actor and one @Signal");

    classify(type);
    List<MethodNode> methods = new ArrayList<>(actors);
    Stream.concat(Stream.ofNullable(arbiter), Stream.ofNullable(signal)).forEach(methods::add);
    for (MethodNode method : methods) {
      for (Type parameter : Type.getArgumentTypes(method.desc)) {
        require(
            isSupplied(parameter, termination),
            "passes %s to %s(), which may take only a @State and a @Result"
                .formatted(parameter.getClassName(), method.name));
      }
    }
    require(termination || result != null, "has no @Result: give a method one, such as II_Result");
    for (ClassNode created : new ClassNode[] {type, state, result}) {
      if (created != null) {
        require(
            (created.access & Opcodes.ACC_ABSTRACT) == 0
                && created.methods.stream().anyMatch(m -> (m.name + m.desc).equals("<init>()V")),
            "cannot create %s, which must be a concrete, static class with a constructor without parameters"
                .formatted(nameOf(created)));
      }
    }
    return new LitmusTest(nameOf(type), type, actors, arbiter, signal, state, result, grading());
  }

  private boolean isSupplied(Type parameter, boolean termination) throws IOException {
    String name = parameter.getInternalName();
    if (parameter.getSort() != Type.OBJECT || name.startsWith("java/")) {
      return termination && name.equals(THREAD);
    }
    return classify(classes.find(name).orElseThrow(() -> missing(type, name)));
  }

  /** Notes the class as the test's state or its result; false if it is neither. */
  private boolean classify(ClassNode candidate) {
    if (Annotations.on(candidate, "State").isPresent()) {
      require(state == null || state.name.equals(candidate.name), "has two @State classes");
      state = candidate;
    } else if (Annotations.on(candidate, "Result").isPresent()) {
      require(result == null || result.name.equals(candidate.name), "has two @Result classes");
      result = candidate;
    } else {
      return false;
    }
    return true;
  }

  private Grading grading() throws IOException {
    List<Grading.Case> cases = new Annotations(classes).cases(type);
    for (Grading.Case outcome : cases) {
      try {
        Pattern.compile(outcome.pattern());
      } catch (PatternSyntaxException e) {
        throw new BadInputException(
            "the test %s has the @Outcome id \"%s\", which is no regular expression: %s."
                .formatted(nameOf(type), outcome.pattern(), e.getDescription()),
            e);
      }
    }
    return new Grading(cases);
  }

  private @Nullable MethodNode atMostOne(String annotation) {
    List<MethodNode> methods = Annotations.methodsWith(type, annotation);
    require(methods.size() <= 1, "has more than one @" + annotation);
    return methods.isEmpty() ? null : methods.get(0);
  }

  private void require(boolean condition, String otherwise) {
    if (!condition) {
      throw new BadInputException("the test " + nameOf(type) + " " + otherwise + ".");
    }
  }

  static BadInputException missing(ClassNode test, String className) {
    return new BadInputException(
        "the test %s needs %s. Add its jar with --classpath."
            .formatted(nameOf(test), className.replace('/', '.')));
  }

  private static String nameOf(ClassNode type) {
    return qualified(type.name, type.innerClasses);
  }

  private static String qualified(String name, List<InnerClassNode> nesting) {
    for (InnerClassNode inner : nesting) {
      if (inner.name.equals(name)
          && inner.outerName != null
          && inner.outerName.length() < name.length()) {
        return qualified(inner.outerName, nesting) + "." + inner.innerName;
      }
    }
    return name.replace('/', '.');
  }
}
