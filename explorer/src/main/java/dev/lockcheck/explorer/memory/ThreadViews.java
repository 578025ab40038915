package dev.lockcheck.explorer.memory;

/** A thread's view, and the two that its fences exchange it with. */
record ThreadViews(View current, View onAcquireFence, View atReleaseFence) {
  static ThreadViews startingFrom(View view) {
    return new ThreadViews(view.copyView(), new View(), new View());
  }

  ThreadViews copy() {
    return new ThreadViews(
        current.copyView(), onAcquireFence.copyView(), atReleaseFence.copyView());
  }
}
