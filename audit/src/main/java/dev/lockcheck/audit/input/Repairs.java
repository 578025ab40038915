package dev.lockcheck.audit.input;

import com.sun.source.tree.AnnotationTree;
import com.sun.source.tree.ClassTree;
import com.sun.source.tree.IdentifierTree;
import com.sun.source.tree.ImportTree;
import com.sun.source.tree.MethodTree;
import com.sun.source.tree.Tree;
import dev.lockcheck.contract.BadInputException;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.regex.Pattern;

/**
 * Takes out of one file what does not compile and cannot affect the lock: an annotation, an import,
 * or the body of {@code main} or {@code toString}, each only if it names a missing class.
 */
final class Repairs {
  /** Spaces that come with code copied from a web page. */
  private static final Pattern ODD_SPACE = Pattern.compile("[\\h\\u200B\\uFEFF]");

  private static final Pattern LOMBOK_LOGGER = Pattern.compile("Slf4j|Log4j2?|CommonsLog");
  private static final String LOG_FIELD =
      "private static final org.slf4j.Logger log = org.slf4j.LoggerFactory.getLogger(\"log\");";

  /** Lombok's annotations that change how existing code behaves, and so cannot be dropped. */
  private static final Pattern LOMBOK_REWRITE =
      Pattern.compile("Synchronized|Locked|Read|Write|Cleanup|Value|FieldDefaults|UtilityClass");

  private record Edit(int start, int end, String replacement) {}

  private final Syntax syntax;
  private final Set<String> notes;
  private final Map<Integer, Edit> edits = new TreeMap<>(Comparator.reverseOrder());

  Repairs(Syntax syntax, Set<String> notes) {
    this.syntax = syntax;
    this.notes = notes;
  }

  /** Whether the source changed. */
  boolean apply(List<Problem> problems) {
    for (Problem problem : problems) {
      int position = (int) problem.error().getPosition();
      if ("compiler.err.illegal.char".equals(problem.error().getCode())) {
        dropOddSpace(position);
      } else if (!problem.missing().isEmpty()) {
        syntax
            .outermost(position, ImportTree.class)
            .ifPresentOrElse(this::dropImport, () -> dropUse(position));
      }
    }
    return commit();
  }

  /** Takes out these trees, and the bodies of the methods that are no part of locking. */
  void prune(List<Tree> unused) {
    syntax.all(MethodTree.class).stream().filter(Repairs::isAside).forEach(this::emptyBody);
    unused.forEach(tree -> blank(tree, ""));
    commit();
  }

  private boolean commit() {
    String before = syntax.source.text();
    edits.values().stream()
        .filter(
            edit ->
                edits.values().stream().noneMatch(e -> e.start < edit.start && edit.end <= e.end))
        .forEach(edit -> syntax.source.replace(edit.start, edit.end, edit.replacement));
    return !syntax.source.text().equals(before);
  }

  private void dropOddSpace(int position) {
    String text = syntax.source.text();
    if (position < text.length()
        && ODD_SPACE.matcher(text.substring(position, position + 1)).matches()) {
      edit(position, position + 1, "");
    }
  }

  /** An import stays while its name is used: without it, the name might mean some other class. */
  private void dropImport(ImportTree declaration) {
    String name = Problem.lastName(declaration.getQualifiedIdentifier().toString());
    List<Integer> uses =
        syntax.all(IdentifierTree.class).stream()
            .filter(identifier -> identifier.getName().contentEquals(name))
            .map(syntax::start)
            .toList();
    if (uses.stream().allMatch(use -> annotationAt(use).isPresent() || asideAt(use).isPresent())) {
      uses.forEach(this::dropUse);
      blank(declaration, "");
    }
  }

  private void dropUse(int position) {
    annotationAt(position)
        .ifPresentOrElse(this::dropAnnotation, () -> asideAt(position).ifPresent(this::dropBody));
  }

  private Optional<AnnotationTree> annotationAt(int position) {
    return syntax.outermost(position, AnnotationTree.class);
  }

  /** The body around this position, if it is that of a method that is no part of locking. */
  private Optional<MethodTree> asideAt(int position) {
    return syntax.around(position, MethodTree.class).stream()
        .filter(method -> isAside(method) && syntax.start(method.getBody()) <= position)
        .findFirst();
  }

  static boolean isAside(MethodTree method) {
    return method.getBody() != null && (isMain(method) || isToString(method));
  }

  private static boolean isMain(MethodTree method) {
    return method.getName().contentEquals("main")
        && method.getParameters().size() == 1
        && method.getParameters().get(0).getType().toString().contains("String");
  }

  private static boolean isToString(MethodTree method) {
    return method.getName().contentEquals("toString") && method.getParameters().isEmpty();
  }

  private void emptyBody(MethodTree method) {
    blank(method.getBody(), isMain(method) ? "{}" : "{ return \"\"; }");
  }

  private void dropBody(MethodTree method) {
    emptyBody(method);
    notes.add(
        "%s() in %s was left out, as it uses a class that is missing."
            .formatted(method.getName(), syntax.source.fileName()));
  }

  private void dropAnnotation(AnnotationTree annotation) {
    String name = Problem.lastName(annotation.getAnnotationType().toString());
    if (syntax.source.original().contains("lombok.")) {
      if (LOMBOK_REWRITE.matcher(name).matches()) {
        throw new BadInputException(
            "%s uses Lombok's @%s, and lockcheck runs no annotation processor. Audit its compiled classes."
                .formatted(syntax.source.path(), name));
      }
      if (LOMBOK_LOGGER.matcher(name).matches()) {
        addLogField(annotation);
      }
    }
    blank(annotation, "");
    notes.add("@" + name + " was ignored, as its class is missing.");
  }

  private void addLogField(AnnotationTree annotation) {
    List<ClassTree> types = syntax.around(syntax.start(annotation), ClassTree.class);
    if (!types.isEmpty()) {
      int closingBrace = syntax.end(types.get(types.size() - 1)) - 1;
      edit(closingBrace, closingBrace, LOG_FIELD);
    }
  }

  private void blank(Tree tree, String replacement) {
    edit(syntax.start(tree), syntax.end(tree), replacement);
  }

  private void edit(int start, int end, String replacement) {
    edits.put(start, new Edit(start, end, replacement));
  }
}
