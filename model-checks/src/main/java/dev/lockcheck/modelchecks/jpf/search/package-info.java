/**
 * The search that runs in JPF's process. Not API.
 *
 * <p>The classes here do not need JPF. Those that do are source resources of this package, compiled
 * against the user's installation at check time, and implement {@link
 * dev.lockcheck.modelchecks.jpf.search.Machine}.
 */
@NullMarked
package dev.lockcheck.modelchecks.jpf.search;

import org.jspecify.annotations.NullMarked;
