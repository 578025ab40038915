package dev.lockcheck.modelchecks.jpf.search;

import gov.nasa.jpf.vm.DefaultBacktracker;

/** JPF's record of the way back, which a long run in one direction has to drop as it goes. */
public final class History extends DefaultBacktracker<Object> {
  void clear() {
    kstack = null;
    sstack = null;
  }
}
