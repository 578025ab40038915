package dev.lockcheck.modelchecks.litmus;

import java.io.IOException;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.objectweb.asm.Type;
import org.objectweb.asm.tree.AnnotationNode;
import org.objectweb.asm.tree.ClassNode;
import org.objectweb.asm.tree.MethodNode;

/** jcstress's annotations, as class files hold them. */
final class Annotations {
  private static final String PACKAGE = "Lorg/openjdk/jcstress/annotations/";

  private final ClassIndex classes;

  Annotations(ClassIndex classes) {
    this.classes = classes;
  }

  static Optional<AnnotationNode> on(ClassNode type, String name) {
    return find(type.visibleAnnotations, type.invisibleAnnotations, name);
  }

  static List<MethodNode> methodsWith(ClassNode type, String name) {
    return type.methods.stream()
        .filter(m -> find(m.visibleAnnotations, m.invisibleAnnotations, name).isPresent())
        .toList();
  }

  /** The name of the enum constant that an element holds. */
  static String constant(AnnotationNode annotation, String element, String fallback) {
    return value(annotation, element, String[].class).map(pair -> pair[1]).orElse(fallback);
  }

  /** The annotation on the class itself, or else on its nearest superclass that has it. */
  private Optional<AnnotationNode> inherited(ClassNode type, String name) throws IOException {
    Set<String> visited = new HashSet<>();
    ClassNode at = type;
    while (at != null && visited.add(at.name)) {
      Optional<AnnotationNode> found = on(at, name);
      if (found.isPresent()) {
        return found;
      }
      at = at.superName == null ? null : classes.find(at.superName).orElse(null);
    }
    return Optional.empty();
  }

  /** The cases of the class that {@code @JCStressMeta} names, then the test's own. */
  List<Grading.Case> cases(ClassNode test) throws IOException {
    List<Grading.Case> cases = new ArrayList<>();
    Optional<Type> meta = on(test, "JCStressMeta").flatMap(a -> value(a, "value", Type.class));
    if (meta.isPresent()) {
      String name = meta.get().getInternalName();
      addCases(classes.find(name).orElseThrow(() -> LitmusTests.missing(test, name)), cases);
    }
    addCases(test, cases);
    return cases;
  }

  private void addCases(ClassNode type, List<Grading.Case> cases) throws IOException {
    List<AnnotationNode> outcomes = new ArrayList<>();
    inherited(type, "Outcome$Outcomes")
        .ifPresent(all -> outcomes.addAll(list(all, "value", AnnotationNode.class)));
    inherited(type, "Outcome").ifPresent(outcomes::add);
    for (AnnotationNode outcome : outcomes) {
      Expectation expectation = Expectation.of(constant(outcome, "expect", ""));
      String description = value(outcome, "desc", String.class).orElse("");
      boolean hasIds = value(outcome, "id", List.class).isPresent();
      for (String id : hasIds ? list(outcome, "id", String.class) : List.of("")) {
        cases.add(new Grading.Case(id, expectation, description));
      }
    }
  }

  private static Optional<AnnotationNode> find(
      @Nullable List<AnnotationNode> visible,
      @Nullable List<AnnotationNode> invisible,
      String name) {
    return Stream.concat(Stream.ofNullable(visible), Stream.ofNullable(invisible))
        .flatMap(List::stream)
        .filter(annotation -> annotation.desc.equals(PACKAGE + name + ";"))
        .findFirst();
  }

  private static <T> List<T> list(AnnotationNode annotation, String element, Class<T> type) {
    List<?> values = value(annotation, element, List.class).orElse(List.of());
    return values.stream().map(type::cast).toList();
  }

  private static <T> Optional<T> value(AnnotationNode annotation, String element, Class<T> type) {
    for (int i = 0; annotation.values != null && i < annotation.values.size(); i += 2) {
      if (annotation.values.get(i).equals(element)) {
        return Optional.of(type.cast(annotation.values.get(i + 1)));
      }
    }
    return Optional.empty();
  }
}
