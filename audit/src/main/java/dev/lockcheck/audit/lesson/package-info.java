/** The lessons: a pitfall each, run live beside its mended twin. */
@NullMarked
package dev.lockcheck.audit.lesson;

import org.jspecify.annotations.NullMarked;
