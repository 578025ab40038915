package dev.lockcheck.audit.input;

import com.sun.source.tree.ClassTree;
import com.sun.source.tree.IdentifierTree;
import com.sun.source.tree.ImportTree;
import com.sun.source.tree.LiteralTree;
import com.sun.source.tree.MemberReferenceTree;
import com.sun.source.tree.MemberSelectTree;
import com.sun.source.tree.MethodTree;
import com.sun.source.tree.Tree;
import com.sun.source.util.TreeScanner;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import javax.lang.model.element.Modifier;
import org.jspecify.annotations.Nullable;

/**
 * Cuts a lock loose from the project around it. One call to a utility class would otherwise draw in
 * the whole project, and all its jars.
 *
 * <p>A sibling's static method whose name occurs nowhere in the code that stays cannot be called,
 * so it goes, with the imports that only it used. So do the bodies of {@code main} and {@code
 * toString}.
 */
final class Pruning {
  private final List<Source> audited;
  private final Siblings siblings;
  private final Function<Source, Syntax> parser;
  private final Map<Source, Syntax> reached = new LinkedHashMap<>();
  private final Set<String> mentioned = new HashSet<>();

  Pruning(List<Source> audited, Siblings siblings, Function<Source, Syntax> parser) {
    this.audited = audited;
    this.siblings = siblings;
    this.parser = parser;
  }

  void apply(List<Source> roots, Set<String> notes) {
    roots.forEach(source -> reached.computeIfAbsent(source, parser));
    int known;
    do {
      known = mentioned.size() + reached.size();
      List.copyOf(reached.values()).forEach(this::follow);
    } while (mentioned.size() + reached.size() > known);
    for (Syntax file : reached.values()) {
      Set<String> names = namesIn(file);
      List<Tree> unused = new ArrayList<>();
      file.unit.getImports().stream().filter(i -> !isUsed(i, names)).forEach(unused::add);
      file.all(MethodTree.class).stream().filter(m -> isDead(file, m)).forEach(unused::add);
      new Repairs(file, notes).prune(unused);
    }
  }

  private void follow(Syntax file) {
    Set<String> names = namesIn(file);
    mentioned.addAll(names);
    Set<String> packages = new LinkedHashSet<>(List.of(file.source.packageName()));
    for (ImportTree declaration : file.unit.getImports()) {
      if (isUsed(declaration, names)) {
        List<String> parts = List.of(declaration.getQualifiedIdentifier().toString().split("\\."));
        names.addAll(parts);
        for (int length = 1; length < parts.size(); length++) {
          packages.add(String.join(".", parts.subList(0, length)));
        }
      }
    }
    packages.stream()
        .flatMap(name -> siblings.inPackage(name).stream())
        .filter(source -> names.contains(Problem.lastName(source.usualClass())))
        .filter(source -> !LoggingStubs.isStub(source))
        .forEach(source -> reached.computeIfAbsent(source, parser));
  }

  private static boolean isUsed(ImportTree declaration, Set<String> names) {
    String name = Problem.lastName(declaration.getQualifiedIdentifier().toString());
    return name.equals("*") || names.contains(name);
  }

  private boolean isDead(Syntax file, MethodTree method) {
    return !audited.contains(file.source)
        && method.getModifiers().getFlags().contains(Modifier.STATIC)
        && !mentioned.contains(method.getName().toString());
  }

  /** The names in the code that stays. Strings count, since reflection goes by them. */
  private Set<String> namesIn(Syntax file) {
    Set<String> names = new HashSet<>();
    TreeScanner<@Nullable Void, @Nullable Void> scanner =
        new TreeScanner<>() {
          @Override
          public @Nullable Void scan(@Nullable Tree tree, @Nullable Void unused) {
            if (tree instanceof MethodTree method && isDead(file, method)) {
              return null;
            }
            if (tree instanceof MethodTree method && Repairs.isAside(method)) {
              scan(method.getModifiers(), null);
              return scan(method.getThrows(), null);
            }
            names.add(nameOf(tree));
            return super.scan(tree, null);
          }
        };
    file.unit.getTypeDecls().stream()
        .filter(ClassTree.class::isInstance)
        .forEach(type -> scanner.scan(type, null));
    return names;
  }

  private static String nameOf(@Nullable Tree tree) {
    if (tree instanceof IdentifierTree identifier) {
      return identifier.getName().toString();
    }
    if (tree instanceof MemberSelectTree member) {
      return member.getIdentifier().toString();
    }
    if (tree instanceof MemberReferenceTree reference) {
      return reference.getName().toString();
    }
    return tree instanceof LiteralTree literal && literal.getValue() instanceof String s ? s : "";
  }
}
