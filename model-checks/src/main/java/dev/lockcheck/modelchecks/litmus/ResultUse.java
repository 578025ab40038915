package dev.lockcheck.modelchecks.litmus;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.Type;
import org.objectweb.asm.tree.AbstractInsnNode;
import org.objectweb.asm.tree.FieldInsnNode;
import org.objectweb.asm.tree.MethodNode;
import org.objectweb.asm.tree.analysis.Analyzer;
import org.objectweb.asm.tree.analysis.AnalyzerException;
import org.objectweb.asm.tree.analysis.BasicInterpreter;
import org.objectweb.asm.tree.analysis.BasicValue;

/**
 * Tells whether actors could notice that they share a result object. If not, each can fill one of
 * its own, whose accesses are no scheduling points and so add no states.
 */
final class ResultUse extends BasicInterpreter {
  private static final String STOCK_RESULTS = "org/openjdk/jcstress/infra/results/";

  private final BasicValue result;
  private final Map<String, Type> fields = new TreeMap<>();
  private boolean escapes;

  private ResultUse(String resultClass) {
    super(Opcodes.ASM9);
    this.result = new BasicValue(Type.getObjectType(resultClass));
  }

  /** The fields that each actor uses; empty if two use the same, or one passes the result on. */
  static Optional<List<Map<String, Type>>> separateFields(LitmusTest test) {
    if (test.result == null || !test.result.name.startsWith(STOCK_RESULTS)) {
      return Optional.empty();
    }
    List<Map<String, Type>> byActor = new ArrayList<>();
    Set<String> taken = new HashSet<>();
    for (MethodNode actor : test.roles()) {
      ResultUse use = new ResultUse(test.result.name);
      try {
        new Analyzer<>(use).analyze(test.type.name, actor);
      } catch (AnalyzerException e) {
        return Optional.empty();
      }
      if (use.escapes || !use.fields.keySet().stream().allMatch(taken::add)) {
        return Optional.empty();
      }
      byActor.add(use.fields);
    }
    return Optional.of(byActor);
  }

  @Override
  public BasicValue newParameterValue(boolean isInstanceMethod, int local, Type type) {
    return type.equals(result.getType())
        ? result
        : super.newParameterValue(isInstanceMethod, local, type);
  }

  @Override
  public @Nullable BasicValue unaryOperation(AbstractInsnNode instruction, BasicValue value)
      throws AnalyzerException {
    useAsTarget(instruction, value);
    return super.unaryOperation(instruction, value);
  }

  @Override
  public @Nullable BasicValue binaryOperation(
      AbstractInsnNode instruction, BasicValue first, BasicValue second) throws AnalyzerException {
    useAsTarget(instruction, first);
    escapes |= result.equals(second);
    return super.binaryOperation(instruction, first, second);
  }

  @Override
  public @Nullable BasicValue ternaryOperation(
      AbstractInsnNode instruction, BasicValue array, BasicValue index, BasicValue value)
      throws AnalyzerException {
    escapes |= result.equals(value);
    return super.ternaryOperation(instruction, array, index, value);
  }

  @Override
  public @Nullable BasicValue naryOperation(
      AbstractInsnNode instruction, List<? extends BasicValue> values) throws AnalyzerException {
    escapes |= values.contains(result);
    return super.naryOperation(instruction, values);
  }

  @Override
  public BasicValue merge(BasicValue first, BasicValue second) {
    escapes |= result.equals(first) != result.equals(second);
    return super.merge(first, second);
  }

  private void useAsTarget(AbstractInsnNode instruction, BasicValue value) {
    if (!result.equals(value)) {
      return;
    }
    if (instruction instanceof FieldInsnNode field && field.getOpcode() != Opcodes.PUTSTATIC) {
      fields.put(field.name, Type.getType(field.desc));
    } else {
      escapes = true;
    }
  }
}
