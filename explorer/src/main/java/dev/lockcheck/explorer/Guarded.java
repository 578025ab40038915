package dev.lockcheck.explorer;

import java.lang.annotation.ElementType;
import java.lang.annotation.Target;

/**
 * A harness's plain field that can be read stale but is no scheduling point. The harness must
 * itself check that accesses to it exclude each other.
 */
@Target(ElementType.FIELD)
public @interface Guarded {}
