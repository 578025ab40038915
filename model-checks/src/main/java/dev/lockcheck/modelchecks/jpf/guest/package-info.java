/**
 * Code that runs inside JPF: the scenarios, and stand-ins for the parts of the JDK that JPF lacks
 * or does not schedule. Not API.
 *
 * <p>Access to a field declared here is never a scheduling point, so a method is atomic between its
 * calls to {@link dev.lockcheck.modelchecks.jpf.guest.Probe}. Lowered code reaches the stand-ins by
 * name, and JPF checks no access rights, so few of them need to be public.
 */
@NullMarked
package dev.lockcheck.modelchecks.jpf.guest;

import org.jspecify.annotations.NullMarked;
