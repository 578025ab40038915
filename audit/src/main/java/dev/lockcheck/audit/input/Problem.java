package dev.lockcheck.audit.input;

import com.sun.source.tree.AnnotationTree;
import com.sun.source.tree.ExpressionTree;
import com.sun.source.tree.IdentifierTree;
import com.sun.source.tree.ImportTree;
import com.sun.source.tree.MemberSelectTree;
import com.sun.source.tree.MethodInvocationTree;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import javax.tools.Diagnostic;
import javax.tools.JavaFileObject;
import org.jspecify.annotations.Nullable;

/**
 * A compile error.
 *
 * @param missing the class or package that was not found, as the source spells it; empty for an
 *     error of any other kind
 */
record Problem(
    Diagnostic<? extends JavaFileObject> error, @Nullable Syntax syntax, String missing) {
  private static final Pattern UNRESOLVED =
      Pattern.compile(
          "compiler\\.err\\.(cant\\.resolve.*|doesnt\\.exist|package\\.not\\.visible"
              + "|import\\.static\\.not\\.found|static\\.imp\\.only.*)");

  /** Upper case first, but not a CONSTANT. */
  private static final Pattern CLASS_NAME = Pattern.compile("\\p{Lu}(.*\\p{Ll}.*)?");

  static Problem of(Diagnostic<? extends JavaFileObject> error, Map<Source, Syntax> parsed) {
    Syntax syntax = error.getSource() instanceof Source source ? parsed.get(source) : null;
    boolean unresolved = UNRESOLVED.matcher(String.valueOf(error.getCode())).matches();
    return new Problem(
        error, syntax, syntax != null && unresolved ? missingAt(syntax, error).orElse("") : "");
  }

  private static Optional<String> missingAt(Syntax syntax, Diagnostic<?> error) {
    long position = error.getPosition();
    Optional<ImportTree> imported = syntax.outermost(position, ImportTree.class);
    if (imported.isPresent()) {
      MemberSelectTree name = (MemberSelectTree) imported.get().getQualifiedIdentifier();
      return Optional.of((imported.get().isStatic() ? name.getExpression() : name).toString());
    }
    List<ExpressionTree> around = syntax.around(position, ExpressionTree.class);
    if (around.isEmpty()) {
      return Optional.empty();
    }
    ExpressionTree name = around.get(around.size() - 1);
    ExpressionTree parent = around.get(Math.max(around.size() - 2, 0));
    boolean inMissingPackage = !error.getCode().contains("cant.resolve");
    boolean isClass =
        CLASS_NAME.matcher(lastName(name.toString())).matches()
            && (name instanceof IdentifierTree || name instanceof MemberSelectTree)
            && !(parent instanceof MethodInvocationTree call
                && call.getMethodSelect().equals(name));
    boolean isAnnotation = parent instanceof AnnotationTree;
    return inMissingPackage || isClass || isAnnotation
        ? Optional.of(name.toString())
        : Optional.empty();
  }

  static String lastName(String qualified) {
    return qualified.substring(qualified.lastIndexOf('.') + 1);
  }

  /** The full names that the missing class may have. */
  List<String> candidates() {
    if (syntax == null || missing.isEmpty()) {
      return List.of();
    }
    return List.of(missing.contains(".") ? missing : syntax.qualified(missing));
  }
}
