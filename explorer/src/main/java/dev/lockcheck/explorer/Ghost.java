package dev.lockcheck.explorer;

import java.lang.annotation.ElementType;
import java.lang.annotation.Target;

/** A harness's bookkeeping: always up to date, never a scheduling point, and it orders nothing. */
@Target(ElementType.FIELD)
public @interface Ghost {}
