/** Java PathFinder as an engine, run from the user's own installation. See docs/jpf.md. */
@NullMarked
package dev.lockcheck.modelchecks.jpf;

import org.jspecify.annotations.NullMarked;
