package dev.lockcheck.contract.driver;

import dev.lockcheck.contract.BadInputException;
import dev.lockcheck.contract.Subject;
import dev.lockcheck.contract.driver.Survey.Skipped;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javax.lang.model.SourceVersion;
import org.objectweb.asm.tree.ClassNode;

/**
 * Turns compiled locks into subjects. Every method throws {@link BadInputException}, with the
 * reasons and the flags that help, rather than return no subject.
 */
public final class Drivers {
  private final ClassFiles files;
  private final Classes classes;
  private final DriverOptions options;
  private final Path outputDirectory;
  private final List<Path> classpath;
  private final Output output;

  private Drivers(ClassFiles files, List<Path> roots, DriverOptions options, Path outputDirectory) {
    this.files = files;
    this.classes = new Classes(files);
    this.options = options;
    this.outputDirectory = outputDirectory.toAbsolutePath().normalize();
    this.classpath = Stream.concat(Stream.of(this.outputDirectory), roots.stream()).toList();
    this.output = new Output(this.outputDirectory, files, classes);
  }

  /** The subjects of {@link #survey}, for a caller that knows its input. */
  public static List<Subject> find(
      List<Path> audited, List<Path> libraries, DriverOptions options, Path outputDirectory) {
    return survey(audited, libraries, options, outputDirectory).subjects();
  }

  /**
   * Finds every lock in the audited class folders or jars, or just the class that the options name,
   * which may also be in a library or the JDK.
   */
  public static Survey survey(
      List<Path> audited, List<Path> libraries, DriverOptions options, Path outputDirectory) {
    List<Path> roots =
        Stream.concat(audited.stream(), libraries.stream())
            .map(Path::toAbsolutePath)
            .distinct()
            .toList();
    try (ClassFiles files = new ClassFiles(roots)) {
      return new Drivers(files, roots, options, outputDirectory).survey(audited);
    }
  }

  private Survey survey(List<Path> audited) {
    List<String> names =
        audited.stream().flatMap(root -> files.list(root).stream()).distinct().toList();
    String className = options.className();
    if (className != null) {
      return new Survey(subjectsOf(named(className, names)), List.of(), List.of());
    }
    Census census = new Census(classes, names, options);
    if (census.locks.isEmpty()) {
      throw noLock(census, names);
    }
    String expression = options.constructor();
    if (expression != null) {
      return new Survey(subjectsOf(createdBy(expression, census)), List.of(), List.of());
    }
    List<Subject> subjects = new ArrayList<>();
    census.locks.forEach(shape -> subjects.addAll(subjectsOf(shape.type())));
    return new Survey(subjects, census.undriven, census.helpers);
  }

  /** The subjects for a class on the current class path; a boolean constructor gives two. */
  public static List<Subject> of(Class<?> lock, Path outputDirectory) {
    return of(lock, DriverOptions.AUTOMATIC, outputDirectory);
  }

  /** As {@link #of(Class, Path)}, with the methods or the constructor named. */
  public static List<Subject> of(Class<?> lock, DriverOptions options, Path outputDirectory) {
    return find(
        List.of(), ClassRoots.of(lock), options.withClassName(lock.getName()), outputDirectory);
  }

  private ClassNode named(String className, List<String> audited) {
    String dotted = className.replace('$', '.').replace('/', '.');
    List<String> spellings = new ArrayList<>();
    StringBuilder spelling = new StringBuilder(className.replace('.', '/'));
    spellings.add(spelling.toString());
    for (int slash = spelling.lastIndexOf("/"); slash >= 0; slash = spelling.lastIndexOf("/")) {
      spelling.setCharAt(slash, '$');
      spellings.add(spelling.toString());
    }
    List<String> matches =
        audited.stream()
            .filter(name -> Classes.binaryName(name).replace('$', '.').endsWith("." + dotted))
            .toList();
    if (matches.size() == 1) {
      spellings.add(matches.get(0));
    } else if (matches.isEmpty()) {
      spellings.add("java/util/concurrent/locks/" + className);
    }
    return spellings.stream()
        .filter(name -> SourceVersion.isName(Classes.binaryName(name)))
        .flatMap(name -> classes.find(name).stream())
        .findFirst()
        .orElseThrow(
            () ->
                new BadInputException(
                    matches.size() > 1
                        ? "--class "
                            + className
                            + " could be "
                            + list(matches)
                            + ". Give the full name."
                        : "There is no class "
                            + className
                            + " in the input, on the class path or in the JDK. Check --class, or"
                            + " add its jar with --classpath."));
  }

  /** The lock that the expression names first. */
  private static ClassNode createdBy(String expression, Census census) {
    List<ClassNode> locks = census.locks.stream().map(Shape::type).toList();
    return Pattern.compile("\\p{javaJavaIdentifierPart}+")
        .matcher(expression)
        .results()
        .flatMap(
            word -> locks.stream().filter(t -> Classes.simpleName(t.name).equals(word.group())))
        .findFirst()
        .or(() -> locks.stream().findFirst().filter(only -> locks.size() == 1))
        .orElseThrow(
            () ->
                new BadInputException(
                    "Say with --class which lock --new creates: "
                        + list(locks.stream().map(type -> type.name).toList())
                        + "."));
  }

  private List<Subject> subjectsOf(ClassNode type) {
    try {
      Shape shape = new Shapes(classes, type, options).find();
      List<? extends Value> creations = creations(shape);
      return creations.stream()
          .map(creation -> subject(shape, creation, creations.size() > 1 ? flagOf(creation) : ""))
          .toList();
    } catch (CannotDrive e) {
      throw new BadInputException(
          "Cannot drive %s: %s.\n%s"
              .formatted(Classes.binaryName(type.name), e.reason(), DriverOptions.HELP),
          e);
    }
  }

  private List<? extends Value> creations(Shape shape) throws CannotDrive {
    String lock = shape.type().name;
    String expression = options.constructor();
    if (expression != null) {
      return List.of(
          ExpressionCompiler.compile(expression, classes, lock, classpath, outputDirectory));
    }
    return shape.isStatic()
        ? List.of(new Value.ClassObject(lock))
        : new Constructors(classes, shape.type()).find();
  }

  private static String flagOf(Value creation) {
    boolean flag =
        creation instanceof Value.Created created
            && created.arguments().contains(new Value.Constant(true));
    return String.valueOf(flag);
  }

  private Subject subject(Shape shape, Value creation, String variant) {
    String driver = DriverWriter.nameFor(shape.type().name, variant);
    new DriverWriter(output, driver, shape).write(creation);
    boolean sized = creation instanceof Value.Created created && !created.arguments().isEmpty();
    Side shared = shape.shared();
    return new Subject(
        Classes.binaryName(shape.type().name),
        variant,
        classpath,
        Classes.binaryName(driver),
        shape.exclusive().operations().keySet(),
        shared == null ? Set.of() : shared.operations().keySet(),
        HowDriven.sentences(shape, creation, !sized && Idioms.madeForTwo(classes, shape.type())));
  }

  private BadInputException noLock(Census census, List<String> names) {
    List<Skipped> skipped =
        Stream.concat(census.undriven.stream(), census.helpers.stream()).toList();
    StringBuilder message = new StringBuilder("No lock found");
    if (!skipped.isEmpty()) {
      message.append(" that can be driven.");
      skipped.forEach(s -> message.append("\n  %s: %s.".formatted(s.className(), s.reason())));
    } else if (names.isEmpty()) {
      message.append(": the input has no classes.");
    } else {
      boolean automatic = options.withConstructor(null).equals(DriverOptions.AUTOMATIC);
      message
          .append(" in ")
          .append(list(names))
          .append(
              automatic
                  ? ": no class has a pair such as lock()/unlock() or acquire()/release()."
                  : ": no class has all the methods that the flags name.");
    }
    return new BadInputException(message + "\n" + DriverOptions.HELP);
  }

  private static String list(List<String> names) {
    int shown = 5;
    return names.stream().limit(shown).map(Classes::binaryName).collect(Collectors.joining(", "))
        + (names.size() > shown ? " and " + (names.size() - shown) + " more" : "");
  }
}
