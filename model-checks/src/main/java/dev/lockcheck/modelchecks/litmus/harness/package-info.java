/** The program around a jcstress test. The explorer interprets it; it never runs on the host. */
@NullMarked
package dev.lockcheck.modelchecks.litmus.harness;

import org.jspecify.annotations.NullMarked;
