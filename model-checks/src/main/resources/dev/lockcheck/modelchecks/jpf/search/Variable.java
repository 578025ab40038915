package dev.lockcheck.modelchecks.jpf.search;

import gov.nasa.jpf.vm.ElementInfo;
import gov.nasa.jpf.vm.FieldInfo;
import gov.nasa.jpf.vm.VM;

/** A field of an object or class, or, if {@code field} is null, an element of an array. */
record Variable(ElementInfo owner, FieldInfo field, int index) {

  /** The first letter of its descriptor; 'L' for every reference. */
  char type() {
    char letter = field == null ? owner.getType().charAt(1) : field.getSignature().charAt(0);
    return letter == '[' ? 'L' : letter;
  }

  boolean isWide() {
    return type() == 'J' || type() == 'D';
  }

  boolean isStatic() {
    return field != null && field.isStatic();
  }

  long value() {
    if (field != null) {
      return isWide() ? owner.get2SlotField(field) : owner.get1SlotField(field);
    }
    return switch (type()) {
      case 'Z' -> owner.getBooleanElement(index) ? 1 : 0;
      case 'B' -> owner.getByteElement(index);
      case 'C' -> owner.getCharElement(index);
      case 'S' -> owner.getShortElement(index);
      case 'I' -> owner.getIntElement(index);
      case 'J' -> owner.getLongElement(index);
      case 'F' -> Float.floatToRawIntBits(owner.getFloatElement(index));
      case 'D' -> Double.doubleToRawLongBits(owner.getDoubleElement(index));
      default -> owner.getReferenceElement(index);
    };
  }

  Unknown unknown() {
    return (Unknown) (field == null ? owner.getElementAttr(index) : owner.getFieldAttr(field));
  }

  /** The value as this variable would hold it. */
  long narrow(long value) {
    return switch (type()) {
      case 'B' -> (byte) value;
      case 'C' -> (char) value;
      case 'S' -> (short) value;
      case 'J', 'D' -> value;
      default -> (int) value;
    };
  }

  void store(long value, Unknown unknown) {
    // The owner may have been copied for writing since it was looked up.
    ElementInfo target =
        isStatic()
            ? field.getClassInfo().getModifiableStaticElementInfo()
            : VM.getVM().getModifiableElementInfo(owner.getObjectRef());
    Unknown kept = unknown == null ? null : unknown.copied(isWide());
    if (field != null) {
      if (isWide()) {
        target.set2SlotField(field, value);
      } else {
        target.set1SlotField(field, (int) narrow(value));
      }
      target.setFieldAttr(field, kept);
      return;
    }
    switch (type()) {
      case 'Z' -> target.setBooleanElement(index, value != 0);
      case 'B' -> target.setByteElement(index, (byte) value);
      case 'C' -> target.setCharElement(index, (char) value);
      case 'S' -> target.setShortElement(index, (short) value);
      case 'I' -> target.setIntElement(index, (int) value);
      case 'J' -> target.setLongElement(index, value);
      default -> target.setReferenceElement(index, (int) value);
    }
    target.setElementAttr(index, kept);
  }
}
